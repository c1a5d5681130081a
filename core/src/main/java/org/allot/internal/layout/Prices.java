package org.allot.internal.layout;

/** What a unit of demand pays beyond its travel, in metres. Each unit takes its cheapest choice. */
public final class Prices {
    /** For a place at each site: 0 where there is room, and more where places are scarce. */
    public final double[] bySite;
    /** For going unserved; infinite if all are served. */
    public final double unserved;
    /** Whether every site must be full, so that only differences between prices have a meaning. */
    public final boolean allFull;

    Prices(double[] bySite, double unserved, boolean allFull) {
        this.bySite = bySite;
        this.unserved = unserved;
        this.allFull = allFull;
    }
}
