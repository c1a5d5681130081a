package org.allot.internal.raster;

import java.util.function.IntUnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** Counts the demand inside rings and the study area, on the original pixels. One instance serves one thread. */
public final class RingCounter {
    private final Demand demand;
    private final Walk walk;

    public RingCounter(Demand demand) {
        this.demand = demand;
        walk = new Walk(demand);
    }

    /** Takes a simple ring in pixel coordinates, which may turn either way and leave the raster. */
    public double count(Points ring) {
        double flux = 0;
        for (int i = 0, previous = ring.size() - 1; i < ring.size(); previous = i++) {
            flux += walk.flux(ring.x(previous), ring.y(previous), ring.x(i), ring.y(i));
        }
        return Math.abs(flux);
    }

    /** Takes a boundary as a path in pixel coordinates, whose edge into each point counts as often as its winding says. */
    public double count(Points path, IntUnaryOperator winding) {
        double flux = 0;
        for (int i = 1; i < path.size(); i++) {
            if (winding.applyAsInt(i) != 0) {
                flux += winding.applyAsInt(i) * walk.flux(path.x(i - 1), path.y(i - 1), path.x(i), path.y(i));
            }
        }
        return Math.abs(flux);
    }

    /** A segment's term in the count of any ring that it is part of. Takes pixel coordinates. */
    public double flux(Coordinate from, Coordinate to) {
        return walk.flux(from.x, from.y, to.x, to.y);
    }

    /** Takes valid polygons in map coordinates. */
    public double count(MultiPolygon polygons) {
        double sum = 0;
        for (int i = 0; i < polygons.getNumGeometries(); i++) {
            Polygon polygon = (Polygon) polygons.getGeometryN(i);
            sum += count(polygon.getExteriorRing());
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                sum -= count(polygon.getInteriorRingN(hole));
            }
        }
        return sum;
    }

    private double count(LinearRing onMap) {
        Points ring = new Points();
        Coordinate pixel = new Coordinate();
        for (int i = 1; i < onMap.getNumPoints(); i++) {
            demand.mapToPixel().transform(onMap.getCoordinateN(i), pixel);
            ring.add(pixel.x, pixel.y);
        }
        return count(ring);
    }
}
