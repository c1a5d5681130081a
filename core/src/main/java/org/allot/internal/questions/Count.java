package org.allot.internal.questions;

import java.util.Arrays;

/** Demand, and the costs of its trips. */
public final class Count {
    final double[] limits;
    final double[] within;
    double demand;
    double travelling;
    double cost;

    public Count(double[] limits) {
        this.limits = limits;
        within = new double[limits.length];
    }

    /** Adds demand whose trips all have one cost; NaN if it has no way there. */
    public void add(double amount, double costOfOne) {
        demand += amount;
        if (!Double.isNaN(costOfOne)) {
            travelling += amount;
            cost += amount * costOfOne;
            for (int i = 0; i < limits.length; i++) {
                within[i] += costOfOne <= limits[i] ? amount : 0;
            }
        }
    }

    public void add(Count other) {
        demand += other.demand;
        travelling += other.travelling;
        cost += other.cost;
        Arrays.setAll(within, i -> within[i] + other.within[i]);
    }

    public double demand() {
        return demand;
    }

    /** The part of the demand whose trips have a cost. */
    public double travelling() {
        return travelling;
    }

    public double cost() {
        return cost;
    }

    /** The demand whose trips cost no more than each limit. */
    public double[] within() {
        return within.clone();
    }
}
