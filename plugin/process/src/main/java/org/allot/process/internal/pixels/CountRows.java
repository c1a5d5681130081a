package org.allot.process.internal.pixels;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.allot.Progress;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.jspecify.annotations.Nullable;

/** Reads a window strip by strip as counts, so that no more than a strip is ever held as it was stored. */
public final class CountRows {
    private static final int BLOCK_PIXELS = 1 << 23;

    /** Hears each row: the bands added up and scaled, with NaN where none has data. It may change the values. */
    public interface Listener {
        void row(int row, double[] counts);
    }

    private final Window window;
    private final Run run;
    private final double scale;
    private final @Nullable PixelAreas pixelAreas;
    private final double[] areas;
    private PixelValues values = new PixelValues();

    public CountRows(Window window, Frame frame, Run run) {
        this.window = window;
        this.run = run;
        scale = DemandOption.scale(run.options());
        pixelAreas = run.options().isOn(DemandOption.DENSITY)
                ? new PixelAreas(frame, window.pixelToMap(), window.width())
                : null;
        areas = new double[window.width()];
    }

    /** The sum of all counts. */
    public double total() {
        double[] total = {0};
        do {
            total[0] = 0;
            read(
                    (row, counts) -> {
                        for (double count : counts) {
                            total[0] += count > 0 ? count : 0;
                        }
                    },
                    Progress.NONE);
        } while (mustReadAgain());
        return total[0];
    }

    /** Whether the pass just made has counted a value that turned out to be NoData. The next will not. */
    boolean mustReadAgain() {
        Optional<PixelValues> wiser = values.withHindsight();
        values = wiser.orElse(values);
        return wiser.isPresent();
    }

    void warnOfOddValues() {
        values.warn(run);
    }

    /** A density in a pixel that is nowhere on the Earth gives an infinite count. */
    void read(Listener listener, Progress progress) {
        List<Integer> bands = window.bands();
        double[][] sums = {};
        double[][] more = {};
        for (int top = 0; top < window.height(); ) {
            run.stopIfCancelled();
            int count = Math.min(window.stripEnd(top) - top, Math.max(1, BLOCK_PIXELS / window.width()));
            if (sums.length < count) {
                sums = new double[count][window.width()];
                more = new double[bands.size() > 1 ? count : 0][window.width()];
            }
            read(bands.get(0), top, count, sums);
            for (int band : bands.subList(1, bands.size())) {
                read(band, top, count, more);
                for (int i = 0; i < count; i++) {
                    add(more[i], sums[i]);
                }
            }
            for (int i = 0; i < count; i++) {
                scale(top + i, sums[i]);
                listener.row(top + i, sums[i]);
            }
            top += count;
            progress.report((double) top / window.height());
        }
    }

    private void read(int band, int top, int count, double[][] block) {
        window.read(band, top, count, block);
        for (int i = 0; i < count; i++) {
            values.clean(block[i]);
        }
    }

    private static void add(double[] values, double[] sums) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                sums[i] = Double.isNaN(sums[i]) ? values[i] : sums[i] + values[i];
            }
        }
    }

    private void scale(int row, double[] counts) {
        if (scale != 1) {
            for (int i = 0; i < counts.length; i++) {
                counts[i] *= scale;
            }
        }
        if (pixelAreas != null && Arrays.stream(counts).anyMatch(count -> count > 0)) {
            pixelAreas.row(row, areas);
            for (int i = 0; i < counts.length; i++) {
                if (counts[i] > 0) {
                    counts[i] *= Double.isNaN(areas[i]) ? Double.POSITIVE_INFINITY : areas[i];
                }
            }
        }
    }
}
