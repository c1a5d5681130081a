package org.allot.process.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.allot.Progress;

/** What every step of one run needs: its options, its progress and the warnings so far. */
public final class Run {
    private final Options options;
    private final Progress progress;
    private final List<String> warnings = new ArrayList<>();

    public Run(Options options, Progress progress) {
        this.options = options;
        this.progress = progress;
    }

    public Options options() {
        return options;
    }

    public void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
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
        return new Progress() {
            @Override
            public void report(double fraction) {
                progress.report(from + (to - from) * fraction);
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }
}
