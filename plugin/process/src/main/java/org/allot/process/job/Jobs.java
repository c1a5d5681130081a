package org.allot.process.job;

import org.allot.Progress;
import org.allot.process.data.Inputs;
import org.allot.process.data.Outcome;
import org.allot.process.internal.distance.DistanceJob;
import org.allot.process.internal.fit.FitJob;
import org.allot.process.internal.locate.LocateJob;
import org.allot.process.internal.quantize.QuantizeJob;
import org.allot.process.internal.zones.ZonesJob;
import org.allot.process.option.Command;
import org.allot.process.option.Options;
import org.allot.process.option.ReportOption;

/** Runs the commands, so that all hosts give the same results and the same messages. */
public final class Jobs {
    private Jobs() {}

    /** Refuses bad options without looking at any data. */
    public static void check(Command command, Options options) {
        options.check();
        switch (command) {
            case ZONES, FIT -> ZonesJob.check(options);
            case LOCATE -> LocateJob.check(options);
            case QUANTIZE -> QuantizeJob.check(options);
            case DISTANCE -> DistanceJob.check(options);
        }
        ReportOption.check(options);
        options.checkParents();
    }

    /**
     * Reads, solves and measures.
     *
     * @throws org.allot.InvalidInputException with a message for the user
     * @throws org.allot.NotConvergedException if the tolerance was not reached
     * @throws java.util.concurrent.CancellationException if the progress said so
     */
    public static Outcome run(Command command, Options options, Inputs inputs, Progress progress) {
        check(command, options);
        return switch (command) {
            case ZONES -> new ZonesJob(inputs, options).solve(progress).outcome();
            case LOCATE -> new LocateJob(inputs, options).solve(progress);
            case FIT -> new FitJob(inputs, options).solve(progress);
            case QUANTIZE -> new QuantizeJob(inputs, options).solve(progress);
            case DISTANCE -> new DistanceJob(inputs, options).solve(progress);
        };
    }
}
