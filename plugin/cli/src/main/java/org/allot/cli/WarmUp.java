package org.allot.cli;

import java.util.Arrays;
import java.util.Set;
import java.util.logging.LogManager;
import org.allot.formats.OutputFiles;
import org.allot.process.data.CrsText;

/** Starts the libraries that are slow to start on other threads, while this one parses the command line. */
final class WarmUp {
    private static final Set<String> NO_WORK = Set.of("-h", "--help", "-V", "--version");

    private WarmUp() {}

    static void start(String... arguments) {
        if (arguments.length < 2 || Arrays.stream(arguments).anyMatch(NO_WORK::contains)) {
            return;
        }
        // GeoTools logs its housekeeping to standard error.
        LogManager.getLogManager().reset();
        inBackground(() -> CrsText.parse("EPSG:3035"));
        inBackground(() -> Arrays.stream(arguments).forEach(OutputFiles::prepareFor));
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "allot-warm-up");
        thread.setDaemon(true);
        // What fails here fails again where it is needed, and is reported there.
        thread.setUncaughtExceptionHandler((unused, failure) -> {});
        thread.start();
    }
}
