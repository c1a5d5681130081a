package org.allot.process.internal.crs;

import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Coordinate;

/**
 * Equal-area world projections with straight parallels, which GeoTools gets wrong: it takes Equal Earth on a sphere (19
 * km off in Berlin), ignores the standard parallel of the cylindrical one, and cuts Mollweide at the map's edge.
 *
 * <p>Each has an auxiliary angle that fixes y and the area from the equator; being equal-area then fixes x.
 */
final class EqualAreaChart implements Chart {
    private static final int HALVINGS = 56;

    /** Lengths are in the CRS's unit. */
    record Placement(double radius, double eccentricity, double meridian, double falseEasting, double falseNorthing) {}

    /** Functions of the auxiliary angle on the unit sphere: y, the sine of the latitude, and x per radian. */
    private record Shape(double limit, DoubleUnaryOperator y, DoubleUnaryOperator sine, DoubleUnaryOperator width) {}

    private final Placement placement;
    private final Shape shape;
    private final double pole;
    private final double radius;

    private EqualAreaChart(Placement placement, Shape shape) {
        this.placement = placement;
        this.shape = shape;
        pole = Earth.authalic(1, placement.eccentricity);
        radius = placement.radius * Math.sqrt(pole / 2);
    }

    static Chart cylindrical(Placement placement, double standardParallel) {
        double e = placement.eccentricity;
        double sine = Math.sin(Math.toRadians(standardParallel));
        double width = Math.sqrt((1 - sine * sine) / (1 - e * e * sine * sine) * 2 / Earth.authalic(1, e));
        return new EqualAreaChart(placement, new Shape(1, t -> t / width, t -> t, t -> width));
    }

    /** With the coefficients of Savric, Patterson and Jenny (2018). */
    static Chart equalEarth(Placement placement) {
        double a1 = 1.340264;
        double a2 = -0.081106;
        double a3 = 0.000893;
        double a4 = 0.003796;
        double m = Math.sqrt(3) / 2;
        return new EqualAreaChart(
                placement,
                new Shape(
                        Math.PI / 3,
                        t -> t * (a1 + a2 * t * t + cube(t * t) * (a3 + a4 * t * t)),
                        t -> Math.sin(t) / m,
                        t -> Math.cos(t) / m / (a1 + 3 * a2 * t * t + cube(t * t) * (7 * a3 + 9 * a4 * t * t))));
    }

    /** On a sphere of the equator's radius, as ESRI and PROJ define it. */
    static Chart mollweide(Placement p) {
        return new EqualAreaChart(
                new Placement(p.radius, 0, p.meridian, p.falseEasting, p.falseNorthing),
                new Shape(
                        Math.PI / 2,
                        t -> Math.sqrt(2) * Math.sin(t),
                        t -> (2 * t + Math.sin(2 * t)) / Math.PI,
                        t -> Math.sqrt(8) / Math.PI * Math.cos(t)));
    }

    @Override
    public Coordinate fromDegrees(Coordinate degrees) {
        double sine = Earth.authalic(Math.sin(Math.toRadians(degrees.y)), placement.eccentricity) / pole;
        double angle = solve(shape.sine, sine, shape.limit);
        return new Coordinate(
                placement.falseEasting
                        + radius * shape.width.applyAsDouble(angle) * Math.toRadians(degrees.x - placement.meridian),
                placement.falseNorthing + radius * shape.y.applyAsDouble(angle));
    }

    @Override
    public Coordinate toDegrees(Coordinate point) {
        double angle = solve(shape.y, (point.y - placement.falseNorthing) / radius, shape.limit);
        double sine = solve(s -> Earth.authalic(s, placement.eccentricity) / pole, shape.sine.applyAsDouble(angle), 1);
        double east = (point.x - placement.falseEasting) / radius / shape.width.applyAsDouble(angle);
        return new Coordinate(placement.meridian + Math.toDegrees(east), Math.toDegrees(Math.asin(sine)));
    }

    /** Inverts a rising, odd function on [-limit, limit]; NaN outside its range. */
    private static double solve(DoubleUnaryOperator rising, double target, double limit) {
        if (!(Math.abs(target) <= rising.applyAsDouble(limit) * (1 + 1e-9))) {
            return Double.NaN;
        }
        double low = -limit;
        double high = limit;
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private static double cube(double x) {
        return x * x * x;
    }
}
