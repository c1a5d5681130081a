package org.allot.process.internal.zones;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.allot.CostUnit;
import org.allot.Site;
import org.allot.UnitAssignment;
import org.allot.Zoning;
import org.allot.process.internal.crs.MeasuringPlane;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** The figures of a whole run, under the keys that scripts rely on. */
public final class Summary {
    private Summary() {}

    static Map<String, @Nullable Object> of(Problem problem, RuleChoice rule, Zoning zoning) {
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("sites", zoning.zones().size());
        summary.put("zones", (int) zoning.zones().stream()
                .filter(zone -> !zone.geometry().isEmpty())
                .count());
        summary.put("skipped_sites", problem.sites().skipped());
        summary.put("filtered_sites", problem.sites().filtered());
        summary.put("rule", rule.name());
        summary.put("serve_most", rule.servesMost());
        summary.put("slack", orNull(rule.slack()));
        summary.put("travel", problem.way().name());
        summary.putAll(problem.way().figures());
        summary.put("cost_unit", zoning.unit().symbol());
        summary.put("max_distance", zoning.unit() == CostUnit.METRES ? orNull(rule.limit()) : null);
        summary.put("max_time", zoning.unit() == CostUnit.MINUTES ? orNull(rule.limit()) : null);
        summary.put("capacity_attribute", problem.sites().capacityAttribute());
        summary.put(
                "capacity",
                problem.sites().sites().stream().mapToDouble(Site::capacity).sum());
        summary.put("demand", zoning.demand());
        summary.put("served", zoning.served());
        summary.put("unserved", zoning.unserved());
        summary.put("unreachable", zoning.unreachable());
        summary.put("total_cost", zoning.totalCost());
        summary.put("mean_cost", orNull(zoning.meanCost()));
        summary.put("max_cost", orNull(zoning.maxCost()));
        summary.put("nearest_mean_cost", zoning.nearestMeanCost());
        summary.put("units", problem.units() == null ? null : problem.units().count());
        summary.put(
                "lower_bound",
                zoning.units().map(units -> orNull(units.lowerBound())).orElse(null));
        summary.put("missed", zoning.units().map(UnitAssignment::missed).orElse(null));
        summary.putAll(ground(problem.demand(), problem.plane()));
        summary.put("tolerance", rule.tolerance());
        summary.put("misassigned", zoning.misassigned());
        summary.put("gap", orNull(zoning.gap()));
        summary.put("iterations", zoning.iterations());
        summary.put("evaluations", zoning.evaluations());
        return summary;
    }

    /** Where and how distances were measured. */
    public static Map<String, @Nullable Object> ground(LocatedDemand demand, MeasuringPlane plane) {
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("crs", demand.frame().name());
        summary.put("plane", plane.name());
        summary.put("scale_error", plane.scaleError());
        summary.put("cell_size", orNull(demand.cellSize()));
        summary.putAll(demand.leftOut());
        return summary;
    }

    /** Adds what every summary ends with. */
    public static Map<String, @Nullable Object> ended(
            Map<String, @Nullable Object> summary, double solveSeconds, Run run) {
        summary.put("solve_seconds", solveSeconds);
        summary.put("warnings", run.warnings());
        return Collections.unmodifiableMap(summary);
    }

    public static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() && Double.isFinite(value.getAsDouble()) ? value.getAsDouble() : null;
    }
}
