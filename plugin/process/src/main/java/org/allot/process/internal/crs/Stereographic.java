package org.allot.process.internal.crs;

import static org.allot.process.internal.crs.definition.Spheroid.WGS84;
import static org.allot.process.internal.crs.definition.Spheroid.atanh;

import org.allot.process.internal.crs.projection.Chart;
import org.locationtech.jts.geom.Coordinate;

/**
 * The oblique stereographic projection through Gauss's conformal sphere, in metres. Of all conformal maps it is the
 * truest on a disc, and it never makes a distance shorter than it is, so a maximum distance holds on the ground too.
 *
 * <p>GeoTools has one, but making it scans every projection provider, and it jumps at the 180th meridian.
 */
final class Stereographic implements Chart {
    private final double longitude;
    private final double exponent;
    private final double shift;
    private final double sine;
    private final double cosine;
    private final double diameter;

    Stereographic(Coordinate centre) {
        longitude = centre.x;
        double latitude = Math.toRadians(Math.max(-89.99, Math.min(89.99, centre.y)));
        exponent = WGS84.gaussExponent(latitude);
        sine = Math.sin(latitude) / exponent;
        cosine = Math.sqrt(1 - sine * sine);
        shift = atanh(sine) - exponent * WGS84.isometric(latitude);
        diameter = 2 * WGS84.gaussRadius(latitude);
    }

    @Override
    public Coordinate fromDegrees(Coordinate degrees) {
        double east = exponent * Math.toRadians(Earth.unwrap(degrees.x, longitude) - longitude);
        double north = exponent * WGS84.isometric(Math.toRadians(degrees.y)) + shift;
        double up = Math.tanh(north);
        double out = 1 / Math.cosh(north);
        double scale = diameter / (1 + sine * up + cosine * out * Math.cos(east));
        return new Coordinate(scale * out * Math.sin(east), scale * (cosine * up - sine * out * Math.cos(east)));
    }

    @Override
    public Coordinate toDegrees(Coordinate point) {
        double x = point.x / diameter;
        double y = point.y / diameter;
        double inward = 1 - x * x - y * y;
        double east = Math.atan2(2 * x, inward * cosine - 2 * y * sine);
        double north = (atanh((inward * sine + 2 * y * cosine) / (2 - inward)) - shift) / exponent;
        return new Coordinate(longitude + Math.toDegrees(east / exponent), Math.toDegrees(WGS84.latitude(north)));
    }
}
