package org.allot.cli;

import static org.allot.cli.ZonesSummary.cost;
import static org.allot.process.text.Words.number;

import java.util.List;
import java.util.Map;
import org.allot.Site;
import org.allot.Siting;
import org.allot.Zoning;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;

/** Tells a planner what new sites would change. */
final class SitingSummary {
    private SitingSummary() {}

    static SummaryText of(Siting siting, Map<String, @Nullable Object> figures) {
        List<Site> added = siting.newSites();
        int existing = siting.after().zones().size() - added.size();
        SummaryText text = new SummaryText();
        if (!added.isEmpty() || figures.get("until") != null) {
            text.line(
                    "New sites",
                    number(added.size())
                            + (figures.get("new_capacity") instanceof Double each
                                    ? ", each with capacity " + number(each)
                                    : "")
                            + (existing == 0 ? "" : ", beside " + number(existing) + " that exist"));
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

    private static String state(Zoning zoning) {
        return (zoning.meanCost().isPresent()
                        ? cost(zoning.meanCost().getAsDouble(), zoning.unit()) + " on average; demand "
                        : "demand ")
                + ZonesSummary.demand(zoning);
    }
}
