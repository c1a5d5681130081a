package org.allot.process.internal.zones;

import org.allot.Allot;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.Site;
import org.allot.Zoning;
import org.allot.process.internal.demand.Demand;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.options.Limits;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.options.Run;
import org.allot.process.internal.sites.Sites;
import org.allot.process.internal.text.Words;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** One job of service zones, whoever asks. */
public record ZonesRequest(
        DemandSource demand,
        SimpleFeatureCollection sites,
        @Nullable SimpleFeatureCollection area,
        Options options) {
    private static final double READING = 0.15;

    /** Refuses bad options without looking at any data. */
    public static void check(Options options) {
        RuleChoice.of(options);
        Limits.threads(options);
        Demand.check(options);
        Sites.check(options);
    }

    /**
     * Reads, solves and measures.
     *
     * @throws InvalidInputException with a message for the user
     * @throws org.allot.NotConvergedException if the tolerance was not reached
     * @throws java.util.concurrent.CancellationException if the progress said so
     */
    public ZonesResult solve(Progress progress) {
        check(options);
        try {
            return solve(new Run(options, progress));
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory();
        }
    }

    private ZonesResult solve(Run run) {
        RuleChoice rule = RuleChoice.of(options);
        run.stopIfCancelled();
        Problem problem = Problem.read(demand, sites, area, run, run.step(0, READING));
        checkMinimums(problem);
        long start = System.nanoTime();
        Zoning zoning = Allot.zones(problem.grid(), problem.sites().sites())
                .rule(rule.rule())
                .tolerance(rule.tolerance())
                .threads(Limits.threads(options))
                .progress(run.step(READING, 1))
                .solve();
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        zoning.warnings().forEach(warning -> run.warn(problem.sites().renumber(warning)));
        return new ZonesResult(
                problem, zoning, Summary.of(problem, rule, zoning, seconds, run.warnings()), run.warnings());
    }

    private void checkMinimums(Problem problem) {
        double minimums =
                problem.sites().sites().stream().mapToDouble(Site::minimum).sum();
        double total = problem.grid().total();
        if (minimums > total * (1 + 1e-9)) {
            throw new InvalidInputException("The sites' minimums (" + options.name(Option.MIN_CAPACITY) + ") add up to "
                    + Words.number(minimums) + ", but the demand is only " + Words.number(total)
                    + ". Lower them, close sites, or check " + options.name(Option.DEMAND_SCALE) + ".");
        }
    }
}
