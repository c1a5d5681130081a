package org.allot.process.internal.zones;

import java.util.Map;
import org.allot.Allot;
import org.allot.Progress;
import org.allot.Zoning;
import org.allot.process.data.Inputs;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.sites.SiteLayer;
import org.allot.process.option.Options;

/** One job of service zones, whoever asks. */
public record ZonesJob(Inputs inputs, Options options) {
    /** Refuses bad options without looking at any data. */
    public static void check(Options options) {
        options.check();
        Solved.check(options);
        LocatedDemand.check(options);
        SiteLayer.check(options);
    }

    public ZonesResult solve(Progress progress) {
        return Run.of(options, progress, run -> {
            Problem problem = Problem.read(inputs, run);
            problem.checkMinimums(options);
            Solved<Zoning> zoning = Solved.of(
                    Allot.zones(problem.grid(), problem.sites().sites())
                            .rule(RuleChoice.of(options).rule()),
                    run);
            return ZonesResult.of(problem, zoning, Map.of(), layer -> {}, run);
        });
    }
}
