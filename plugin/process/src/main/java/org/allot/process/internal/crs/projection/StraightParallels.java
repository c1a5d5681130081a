package org.allot.process.internal.crs.projection;

import java.util.function.DoubleUnaryOperator;
import org.allot.process.internal.crs.definition.Spheroid;
import org.locationtech.jts.geom.Coordinate;

/**
 * A world map whose parallels are straight and evenly divided. It runs on past its edge, where a bounding box may reach.
 *
 * @param northing of a latitude in radians
 * @param latitude the inverse of that
 * @param width the length of a radian of longitude at a latitude
 */
record StraightParallels(DoubleUnaryOperator northing, DoubleUnaryOperator latitude, DoubleUnaryOperator width)
        implements Chart {
    private static final int HALVINGS = 56;

    static Chart of(DoubleUnaryOperator northing, DoubleUnaryOperator width) {
        return new StraightParallels(northing, y -> solve(northing, y, Math.PI / 2), width);
    }

    static Chart mercator(Spheroid earth, double parallel) {
        double width = earth.normal(parallel) * Math.cos(parallel);
        return new StraightParallels(
                at -> Math.abs(at) < Math.PI / 2 ? width * earth.isometric(at) : Double.NaN,
                y -> earth.latitude(y / width),
                at -> width);
    }

    static Chart equirectangular(double radius, double origin, double parallel) {
        return new StraightParallels(
                at -> radius * (at - origin), y -> y / radius + origin, at -> radius * Math.cos(parallel));
    }

    static Chart miller(double radius) {
        return of(at -> radius * 1.25 * Spheroid.atanh(Math.sin(0.8 * at)), at -> radius);
    }

    static Chart gall(double radius) {
        return of(at -> radius * (1 + Math.sqrt(0.5)) * Math.tan(at / 2), at -> radius * Math.sqrt(0.5));
    }

    static Chart sinusoidal(Spheroid earth) {
        TransverseMercator meridian = new TransverseMercator(earth, 0);
        return new StraightParallels(
                meridian::arc,
                y -> Math.toRadians(meridian.toDegrees(new Coordinate(0, y)).y),
                at -> earth.normal(at) * Math.cos(at));
    }

    /** With the coefficients of Savric, Jenny, Patterson, Petrovic and Hurni (2011). */
    static Chart naturalEarth(double radius) {
        return of(
                at -> radius * at * polynomial(at * at, 1.007226, 0.015085, 0, -0.044475, 0.028874, -0.005916),
                at -> radius * polynomial(at * at, 0.8707, -0.131979, -0.013791, 0, 0, 0.003971, -0.001529));
    }

    @Override
    public Coordinate fromDegrees(Coordinate degrees) {
        double at = Math.toRadians(degrees.y);
        return new Coordinate(width.applyAsDouble(at) * Math.toRadians(degrees.x), northing.applyAsDouble(at));
    }

    @Override
    public Coordinate toDegrees(Coordinate point) {
        double at = latitude.applyAsDouble(point.y);
        return new Coordinate(Math.toDegrees(point.x / width.applyAsDouble(at)), Math.toDegrees(at));
    }

    /** Inverts a rising, odd function on [-limit, limit]; NaN outside its range. */
    static double solve(DoubleUnaryOperator rising, double target, double limit) {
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

    /** With the constant first. */
    static double polynomial(double x, double... coefficients) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }
}
