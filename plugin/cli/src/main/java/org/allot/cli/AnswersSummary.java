package org.allot.cli;

import static org.allot.process.text.Words.number;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.allot.CostUnit;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;

/** The summary's lines on who lives far, and on who would have to change site. */
final class AnswersSummary {
    private AnswersSummary() {}

    static void addTo(SummaryText text, Map<String, @Nullable Object> figures) {
        if (!(figures.get("demand") instanceof Double total)) {
            return;
        }
        CostUnit unit = "min".equals(figures.get("cost_unit")) ? CostUnit.MINUTES : CostUnit.METRES;
        if (figures.get("within") instanceof List<?> limits) {
            for (Object entry : limits) {
                if (entry instanceof Map<?, ?> limit
                        && limit.get("cost") instanceof Double cost
                        && limit.get("demand") instanceof Double demand) {
                    text.line(
                            "Within " + (unit == CostUnit.METRES ? Words.distance(cost) : number(cost) + " min"),
                            share(demand, total) + "; " + number(Math.max(0, total - demand)) + " travel farther"
                                    + (figures.get("unserved") instanceof Double unserved && unserved > 0
                                            ? " or are unserved"
                                            : ""));
                }
            }
        }
        if (figures.get("moved") instanceof Double moved) {
            text.line(
                    "Changes",
                    share(moved, total) + " would change site"
                            + (figures.get("current_mean_cost") instanceof Double cost
                                    ? "; the zones in force have " + ZonesSummary.cost(cost, unit) + " on average"
                                    : ""));
        }
    }

    private static String share(double part, double total) {
        return String.format(Locale.ROOT, "%s (%.1f %%)", number(part), 100 * part / total);
    }
}
