package org.allot.internal.work;

import org.allot.Progress;

/** The progress of a stage that fills a part of a longer job's. */
public record Stage(Progress whole, double from, double to) implements Progress {
    @Override
    public void report(double fraction) {
        whole.report(fraction >= 1 ? to : Math.min(to, from + (to - from) * fraction));
    }

    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }
}
