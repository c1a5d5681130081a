package org.allot.report.internal.page;

import static org.allot.report.internal.page.Unit.AMOUNT;

import java.util.stream.Stream;
import org.allot.Zoning;

/** What the report says about service zones, in words for someone who did not run the analysis. */
final class ZonesStory {
    private ZonesStory() {}

    static Story of(Partition partition) {
        ZoneMeasures measures = new ZoneMeasures(partition);
        Opening opening = new Opening(partition, measures);
        return new Story(
                "Service zones",
                partition,
                measures.all(),
                Story.BY_SITE,
                opening.after(opening.served()),
                findings(partition, measures),
                method(partition, measures));
    }

    static Html findings(Partition partition, ZoneMeasures measures) {
        return Html.join(Stream.of(
                TripChart.section(partition),
                DistrictTable.section(partition),
                Moves.section(partition, measures),
                Comparison.section(partition, measures),
                Expansion.section(partition, measures)));
    }

    static Html method(Partition partition, ZoneMeasures measures) {
        Html load = term(
                "Load",
                measures.loads.ofCapacity
                        ? "The zone's demand as a percentage of the site's capacity."
                        : "A site's share is its part of all capacity, applied to all demand. A site can be at 100 % of"
                                + " its share and still be over its capacity.");
        Html travel = term("Travel", partition.words().method());
        Html accuracy = term(
                "Accuracy",
                accuracy(partition) + " The map's borders are simplified; the zone layer has them in full.");
        if (!measures.comparesWithNearest()) {
            return Html.join(Stream.of(travel, load, accuracy));
        }
        return Html.join(Stream.of(
                term("The zones", aim(partition, measures.loads)),
                travel,
                load,
                term("If nearest", "The figure if everyone used the nearest site that has any capacity."),
                measures.saving.known().length == 0
                        ? Html.NOTHING
                        : term(
                                measures.saving.title(),
                                "How much everyone's travel falls in all if the site gets one more."),
                accuracy));
    }

    private static String aim(Partition partition, SiteLoads loads) {
        if (partition.servesMost()) {
            return "They serve as many as capacity and the limit on travel allow, and those with the least total travel.";
        }
        return "They are drawn for the least total travel "
                + (partition.zoning().units().isPresent() ? "found " : "")
                + (loads.ofCapacity ? "within capacity." : "that gives each site its share.");
    }

    private static String accuracy(Partition partition) {
        Zoning zoning = partition.zoning();
        double bound = partition.figure("lower_bound");
        if (!Double.isNaN(bound)) {
            return "No unit of the demand's layer is split between sites. If they could be, the mean would be "
                    + partition.words().cost(bound) + ".";
        }
        return zoning.gap().isPresent()
                ? "Travel is measured from cell to cell. On those cells, the total is within "
                        + part(zoning.gap().getAsDouble()) + " of the least possible."
                : "The zones are computed from the demand as given, spread evenly within each cell of its grid. At most "
                        + part(zoning.misassigned()) + " of it is misassigned.";
    }

    private static String part(double share) {
        return "one part in " + AMOUNT.format(Math.pow(10, Math.min(6, Math.floor(-Math.log10(Math.abs(share))))));
    }

    private static Html term(String term, String meaning) {
        return Html.of("<dt>{}</dt><dd>{}</dd>", term, meaning);
    }
}
