package org.allot;

import java.util.Locale;

/** The solver could not reach the tolerance. There is no result, so that a near miss cannot pass for one. */
public final class NotConvergedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final double misassigned;
    private final double tolerance;

    public NotConvergedException(double misassigned, double tolerance) {
        this("a share of " + brief(misassigned) + " of the demand is still misassigned", misassigned, tolerance);
    }

    private NotConvergedException(String miss, double misassigned, double tolerance) {
        super("The tolerance of " + brief(tolerance) + " was not reached: " + miss
                + ". Choose a tolerance above that.");
        this.misassigned = misassigned;
        this.tolerance = tolerance;
    }

    static void checkGap(double gap, double tolerance) {
        if (!(gap <= tolerance)) {
            throw new NotConvergedException(
                    "the cost may still be a share of " + brief(gap) + " above the least", gap, tolerance);
        }
    }

    private static String brief(double share) {
        return String.format(Locale.ROOT, "%.2g", share);
    }

    /** The least share of misassigned demand that was reached; with travel, it may be the gap to the lower bound. */
    public double misassigned() {
        return misassigned;
    }

    public double tolerance() {
        return tolerance;
    }
}
