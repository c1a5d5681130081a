package org.allot.process.data;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A raster that is read a block at a time, from one thread. */
public interface Pixels {
    int width();

    int height();

    int bands();

    /** From (column, row) to the CRS; (0, 0) is the outer corner of the first pixel. */
    AffineTransformation pixelToMap();

    @Nullable
    CoordinateReferenceSystem crs();

    /** The same raster, which may decode each block on so many threads. The values do not depend on it. */
    default Pixels onThreads(int threads) {
        return this;
    }

    /** The first row after this one at which a new strip of tiles begins. */
    int stripEnd(int row);

    /**
     * Fills {@code rows[0..height)[0..width)}, with NaN for NoData. The block lies within one strip; a large strip is
     * read as several blocks, from the top.
     *
     * @param band counted from 0
     */
    void read(int band, int column, int row, int width, int height, double[][] rows);
}
