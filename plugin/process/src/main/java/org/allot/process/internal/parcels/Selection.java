package org.allot.process.internal.parcels;

import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * Keeps the points inside a study area whole. A cell on the outline counts only by its part inside, so a point in it is
 * entered as so much more that this part holds all of its demand.
 */
final class Selection {
    /** In cells. */
    private static final double NUDGE = 1e-4;

    private static final int DIRECTIONS = 16;
    private static final double SLIVER = 1e-10;

    private final PolygonCover cover;
    private final IndexedPointInAreaLocator locator;

    /** Takes the area in pixel coordinates. */
    Selection(MultiPolygon area) {
        cover = new PolygonCover(area);
        locator = new IndexedPointInAreaLocator(area);
    }

    /** A point on both the outline and a cell's edge must go to the cell on the inner side. */
    Coordinate inward(Coordinate point) {
        if (Math.abs(point.x - Math.rint(point.x)) > NUDGE && Math.abs(point.y - Math.rint(point.y)) > NUDGE) {
            return point;
        }
        for (int i = 0; i < DIRECTIONS; i++) {
            double angle = 2 * Math.PI * (i + 0.5) / DIRECTIONS;
            Coordinate near =
                    new Coordinate(point.x + 10 * NUDGE * Math.cos(angle), point.y + 10 * NUDGE * Math.sin(angle));
            if (locator.locate(near) == Location.INTERIOR) {
                return near;
            }
        }
        return point;
    }

    double[][] partsInside(int column, int row, int width, int height) {
        double[][] parts = new double[height][width];
        cover.addTo(parts, column, row, width, height, y -> 1);
        return parts;
    }

    static double inFull(double amount, double partInside) {
        return partInside > SLIVER && partInside < 1 - SLIVER ? amount / partInside : amount;
    }
}
