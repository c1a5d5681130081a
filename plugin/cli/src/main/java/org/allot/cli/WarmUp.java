package org.allot.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.logging.LogManager;
import org.allot.cli.format.geopackage.GeoPackageWriter;
import org.allot.process.internal.crs.CrsCodes;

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
        inBackground(() -> CrsCodes.parse("EPSG:3035"));
        if (Arrays.stream(arguments)
                .anyMatch(word -> word.toLowerCase(Locale.ROOT).endsWith(".gpkg"))) {
            inBackground(GeoPackageWriter::startSqlite);
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "allot-warm-up");
        thread.setDaemon(true);
        // What fails here fails again where it is needed, and is reported there.
        thread.setUncaughtExceptionHandler((unused, failure) -> {});
        thread.start();
    }
}
