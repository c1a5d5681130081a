package org.allot.process.internal.crs.projection;

import static org.allot.process.internal.crs.projection.StraightParallels.solve;

import java.util.function.DoubleUnaryOperator;
import org.allot.process.internal.crs.definition.Spheroid;
import org.locationtech.jts.geom.Coordinate;

/**
 * Equal-area world projections with straight parallels, which GeoTools gets wrong: it takes Equal Earth on a sphere (19
 * km off in Berlin), ignores the standard parallel of the cylindrical one, and cuts Mollweide at the map's edge.
 *
 * <p>Each has an auxiliary angle that fixes y and the area from the equator; being equal-area then fixes x.
 */
final class EqualAreaChart implements Chart {
    /** Functions of the auxiliary angle on the unit sphere: y, the sine of the latitude, and x per radian. */
    private record Shape(double limit, DoubleUnaryOperator y, DoubleUnaryOperator sine, DoubleUnaryOperator width) {}

    private final Spheroid earth;
    private final Shape shape;
    private final double pole;
    private final double radius;

    private EqualAreaChart(Spheroid earth, Shape shape) {
        this.earth = earth;
        this.shape = shape;
        pole = earth.authalic(1);
        radius = earth.authalicSphere().radius();
    }

    static Chart cylindrical(Spheroid earth, double standardParallel) {
        double sine = Math.sin(standardParallel);
        double width = Math.sqrt((1 - sine * sine) / (1 - earth.e2() * sine * sine) * 2 / earth.authalic(1));
        return new EqualAreaChart(earth, new Shape(1, t -> t / width, t -> t, t -> width));
    }

    /** With the coefficients of Savric, Patterson and Jenny (2018). */
    static Chart equalEarth(Spheroid earth) {
        double a1 = 1.340264;
        double a2 = -0.081106;
        double a3 = 0.000893;
        double a4 = 0.003796;
        double m = Math.sqrt(3) / 2;
        return new EqualAreaChart(
                earth,
                new Shape(
                        Math.PI / 3,
                        t -> t * (a1 + a2 * t * t + cube(t * t) * (a3 + a4 * t * t)),
                        t -> Math.sin(t) / m,
                        t -> Math.cos(t) / m / (a1 + 3 * a2 * t * t + cube(t * t) * (7 * a3 + 9 * a4 * t * t))));
    }

    static Chart mollweide(Spheroid earth) {
        return new EqualAreaChart(
                earth,
                new Shape(
                        Math.PI / 2,
                        t -> Math.sqrt(2) * Math.sin(t),
                        t -> (2 * t + Math.sin(2 * t)) / Math.PI,
                        t -> Math.sqrt(8) / Math.PI * Math.cos(t)));
    }

    static Chart eckertIv(Spheroid earth) {
        double size = 2 / Math.sqrt(Math.PI * (4 + Math.PI));
        return new EqualAreaChart(
                earth,
                new Shape(
                        Math.PI / 2,
                        t -> size * Math.PI * Math.sin(t),
                        t -> (t + Math.sin(t) * (Math.cos(t) + 2)) / (2 + Math.PI / 2),
                        t -> size * (1 + Math.cos(t))));
    }

    static Chart eckertVi(Spheroid earth) {
        double size = 1 / Math.sqrt(2 + Math.PI);
        return new EqualAreaChart(
                earth,
                new Shape(
                        Math.PI / 2,
                        t -> 2 * size * t,
                        t -> (t + Math.sin(t)) / (1 + Math.PI / 2),
                        t -> size * (1 + Math.cos(t))));
    }

    @Override
    public Coordinate fromDegrees(Coordinate degrees) {
        double sine = earth.authalic(Math.sin(Math.toRadians(degrees.y))) / pole;
        double angle = solve(shape.sine, sine, shape.limit);
        return new Coordinate(
                radius * shape.width.applyAsDouble(angle) * Math.toRadians(degrees.x),
                radius * shape.y.applyAsDouble(angle));
    }

    @Override
    public Coordinate toDegrees(Coordinate point) {
        double angle = solve(shape.y, point.y / radius, shape.limit);
        double sine = solve(s -> earth.authalic(s) / pole, shape.sine.applyAsDouble(angle), 1);
        double east = point.x / radius / shape.width.applyAsDouble(angle);
        return new Coordinate(Math.toDegrees(east), Math.toDegrees(Math.asin(sine)));
    }

    private static double cube(double x) {
        return x * x * x;
    }
}
