package org.allot.report.internal.page;

import static org.allot.report.internal.page.Unit.AMOUNT;
import static org.allot.report.internal.page.Unit.METRES;
import static org.allot.report.internal.page.Unit.PERCENT;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.allot.Zoning;
import org.jspecify.annotations.Nullable;

/** What the report says about service zones, in words for someone who did not run the analysis. */
final class ZonesStory {
    private ZonesStory() {}

    static Story of(Partition partition, Map<String, @Nullable Object> summary) {
        boolean ceilings = "at-most".equals(summary.get("rule"));
        ZoneMeasures measures =
                new ZoneMeasures(partition, ceilings, summary.get("slack") instanceof Double slack ? slack : 0);
        return new Story(
                "Service zones",
                partition,
                measures.all(),
                Story.BY_SITE,
                opening(partition, measures, lead(partition, measures, summary)),
                Html.join(Stream.of(Comparison.section(partition, measures), Expansion.section(partition, measures))),
                method(partition.zoning(), ceilings));
    }

    private static Html opening(Partition partition, ZoneMeasures measures, String lead) {
        Zoning zoning = partition.zoning();
        double[] capacities = measures.capacity.known();
        long closed = DoubleStream.of(capacities).filter(c -> c == 0).count();
        Html tiles = Html.join(Stream.of(
                Story.tile(
                        "Sites",
                        AMOUNT.format(partition.size()),
                        "capacity " + AMOUNT.format(DoubleStream.of(capacities).sum())
                                + (closed == 0 ? "" : "; " + closed + " without any")),
                Story.tile(
                        "Demand served",
                        AMOUNT.format(zoning.served()),
                        partition.leavesDemandUnserved()
                                ? AMOUNT.format(zoning.unserved()) + " ("
                                        + PERCENT.format(zoning.unserved() / zoning.demand()) + ") unserved"
                                : "all of it"),
                Story.tile(
                        "Mean distance",
                        METRES.format(zoning.meanCost().orElse(Double.NaN)),
                        METRES.format(zoning.nearestMeanCost()) + " if all used the nearest site"),
                Story.tile(
                        "Longest distance", METRES.format(zoning.maxCost().orElse(Double.NaN)), "in a straight line")));
        return Html.of("<p class=\"lead\">{}</p>\n<dl class=\"tiles\">{}</dl>", lead, tiles);
    }

    private static String lead(Partition partition, ZoneMeasures measures, Map<String, @Nullable Object> summary) {
        Zoning zoning = partition.zoning();
        if (!measures.ceilings) {
            double perPlace =
                    zoning.demand() / DoubleStream.of(measures.capacity.known()).sum();
            return "These zones divide all demand with the least total travel. Each site gets its share, "
                    + AMOUNT.format(perPlace) + " for each unit of its capacity"
                    + (measures.limit > 1 ? ", give or take " + PERCENT.format(measures.limit - 1) : "")
                    + ".";
        }
        if (zoning.served() == 0) {
            return "No demand can be served within the limits that were set.";
        }
        return "These zones keep every site within its capacity"
                + (summary.get("max_distance") instanceof Double reach
                        ? " and every trip within " + METRES.format(reach)
                        : "")
                + ", with the least total travel."
                + (partition.leavesDemandUnserved() ? " Not all demand is served; the map shows what is left." : "");
    }

    private static Html method(Zoning zoning, boolean ceilings) {
        return Html.of(
                """
                <dt>Distances</dt><dd>Straight lines on the ground. Roads, rivers and travel times are not considered. \
                The comparison counts all of a zone's demand at that zone's mean distance.</dd>
                <dt>Load</dt><dd>{}</dd>
                <dt>If nearest</dt><dd>The figure if everyone used the nearest site that has any capacity.</dd>
                <dt>Saving per place</dt><dd>How much total travel falls if the site takes one more unit of demand.</dd>
                <dt>Accuracy</dt><dd>The zones are computed from the demand as given, spread evenly within each cell of \
                its grid. {} The map's borders are simplified; the zone layer has them in full.</dd>""",
                ceilings
                        ? "The zone's demand as a percentage of the site's capacity."
                        : "The zone's demand as a percentage of the site's share, which is its part of all capacity.",
                accuracy(zoning.misassigned()));
    }

    private static String accuracy(double misassigned) {
        double oneIn = Math.pow(10, Math.min(6, Math.floor(-Math.log10(misassigned))));
        return "At most one part in " + AMOUNT.format(oneIn) + " of it is misassigned.";
    }
}
