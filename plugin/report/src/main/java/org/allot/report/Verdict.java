package org.allot.report;

import org.allot.Fit;

/** A test of fit in one sentence, for the terminal and the report alike. */
public final class Verdict {
    private static final double SIGNIFICANT = 0.05;
    private static final double TOO_GOOD = 0.99;

    private Verdict() {}

    public static String of(Fit fit) {
        if (fit.pValue().isEmpty()) {
            return "No samples were simulated, so there is no p-value.";
        }
        double p = fit.pValue().getAsDouble();
        if (p <= SIGNIFICANT) {
            return "The points lie farther from the density than chance explains, at the 5 % level.";
        }
        if (1.0 / (fit.simulatedDistances().size() + 1) > SIGNIFICANT) {
            return "Too few samples were simulated to reject any fit at the 5 % level; that takes 19.";
        }
        return p > TOO_GOOD
                ? "The points follow the density more closely than random points do, as planned sites would."
                : "Chance explains how far the points lie from the density.";
    }
}
