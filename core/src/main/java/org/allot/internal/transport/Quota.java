package org.allot.internal.transport;

/**
 * What each site must and may take, in the demand's unit, and how far anyone may travel. The lowest loads must not add
 * up to more than the demand, and must be 0 if the distance is finite.
 */
public final class Quota {
    public final double[] low;
    public final double[] high;
    /** Infinite if there is no limit. */
    public final double maxDistance;

    public Quota(double[] low, double[] high, double maxDistance) {
        this.low = low;
        this.high = high;
        this.maxDistance = maxDistance;
    }

    /** The proportions in which sites at one address divide its load: each lies equally far between its bounds. */
    public double[] divide(int[] sites, double load) {
        double least = 0;
        double most = 0;
        for (int site : sites) {
            least += low[site];
            most += high[site];
        }
        double between = least == 0 || least == most ? 1 : Math.max(0, Math.min(1, (load - least) / (most - least)));
        double[] proportions = new double[sites.length];
        for (int i = 0; i < sites.length; i++) {
            proportions[i] = low[sites[i]] + between * (high[sites[i]] - low[sites[i]]);
        }
        return proportions;
    }
}
