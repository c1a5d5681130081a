package org.allot.internal.flow.master;

import java.util.Arrays;

/** Demand as whole numbers, about 10¹⁵ in all. The scale is a power of two, so that whole people stay exact. */
public final class Amounts {
    private static final int BITS = 49;

    private final double[] demand;
    private final double scale;

    /** @param demand by unit; it is kept, not copied */
    public Amounts(double[] demand) {
        this.demand = demand;
        double total = Arrays.stream(demand).sum();
        scale = Math.scalb(1.0, Math.min(Double.MAX_EXPONENT, BITS - Math.getExponent(total > 0 ? total : 1)));
    }

    public int units() {
        return demand.length;
    }

    public double demand(int unit) {
        return demand[unit];
    }

    /** No demand is rounded to nothing. */
    public long of(int unit) {
        return demand[unit] > 0 ? Math.max(1, (long) (demand[unit] * scale + 0.5)) : 0;
    }

    /** A bound on a load; one far beyond all demand is cut short. */
    public long bound(double load) {
        return Math.min(Math.round(load * scale), 4L << BITS);
    }

    public double toDemand(long amount) {
        return (double) amount / scale;
    }

    /** What rounding may leave between sums that are meant to be equal: 3e-11 of all, and one for each unit. */
    public long rounding() {
        return (1L << (BITS - 34)) + demand.length;
    }
}
