package org.allot.internal.measure;

/**
 * The mean distance from the origin to the points of a segment. The integral of distance over the triangle that the two
 * span is two thirds of this times its area.
 *
 * <p>If the ends lie at distances with the sum s and the difference d, and the length is l = t s, the mean is s/2 − (l² −
 * d²)/4s · h(t), where h(t) = (1 − (1 − t²) atanh(t) / t) / t² = Σ 2 t^2k / ((2k + 1)(2k + 3)). Neighbouring edges share
 * the distance of their common end, so an edge costs one root and, unless it is close, no logarithm.
 */
public final class MeanDistance {
    /** Below this t², what the series leaves out is less than 1e-11 of the mean. */
    private static final double SERIES = 0.1;

    private MeanDistance() {}

    /** Takes the distances of the two ends, and the square of the length. */
    public static double along(double from, double to, double lengthSquared) {
        double sum = from + to;
        if (sum == 0) {
            return 0;
        }
        double inverse = 1 / sum;
        double t2 = lengthSquared * inverse * inverse;
        double h = t2 < SERIES ? series(t2) : closedForm(t2);
        return sum / 2 - (lengthSquared - (to - from) * (to - from)) * inverse * h / 4;
    }

    /** In two halves, which the processor works on at once. */
    private static double series(double t2) {
        double t4 = t2 * t2;
        return 2.0 / 3
                + t2 * (2.0 / 15)
                + t4 * (2.0 / 35 + t2 * (2.0 / 63))
                + t4 * t4 * (2.0 / 99 + t2 * (2.0 / 143) + t4 * (2.0 / 195 + t2 * (2.0 / 255)));
    }

    private static double closedForm(double t2) {
        double t = Math.sqrt(t2);
        // A segment through the origin has t = 1.
        return t < 1 ? (1 - (1 - t2) * Math.log((1 + t) / (1 - t)) / (2 * t)) / t2 : 1;
    }
}
