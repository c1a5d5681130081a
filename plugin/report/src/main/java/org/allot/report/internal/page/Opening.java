package org.allot.report.internal.page;

import static org.allot.report.internal.page.Unit.AMOUNT;
import static org.allot.report.internal.page.Unit.PERCENT;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.allot.Zoning;

/** What was found, in three sentences: who is served, how far they travel, and how full the sites are. */
final class Opening {
    private final Partition partition;
    private final Zoning zoning;
    private final Wording words;
    private final ZoneMeasures measures;
    private final SiteLoads loads;

    Opening(Partition partition, ZoneMeasures measures) {
        this.partition = partition;
        this.measures = measures;
        zoning = partition.zoning();
        words = partition.words();
        loads = measures.loads;
    }

    /** Opens with the given sentence, which must say who is served. */
    Html after(String first) {
        String sentences = zoning.served() == 0
                ? "No demand can be served within the limits that were set."
                : String.join(" ", first, travel(), loads());
        return Html.of("<p class=\"lead\">{}</p>\n<dl class=\"tiles\">{}</dl>", sentences, tiles());
    }

    String served() {
        long open = loads.againstCapacity.known().length;
        String sites = open == 1
                ? "One site serves "
                : "The " + AMOUNT.format((double) open) + (open < partition.size() ? " open" : "") + " sites serve ";
        if (!partition.leavesDemandUnserved()) {
            return sites + "all " + words.amount(zoning.demand()) + ".";
        }
        String why = "";
        if (zoning.unreachable() > 0) {
            boolean all = words.number(zoning.unreachable()).equals(words.number(zoning.unserved()));
            why = (all ? "" : ", " + words.number(zoning.unreachable()) + " of them")
                    + " because they can reach no site";
        }
        return sites + words.number(zoning.served()) + " of " + words.amount(zoning.demand()) + ", and leave "
                + unserved() + why + ".";
    }

    private String unserved() {
        return words.number(zoning.unserved()) + " (" + PERCENT.format(zoning.unserved() / zoning.demand())
                + ") unserved";
    }

    private String travel() {
        double limit = Stream.of("max_distance", "max_time")
                .mapToDouble(partition::figure)
                .filter(Double::isFinite)
                .findAny()
                .orElse(Double.NaN);
        return (partition.leavesDemandUnserved() ? "Those served travel " : "They travel ")
                + words.cost(zoning.meanCost().orElse(0)) + " on average " + words.way() + ", and "
                + (Double.isNaN(limit)
                        ? words.cost(zoning.maxCost().orElse(0)) + " at most."
                        : "no one more than the limit of " + words.limit(limit) + ".");
    }

    private String loads() {
        long over = SiteLoads.over(loads.load, loads.limit);
        String fullest = PERCENT.format(loads.load.highest());
        if (!measures.comparesWithNearest()) {
            return "Everyone goes to the nearest site, which puts " + exceeding(over, fullest);
        }
        if (over > 0) {
            return "These zones put " + exceeding(over, fullest);
        }
        if (loads.ofCapacity) {
            long full = loads.full();
            return "No site is over its capacity, and "
                    + (full == loads.load.known().length
                            ? "every one is full."
                            : full == 0
                                    ? "none is full."
                                    : AMOUNT.format((double) full) + (full == 1 ? " is full." : " are full."));
        }
        String slack = loads.limit > 1 ? ", give or take " + PERCENT.format(loads.limit - 1) : "";
        if (!loads.use.given()) {
            return "Each site takes an equal share" + slack + ".";
        }
        if (!loads.needsCapacityToo()) {
            return "Each site takes its share, " + AMOUNT.format(loads.use.overall()) + " " + words.people()
                    + " for each unit of its capacity" + slack + ".";
        }
        String least = PERCENT.format(loads.againstCapacity.lowest());
        String most = PERCENT.format(loads.againstCapacity.highest());
        return "Each site takes a share in proportion to its capacity" + slack + "; if capacity counts "
                + words.people() + ", "
                + (least.equals(most) ? "every site is at " : "the sites are at " + least + " to ") + most + " of it.";
    }

    private String exceeding(long over, String fullest) {
        return over == 0
                ? "no site over its " + loads.bound() + "."
                : Wording.sites(over) + " over " + (over == 1 ? "its " : "their ") + loads.bound()
                        + (over == 1 ? ", at " : ", the fullest at ") + fullest + ".";
    }

    private Html tiles() {
        double[] capacities = measures.capacity.known();
        long closed = DoubleStream.of(capacities).filter(c -> c == 0).count();
        String capacity = loads.use.given()
                ? "capacity " + AMOUNT.format(DoubleStream.of(capacities).sum())
                : "all alike";
        return Html.join(Stream.of(
                Story.tile(
                        "Sites",
                        AMOUNT.format(partition.size()),
                        capacity + (closed == 0 ? "" : "; " + closed + " closed")),
                Story.tile(
                        words.demand() + " served",
                        words.number(zoning.served()),
                        partition.leavesDemandUnserved() ? unserved() : "none unserved"),
                Story.tile(
                        "Mean " + words.cost(),
                        words.cost(zoning.meanCost().orElse(Double.NaN)),
                        measures.comparesWithNearest()
                                ? words.cost(zoning.nearestMeanCost()) + " if all used the nearest site"
                                : "to the nearest site"),
                Story.tile(
                        "Longest " + words.cost(), words.cost(zoning.maxCost().orElse(Double.NaN)), words.way())));
    }
}
