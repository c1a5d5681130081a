package org.allot;

import java.util.List;
import java.util.function.IntFunction;
import org.allot.internal.measure.DistanceRows;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.Plane;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The cost from the centre of each cell to its own site. With {@link Terrain} these are the terrain's cells, in its
 * coordinates; with straight lines they are the demand's pixels.
 */
public final class CostGrid {
    private final int width;
    private final int height;
    private final AffineTransformation pixelToMap;
    private final IntFunction<double[]> rows;

    CostGrid(int width, int height, AffineTransformation pixelToMap, IntFunction<double[]> rows) {
        this.width = width;
        this.height = height;
        this.pixelToMap = pixelToMap;
        this.rows = rows;
    }

    /** On the demand's pixels. Takes zones in map coordinates, and their sites in the plane. */
    static CostGrid ofDistances(Plane plane, MultiPolygon[] zones, List<Coordinate> sites) {
        Demand demand = plane.demand();
        return new CostGrid(
                demand.counts().width(),
                demand.counts().height(),
                demand.pixelToMap(),
                new DistanceRows(plane, zones, sites));
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public AffineTransformation pixelToMap() {
        return new AffineTransformation(pixelToMap);
    }

    /** A new array, with NaN outside the zones. Threads may ask at once. */
    public double[] row(int row) {
        return rows.apply(row);
    }
}
