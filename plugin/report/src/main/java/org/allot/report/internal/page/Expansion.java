package org.allot.report.internal.page;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Ranks the sites at which one more place would do the most good. */
final class Expansion {
    private static final int LISTED = 10;
    private static final String MARGINAL = " The figures hold for small changes; to test a large extension,"
            + " raise the capacity and run the analysis again.";

    private Expansion() {}

    static Html section(Partition partition, ZoneMeasures m) {
        boolean ranks = m.saving.known().length > 0 || isShort(partition, m);
        return m.comparesWithNearest() && ranks
                ? Html.section("expansion", "Where more capacity would help most", body(partition, m))
                : Html.NOTHING;
    }

    private static boolean isShort(Partition partition, ZoneMeasures m) {
        return m.saving.known().length == 0 && m.loads.ofCapacity && partition.leavesDemandUnserved();
    }

    private static Html body(Partition partition, ZoneMeasures m) {
        if (partition.servesMost()) {
            return gains(partition, m);
        }
        if (isShort(partition, m)) {
            // With every site full, a site's weight is the travel that serving one more unit there adds.
            Measure added = partition.measure(
                    "Travel per added place",
                    partition.words().costUnit(),
                    zone -> zone.weight().orElse(Double.NaN));
            return ranking(
                    "Every site is full, so a place added anywhere serves one more unit of demand."
                            + " At these sites it does so with the least added travel.",
                    partition,
                    List.of(added, m.capacity, m.nearestDemand),
                    best(partition, site -> !Double.isNaN(added.value(site)), Comparator.comparing(added::value)));
        }
        List<Integer> sites = best(
                partition,
                site -> m.saving.value(site) >= m.leastSaving,
                Comparator.comparing(m.saving::value).reversed());
        if (sites.isEmpty()) {
            return Html.of("<p>Nowhere: more capacity at these sites would not shorten travel.</p>");
        }
        String unit = m.loads.ofCapacity ? "place" : m.loads.use.given() ? "unit of capacity" : "unit of demand";
        return ranking(
                "One more " + unit + " at these sites would cut total travel the most."
                        + (m.loads.ofCapacity && partition.leavesDemandUnserved()
                                ? " Each unit of unserved demand counts as travelling as far as the limit allows."
                                : ""),
                partition,
                List.of(m.saving, m.capacity, m.nearestDemand),
                sites);
    }

    private static Html gains(Partition partition, ZoneMeasures m) {
        List<Integer> sites = best(
                partition,
                site -> partition.zone(site).gain().orElse(0) > 0,
                Comparator.<Integer>comparingDouble(site -> m.capacity.value(site) - m.nearestDemand.value(site)));
        if (sites.isEmpty()) {
            return Html.of("<p>Nowhere: those who are left out live beyond the limit of every site.</p>");
        }
        return ranking(
                "One more place at any of these sites would serve one more unit of demand. Those that lack the most"
                        + " places for their neighbourhood come first.",
                partition,
                List.of(m.capacity, m.nearestDemand),
                sites);
    }

    private static List<Integer> best(Partition partition, IntPredicate eligible, Comparator<Integer> order) {
        return IntStream.range(0, partition.size())
                .filter(eligible)
                .boxed()
                .sorted(order)
                .limit(LISTED)
                .toList();
    }

    private static Html ranking(String explanation, Partition partition, List<Measure> columns, List<Integer> sites) {
        return Html.of("<p>{}</p>\n{}", explanation + MARGINAL, Table.ofSites("", partition, columns, sites));
    }
}
