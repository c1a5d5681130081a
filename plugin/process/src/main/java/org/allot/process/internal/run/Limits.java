package org.allot.process.internal.run;

import java.util.Locale;
import org.allot.InvalidInputException;
import org.allot.process.option.AnalysisOption;
import org.allot.process.option.Options;
import org.allot.process.option.RunOption;
import org.allot.process.text.Words;

/**
 * How much one run may take. An administrator lowers a limit with a system property such as {@code allot.maxPixels}, or
 * the environment variable {@code ALLOT_MAX_PIXELS}.
 */
public final class Limits {
    private static final long PIXELS = 4_000_000_000L;
    private static final long SITES = 1_000_000;
    private static final long MEGABYTE = 1 << 20;

    /** What a site takes at the least, with its cell, its polygon and its feature. */
    private static final long BYTES_PER_SITE = 4096;

    /** The share of the heap that the data may fill; the rest is for the solver and the collector. */
    private static final double USABLE_HEAP = 0.8;

    private Limits() {}

    /** Refuses more pixels than the limit. */
    public static void checkPixels(double width, double height, String remedy) {
        long most = cap("Pixels", PIXELS);
        if (!(width * height <= most) || Math.max(width, height) > 1 << 24) {
            throw new InvalidInputException("The demand grid has " + Words.number(width) + " x " + Words.number(height)
                    + " pixels, and the limit is " + Words.number((double) most)
                    + (most < PIXELS ? " (allot.maxPixels)" : " in all and 16,777,216 a side") + ". " + remedy);
        }
    }

    /**
     * Refuses more cells to travel over than the limit.
     *
     * @param what such as "The friction raster"
     */
    public static void checkCells(double width, double height, long builtIn, String what, String remedy) {
        long most = cap("Cells", builtIn);
        if (!(width * height <= most)) {
            throw new InvalidInputException(
                    what + " has " + Words.number(width) + " x " + Words.number(height) + " cells, and the limit is "
                            + Words.number((double) most) + (most < builtIn ? " (allot.maxCells). " : ". ") + remedy);
        }
    }

    /** Refuses more sites than the limit, or than the heap can hold. */
    public static void checkSites(long count) {
        checkSites(count, "site", "Split the problem into regions.");
    }

    /** The same for points that stand for a raster, which the solver takes for sites. */
    public static void checkPoints(Options options) {
        checkSites(
                options.requiredCount(AnalysisOption.POINTS),
                "point",
                "Ask for fewer with " + options.name(AnalysisOption.POINTS) + ".");
    }

    private static void checkSites(long count, String noun, String remedy) {
        long most = cap("Sites", SITES);
        if (count > most) {
            throw new InvalidInputException("There are more than " + Words.count(most, noun) + ", which is the limit"
                    + (most < SITES ? " (allot.maxSites). " : ". ") + remedy);
        }
        checkHeap((double) count * BYTES_PER_SITE, "The " + noun + "s", remedy);
    }

    /** Refuses what cannot fit in the heap. */
    public static void checkHeap(double bytes, String what, String remedy) {
        if (bytes > USABLE_HEAP * Runtime.getRuntime().maxMemory()) {
            throw new InvalidInputException(
                    what + " need more memory than " + heap() + ". " + remedy + " " + moreHeap());
        }
    }

    /** For when the estimates were too hopeful, or other work holds the memory. */
    public static InvalidInputException outOfMemory() {
        return new InvalidInputException(
                "The problem needs more memory than " + heap() + ". Split it into regions. " + moreHeap());
    }

    /** The threads for one run: those asked for, but no more than the processors or {@code allot.maxThreads}. */
    public static int threads(Options options) {
        int most = (int) cap("Threads", Runtime.getRuntime().availableProcessors());
        return Math.min(options.count(RunOption.THREADS).orElse(most), most);
    }

    private static String heap() {
        return "Java's heap of " + Words.number((double) Runtime.getRuntime().maxMemory() / MEGABYTE) + " MB";
    }

    private static String moreHeap() {
        long gigabytes = 2 * Runtime.getRuntime().maxMemory() / (1024 * MEGABYTE) + 1;
        return "Or give Java more, as with JAVA_OPTS=-Xmx" + gigabytes + "g.";
    }

    private static long cap(String what, long most) {
        String property = "allot.max" + what;
        String text = System.getProperty(property, System.getenv("ALLOT_MAX_" + what.toUpperCase(Locale.ROOT)));
        if (text == null) {
            return most;
        }
        if (!text.strip().matches("[1-9]\\d{0,17}")) {
            throw new InvalidInputException(
                    "The setting " + property + " must be a whole number from 1 up, not " + Words.quote(text) + ".");
        }
        return Math.min(most, Long.parseLong(text.strip()));
    }
}
