package org.allot.process.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.process.option.Options;
import org.allot.support.Bridge;

/** What every step of one run needs: its options, its progress and the warnings so far. */
public final class Run {
    private final Options options;
    private final Progress progress;
    private final List<String> warnings;
    private final String opening;

    public Run(Options options, Progress progress) {
        this(options, progress, new ArrayList<>(), "");
    }

    private Run(Options options, Progress progress, List<String> warnings, String opening) {
        this.warnings = warnings;
        this.opening = opening;
        this.options = options;
        this.progress = progress;
    }

    /** Runs a whole job, and words a lack of memory. */
    public static <T> T of(Options options, Progress progress, Function<Run, T> job) {
        try {
            Run run = new Run(options, progress);
            run.stopIfCancelled();
            return job.apply(run);
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory();
        }
    }

    public Options options() {
        return options;
    }

    public void warn(String warning) {
        if (!warnings.contains(opening + warning)) {
            warnings.add(opening + warning);
        }
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public void stopIfCancelled() {
        if (progress.isCancelled()) {
            throw new CancellationException("The run was cancelled.");
        }
    }

    /** The progress of a step that fills this part of the run. */
    public Progress step(double from, double to) {
        return Bridge.stage(progress, from, to);
    }

    /** The same run, for reading a further input under options of its own. Its messages open with the given words. */
    public Run forInput(String opening, Options own) {
        return new Run(own, progress, warnings, opening);
    }

    /** Takes a step, and opens its refusal as this input's warnings open. */
    public <T> T naming(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(opening + e.getMessage());
        }
    }
}
