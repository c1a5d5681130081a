package org.allot.internal.flow;

import java.util.Arrays;

/** Islands or one-way steps keep a group of sites from meeting their bounds. The caller words it for the user. */
public final class ImpossibleBoundsException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int[] sites;
    private final double demand;
    private final double bound;

    public ImpossibleBoundsException(int[] sites, double demand, double bound) {
        super("The sites " + Arrays.toString(sites) + " have a demand of " + demand + " and a bound of " + bound);
        this.sites = sites.clone();
        this.demand = demand;
        this.bound = bound;
    }

    /** In rising order. */
    public int[] sites() {
        return sites.clone();
    }

    /** Whether the sites would have to take more than they may. Otherwise too little can reach them. */
    public boolean overloaded() {
        return demand > bound;
    }

    /** If overloaded, the demand that can reach no other site; else all the demand that can reach these. */
    public double demand() {
        return demand;
    }

    /** If overloaded, the most that the sites may take together; else the least that they must. */
    public double bound() {
        return bound;
    }
}
