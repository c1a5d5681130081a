package org.allot;

import java.util.Locale;

/** The solver could not reach the tolerance. There is no result, so that a near miss cannot pass for one. */
public final class NotConvergedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final double misassigned;
    private final double tolerance;

    public NotConvergedException(double misassigned, double tolerance) {
        super(String.format(
                Locale.ROOT,
                "The tolerance of %.2g was not reached: a share of %.2g of the demand is still misassigned."
                        + " Choose a tolerance above that.",
                tolerance,
                misassigned));
        this.misassigned = misassigned;
        this.tolerance = tolerance;
    }

    /** The least share of misassigned demand that was reached. */
    public double misassigned() {
        return misassigned;
    }

    public double tolerance() {
        return tolerance;
    }
}
