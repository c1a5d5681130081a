package org.allot.process.internal.crs.projection;

import org.allot.process.internal.crs.definition.Spheroid;
import org.locationtech.jts.geom.Coordinate;

/**
 * By Krüger's series to the fourth order, which holds to a millimetre 4,000 km from the meridian. GeoTools' series in
 * the longitude is metres off where a country stretches one zone over its whole width.
 */
final class TransverseMercator implements Chart {
    /** Some 9,500 km from the meridian the series is a metre off, and soon after it means nothing. */
    private static final double WIDEST = 1.5;

    private final Spheroid earth;
    private final double radius;
    private final double[] forth;
    private final double[] back;
    private final double origin;

    TransverseMercator(Spheroid earth, double originLatitude) {
        this.earth = earth;
        double n = earth.flattening() / (2 - earth.flattening());
        double n2 = n * n;
        radius = earth.radius() / (1 + n) * (1 + n2 / 4 + n2 * n2 / 64);
        forth = new double[] {
            n * (1 / 2.0 + n * (-2 / 3.0 + n * (5 / 16.0 + n * 41 / 180))),
            n2 * (13 / 48.0 + n * (-3 / 5.0 + n * 557 / 1440)),
            n2 * n * (61 / 240.0 - n * 103 / 140),
            n2 * n2 * 49_561 / 161_280
        };
        back = new double[] {
            -n * (1 / 2.0 + n * (-2 / 3.0 + n * (37 / 96.0 - n / 360))),
            -n2 * (1 / 48.0 + n * (1 / 15.0 - n * 437 / 1440)),
            -n2 * n * (17 / 480.0 - n * 37 / 840),
            -n2 * n2 * 4397 / 161_280
        };
        origin = arc(originLatitude);
    }

    /** The length of the meridian from the equator to a latitude in radians. */
    double arc(double latitude) {
        return radius * series(forth, 0, Math.atan(Math.sinh(earth.isometric(latitude)))).y;
    }

    @Override
    public Coordinate fromDegrees(Coordinate degrees) {
        double longitude = Math.toRadians(degrees.x);
        double isometric = earth.isometric(Math.toRadians(degrees.y));
        Coordinate plane = series(
                forth,
                Spheroid.atanh(Math.sin(longitude) / Math.cosh(isometric)),
                Math.atan2(Math.sinh(isometric), Math.cos(longitude)));
        return new Coordinate(radius * plane.x, radius * plane.y - origin);
    }

    @Override
    public Coordinate toDegrees(Coordinate point) {
        Coordinate sphere = series(back, point.x / radius, (point.y + origin) / radius);
        double latitude = earth.latitude(Spheroid.atanh(Math.sin(sphere.y) / Math.cosh(sphere.x)));
        return new Coordinate(
                Math.toDegrees(Math.atan2(Math.sinh(sphere.x), Math.cos(sphere.y))), Math.toDegrees(latitude));
    }

    /** Adds the sines of the even multiples of the complex angle y + ix, by Clenshaw's recurrence. */
    private static Coordinate series(double[] terms, double x, double y) {
        if (!(Math.abs(x) < WIDEST && Math.abs(y) <= Math.PI)) {
            return Chart.nowhere();
        }
        double sin = Math.sin(2 * y);
        double cos = Math.cos(2 * y);
        double grown = Math.exp(2 * x);
        double sinh = (grown - 1 / grown) / 2;
        double cosh = (grown + 1 / grown) / 2;
        double real = 0;
        double imaginary = 0;
        double lastReal = 0;
        double lastImaginary = 0;
        for (int k = terms.length - 1; k >= 0; k--) {
            double nextReal = 2 * (cos * cosh * real + sin * sinh * imaginary) - lastReal + terms[k];
            double nextImaginary = 2 * (cos * cosh * imaginary - sin * sinh * real) - lastImaginary;
            lastReal = real;
            lastImaginary = imaginary;
            real = nextReal;
            imaginary = nextImaginary;
        }
        return new Coordinate(
                x + sin * cosh * imaginary + cos * sinh * real, y + sin * cosh * real - cos * sinh * imaginary);
    }
}
