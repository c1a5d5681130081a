package org.allot.cli;

import java.nio.charset.Charset;
import org.allot.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command. */
final class RunOptions {
    static final String PROGRESS_LINES = "--progress-lines";

    /** Puts an option after a command's own in its help, where picocli would put those of {@link Job} first. */
    static final int LAST = 1;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = LAST,
            description = "Code page of tables and Shapefiles that are not in UTF-8, such as windows-1250.")
    @Nullable
    String encoding;

    @Option(
            names = "--overwrite",
            order = LAST,
            description = "Replace outputs that exist. A GeoPackage keeps its other layers.")
    boolean overwrite;

    @Option(names = "--json", order = LAST, description = "Print the summary as one JSON object.")
    boolean json;

    @Option(
            names = {"-q", "--quiet"},
            order = LAST,
            description = "Show no progress.")
    boolean quiet;

    @Option(names = PROGRESS_LINES, hidden = true)
    boolean progressLines;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = LAST,
            description = "Threads to use. Default: all processors.")
    @Nullable
    String threads;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = LAST,
            description = "Seed of all random choices; 'zones' makes none. Default: 1.")
    @Nullable
    Long seed;

    @Nullable
    Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding.matches("\\d+") ? "cp" + encoding : encoding);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    "--encoding must be a name such as UTF-8 or windows-1250, not '" + encoding + "'.");
        }
    }
}
