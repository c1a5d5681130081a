package org.allot.process.internal.crs;

import static org.allot.process.internal.crs.definition.Spheroid.WGS84;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;

/** Lengths and areas on the WGS84 ellipsoid. Positions are longitude and latitude in degrees. */
public final class Earth {
    private static final double RADIUS = WGS84.radius();

    private Earth() {}

    /** The ground under one unit of x and one unit of y of some plane, as vectors in metres. */
    public record Patch(Vector3D alongX, Vector3D alongY) {
        public double area() {
            double skew = alongX.dot(alongY);
            return Math.sqrt(alongX.dot(alongX) * alongY.dot(alongY) - skew * skew);
        }

        /** The worst relative error, over all directions, of taking one unit for so many metres. */
        double scaleError(double metresPerUnit) {
            double xx = alongX.dot(alongX);
            double yy = alongY.dot(alongY);
            double spread = Math.hypot((xx - yy) / 2, alongX.dot(alongY));
            double longest = Math.sqrt((xx + yy) / 2 + spread);
            double shortest = Math.sqrt((xx + yy) / 2 - spread);
            return Math.max(Math.abs(metresPerUnit / longest - 1), Math.abs(metresPerUnit / shortest - 1));
        }
    }

    /** Measures a plane round a point by central differences, {@code step} units wide. */
    public static Patch patch(UnaryOperator<Coordinate> toDegrees, Coordinate at, double step) {
        return new Patch(difference(toDegrees, at, step / 2, 0), difference(toDegrees, at, 0, step / 2));
    }

    /** The distance between two positions to within 0.2 %, which does for messages and plausibility. */
    public static double roughDistance(Coordinate a, Coordinate b) {
        return 2 * RADIUS * Math.asin(Math.min(1, WGS84.inSpace(a).distance3D(WGS84.inSpace(b)) / (2 * RADIUS)));
    }

    /** The area between two parallels, for each degree of longitude. */
    public static double areaPerDegree(double latitude, double otherLatitude) {
        double sine = Math.sin(Math.toRadians(Math.max(-90, Math.min(90, latitude))));
        double otherSine = Math.sin(Math.toRadians(Math.max(-90, Math.min(90, otherLatitude))));
        return Math.toRadians(RADIUS * RADIUS / 2) * Math.abs(WGS84.authalic(sine) - WGS84.authalic(otherSine));
    }

    /** The same meridian, within 180 degrees of another. Exact if it already is. */
    public static double unwrap(double longitude, double near) {
        return Math.abs(longitude - near) <= 180 ? longitude : longitude - 360 * Math.rint((longitude - near) / 360);
    }

    private static Vector3D difference(UnaryOperator<Coordinate> toDegrees, Coordinate at, double dx, double dy) {
        Coordinate from = WGS84.inSpace(toDegrees.apply(new Coordinate(at.x - dx, at.y - dy)));
        Coordinate to = WGS84.inSpace(toDegrees.apply(new Coordinate(at.x + dx, at.y + dy)));
        return new Vector3D(from, to).divide(2 * (dx + dy));
    }
}
