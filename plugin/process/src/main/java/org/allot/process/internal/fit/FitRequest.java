package org.allot.process.internal.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.allot.Allot;
import org.allot.Fit;
import org.allot.Progress;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.options.Run;
import org.allot.process.internal.zones.Problem;
import org.allot.process.internal.zones.Solved;
import org.allot.process.internal.zones.Summary;
import org.allot.process.internal.zones.ZonesRequest;
import org.allot.process.internal.zones.ZonesResult;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** One test of whether a sample follows a density. */
public record FitRequest(
        DemandSource density,
        SimpleFeatureCollection sample,
        @Nullable SimpleFeatureCollection area,
        Options options) {
    private static final int MOST_SIMULATIONS = 100_000;

    /** The partition, whose summary has the test's figures too. */
    public record Result(ZonesResult cells, Fit fit) {}

    /** Refuses bad options without looking at any data. */
    public static void check(Options options) {
        options.count(Option.SIMULATIONS, 0, MOST_SIMULATIONS);
        ZonesRequest.check(options);
    }

    /** Fails as {@link ZonesRequest#solve} does. */
    public Result solve(Progress progress) {
        check(options);
        return Run.of(options, progress, run -> {
            Problem problem = Problem.read(density, sample, area, run, run.step(0, Solved.READING));
            var request = Allot.fit(problem.grid(), problem.sites().positions());
            options.count(Option.SIMULATIONS, 0, MOST_SIMULATIONS).ifPresent(request::simulations);
            Solved<Fit> solved = Solved.of(request, run);
            Fit fit = solved.value();
            fit.warnings().forEach(run::warn);
            return new Result(
                    ZonesResult.of(problem, solved.part(Fit::partition), figures(fit), layer -> {}, run), fit);
        });
    }

    private Map<String, @Nullable Object> figures(Fit fit) {
        List<Double> simulated = fit.simulatedDistances();
        Map<String, @Nullable Object> figures = new LinkedHashMap<>();
        figures.put("distance", fit.distance());
        figures.put("p_value", Summary.orNull(fit.pValue()));
        figures.put("simulations", simulated.size());
        figures.put("simulated_median", quantile(simulated, 0.5));
        figures.put("simulated_95", quantile(simulated, 0.95));
        figures.put("seed", Solved.seed(options));
        return figures;
    }

    private static @Nullable Double quantile(List<Double> ascending, double share) {
        return ascending.isEmpty() ? null : ascending.get((int) Math.ceil(share * ascending.size()) - 1);
    }
}
