package org.allot.internal.flow;

/**
 * The greatest cost of one trip, and the tick that costs are counted in.
 *
 * @param cost infinite if there is no limit
 */
record Limit(double cost, double tick) {
    /** Above any trip, and well below the master's penalty. */
    static final long BEYOND_ALL = 1L << 56;

    /** A trip that takes just the limit stays within it, though its steps were rounded. */
    private static final double ALLOWANCE = 1 + 1e-7;

    boolean exists() {
        return Double.isFinite(cost);
    }

    long ticks() {
        return Math.max(1, Math.min(BEYOND_ALL, (long) (cost / tick * ALLOWANCE)));
    }

    double trip(long ticks) {
        return Math.min(cost, (double) ticks * tick);
    }

    /** A weight that stems from a limit beyond all trips is measured back from it. */
    double weight(long ticks) {
        if (exists() && (ticks == ticks() || ticks > BEYOND_ALL / 2)) {
            return cost - (double) (ticks() - ticks) * tick;
        }
        return trip(ticks);
    }
}
