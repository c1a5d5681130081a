package org.allot.report.internal.page;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Ranks the sites at which one more place would do the most good. */
final class Expansion {
    private static final int LISTED = 10;
    private static final String MARGINAL = " The figures hold for the next few places; to test a large extension,"
            + " raise the capacity and run the analysis again.";

    private Expansion() {}

    static Html section(Partition partition, ZoneMeasures m) {
        return Html.section("expansion", "Where more capacity would help most", body(partition, m));
    }

    private static Html body(Partition partition, ZoneMeasures m) {
        if (m.saving.known().length == 0 && partition.leavesDemandUnserved()) {
            // With every site full, a site's weight is the travel that serving one more unit there adds.
            Measure added = partition.measure(
                    "Travel per added place", Unit.METRES, zone -> zone.weight().orElse(Double.NaN));
            return ranking(
                    "Every site is full, so a place added anywhere serves one more unit of demand."
                            + " At these sites it does so with the least added travel.",
                    partition,
                    List.of(added, m.capacity, m.nearestDemand),
                    best(partition, site -> !Double.isNaN(added.value(site)), Comparator.comparing(added::value)));
        }
        List<Integer> sites = best(
                partition,
                site -> m.saving.value(site) >= ZoneMeasures.LEAST_SAVING,
                Comparator.comparing(m.saving::value).reversed());
        if (sites.isEmpty()) {
            return Html.of("<p>Nowhere: more capacity at these sites would not shorten travel.</p>");
        }
        return ranking(
                "One more place at these sites would cut total travel the most."
                        + (partition.leavesDemandUnserved()
                                ? " Each unit of unserved demand counts as travelling the greatest distance allowed."
                                : ""),
                partition,
                List.of(m.saving, m.capacity, m.nearestDemand),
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
        Html head = Html.join(columns.stream().map(column -> Html.of("<th scope=\"col\">{}</th>", column.title())));
        Html rows = Html.join(sites.stream()
                .map(site -> Html.of(
                        "<tr><th scope=\"row\"><button type=\"button\" data-site=\"{}\">{}</button></th>{}</tr>",
                        site,
                        partition.label(site),
                        Html.join(columns.stream().map(column -> Html.of("<td>{}</td>", column.text(site)))))));
        return Html.of(
                "<p>{}</p>\n<table><thead><tr><th scope=\"col\">Site</th>{}</tr></thead><tbody>{}</tbody></table>",
                explanation + MARGINAL,
                head,
                rows);
    }
}
