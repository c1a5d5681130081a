package org.allot.process.internal.pixels;

import org.allot.DemandGrid;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.Projection;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.run.Limits;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;

/** Reads a window into a demand grid, within the limits on pixels and memory. */
public final class GridReader {
    private static final double BYTES_PER_PIXEL = 0.2;
    private static final double BYTES_PER_POPULATED_PIXEL = 8;

    private final Window window;
    private final Frame frame;
    private final Run run;
    private final int copies;
    private final String remedy;
    private long populated;

    /** Refuses a window that is too large even if empty. A study area makes the core keep two copies of the counts. */
    public GridReader(Window window, Frame frame, int copies, String remedy, Run run) {
        this.window = window;
        this.frame = frame;
        this.copies = copies;
        this.remedy = remedy;
        this.run = run;
        Limits.checkPixels(window.width(), window.height(), remedy);
        checkHeap();
    }

    /** The grid. Each row is shown to the listener first, with its NoData; all rows again if more of that is found. */
    public DemandGrid read(Projection projection, CountRows.Listener listener, boolean raster, Progress progress) {
        CountRows rows = new CountRows(window, frame, run);
        DemandGrid.Builder grid = pass(rows, listener, progress);
        if (raster) {
            if (rows.mustReadAgain()) {
                grid = pass(rows, listener, Progress.NONE);
            }
            rows.warnOfOddValues();
        }
        return grid.projection(projection).build();
    }

    private DemandGrid.Builder pass(CountRows rows, CountRows.Listener listener, Progress progress) {
        DemandGrid.Builder grid = DemandGrid.builder(window.width(), window.height(), window.pixelToMap());
        populated = 0;
        rows.read(
                (row, counts) -> {
                    listener.row(row, counts);
                    if (settle(counts)) {
                        checkHeap();
                        grid.row(row, counts);
                    }
                },
                progress);
        return grid;
    }

    /** Sets NoData to 0. Returns whether the row has demand. */
    private boolean settle(double[] counts) {
        int found = 0;
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] == Double.POSITIVE_INFINITY && run.options().isOn(DemandOption.DENSITY)) {
                throw new InvalidInputException("Some populated pixels lie outside the world in " + frame.name()
                        + ", so " + run.options().name(DemandOption.DENSITY) + " finds no area for them. " + remedy);
            }
            if (counts[i] > 0) {
                found++;
            } else {
                counts[i] = 0;
            }
        }
        populated += found;
        return found > 0;
    }

    private void checkHeap() {
        double pixels = (double) window.width() * window.height();
        Limits.checkHeap(
                copies * (BYTES_PER_PIXEL * pixels + BYTES_PER_POPULATED_PIXEL * (double) populated),
                "The demand's pixels",
                remedy);
    }
}
