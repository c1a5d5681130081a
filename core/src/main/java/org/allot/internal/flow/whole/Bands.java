package org.allot.internal.flow.whole;

/**
 * What a site's load adds to the cost of a plan whose trips count as cost − weight. Within its bounds that gives the weight
 * back, so the sum is the true cost less what serving earns. Beyond them it does not, so a small penalty holds a load there.
 *
 * @param weights of the optimum that splits units, in ticks
 * @param levels what serving a unit earns at each site, in ticks
 * @param servingComesFirst whether a plan that serves more is better at any cost
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Bands(double[] low, double[] high, double[] weights, double[] levels, boolean servingComesFirst) {
    /** Sums of demand may be off by this share of a bound. */
    private static final double ROUNDING = 1e-10;

    /** How far a load lies beyond its bounds. */
    public static double miss(double load, double low, double high) {
        double miss = Math.max(low - load, load - high);
        return miss > ROUNDING * (load < low ? low : high) ? miss : 0;
    }

    double miss(int site, double load) {
        return miss(load, low[site], high[site]);
    }

    double cost(int site, double load) {
        double within = load < low[site] ? low[site] : load > high[site] ? high[site] : load;
        return (weights[site] - levels[site]) * within;
    }

    boolean isExact(int site) {
        return low[site] == high[site];
    }

    double weight(int site) {
        return site < 0 ? 0 : weights[site];
    }
}
