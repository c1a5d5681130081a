package org.allot.report.internal.page;

import static org.allot.report.internal.page.Unit.PERCENT;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.allot.process.option.QuestionOption;

/** Who would go to another site than under the zones in force. */
final class Moves {
    private static final int LISTED = 10;

    private Moves() {}

    static Html section(Partition partition, ZoneMeasures measures) {
        double moved = partition.figure("moved");
        if (Double.isNaN(moved)) {
            return Html.NOTHING;
        }
        Wording words = partition.words();
        double before = partition.figure("current_mean_cost");
        double after = partition.zoning().meanCost().orElse(Double.NaN);
        Unit unit = words.costUnit().forAll(before, after);
        String verdict = (moved > 0
                        ? words.amount(moved) + " ("
                                + PERCENT.format(moved / partition.zoning().demand()) + ")"
                        : "No one")
                + " would go to another site than today."
                + (Double.isNaN(before + after)
                        ? ""
                        : " The mean " + words.cost() + " goes from " + unit.format(before) + " to "
                                + unit.format(after)
                                + (partition.leavesDemandUnserved() ? ", which leaves out the unserved." : "."));
        Html largest = partition
                .layer(QuestionOption.CHANGES)
                .filter(changes -> moved > 0)
                .map(changes -> largest(partition, changes, measures.demand.unit()))
                .orElse(Html.NOTHING);
        return Html.section("moves", "Who would change site", Html.of("<p>{}</p>\n{}", verdict, largest));
    }

    private static Html largest(Partition partition, Rows changes, Unit unit) {
        Map<String, String> labels = new HashMap<>();
        for (int site = 0; site < partition.size(); site++) {
            labels.putIfAbsent(partition.rows().text(site, "site_id"), partition.label(site));
        }
        Map<String, Double> moves = new LinkedHashMap<>();
        for (int row = 0; row < changes.size(); row++) {
            List<String> ends = Stream.of(changes.text(row, "from_id"), changes.text(row, "to_id"))
                    .map(id -> labels.getOrDefault(id, "Site " + id))
                    .toList();
            moves.merge(String.join(" → ", ends), changes.number(row, "demand"), Double::sum);
        }
        return Table.of(
                "The largest moves",
                List.of("From and to", partition.words().demand()),
                moves.entrySet().stream()
                        .filter(move -> move.getValue() > 0)
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .limit(LISTED)
                        .map(move -> Table.row(move.getKey(), unit.format(move.getValue()))));
    }
}
