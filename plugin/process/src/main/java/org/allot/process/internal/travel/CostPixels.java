package org.allot.process.internal.travel;

import org.allot.CostGrid;
import org.allot.process.data.Pixels;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The travel raster: each cell's cost to its own site, with NoData outside the zones. Safe for several threads. */
public record CostPixels(CostGrid costs, CoordinateReferenceSystem crs) implements Pixels {
    private static final int STRIP_PIXELS = 1 << 18;

    @Override
    public int width() {
        return costs.width();
    }

    @Override
    public int height() {
        return costs.height();
    }

    @Override
    public int bands() {
        return 1;
    }

    @Override
    public AffineTransformation pixelToMap() {
        return costs.pixelToMap();
    }

    @Override
    public int stripEnd(int row) {
        int rows = 1 + STRIP_PIXELS / width();
        return Math.min(height(), row - row % rows + rows);
    }

    @Override
    public void read(int band, int column, int row, int width, int height, double[][] rows) {
        for (int i = 0; i < height; i++) {
            System.arraycopy(costs.row(row + i), column, rows[i], 0, width);
        }
    }
}
