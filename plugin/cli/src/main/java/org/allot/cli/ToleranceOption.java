package org.allot.cli;

import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** For every command that solves for given loads. */
final class ToleranceOption {
    @CommandLine.Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The largest share of demand that may be misassigned. Default: 1e-6.")
    @Nullable
    String tolerance;

    void addTo(Options options) {
        options.set(Option.TOLERANCE, tolerance);
    }
}
