package org.allot.process.internal.zones;

import java.util.function.Function;
import org.allot.Request;
import org.allot.process.internal.run.Limits;
import org.allot.process.internal.run.Run;
import org.allot.process.option.Options;
import org.allot.process.option.RunOption;

/** What the core made of a request, under the options that all requests share, and how long it took. */
public record Solved<T>(T value, double seconds) {
    /** The part of a run's progress that goes to reading. */
    public static final double READING = 0.15;

    /** Refuses bad values of those options. */
    public static void check(Options options) {
        RuleChoice.of(options);
        Limits.threads(options);
        seed(options);
    }

    public static <T> Solved<T> of(Request<?, T> request, Run run) {
        return of(request, run, READING, 1);
    }

    /** Fills the given part of the run's progress. */
    public static <T> Solved<T> of(Request<?, T> request, Run run, double from, double to) {
        long start = System.nanoTime();
        T value = request.tolerance(RuleChoice.of(run.options()).tolerance())
                .seed(seed(run.options()))
                .threads(Limits.threads(run.options()))
                .progress(run.step(from, to))
                .solve();
        return new Solved<>(value, (double) (System.nanoTime() - start) / 1e9);
    }

    public static long seed(Options options) {
        try {
            return Long.parseLong(options.word(RunOption.SEED));
        } catch (NumberFormatException e) {
            throw options.refuse(
                    RunOption.SEED, RunOption.SEED.declaration().allowed().wanted());
        }
    }

    public <P> Solved<P> part(Function<T, P> part) {
        return new Solved<>(part.apply(value), seconds);
    }
}
