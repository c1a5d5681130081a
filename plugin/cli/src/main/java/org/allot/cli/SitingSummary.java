package org.allot.cli;

import static org.allot.cli.ZonesSummary.cost;
import static org.allot.process.text.Words.number;

import java.util.List;
import java.util.Map;
import org.allot.Site;
import org.allot.Siting;
import org.allot.Zoning;
import org.allot.process.data.Outcome;
import org.allot.process.option.OutputOption;
import org.allot.process.text.Words;
import org.geotools.data.DataUtilities;
import org.jspecify.annotations.Nullable;

/** Tells a planner what opening and closing sites would change. */
final class SitingSummary {
    private SitingSummary() {}

    static SummaryText of(Outcome outcome) {
        Siting siting = outcome.finding(Siting.class).orElseThrow();
        Map<String, @Nullable Object> figures = outcome.summary();
        List<Site> added = siting.newSites();
        int existing = siting.after().zones().size() - added.size();
        SummaryText text = new SummaryText();
        if (figures.get("until") instanceof Double goal) {
            text.line("Goal", "to serve " + number(100 * goal) + " % of the demand, with few new sites");
        }
        if (!added.isEmpty() || figures.get("until") != null) {
            text.line(
                    "New sites",
                    number(added.size())
                            + (figures.get("new_capacity") instanceof Double each
                                    ? ", each with capacity " + number(each)
                                    : "")
                            + (existing == 0 ? "" : ", beside " + number(existing) + " that exist"));
        }
        if (!siting.chosenCandidates().isEmpty()) {
            text.line("Chosen", "of the candidates, " + chosenRows(outcome));
        }
        if (figures.get("closed_ids") instanceof List<?> ids && !ids.isEmpty()) {
            text.line(
                    "Closed",
                    number(ids.size()) + " of " + number(existing) + ": "
                            + Words.some(ids.stream().map(Words::quote).toList()));
        }
        siting.before().ifPresent(before -> text.line("Before", state(before)));
        text.line("After", state(siting.after()))
                .line(
                        "Optimum",
                        siting.isGlobalOptimum()
                                ? "global: every choice was tried"
                                : "local: another --seed or more --starts may find a better one");
        return ZonesSummary.withGround(text, figures);
    }

    /** The rows of the candidates' file, which are not their places among the candidates if any were left out. */
    private static String chosenRows(Outcome outcome) {
        List<String> rows =
                DataUtilities.list(outcome.layer(OutputOption.NEW_SITES)
                                .orElseThrow()
                                .inDemandCrs())
                        .stream()
                        .map(site -> String.valueOf(site.getAttribute("candidate")))
                        .toList();
        return (rows.size() == 1 ? "row " : "rows ") + Words.some(rows);
    }

    private static String state(Zoning zoning) {
        return (zoning.meanCost().isPresent()
                        ? cost(zoning.meanCost().getAsDouble(), zoning.unit()) + " on average; demand "
                        : "demand ")
                + ZonesSummary.demand(zoning);
    }
}
