package org.allot.internal.measure;

/**
 * The mean distance from the origin to the points of a segment. The integral of distance over the triangle that the two
 * span is two thirds of this times its area.
 */
public final class MeanDistance {
    /** Gauss's outer nodes of three, in lengths from the middle. */
    private static final double NODE = Math.sqrt(0.15);

    private MeanDistance() {}

    public static double along(double x0, double y0, double x1, double y1) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double midX = (x0 + x1) / 2;
        double midY = (y0 + y1) / 2;
        double length2 = dx * dx + dy * dy;
        double middle2 = midX * midX + midY * midY;
        if (middle2 >= 9 * length2) {
            // From three lengths away the rule errs by less than 4e-8, and the closed form begins to cancel.
            double even = middle2 + NODE * NODE * length2;
            double odd = 2 * NODE * (midX * dx + midY * dy);
            return (8 * Math.sqrt(middle2) + 5 * (Math.sqrt(even + odd) + Math.sqrt(even - odd))) * (1.0 / 18);
        }
        double r0 = Math.sqrt(x0 * x0 + y0 * y0);
        double r1 = Math.sqrt(x1 * x1 + y1 * y1);
        double length = Math.sqrt(length2);
        double cross = x0 * dy - y0 * dx;
        double detour = r0 + r1 - length;
        // The difference of two asinh as one logarithm. On a line through the origin its factor is 0.
        double bend = detour > 0 ? cross * cross / length * Math.log((r0 + r1 + length) / detour) : 0;
        return (r1 * (x1 * dx + y1 * dy) - r0 * (x0 * dx + y0 * dy) + bend) / (2 * length2);
    }
}
