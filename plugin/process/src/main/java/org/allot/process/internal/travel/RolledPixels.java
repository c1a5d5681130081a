package org.allot.process.internal.travel;

import org.allot.process.data.Pixels;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A raster that goes round the world, opened at another column so that its own two edges meet.
 *
 * @param first the column of the world's raster that comes first
 */
record RolledPixels(Pixels world, int first) implements Pixels {
    @Override
    public int width() {
        return world.width();
    }

    @Override
    public int height() {
        return world.height();
    }

    @Override
    public int bands() {
        return world.bands();
    }

    @Override
    public AffineTransformation pixelToMap() {
        return AffineTransformation.translationInstance(first, 0).compose(world.pixelToMap());
    }

    @Override
    public @Nullable CoordinateReferenceSystem crs() {
        return world.crs();
    }

    @Override
    public int stripEnd(int row) {
        return world.stripEnd(row);
    }

    @Override
    public void read(int band, int column, int row, int width, int height, double[][] rows) {
        int start = (first + column) % width();
        int beforeEdge = Math.min(width, width() - start);
        world.read(band, start, row, beforeEdge, height, rows);
        if (beforeEdge < width) {
            double[][] rest = new double[height][width - beforeEdge];
            world.read(band, 0, row, width - beforeEdge, height, rest);
            for (int i = 0; i < height; i++) {
                System.arraycopy(rest[i], 0, rows[i], beforeEdge, rest[i].length);
            }
        }
    }
}
