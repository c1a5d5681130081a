package org.allot.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.allot.internal.transport.Quota;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** A transport problem with the cost of every pair written out, and slow answers to it that use none of the solver's code. */
final class AllPairs {
    private static final double ROUNDING = 1e-9;

    final double[] demand;
    final Quota quota;
    final int sites;
    private final double[][] costs;
    private final boolean[] isShort;

    /**
     * @param costs by site and node; infinite where there is no way
     * @param island by site
     */
    AllPairs(double[] demand, double[][] costs, int[] island, Quota quota) {
        this.demand = demand;
        this.costs = costs;
        this.quota = quota;
        sites = costs.length;
        isShort = new boolean[sites];
        for (int site = 0; site < sites && !hasLimit(); site++) {
            int[] here = sitesWith(site, island);
            isShort[site] = IntStream.of(here).mapToDouble(i -> quota.high[i]).sum()
                    < reaching(demand, costs, here) * (1 - ROUNDING);
        }
    }

    static int[] sitesWith(int site, int[] island) {
        return IntStream.range(0, island.length)
                .filter(other -> island[other] == island[site])
                .toArray();
    }

    /** The demand that has a way to one of some sites. */
    static double reaching(double[] demand, double[][] costs, int[] some) {
        return IntStream.range(0, demand.length)
                .filter(node -> IntStream.of(some).anyMatch(site -> Double.isFinite(costs[site][node])))
                .mapToDouble(node -> demand[node])
                .sum();
    }

    double reaching(int[] some) {
        return reaching(demand, costs, some);
    }

    boolean hasLimit() {
        return Double.isFinite(quota.maxDistance);
    }

    double total() {
        return Arrays.stream(demand).sum();
    }

    /** Infinite beyond the limit. */
    double cost(int node, int site) {
        return costs[site][node] <= quota.maxDistance ? costs[site][node] : Double.POSITIVE_INFINITY;
    }

    IntStream choices(int node) {
        return IntStream.range(0, sites).filter(site -> Double.isFinite(cost(node, site)));
    }

    /** Where capacity is short, every site must be full. */
    double low(int site) {
        return isShort[site] ? quota.high[site] : quota.low[site];
    }

    boolean mayGoUnserved(int node) {
        return hasLimit() || choices(node).allMatch(site -> isShort[site]);
    }

    /** The least cost, less a reward for each who is served, by the simplex method; empty if no plan meets the bounds. */
    OptionalDouble leastCost(double reward) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        double margin = ROUNDING * total();
        List<Expression> loads = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            if (low(site) > 0 && reaching(new int[] {site}) == 0) {
                return OptionalDouble.empty();
            }
            loads.add(
                    model.addExpression().lower(Math.max(0, low(site) - margin)).upper(quota.high[site] + margin));
        }
        for (int node = 0; node < demand.length; node++) {
            int[] choices = demand[node] > 0 ? choices(node).toArray() : new int[0];
            Expression sent = model.addExpression()
                    .lower(mayGoUnserved(node) || choices.length == 0 ? 0 : demand[node])
                    .upper(demand[node]);
            for (int site : choices) {
                Variable flow = model.addVariable().lower(0).weight(cost(node, site) - reward);
                sent.set(flow, 1);
                loads.get(site).set(flow, 1);
            }
        }
        if (model.getVariables().isEmpty()) {
            return OptionalDouble.of(0);
        }
        Optimisation.Result result = model.minimise();
        return result.getState().isOptimal() ? OptionalDouble.of(result.getValue()) : OptionalDouble.empty();
    }

    /** The maximum flow, as the minimum cut: some sites are full, and all who can reach another are served. */
    double mostServed() {
        int[] choices = IntStream.range(0, demand.length)
                .map(node -> choices(node).map(site -> 1 << site).sum())
                .toArray();
        return IntStream.range(0, 1 << sites)
                .mapToDouble(full -> IntStream.range(0, sites)
                                .mapToDouble(site -> (full >> site & 1) * quota.high[site])
                                .sum()
                        + IntStream.range(0, demand.length)
                                .mapToDouble(node -> (choices[node] & ~full) == 0 ? 0 : demand[node])
                                .sum())
                .min()
                .orElseThrow();
    }

    AllPairs withCeiling(int site, double ceiling) {
        double[] high = quota.high.clone();
        high[site] = ceiling;
        return new AllPairs(demand, costs, new int[sites], new Quota(quota.low, high, quota.maxDistance));
    }
}
