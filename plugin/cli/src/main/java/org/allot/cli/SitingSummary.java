package org.allot.cli;

import static org.allot.cli.ZonesSummary.cost;
import static org.allot.process.text.Words.number;

import java.util.List;
import java.util.Map;
import org.allot.Site;
import org.allot.Siting;
import org.allot.Zoning;
import org.jspecify.annotations.Nullable;

/** Tells a planner what new sites would change. */
final class SitingSummary {
    private SitingSummary() {}

    static SummaryText of(Siting siting, Map<String, @Nullable Object> figures) {
        List<Site> added = siting.newSites();
        int existing = siting.after().zones().size() - added.size();
        SummaryText text = new SummaryText()
                .line(
                        "New sites",
                        number(added.size()) + ", each with capacity "
                                + number(added.get(0).capacity())
                                + (existing == 0 ? "" : ", beside " + number(existing) + " that exist"));
        siting.before().ifPresent(before -> text.line("Before", state(before)));
        text.line("After", state(siting.after()))
                .line(
                        "Optimum",
                        siting.isGlobalOptimum()
                                ? "global: every choice among the candidates was tried"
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
