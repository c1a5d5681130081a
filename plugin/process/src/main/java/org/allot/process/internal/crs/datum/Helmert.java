package org.allot.process.internal.crs.datum;

import java.util.List;
import org.allot.process.internal.crs.definition.Spheroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;

/**
 * The move from a datum's centre and axes to those of WGS84.
 *
 * @param parameters as in WKT's TOWGS84: three in metres, three rotations in seconds, and parts per million
 */
record Helmert(List<Double> parameters) {
    private static final double SECOND = Math.PI / 648_000;

    boolean isZero() {
        return parameters.stream().allMatch(value -> value == 0);
    }

    Coordinate toWgs84(Spheroid from, Coordinate degrees) {
        Coordinate p = from.inSpace(degrees);
        double scale = 1 + parameters.get(6) * 1e-6;
        Coordinate moved = onWgs84(new Vector3D(
                parameters.get(0) + scale * (p.x + turn(1) * p.z - turn(2) * p.y),
                parameters.get(1) + scale * (p.y + turn(2) * p.x - turn(0) * p.z),
                parameters.get(2) + scale * (p.z + turn(0) * p.y - turn(1) * p.x)));
        moved.x = degrees.x + Math.IEEEremainder(moved.x - degrees.x, 360);
        return moved;
    }

    /** The exact inverse: a shift hardly changes over its own length, so each pass gains four digits. */
    Coordinate fromWgs84(Spheroid to, Coordinate degrees) {
        Coordinate own = degrees;
        for (int pass = 0; pass < 3; pass++) {
            Coordinate reached = toWgs84(to, own);
            own = new Coordinate(own.x + degrees.x - reached.x, own.y + degrees.y - reached.y);
        }
        return own;
    }

    private double turn(int axis) {
        return parameters.get(3 + axis) * SECOND;
    }

    /** By Bowring's formula, which is exact this near the surface. */
    private static Coordinate onWgs84(Vector3D point) {
        Spheroid earth = Spheroid.WGS84;
        double ratio = 1 - earth.flattening();
        double fromAxis = Math.hypot(point.getX(), point.getY());
        double reduced = Math.atan2(point.getZ(), ratio * fromAxis);
        double bulge = earth.e2() * earth.radius();
        double latitude = Math.atan2(
                point.getZ() + bulge / ratio * Math.pow(Math.sin(reduced), 3),
                fromAxis - bulge * Math.pow(Math.cos(reduced), 3));
        return new Coordinate(Math.toDegrees(Math.atan2(point.getY(), point.getX())), Math.toDegrees(latitude));
    }
}
