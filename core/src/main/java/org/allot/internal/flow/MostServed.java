package org.allot.internal.flow;

/** A plan that serves as many as possible within a limit, and those at the least cost. Its weights and levels are NaN. */
public final class MostServed {
    private final Assignment assignment;
    private final boolean[] gains;

    MostServed(Assignment assignment, boolean[] gains) {
        this.assignment = assignment;
        this.gains = gains;
    }

    public Assignment assignment() {
        return assignment;
    }

    /** How many more would be served with one more place at a site: 0 or 1. It holds for small changes. */
    public int gain(int site) {
        return gains[site] ? 1 : 0;
    }
}
