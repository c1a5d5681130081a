package org.allot.process.internal.pixels;

import java.util.Arrays;
import java.util.List;
import org.allot.process.data.Pixels;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.layer.Polygons;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/**
 * The part of a raster that is in use. On a raster that goes round the world it may run over the edge and on from the
 * other side.
 *
 * @param bands to add up, counted from 0
 * @param rasterToMap of the whole raster, easting first
 * @param period the columns in 360 degrees, or 0 if the raster does not go round
 */
public record Window(
        Pixels pixels,
        List<Integer> bands,
        AffineTransformation rasterToMap,
        int period,
        int column,
        int row,
        int width,
        int height) {
    /** An outline drawn along pixel edges must not pull in a further row by rounding. */
    private static final double SNAP = 1e-6;

    public static Window over(
            Pixels pixels,
            List<Integer> bands,
            AffineTransformation rasterToMap,
            Footprint whole,
            @Nullable Envelope box) {
        if (box == null) {
            return new Window(pixels, bands, rasterToMap, 0, 0, 0, pixels.width(), pixels.height());
        }
        Envelope wanted =
                inverse(rasterToMap).transform(Polygons.FACTORY.toGeometry(box)).getEnvelopeInternal();
        int period = period(rasterToMap, whole);
        int column = clamp(Math.floor(wanted.getMinX() + SNAP), -period, pixels.width() + period - 1);
        int row = clamp(Math.floor(wanted.getMinY() + SNAP), 0, pixels.height() - 1);
        int right = clamp(Math.ceil(wanted.getMaxX() - SNAP), column + 1, pixels.width() + period);
        int bottom = clamp(Math.ceil(wanted.getMaxY() - SNAP), row + 1, pixels.height());
        int width = period == 0 ? right - column : Math.min(period, right - column);
        return new Window(pixels, bands, rasterToMap, period, column, row, width, bottom - row);
    }

    public boolean isWhole() {
        return width == pixels.width() && height == pixels.height();
    }

    /** Whether the window runs over the raster's edge. */
    public boolean wraps() {
        return column < 0 || column + width > pixels.width();
    }

    public AffineTransformation pixelToMap() {
        return AffineTransformation.translationInstance(column, row).compose(rasterToMap);
    }

    public Footprint footprint(Frame frame) {
        return new Footprint(frame, pixelToMap(), width, height);
    }

    /** The end of the strip that holds a row of this window. */
    int stripEnd(int windowRow) {
        return Math.min(height, pixels.stripEnd(row + windowRow) - row);
    }

    /** Reads whole rows of the window, all of one strip. */
    void read(int band, int firstRow, int count, double[][] rows) {
        if (!wraps()) {
            pixels.read(band, column, row + firstRow, width, count, rows);
            return;
        }
        for (int i = 0; i < count; i++) {
            Arrays.fill(rows[i], Double.NaN);
        }
        for (int shift : new int[] {-period, period, 0}) {
            int from = Math.max(0, column + shift);
            int length = Math.min(pixels.width(), column + shift + width) - from;
            if (length > 0) {
                double[][] part = new double[count][length];
                pixels.read(band, from, row + firstRow, length, count, part);
                for (int i = 0; i < count; i++) {
                    System.arraycopy(part[i], 0, rows[i], from - shift - column, length);
                }
            }
        }
    }

    /** The window's column for a column of the raster, or -1. */
    int columnOf(int rasterColumn) {
        int offset = period == 0 ? rasterColumn - column : Math.floorMod(rasterColumn - column, period);
        boolean repeat = period > 0 && rasterColumn >= period;
        return offset >= 0 && offset < width && !repeat ? offset : -1;
    }

    private static int period(AffineTransformation rasterToMap, Footprint whole) {
        double[] matrix = rasterToMap.getMatrixEntries();
        return matrix[1] == 0 && matrix[3] == 0 && whole.goesRound()
                ? (int) Math.round(whole.frame().circumference() / Math.abs(matrix[0]))
                : 0;
    }

    private static int clamp(double value, int low, int high) {
        return (int) Math.max(low, Math.min(high, value));
    }

    private static AffineTransformation inverse(AffineTransformation transformation) {
        try {
            return transformation.getInverse();
        } catch (NoninvertibleTransformationException e) {
            throw new IllegalStateException("A survey lets no grid without a size pass", e);
        }
    }
}
