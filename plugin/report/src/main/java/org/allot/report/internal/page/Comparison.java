package org.allot.report.internal.page;

import static org.allot.report.internal.page.Unit.AMOUNT;
import static org.allot.report.internal.page.Unit.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.allot.Zoning;
import org.allot.report.internal.style.Scale;

/** Sets travel and loads beside those of nearest-site zones, which is what a reader would otherwise draw. */
final class Comparison {
    private static final List<String> HEADINGS = List.of("", "These zones", "Nearest site");

    private Comparison() {}

    static Html section(Partition partition, ZoneMeasures measures) {
        if (!measures.comparesWithNearest()) {
            return Html.NOTHING;
        }
        SiteLoads loads = measures.loads;
        return Html.section(
                "comparison",
                "Compared with using the nearest site",
                Html.of(
                        "<p>{}</p>\n<div class=\"panels\">{}\n{}</div>",
                        verdict(partition, loads),
                        overall(partition, loads),
                        bars(loads)));
    }

    private static String verdict(Partition partition, SiteLoads loads) {
        long over = SiteLoads.over(loads.nearest, loads.limit);
        String overloads = "If everyone used the nearest site, "
                + (over == 0
                        ? "no site"
                        : AMOUNT.format((double) over) + " of " + Wording.sites(loads.nearest.known().length))
                + " would get more than " + (over > 1 ? "their " : "its ") + loads.bound() + ". ";
        Zoning zoning = partition.zoning();
        Wording words = partition.words();
        if (partition.leavesDemandUnserved() && zoning.unserved() > 1.001 * zoning.unreachable()) {
            return overloads + "The trips do not compare like with like: these zones leave some demand unserved,"
                    + " while the nearest-site figures count all that can reach a site.";
        }
        double extra = zoning.meanCost().orElse(0) - zoning.nearestMeanCost();
        return overloads + "These zones add "
                + (extra < 0.05
                        ? "nothing"
                        : words.cost(extra) + " (" + PERCENT.format(extra / zoning.nearestMeanCost()) + ")")
                + " to the mean " + words.cost() + ".";
    }

    private static Html overall(Partition partition, SiteLoads loads) {
        Zoning zoning = partition.zoning();
        Wording words = partition.words();
        double reachable = zoning.demand() - zoning.unreachable();
        String of = loads.ofCapacity ? "" : ", of share";
        List<Html> rows = new ArrayList<>(List.of(
                Table.pair(words.demand() + " served", AMOUNT, zoning.served(), reachable),
                Table.pair(
                        "Mean " + words.cost(),
                        words.costUnit(),
                        zoning.meanCost().orElse(Double.NaN),
                        zoning.nearestMeanCost()),
                Table.pair(
                        words.totalTitle(),
                        AMOUNT,
                        words.total(zoning.totalCost()),
                        words.total(zoning.nearestMeanCost() * reachable)),
                Table.pair("Highest load" + of, PERCENT, loads.load.highest(), loads.nearest.highest()),
                Table.pair("Lowest load" + of, PERCENT, loads.load.lowest(), loads.nearest.lowest()),
                over(loads.bound(), loads.load, loads.nearest, loads.limit)));
        if (loads.needsCapacityToo()) {
            rows.add(Table.pair(
                    "Highest load, of capacity",
                    PERCENT,
                    loads.againstCapacity.highest(),
                    loads.nearestAgainstCapacity.highest()));
            rows.add(over("capacity", loads.againstCapacity, loads.nearestAgainstCapacity, 1));
        }
        return Table.of("Overall", HEADINGS, rows.stream());
    }

    private static Html over(String bound, Measure ours, Measure nearest, double limit) {
        return Table.pair("Sites over their " + bound, AMOUNT, (double) SiteLoads.over(ours, limit), (double)
                SiteLoads.over(nearest, limit));
    }

    private static Html bars(SiteLoads loads) {
        double[] ours = sitesByBand(loads.load);
        double[] nearest = sitesByBand(loads.nearest);
        double most = DoubleStream.concat(DoubleStream.of(ours), DoubleStream.of(nearest))
                .max()
                .orElseThrow();
        return Table.of(
                loads.ofCapacity ? "Sites, by load" : "Sites, by load of their share",
                HEADINGS,
                IntStream.range(0, ours.length)
                        .mapToObj(i -> Table.row(
                                Scale.LOAD.bands().get(i).label(),
                                Table.bar("ours", AMOUNT.format(ours[i]), ours[i] / most),
                                Table.bar("nearest", AMOUNT.format(nearest[i]), nearest[i] / most))));
    }

    private static double[] sitesByBand(Measure loads) {
        double[] sites = new double[Scale.LOAD.bands().size()];
        DoubleStream.of(loads.known()).forEach(load -> sites[Scale.LOAD.bandOf(load)]++);
        return sites;
    }
}
