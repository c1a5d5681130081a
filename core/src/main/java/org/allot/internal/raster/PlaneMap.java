package org.allot.internal.raster;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A fast, thread-safe stand-in for a smooth map of a rectangle: affine if the map is, and else continuous and
 * biquadratic on a lattice. For a map projection over 1,000 km the lattice errs by about a centimetre.
 */
public abstract class PlaneMap {
    PlaneMap() {}

    public static PlaneMap sample(Envelope domain, UnaryOperator<Coordinate> exact) {
        Affine affine = new Affine(domain, exact);
        return affine.fits(domain, exact) ? affine : new Lattice(domain, exact);
    }

    public abstract double x(double u, double v);

    public abstract double y(double u, double v);

    public abstract boolean isAffine();

    /** Continues a line that ends at the image of a segment's start with the rest of that segment's image. */
    public void addSegment(double u0, double v0, double u1, double v1, Points image) {
        image.add(x(u1, v1), y(u1, v1));
    }

    /** For a map from pixels: the parallelogram that best stands for one of them. */
    public void frame(int row, int column, PixelFrame into) {
        into.x = x(column + 0.5, row + 0.5);
        into.y = y(column + 0.5, row + 0.5);
        into.ax = x(column + 1, row + 0.5) - x(column, row + 0.5);
        into.ay = y(column + 1, row + 0.5) - y(column, row + 0.5);
        into.bx = x(column + 0.5, row + 1) - x(column + 0.5, row);
        into.by = y(column + 0.5, row + 1) - y(column + 0.5, row);
    }

    private static final class Affine extends PlaneMap {
        /** Of the image's size; the rounding of coordinates in the millions must pass even on a small raster. */
        private static final double FIT = 1e-8;

        private final double x0;
        private final double y0;
        private final double xu;
        private final double xv;
        private final double yu;
        private final double yv;

        Affine(Envelope domain, UnaryOperator<Coordinate> exact) {
            Coordinate corner = exact.apply(new Coordinate(domain.getMinX(), domain.getMinY()));
            Coordinate alongU = exact.apply(new Coordinate(domain.getMaxX(), domain.getMinY()));
            Coordinate alongV = exact.apply(new Coordinate(domain.getMinX(), domain.getMaxY()));
            xu = (alongU.x - corner.x) / domain.getWidth();
            yu = (alongU.y - corner.y) / domain.getWidth();
            xv = (alongV.x - corner.x) / domain.getHeight();
            yv = (alongV.y - corner.y) / domain.getHeight();
            x0 = corner.x - xu * domain.getMinX() - xv * domain.getMinY();
            y0 = corner.y - yu * domain.getMinX() - yv * domain.getMinY();
        }

        boolean fits(Envelope domain, UnaryOperator<Coordinate> exact) {
            double size = Math.hypot(xu, yu) * domain.getWidth() + Math.hypot(xv, yv) * domain.getHeight();
            for (int i = 0; i <= 3; i++) {
                for (int j = 0; j <= 3; j++) {
                    double u = domain.getMinX() + domain.getWidth() * i / 3;
                    double v = domain.getMinY() + domain.getHeight() * j / 3;
                    if (!(exact.apply(new Coordinate(u, v)).distance(new Coordinate(x(u, v), y(u, v))) <= FIT * size)) {
                        return false;
                    }
                }
            }
            return true;
        }

        @Override
        public double x(double u, double v) {
            return x0 + xu * u + xv * v;
        }

        @Override
        public double y(double u, double v) {
            return y0 + yu * u + yv * v;
        }

        @Override
        public boolean isAffine() {
            return true;
        }

        @Override
        public void frame(int row, int column, PixelFrame into) {
            into.x = x(column + 0.5, row + 0.5);
            into.y = y(column + 0.5, row + 0.5);
            into.ax = xu;
            into.ay = yu;
            into.bx = xv;
            into.by = yv;
        }
    }

    private static final class Lattice extends PlaneMap {
        private static final int PATCHES = 32;
        private static final int NODES = 2 * PATCHES + 1;

        private final double minU;
        private final double minV;
        private final double perU;
        private final double perV;
        private final double[] xs = new double[NODES * NODES];
        private final double[] ys = new double[NODES * NODES];

        Lattice(Envelope domain, UnaryOperator<Coordinate> exact) {
            minU = domain.getMinX();
            minV = domain.getMinY();
            perU = PATCHES / domain.getWidth();
            perV = PATCHES / domain.getHeight();
            for (int j = 0; j < NODES; j++) {
                for (int i = 0; i < NODES; i++) {
                    Coordinate node = exact.apply(new Coordinate(minU + i / (2 * perU), minV + j / (2 * perV)));
                    xs[j * NODES + i] = node.x;
                    ys[j * NODES + i] = node.y;
                }
            }
        }

        @Override
        public double x(double u, double v) {
            return interpolate(xs, u, v);
        }

        @Override
        public double y(double u, double v) {
            return interpolate(ys, u, v);
        }

        @Override
        public boolean isAffine() {
            return false;
        }

        /** The sides are the derivatives at the centre, which share most of their work with the value there. */
        @Override
        public void frame(int row, int column, PixelFrame into) {
            double s = (column + 0.5 - minU) * perU;
            double t = (row + 0.5 - minV) * perV;
            int i = patch(s);
            int j = patch(t);
            into.x = into.y = into.ax = into.ay = into.bx = into.by = 0;
            for (int line = 0; line < 3; line++) {
                int at = (2 * j + line) * NODES + 2 * i;
                double first = line == 0 ? 1 : 0;
                double second = line == 1 ? 1 : 0;
                double share = parabola(t - j, first, second, 1 - first - second);
                double change = perV * slope(t - j, first, second, 1 - first - second);
                double x = parabola(s - i, xs[at], xs[at + 1], xs[at + 2]);
                double y = parabola(s - i, ys[at], ys[at + 1], ys[at + 2]);
                into.x += share * x;
                into.y += share * y;
                into.ax += share * perU * slope(s - i, xs[at], xs[at + 1], xs[at + 2]);
                into.ay += share * perU * slope(s - i, ys[at], ys[at + 1], ys[at + 2]);
                into.bx += change * x;
                into.by += change * y;
            }
        }

        private static int patch(double along) {
            return Math.max(0, Math.min(PATCHES - 1, (int) along));
        }

        private static double slope(double t, double start, double middle, double end) {
            return end - start + (4 * t - 2) * (start - 2 * middle + end);
        }

        private double interpolate(double[] nodes, double u, double v) {
            double s = (u - minU) * perU;
            double t = (v - minV) * perV;
            int i = patch(s);
            int j = patch(t);
            int at = 2 * j * NODES + 2 * i;
            return parabola(
                    t - j,
                    parabola(s - i, nodes[at], nodes[at + 1], nodes[at + 2]),
                    parabola(s - i, nodes[at + NODES], nodes[at + NODES + 1], nodes[at + NODES + 2]),
                    parabola(s - i, nodes[at + 2 * NODES], nodes[at + 2 * NODES + 1], nodes[at + 2 * NODES + 2]));
        }

        private static double parabola(double t, double start, double middle, double end) {
            return start + t * (end - start + 2 * (t - 1) * (start - 2 * middle + end));
        }
    }
}
