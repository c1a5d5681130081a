package org.allot.process.internal.crs.projection;

import org.allot.process.internal.crs.definition.Spheroid;
import org.locationtech.jts.geom.Coordinate;

/** A projection given by its way to the plane alone. Newton's method finds the way back. */
final class OneWayChart implements Chart {
    private static final int MOST_STEPS = 60;
    private static final double NEAR_ENOUGH_METRES = 1e-7;
    private static final double NUDGE = 1e-7;

    /** From radians to metres. */
    private interface Formula {
        Coordinate at(double longitude, double latitude);
    }

    private final Formula formula;
    private final double start;

    private OneWayChart(double origin, Formula formula) {
        this.formula = formula;
        start = Math.max(-1.5, Math.min(1.5, origin)); // At a pole, no step would change the longitude.
    }

    /** The ellipsoid as seen from far above the origin. GeoTools has it for a sphere only. */
    static Chart orthographic(Spheroid earth, double origin) {
        double sin = Math.sin(origin);
        double cos = Math.cos(origin);
        return new OneWayChart(origin, (longitude, latitude) -> {
            double normal = earth.normal(latitude);
            double outwards = Math.cos(latitude) * Math.cos(longitude);
            double up = Math.sin(latitude);
            return up * sin + outwards * cos < 0
                    ? Chart.nowhere()
                    : new Coordinate(
                            normal * Math.cos(latitude) * Math.sin(longitude),
                            normal * (up * cos - outwards * sin)
                                    + earth.e2() * (earth.normal(origin) * sin - normal * up) * cos);
        });
    }

    /** By EPSG's series, in whose last term GeoTools has another sign. */
    static Chart cassini(Spheroid earth, double origin) {
        TransverseMercator meridian = new TransverseMercator(earth, 0);
        double start = meridian.arc(origin);
        return new OneWayChart(origin, (longitude, latitude) -> {
            double cos = Math.cos(latitude);
            double tan = Math.tan(latitude);
            double normal = earth.normal(latitude);
            if (earth.flattening() == 0) {
                return new Coordinate(
                        normal * Math.asin(cos * Math.sin(longitude)),
                        normal * Math.atan2(tan, Math.cos(longitude)) - start);
            }
            double a2 = Math.pow(longitude * cos, 2);
            double t = tan * tan;
            double c = earth.e2() * cos * cos / (1 - earth.e2());
            return new Coordinate(
                    normal * longitude * cos * (1 - a2 * t * (1 / 6.0 + (8 - t + 8 * c) * a2 / 120)),
                    meridian.arc(latitude) - start + normal * tan * a2 * (0.5 + (5 - t + 6 * c) * a2 / 24));
        });
    }

    static Chart bonne(Spheroid earth, double parallel) {
        if (parallel == 0) {
            return StraightParallels.sinusoidal(earth);
        }
        TransverseMercator meridian = new TransverseMercator(earth, 0);
        double apex = earth.normal(parallel) / Math.tan(parallel);
        return new OneWayChart(parallel, (longitude, latitude) -> {
            double radius = apex + meridian.arc(parallel) - meridian.arc(latitude);
            double angle = earth.normal(latitude) * Math.cos(latitude) * longitude / radius;
            return new Coordinate(radius * Math.sin(angle), apex - radius * Math.cos(angle));
        });
    }

    /** The mean of Aitoff's projection and the equirectangular. */
    static Chart winkelTripel(double radius, double parallel) {
        return new OneWayChart(0, (longitude, latitude) -> {
            double east = Math.cos(latitude) * Math.sin(longitude / 2);
            double sine = Math.hypot(east, Math.sin(latitude));
            double stretch = sine == 0 ? 1 : Math.atan2(sine, Math.cos(latitude) * Math.cos(longitude / 2)) / sine;
            return new Coordinate(
                    radius * (longitude * Math.cos(parallel) / 2 + east * stretch),
                    radius * (latitude + Math.sin(latitude) * stretch) / 2);
        });
    }

    /** The planes of Colombia's cities, each at its city's height: EPSG's method 1052. */
    static Chart colombiaUrban(Spheroid earth, double origin, double height) {
        double meridional = earth.meridional(origin);
        double bend = Math.tan(origin) / (2 * meridional * earth.normal(origin));
        return new OneWayChart(origin, (longitude, latitude) -> {
            double east = earth.normal(latitude) * Math.cos(latitude) * longitude;
            double lifted = 1 + height / earth.meridional((latitude + origin) / 2);
            return new Coordinate(
                    (1 + height / earth.normal(origin)) * east,
                    lifted * meridional * (latitude - origin + bend * east * east));
        });
    }

    /** Madagascar's: Gauss's sphere, its transverse Mercator, and a complex cubic that turns the line of true scale. */
    static Chart laborde(Spheroid earth, double origin, double azimuth) {
        double power = earth.gaussExponent(origin);
        double centre = Math.asin(Math.sin(origin) / power);
        double radius = earth.gaussRadius(origin);
        double offset = Spheroid.atanh(Math.sin(centre)) - power * earth.isometric(origin);
        double a = (1 - Math.cos(2 * azimuth)) / 12;
        double b = Math.sin(2 * azimuth) / 12;
        return new OneWayChart(origin, (longitude, latitude) -> {
            double isometric = offset + power * earth.isometric(latitude);
            double x = Spheroid.atanh(Math.sin(power * longitude) / Math.cosh(isometric));
            double y = Math.atan2(Math.sinh(isometric), Math.cos(power * longitude)) - centre;
            double real = y * (y * y - 3 * x * x);
            double imaginary = x * (3 * y * y - x * x);
            return new Coordinate(radius * (x + a * imaginary + b * real), radius * (y + a * real - b * imaginary));
        });
    }

    @Override
    public Coordinate fromDegrees(Coordinate degrees) {
        return formula.at(Math.toRadians(degrees.x), Math.toRadians(degrees.y));
    }

    @Override
    public Coordinate toDegrees(Coordinate point) {
        double longitude = Math.abs(start) < 1.5 ? 0 : Math.atan2(point.x, -Math.signum(start) * point.y);
        double latitude = start;
        Coordinate at = formula.at(longitude, latitude);
        for (int step = 0; step < MOST_STEPS && at.distance(point) > NEAR_ENOUGH_METRES; step++) {
            Coordinate east = formula.at(longitude + NUDGE, latitude);
            Coordinate north = formula.at(longitude, latitude + NUDGE);
            double area = cross(at, east, north) / NUDGE;
            double across = cross(at, point, north) / area;
            double up = cross(at, east, point) / area;
            while (Math.hypot(across, up) > 1e-15
                    && Double.isFinite(across + up)
                    && !nears(point, at, longitude + across, latitude + up)) {
                across /= 2;
                up /= 2;
            }
            longitude += across;
            latitude += up;
            at = formula.at(longitude, latitude);
        }
        return at.distance(point) < 1e-3
                ? new Coordinate(Math.toDegrees(longitude), Math.toDegrees(latitude))
                : Chart.nowhere();
    }

    private boolean nears(Coordinate goal, Coordinate from, double longitude, double latitude) {
        return Math.abs(latitude) <= Math.PI / 2
                && formula.at(longitude, latitude).distance(goal) < from.distance(goal);
    }

    private static double cross(Coordinate from, Coordinate a, Coordinate b) {
        return (a.x - from.x) * (b.y - from.y) - (a.y - from.y) * (b.x - from.x);
    }
}
