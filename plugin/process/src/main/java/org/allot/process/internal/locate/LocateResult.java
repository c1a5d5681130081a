package org.allot.process.internal.locate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.allot.Siting;
import org.allot.Zone;
import org.allot.Zoning;
import org.allot.process.data.Outcome;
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
import org.allot.process.option.Options;
import org.allot.process.option.OutputOption;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The zones of all sites with the new ones marked, and those new sites as points. */
final class LocateResult {
    private LocateResult() {}

    static Outcome of(Problem problem, Solved<Siting> solved, @Nullable SiteLayer plots, Run run) {
        Siting siting = solved.value();
        siting.warnings().stream()
                .filter(warning -> !siting.after().warnings().contains(warning))
                .forEach(run::warn);
        List<SiteRow> rows = problem.sites().rows();
        int first = rows.size() - siting.newSites().size();
        List<Zone> zones = siting.after().zones();
        List<Coordinate> positions = problem.sites().positions();
        Map<Coordinate, Integer> plotRows = rowsByPosition(plots);
        IntFunction<@Nullable Integer> candidate = i -> i < first ? null : plotRows.get(positions.get(i));

        ZonesResult result = ZonesResult.of(
                problem,
                solved.part(Siting::after),
                figures(siting, run.options()),
                layer -> {
                    layer.add("new", Integer.class, i -> i < first ? 0 : 1);
                    if (plots != null) {
                        layer.add("candidate", Integer.class, candidate);
                    }
                },
                run);
        PointLayer points = new PointLayer("new_sites", problem.demand(), siting.newSites(), layer -> {
            problem.sites()
                    .addIds(layer, first)
                    .add(
                            "capacity",
                            Double.class,
                            i -> zones.get(first + i).site().capacity())
                    .add("demand", Double.class, i -> zones.get(first + i).demand())
                    .add(
                            "mean_cost",
                            Double.class,
                            i -> Summary.orNull(zones.get(first + i).meanCost()));
            if (plots != null) {
                layer.add("candidate", Integer.class, i -> candidate.apply(first + i));
            }
        });
        return result.outcome().with(OutputOption.NEW_SITES, points).found(siting);
    }

    private static Map<Coordinate, Integer> rowsByPosition(@Nullable SiteLayer plots) {
        Map<Coordinate, Integer> rows = new HashMap<>();
        if (plots != null) {
            plots.rows()
                    .forEach(plot -> rows.putIfAbsent(
                            new Coordinate(plot.site().x(), plot.site().y()),
                            plot.row().number()));
        }
        return rows;
    }

    private static Map<String, @Nullable Object> figures(Siting siting, Options options) {
        double penalty = RuleChoice.of(options).limit().orElse(0);
        Function<Zoning, Double> objective = zoning -> zoning.totalCost() + penalty * zoning.unserved();
        Optional<Zoning> before = siting.before();
        double demand = siting.after().demand();
        Map<String, @Nullable Object> figures = new LinkedHashMap<>();
        figures.put("new_sites", siting.newSites().size());
        figures.put("new_capacity", siting.newSites().get(0).capacity());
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
}
