package org.allot.process.internal.crs.projection;

import java.util.function.DoubleUnaryOperator;

/**
 * Robinson gave a table, and programs differ by kilometres in how they read between its rows. Cubic splines with these
 * slopes at the equator and the pole come within 2 m of PROJ.
 */
final class Robinson {
    private static final double STEP = Math.toRadians(5);
    private static final double[] WIDTHS = {
        1, 0.9986, 0.9954, 0.99, 0.9822, 0.973, 0.96, 0.9427, 0.9216, 0.8962, 0.8679, 0.835, 0.7986, 0.7597, 0.7186,
        0.6732, 0.6213, 0.5722, 0.5322
    };
    private static final double[] HEIGHTS = {
        0, 0.062, 0.124, 0.186, 0.248, 0.31, 0.372, 0.434, 0.4958, 0.5571, 0.6176, 0.6769, 0.7346, 0.7903, 0.8435,
        0.8936, 0.9394, 0.9761, 1
    };

    private Robinson() {}

    static Chart chart(double radius) {
        DoubleUnaryOperator width = spline(WIDTHS, 0, -0.03389);
        DoubleUnaryOperator height = spline(HEIGHTS, 0.062, 0.016447);
        return StraightParallels.of(
                at -> Math.copySign(1.3523 * radius * height.applyAsDouble(Math.abs(at) / STEP), at),
                at -> 0.8487 * radius * width.applyAsDouble(Math.abs(at) / STEP));
    }

    /** Through values at 0, 1, 2 and so on. */
    private static DoubleUnaryOperator spline(double[] values, double firstSlope, double lastSlope) {
        int last = values.length - 1;
        double[] slopes = new double[values.length];
        slopes[0] = firstSlope;
        slopes[last] = lastSlope;
        for (int pass = 0; pass < 40; pass++) { // Each pass at least halves the jumps in curvature.
            for (int i = 1; i < last; i++) {
                slopes[i] = (3 * (values[i + 1] - values[i - 1]) - slopes[i - 1] - slopes[i + 1]) / 4;
            }
        }
        return at -> {
            int i = Math.min(last - 1, (int) at);
            double t = at - i;
            double rise = values[i + 1] - values[i];
            return values[i] + t * rise + t * (1 - t) * ((1 - t) * (slopes[i] - rise) - t * (slopes[i + 1] - rise));
        };
    }
}
