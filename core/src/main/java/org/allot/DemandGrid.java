package org.allot;

import org.allot.internal.raster.Demand;
import org.allot.internal.raster.RunningSums;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Where the demand is: a count for each pixel, spread evenly over that pixel. A grid takes 8 bytes for each populated
 * pixel and a fifth of a byte for each empty one.
 */
public final class DemandGrid {
    private final Demand demand;

    DemandGrid(Demand demand) {
        this.demand = demand;
    }

    /** A north-up grid of square pixels, with coordinates in metres. */
    public static DemandGrid of(double[][] rowsFromNorth, double west, double north, double cellSize) {
        Builder builder = builder(
                rowsFromNorth.length == 0 ? 0 : rowsFromNorth[0].length,
                rowsFromNorth.length,
                new AffineTransformation(cellSize, 0, west, 0, -cellSize, north));
        for (int row = 0; row < rowsFromNorth.length; row++) {
            builder.row(row, rowsFromNorth[row]);
        }
        return builder.build();
    }

    /**
     * Starts a grid that is filled row by row.
     *
     * @param pixelToMap from (column, row) to the raster's coordinates; (0, 0) is the outer corner of the first pixel
     */
    public static Builder builder(int width, int height, AffineTransformation pixelToMap) {
        return new Builder(width, height, pixelToMap);
    }

    /**
     * The demand inside a study area, to which zones will be cut. A pixel on the outline counts by the part inside.
     *
     * @param area valid polygons in the raster's coordinates
     */
    public DemandGrid within(Geometry area) {
        return new DemandGrid(demand.within(area));
    }

    public int width() {
        return demand.counts().width();
    }

    public int height() {
        return demand.counts().height();
    }

    public double total() {
        return demand.total();
    }

    /** A copy of one row's counts; with a study area, of the part inside it. */
    public double[] row(int row) {
        return demand.inside().row(row);
    }

    public AffineTransformation pixelToMap() {
        return new AffineTransformation(demand.pixelToMap());
    }

    public Projection projection() {
        return demand.projection();
    }

    Demand demand() {
        return demand;
    }

    /** Gathers the rows of one grid. Rows that are never set are empty. */
    public static final class Builder {
        private final RunningSums.Builder rows;
        private final AffineTransformation pixelToMap;
        private Projection projection = Projection.METRES;

        private Builder(int width, int height, AffineTransformation pixelToMap) {
            this.rows = new RunningSums.Builder(width, height);
            this.pixelToMap = new AffineTransformation(pixelToMap);
        }

        /** How to measure distances if the raster's coordinates are not metres. */
        public Builder projection(Projection projection) {
            this.projection = projection;
            return this;
        }

        /** Copies a row of finite counts of 0 or more. Different rows may be set in any order, from any thread. */
        public Builder row(int row, double[] counts) {
            rows.set(row, counts);
            return this;
        }

        public DemandGrid build() {
            return new DemandGrid(new Demand(rows.build(), pixelToMap, projection));
        }
    }
}
