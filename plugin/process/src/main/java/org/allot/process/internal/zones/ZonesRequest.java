package org.allot.process.internal.zones;

import java.util.Map;
import org.allot.Allot;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.Zoning;
import org.allot.process.internal.demand.Demand;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.options.Run;
import org.allot.process.internal.sites.Sites;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** One job of service zones, whoever asks. */
public record ZonesRequest(
        DemandSource demand,
        SimpleFeatureCollection sites,
        @Nullable SimpleFeatureCollection area,
        Options options) {
    /** Refuses bad options without looking at any data. */
    public static void check(Options options) {
        Solved.check(options);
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
        return Run.of(options, progress, run -> {
            Problem problem = Problem.read(demand, sites, area, run, run.step(0, Solved.READING));
            problem.checkMinimums(options);
            Solved<Zoning> zoning = Solved.of(
                    Allot.zones(problem.grid(), problem.sites().sites())
                            .rule(RuleChoice.of(options).rule()),
                    run);
            return ZonesResult.of(problem, zoning, Map.of(), layer -> {}, run);
        });
    }
}
