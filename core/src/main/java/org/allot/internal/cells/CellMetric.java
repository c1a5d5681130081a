package org.allot.internal.cells;

import java.util.function.UnaryOperator;
import org.allot.internal.raster.PixelFrame;
import org.allot.internal.raster.PlaneMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The size of each cell on the ground. It is local, so it holds over a continent, where no one plane would. */
public final class CellMetric {
    /** Of WGS84. */
    private static final double RADIUS = 6_378_137;

    private static final double ECCENTRICITY_SQUARED = 0.00669437999014132;

    private final PlaneMap map;
    private final boolean degrees;

    private CellMetric(int width, int height, UnaryOperator<Coordinate> exact, boolean degrees) {
        this.map = PlaneMap.sample(new Envelope(0, width, 0, height), exact);
        this.degrees = degrees;
    }

    /** Takes a smooth map from (column, row) to metres. */
    public static CellMetric inPlane(int width, int height, UnaryOperator<Coordinate> toMetres) {
        return new CellMetric(width, height, toMetres, false);
    }

    /** Takes a smooth map from (column, row) to longitude and latitude. */
    public static CellMetric onEllipsoid(int width, int height, UnaryOperator<Coordinate> toDegrees) {
        return new CellMetric(width, height, toDegrees, true);
    }

    /** Gives a cell's sides, in metres to the east and the north. Its centre in the frame means nothing. */
    public void sides(int row, int column, PixelFrame into) {
        map.frame(row, column, into);
        if (degrees) {
            double latitude = Math.toRadians(into.y);
            double sine = Math.sin(latitude);
            double squeeze = 1 - ECCENTRICITY_SQUARED * sine * sine;
            double normal = Math.toRadians(RADIUS / Math.sqrt(squeeze));
            double east = normal * Math.cos(latitude);
            double north = normal * (1 - ECCENTRICITY_SQUARED) / squeeze;
            into.ax *= east;
            into.bx *= east;
            into.ay *= north;
            into.by *= north;
        }
    }
}
