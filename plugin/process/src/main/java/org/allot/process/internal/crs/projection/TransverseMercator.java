package org.allot.process.internal.crs.projection;

import static org.allot.process.internal.crs.projection.StraightParallels.polynomial;

import org.allot.process.internal.crs.definition.Spheroid;
import org.locationtech.jts.geom.Coordinate;

/**
 * By Krüger's series to the sixth order, as in PROJ. GeoTools' series in the longitude is metres off where a country
 * stretches one zone over its whole width.
 */
final class TransverseMercator implements Chart {
    /** Some 9,500 km from the meridian. Soon after, the series means nothing. */
    private static final double WIDEST = 1.5;

    /** Row k holds the coefficients of n^(k+1) to n^6 in the term k, with n the third flattening. */
    private static final double[][] FORTH = {
        {1 / 2.0, -2 / 3.0, 5 / 16.0, 41 / 180.0, -127 / 288.0, 7891 / 37_800.0},
        {13 / 48.0, -3 / 5.0, 557 / 1440.0, 281 / 630.0, -1_983_433 / 1_935_360.0},
        {61 / 240.0, -103 / 140.0, 15_061 / 26_880.0, 167_603 / 181_440.0},
        {49_561 / 161_280.0, -179 / 168.0, 6_601_661 / 7_257_600.0},
        {34_729 / 80_640.0, -3_418_889 / 1_995_840.0},
        {212_378_941 / 319_334_400.0}
    };

    private static final double[][] BACK = {
        {-1 / 2.0, 2 / 3.0, -37 / 96.0, 1 / 360.0, 81 / 512.0, -96_199 / 604_800.0},
        {-1 / 48.0, -1 / 15.0, 437 / 1440.0, -46 / 105.0, 1_118_711 / 3_870_720.0},
        {-17 / 480.0, 37 / 840.0, 209 / 4480.0, -5569 / 90_720.0},
        {-4397 / 161_280.0, 11 / 504.0, 830_251 / 7_257_600.0},
        {-4583 / 161_280.0, 108_847 / 3_991_680.0},
        {-20_648_693 / 638_668_800.0}
    };

    private final Spheroid earth;
    private final double radius;
    private final double[] forth;
    private final double[] back;
    private final double origin;

    TransverseMercator(Spheroid earth, double originLatitude) {
        this.earth = earth;
        double n = earth.flattening() / (2 - earth.flattening());
        radius = earth.radius() / (1 + n) * polynomial(n * n, 1, 1 / 4.0, 1 / 64.0, 1 / 256.0);
        forth = terms(FORTH, n);
        back = terms(BACK, n);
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

    private static double[] terms(double[][] table, double n) {
        double[] terms = new double[table.length];
        for (int k = 0; k < terms.length; k++) {
            terms[k] = Math.pow(n, k + 1) * polynomial(n, table[k]);
        }
        return terms;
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
