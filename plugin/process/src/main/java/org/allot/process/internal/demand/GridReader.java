package org.allot.process.internal.demand;

import java.util.Set;
import org.allot.DemandGrid;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.Projection;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.run.Limits;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.text.Words;

/** Reads a window strip by strip into a demand grid, so that no more than a strip is ever held as it was stored. */
final class GridReader {
    private static final int BLOCK_PIXELS = 1 << 23;
    private static final double BYTES_PER_PIXEL = 0.2;
    private static final double BYTES_PER_POPULATED_PIXEL = 8;

    /** No count is this large; such a value is a NoData that has lost its tag. */
    private static final double ABSURD = 1e30;

    /** The usual NoData of unsigned and integer rasters. They could be counts, so they are kept, but not in silence. */
    private static final Set<Double> FILLERS =
            Set.of(255.0, 9999.0, 32767.0, 65535.0, 99999.0, 2147483647.0, 4294967295.0);

    private static final int SUSPICIOUS_REPEATS = 10;

    private final Window window;
    private final Frame frame;
    private final Run run;
    private final int copies;
    private final String remedy;
    private long populated;
    private long negative;
    private long absurd;
    private double lowest;
    private double highest;
    private long atHighest;

    /** Refuses a window that is too large even if empty. A study area makes the core keep two copies of the counts. */
    GridReader(Window window, Frame frame, int copies, String remedy, Run run) {
        this.window = window;
        this.frame = frame;
        this.copies = copies;
        this.remedy = remedy;
        this.run = run;
        Limits.checkPixels(window.width(), window.height(), remedy);
        checkHeap();
    }

    DemandGrid read(Projection projection, double scale, Progress progress) {
        DemandGrid.Builder grid = DemandGrid.builder(window.width(), window.height(), window.pixelToMap())
                .projection(projection);
        PixelAreas pixelAreas = run.options().isOn(DemandOption.DENSITY)
                ? new PixelAreas(frame, window.pixelToMap(), window.width())
                : null;
        double[] areas = new double[window.width()];
        double[][] block = {};
        for (int top = 0; top < window.height(); ) {
            run.stopIfCancelled();
            int count = Math.min(window.stripEnd(top) - top, Math.max(1, BLOCK_PIXELS / window.width()));
            if (block.length < count) {
                block = new double[count][window.width()];
            }
            window.read(top, count, block);
            for (int i = 0; i < count; i++) {
                if (clean(block[i], scale)) {
                    if (pixelAreas != null) {
                        pixelAreas.row(top + i, areas);
                        multiply(block[i], areas);
                    }
                    checkHeap();
                    grid.row(top + i, block[i]);
                }
            }
            top += count;
            progress.report((double) top / window.height());
        }
        warn();
        return grid.build();
    }

    /** Scales the counts and sets all else to 0. Returns whether any demand is left. */
    private boolean clean(double[] values, double scale) {
        int found = 0;
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            if (value > 0 && value < ABSURD) {
                values[i] = value * scale;
                found++;
                if (value >= highest) {
                    atHighest = value > highest ? 1 : atHighest + 1;
                    highest = value;
                }
            } else {
                values[i] = 0;
                if (value < 0) {
                    negative++;
                    lowest = Math.min(lowest, value);
                } else if (value > 0) {
                    absurd++;
                }
            }
        }
        populated += found;
        return found > 0;
    }

    private void multiply(double[] densities, double[] areas) {
        for (int i = 0; i < densities.length; i++) {
            if (densities[i] > 0) {
                densities[i] *= areas[i];
            }
            if (Double.isNaN(densities[i])) {
                throw new InvalidInputException("Some populated pixels lie outside the world in " + frame.name()
                        + ", so " + run.options().name(DemandOption.DENSITY) + " finds no area for them. " + remedy);
            }
        }
    }

    private void checkHeap() {
        double pixels = (double) window.width() * window.height();
        Limits.checkHeap(
                copies * (BYTES_PER_PIXEL * pixels + BYTES_PER_POPULATED_PIXEL * (double) populated),
                "The demand's pixels",
                remedy);
    }

    private void warn() {
        if (negative > 0) {
            run.warn("The demand has " + Words.count(negative, "negative pixel") + " (the lowest is "
                    + Words.number(lowest) + ") not declared as NoData. Negative pixels hold no demand.");
        }
        if (FILLERS.contains(highest) && atHighest >= SUSPICIOUS_REPEATS) {
            run.warn("The demand has " + Words.count(atHighest, "pixel") + " of exactly " + Words.number(highest)
                    + ", which often stands for NoData. They were counted as demand. If they are none, declare it:"
                    + " gdal_edit.py -a_nodata " + (long) highest + " FILE.");
        }
        if (absurd > 0) {
            run.warn("The demand has " + Words.count(absurd, "pixel")
                    + " above 1e30 or infinite, not declared as NoData. Such pixels hold no demand.");
        }
    }
}
