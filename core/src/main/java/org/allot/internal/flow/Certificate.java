package org.allot.internal.flow;

import java.util.function.IntToLongFunction;
import org.allot.internal.flow.master.Terms;

/**
 * How far a plan lies above the lower bound that any weights give. The difference is summed term by term, and no term is
 * negative, so nothing cancels: each trip's cost − weight above the least of its unit, and each site's distance from the bound
 * that its weight presses it against.
 */
final class Certificate implements Plan.Trips {
    private final Plan plan;
    private final long[] weights;
    private final IntToLongFunction least;
    private final long[] loads;
    private double travel;
    private double excess;

    private Certificate(Plan plan, long[] weights, IntToLongFunction least) {
        this.plan = plan;
        this.weights = weights;
        this.least = least;
        loads = new long[weights.length];
    }

    /** @param least by unit: the least cost − weight over all sites, and at most 0 if it may go unserved or reaches none */
    static double gap(Plan plan, Terms terms, long[] weights, IntToLongFunction least) {
        Certificate sums = new Certificate(plan, weights, least);
        plan.forEachTrip(sums);
        double missed = 0;
        double total = 1;
        for (int site = 0; site < weights.length; site++) {
            long load = sums.loads[site];
            long pressure = weights[site] - terms.level();
            long bound = pressure > 0 ? terms.low()[site] : terms.high()[site];
            sums.excess += Math.abs((double) pressure * (double) (load - bound));
            missed += (double) Math.max(0, Math.max(terms.low()[site] - load, load - terms.high()[site]));
            total += (double) load;
        }
        // Where everyone lives at a site there is no travel to compare with, so a trip counts as a step of middling
        // size.
        return Math.max(sums.excess / Math.max(sums.travel, total * (1 << 20)), missed / total);
    }

    @Override
    public void add(int unit, int site, long amount) {
        long ticks = site < 0 ? 0 : plan.fares.ticks(unit, site);
        if (site >= 0) {
            loads[site] += amount;
        }
        travel += (double) amount * (double) ticks;
        excess += (double) amount * (double) Math.abs(ticks - (site < 0 ? 0 : weights[site]) - least.applyAsLong(unit));
    }
}
