package org.allot.process.internal.crs.definition;

import org.locationtech.jts.geom.Coordinate;

/**
 * The figure of the Earth that a datum uses. Latitudes are in radians.
 *
 * @param radius of the equator, in metres
 * @param inverseFlattening 0 for a sphere
 */
public record Spheroid(double radius, double inverseFlattening) {
    public static final Spheroid WGS84 = new Spheroid(6_378_137, 298.257223563);

    public Spheroid {
        if (!(radius > 0) || !(inverseFlattening == 0 || inverseFlattening > 2)) {
            throw new IllegalArgumentException("its ellipsoid is impossible");
        }
    }

    public static Spheroid ofAxes(double major, double minor) {
        return new Spheroid(major, major == minor ? 0 : major / (major - minor));
    }

    public double flattening() {
        return inverseFlattening == 0 ? 0 : 1 / inverseFlattening;
    }

    /** The square of the eccentricity. */
    public double e2() {
        return flattening() * (2 - flattening());
    }

    /** The sphere with the same equator. */
    public Spheroid sphere() {
        return new Spheroid(radius, 0);
    }

    /** The sphere with the same area. */
    public Spheroid authalicSphere() {
        return new Spheroid(radius * Math.sqrt(authalic(1) / 2), 0);
    }

    /** The radius of curvature across the meridian. */
    public double normal(double latitude) {
        double sine = Math.sin(latitude);
        return radius / Math.sqrt(1 - e2() * sine * sine);
    }

    /** The radius of curvature along the meridian. */
    public double meridional(double latitude) {
        return (1 - e2()) * Math.pow(normal(latitude) / radius, 3) * radius;
    }

    /** The radius of Gauss's conformal sphere, which fits best at this latitude. */
    public double gaussRadius(double latitude) {
        return Math.sqrt(normal(latitude) * meridional(latitude));
    }

    /** By how much longitudes and isometric latitudes are multiplied on that sphere. */
    public double gaussExponent(double latitude) {
        return Math.sqrt(1 + e2() * Math.pow(Math.cos(latitude), 4) / (1 - e2()));
    }

    /** In metres from the centre, with x towards the meridian 0 and z towards the north pole. */
    public Coordinate inSpace(Coordinate degrees) {
        double longitude = Math.toRadians(degrees.x);
        double latitude = Math.toRadians(degrees.y);
        double normal = normal(latitude);
        double fromAxis = normal * Math.cos(latitude);
        return new Coordinate(
                fromAxis * Math.cos(longitude),
                fromAxis * Math.sin(longitude),
                normal * (1 - e2()) * Math.sin(latitude));
    }

    /** The area from the equator to the parallel with this sine, in units of pi times the radius squared. */
    public double authalic(double sine) {
        double e2 = e2();
        double e = Math.sqrt(e2);
        return e == 0 ? 2 * sine : (1 - e2) * (sine / (1 - e2 * sine * sine) + atanh(e * sine) / e);
    }

    /** Mercator's northing for a radius of 1. */
    public double isometric(double latitude) {
        double e = Math.sqrt(e2());
        return atanh(Math.sin(latitude)) - e * atanh(e * Math.sin(latitude));
    }

    /** The inverse of {@link #isometric}. Each pass gains more than two digits. */
    public double latitude(double isometric) {
        double e = Math.sqrt(e2());
        double flattened = 0;
        for (int pass = 0; pass < 7 && e > 0; pass++) {
            flattened = e * atanh(e * Math.tanh(isometric + flattened));
        }
        return Math.atan(Math.sinh(isometric + flattened));
    }

    public static double atanh(double x) {
        return Math.log1p(2 * x / (1 - x)) / 2;
    }
}
