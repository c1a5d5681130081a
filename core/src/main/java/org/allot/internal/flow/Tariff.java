package org.allot.internal.flow;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * What a plan's sites are worth, in the unit of results; see {@link Assignment}.
 *
 * @param hasReach by site
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Tariff(double[] weights, double[] levels, IntPredicate hasReach, IntToDoubleFunction gains) {
    Tariff(double[] weights, double[] levels, IntPredicate hasReach) {
        this(weights, levels, hasReach, site -> Double.NaN);
    }

    /** Where the most are served, a place is worth a person or nothing, and no cost says how much that is. */
    static Tariff ofGains(boolean[] gains) {
        double[] none = new double[gains.length];
        Arrays.fill(none, Double.NaN);
        return new Tariff(none, none, site -> true, site -> gains[site] ? 1 : 0);
    }
}
