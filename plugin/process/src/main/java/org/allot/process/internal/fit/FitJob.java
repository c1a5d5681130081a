package org.allot.process.internal.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.allot.Allot;
import org.allot.Fit;
import org.allot.Progress;
import org.allot.process.data.Inputs;
import org.allot.process.data.Outcome;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.zones.Problem;
import org.allot.process.internal.zones.Solved;
import org.allot.process.internal.zones.Summary;
import org.allot.process.internal.zones.ZonesResult;
import org.allot.process.option.AnalysisOption;
import org.allot.process.option.Options;
import org.jspecify.annotations.Nullable;

/** One test of whether a sample follows a density. */
public record FitJob(Inputs inputs, Options options) {
    /** The partition, whose summary has the test's figures too. */
    public Outcome solve(Progress progress) {
        return Run.of(options, progress, run -> {
            Problem problem = Problem.read(inputs, run);
            var request = Allot.fit(problem.grid(), problem.sites().positions());
            options.count(AnalysisOption.SIMULATIONS).ifPresent(request::simulations);
            Solved<Fit> solved = Solved.of(request, run);
            Fit fit = solved.value();
            fit.warnings().forEach(run::warn);
            return ZonesResult.of(problem, solved.part(Fit::partition), figures(fit), layer -> {}, run)
                    .outcome()
                    .found(fit);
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
