package org.allot.process.internal.locate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.allot.Site;
import org.allot.Siting;
import org.allot.Zone;
import org.allot.Zoning;
import org.allot.process.data.Outcome;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.sites.SiteLayer;
import org.allot.process.internal.sites.SiteRow;
import org.allot.process.internal.zones.Advice;
import org.allot.process.internal.zones.PointLayer;
import org.allot.process.internal.zones.Problem;
import org.allot.process.internal.zones.RuleChoice;
import org.allot.process.internal.zones.Solved;
import org.allot.process.internal.zones.Summary;
import org.allot.process.internal.zones.ZonesResult;
import org.allot.process.option.LocateOption;
import org.allot.process.option.Options;
import org.allot.process.option.OutputOption;
import org.jspecify.annotations.Nullable;

/** The zones of all sites with the new and the closed ones marked, and the new sites as points. */
final class LocateResult {
    private LocateResult() {}

    static Outcome of(Problem problem, Solved<Siting> solved, @Nullable SiteLayer plots, Run run) {
        Siting siting = solved.value();
        siting.warnings().stream()
                .filter(warning -> !siting.after().warnings().contains(warning))
                .forEach(run::warn);
        int first = problem.sites().rows().size() - siting.newSites().size();
        List<Row> chosen = plots == null
                ? List.of()
                : siting.chosenCandidates().stream()
                        .map(plot -> plots.rows().get(plot).row())
                        .toList();
        Set<Integer> closed = Set.copyOf(siting.closedSites());
        ZonesResult result = ZonesResult.of(
                problem,
                solved.part(Siting::after),
                figures(siting, problem.sites(), run.options()),
                layer -> {
                    layer.add("new", Integer.class, i -> i < first ? 0 : 1);
                    if (!closed.isEmpty()) {
                        layer.add("closed", Integer.class, i -> closed.contains(i) ? 1 : 0);
                    }
                    if (plots != null) {
                        layer.add(
                                "candidate",
                                Integer.class,
                                i -> i < first ? null : chosen.get(i - first).number());
                    }
                },
                run);
        List<Zone> zones =
                siting.after().zones().subList(first, first + siting.newSites().size());
        PointLayer points = new PointLayer("new_sites", problem.demand(), siting.newSites(), layer -> {
            problem.sites()
                    .addIds(layer, first)
                    .add("capacity", Double.class, i -> zones.get(i).site().capacity())
                    .add("demand", Double.class, i -> zones.get(i).demand())
                    .add(
                            "mean_cost",
                            Double.class,
                            i -> Summary.orNull(zones.get(i).meanCost()));
            if (plots != null) {
                layer.add("candidate", Integer.class, i -> chosen.get(i).number())
                        .copyAll(plots.layer(), chosen, "site_");
            }
        });
        return result.outcome().with(OutputOption.NEW_SITES, points).found(siting);
    }

    private static Map<String, @Nullable Object> figures(Siting siting, SiteLayer sites, Options options) {
        double penalty = RuleChoice.of(options).limit().orElse(0);
        Function<Zoning, Double> objective = zoning -> zoning.totalCost() + penalty * zoning.unserved();
        Optional<Zoning> before = siting.before();
        double demand = siting.after().demand();
        Map<String, @Nullable Object> figures = new LinkedHashMap<>();
        figures.put("new_sites", siting.newSites().size());
        double[] capacities = siting.newSites().stream()
                .mapToDouble(Site::capacity)
                .distinct()
                .toArray();
        figures.put("new_capacity", capacities.length == 1 ? capacities[0] : null);
        figures.put("until", Summary.orNull(options.number(LocateOption.UNTIL)));
        figures.put("closed_sites", siting.closedSites().size());
        figures.put(
                "closed_ids",
                siting.closedSites().stream()
                        .map(site -> id(sites.rows().get(site)))
                        .toList());
        figures.put("objective", objective.apply(siting.after()));
        figures.put("before_objective", before.map(objective).orElse(null));
        figures.put("before_total_cost", before.map(Zoning::totalCost).orElse(null));
        figures.put(
                "before_mean_cost", Summary.orNull(before.map(Zoning::meanCost).orElse(OptionalDouble.empty())));
        figures.put("before_served", before.map(Zoning::served).orElse(0.0));
        figures.put("before_unserved", before.map(Zoning::unserved).orElse(demand));
        figures.put("optimum", siting.isGlobalOptimum() ? "global" : "local");
        figures.put("seed", Solved.seed(options));
        figures.put("notes", Advice.on(siting.after(), options));
        return figures;
    }

    private static Object id(SiteRow row) {
        return row.id() instanceof Number number ? number : Objects.toString(row.id(), "");
    }
}
