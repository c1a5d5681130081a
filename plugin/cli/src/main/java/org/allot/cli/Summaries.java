package org.allot.cli;

import static org.allot.cli.ZonesSummary.metres;
import static org.allot.process.text.Words.number;

import java.util.Map;
import java.util.Objects;
import org.allot.Fit;
import org.allot.Zoning;
import org.allot.process.data.Outcome;
import org.allot.process.option.Command;
import org.allot.process.text.Words;
import org.allot.report.Verdict;
import org.jspecify.annotations.Nullable;

/** What each command tells people when it is done. */
final class Summaries {
    private Summaries() {}

    static SummaryText of(Command command, Outcome outcome) {
        Map<String, @Nullable Object> figures = outcome.summary();
        return switch (command) {
            case ZONES -> ZonesSummary.of(outcome.finding(Zoning.class).orElseThrow(), figures);
            case LOCATE -> SitingSummary.of(outcome);
            case FIT -> fit(outcome.finding(Fit.class).orElseThrow(), figures);
            case QUANTIZE -> quantize(figures);
            case DISTANCE -> distance(figures);
        };
    }

    private static SummaryText fit(Fit fit, Map<String, @Nullable Object> figures) {
        SummaryText text = new SummaryText()
                .line("Points", number(fit.partition().zones().size()))
                .line("Distance", metres(fit.distance()) + " from the density");
        if (figures.get("simulated_median") instanceof Double median
                && figures.get("simulated_95") instanceof Double high) {
            text.line(
                            "By chance",
                            metres(median) + " typically, and up to " + metres(high) + " in 95 % of true samples")
                    .line(
                            "p-value",
                            number(fit.pValue().orElseThrow()) + ", from "
                                    + Words.count(fit.simulatedDistances().size(), "simulation"));
        }
        return ZonesSummary.withGround(text.line("Verdict", Verdict.of(fit)), figures);
    }

    private static SummaryText quantize(Map<String, @Nullable Object> figures) {
        SummaryText text = new SummaryText()
                .line("Points", number(figure(figures, "points")))
                .line("Error", metres(figure(figures, "error")) + " on average from the demand to the nearest point");
        return ZonesSummary.withGround(text, figures);
    }

    private static SummaryText distance(Map<String, @Nullable Object> figures) {
        SummaryText text = new SummaryText()
                .line(
                        "Distance",
                        metres(figure(figures, "distance")) + ", give or take "
                                + Words.distance(figure(figures, "error_bound")) + " at most");
        if (figures.get("common_mass") instanceof Double common && common > 0) {
            text.line("In common", number(100 * common) + " % of the mass, which stays put");
        }
        return ZonesSummary.withGround(text, figures);
    }

    private static double figure(Map<String, @Nullable Object> figures, String key) {
        return ((Number) Objects.requireNonNull(figures.get(key), key)).doubleValue();
    }
}
