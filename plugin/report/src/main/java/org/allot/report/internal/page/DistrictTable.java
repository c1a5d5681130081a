package org.allot.report.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.allot.process.option.QuestionOption;

/** How each district fares, the worst first. */
final class DistrictTable {
    private static final int LISTED = 120;

    private DistrictTable() {}

    static Html section(Partition partition) {
        return partition
                .layer(QuestionOption.BY_DISTRICT)
                .map(rows -> Html.section("districts", "By district", body(partition, rows)))
                .orElse(Html.NOTHING);
    }

    private static Html body(Partition partition, Rows rows) {
        Wording words = partition.words();
        Measure demand = Measure.of(words.demand(), Unit.AMOUNT, rows.size(), row -> rows.number(row, "demand"));
        Measure unserved = Measure.of("Unserved", demand.unit(), rows.size(), row -> rows.number(row, "unserved"));
        Measure cost =
                Measure.of("Mean " + words.cost(), words.costUnit(), rows.size(), row -> rows.number(row, "mean_cost"));
        boolean leftOut = partition.leavesDemandUnserved();
        List<Measure> columns = new ArrayList<>(leftOut ? List.of(demand, unserved, cost) : List.of(demand, cost));
        columns.addAll(Within.of(partition).shares(rows));

        Measure worst = leftOut ? unserved : cost;
        List<Integer> peopled = IntStream.range(0, rows.size())
                .filter(row -> demand.value(row) > 0)
                .boxed()
                .sorted(Comparator.comparing(worst::value).reversed())
                .toList();
        if (peopled.isEmpty()) {
            return Html.of("<p>No district has any demand.</p>");
        }
        IntFunction<String> name = rows.districtNames();
        int first = peopled.get(0);
        String lead = leftOut
                ? "The most are unserved in " + name.apply(first) + ": " + words.number(unserved.value(first)) + " of "
                        + words.amount(demand.value(first)) + "."
                : "Trips are longest in " + name.apply(first) + ", at " + words.cost(cost.value(first))
                        + " on average.";
        int shown = Math.min(LISTED, peopled.size());
        String omitted = shown == rows.size()
                ? ""
                : " Of " + Unit.AMOUNT.format(rows.size()) + " districts, the table has the " + shown
                        + (shown < peopled.size() ? " that fare worst." : " with any demand.");
        return Html.of(
                "<p>{}</p>\n{}", lead + omitted, Table.of("", "District", columns, peopled.subList(0, shown), name));
    }
}
