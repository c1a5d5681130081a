package org.allot.internal.layout;

import java.util.List;
import org.allot.internal.raster.Demand;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** The land inside the study area, or on the raster if there is none. */
public final class Outline implements Places {
    /** How far inside a site is put, in pixels, so that it stays there when a file rounds its coordinates. */
    private static final double MARGIN = 0.01;

    private static final int DIRECTIONS = 16;

    private final Geometry polygons;
    private final IndexedPointInAreaLocator locator;
    private final IndexedFacetDistance edges;
    private final double margin;

    public Outline(Demand demand) {
        polygons = demand.outline();
        locator = new IndexedPointInAreaLocator(polygons);
        edges = new IndexedFacetDistance(polygons);
        margin = MARGIN * Math.sqrt(Math.abs(demand.pixelToMap().getDeterminant()));
    }

    public boolean covers(Coordinate point) {
        return locator.locate(point) != Location.EXTERIOR;
    }

    @Override
    public List<Coordinate> settle(List<Coordinate> wanted) {
        return wanted.stream().map(this::nearestInside).toList();
    }

    Coordinate nearestInside(Coordinate point) {
        if (covers(point)) {
            return point;
        }
        Coordinate edge = edges.nearestPoints(polygons.getFactory().createPoint(point))[0];
        double inwards = Angle.angle(point, edge);
        // Straight on leads inside, except at a sharp corner or a narrow strip.
        for (double step = margin; step > 1e-4 * margin; step /= 8) {
            for (int turn = 0; turn < DIRECTIONS; turn++) {
                Coordinate inside = Angle.project(edge, inwards + 2 * Math.PI * turn / DIRECTIONS, step);
                if (covers(inside)) {
                    return inside;
                }
            }
        }
        return polygons.getInteriorPoint().getCoordinate();
    }
}
