package org.allot.process.internal.pixels;

import java.util.Arrays;
import java.util.function.Supplier;
import org.allot.DemandGrid;
import org.allot.process.data.Pixels;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Counts on a window, shown on the grid that the window was cut from, with 0 outside it. The counts are asked for when
 * first read. Safe to read from several threads.
 */
public final class GridPixels implements Pixels {
    /** Nobody wants a world of zeros round one country, so a larger input keeps its grid but not its extent. */
    private static final long LARGEST_WHOLE = 250_000_000;

    private static final int STRIP_PIXELS = 1 << 18;

    private final Window window;
    private final CoordinateReferenceSystem crs;
    private final Supplier<DemandGrid> source;
    private final boolean whole;
    private @Nullable DemandGrid counts;

    public GridPixels(Window window, CoordinateReferenceSystem crs, Supplier<DemandGrid> source) {
        this.window = window;
        this.crs = crs;
        this.source = source;
        whole = (long) window.pixels().width() * window.pixels().height() <= LARGEST_WHOLE;
    }

    @Override
    public int width() {
        return whole ? window.pixels().width() : window.width();
    }

    @Override
    public int height() {
        return whole ? window.pixels().height() : window.height();
    }

    @Override
    public int bands() {
        return 1;
    }

    @Override
    public AffineTransformation pixelToMap() {
        return whole ? new AffineTransformation(window.rasterToMap()) : window.pixelToMap();
    }

    @Override
    public CoordinateReferenceSystem crs() {
        return crs;
    }

    @Override
    public int stripEnd(int row) {
        int strip = Math.max(1, STRIP_PIXELS / width());
        return Math.min(height(), (row / strip + 1) * strip);
    }

    @Override
    public void read(int band, int column, int row, int width, int height, double[][] rows) {
        for (int i = 0; i < height; i++) {
            int y = row + i - (whole ? window.row() : 0);
            if (y < 0 || y >= window.height()) {
                Arrays.fill(rows[i], 0, width, 0);
                continue;
            }
            double[] values = counts().row(y);
            for (int j = 0; j < width; j++) {
                int x = whole ? window.columnOf(column + j) : column + j;
                rows[i][j] = x < 0 ? 0 : values[x];
            }
        }
    }

    private synchronized DemandGrid counts() {
        if (counts == null) {
            counts = source.get();
        }
        return counts;
    }
}
