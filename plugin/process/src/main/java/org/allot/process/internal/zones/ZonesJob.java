package org.allot.process.internal.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.allot.Progress;
import org.allot.Zoning;
import org.allot.process.data.Inputs;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.questions.Questions;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.sites.SiteLayer;
import org.allot.process.internal.travel.Ways;
import org.allot.process.option.Options;

/** One job of service zones, whoever asks. */
public record ZonesJob(Inputs inputs, Options options) {
    /** Refuses bad options without looking at any data. */
    public static void check(Options options) {
        options.check();
        Ways.check(options);
        Solved.check(options);
        LocatedDemand.check(options);
        SiteLayer.check(options);
        Questions.check(options);
    }

    public ZonesResult solve(Progress progress) {
        return Run.of(options, progress, run -> {
            Problem problem = Problem.read(inputs, run);
            problem.checkMinimums(options);
            Attempt<Zoning> zoned = Attempt.of(problem, usable -> usable.zones(options), run);
            List<String> notes = new ArrayList<>(Advice.on(zoned.solved().value(), options));
            Advice.emptyPlaces(zoned.solved().value(), options).ifPresent(notes::add);
            if (problem.travel() == null && RuleChoice.of(options).limit().isEmpty()) {
                problem.demand().noDataHint().ifPresent(notes::add);
            }
            return ZonesResult.of(zoned.problem(), zoned.solved(), Map.of("notes", notes), layer -> {}, run);
        });
    }
}
