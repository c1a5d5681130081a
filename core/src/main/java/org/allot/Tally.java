package org.allot;

import java.util.OptionalDouble;

/** The demand of a zone or a district, and the trips of those who are served. Each person counts with their own cost. */
public final class Tally {
    private final double demand;
    private final double served;
    private final double totalCost;
    private final double[] within;

    Tally(double demand, double served, double totalCost, double[] within) {
        this.demand = demand;
        this.served = served;
        this.totalCost = totalCost;
        this.within = within;
    }

    public double demand() {
        return demand;
    }

    public double served() {
        return served;
    }

    public double unserved() {
        return demand - served;
    }

    /** Empty if no one is served. */
    public OptionalDouble meanCost() {
        return served > 0 ? OptionalDouble.of(totalCost / served) : OptionalDouble.empty();
    }

    /** The served demand whose trips cost no more than the request's limit of this number, from 0. */
    public double within(int limit) {
        return Math.min(served, within[limit]);
    }
}
