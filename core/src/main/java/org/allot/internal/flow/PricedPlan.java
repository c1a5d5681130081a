package org.allot.internal.flow;

import java.util.List;
import java.util.function.Consumer;

/** A plan and its tariff, as callers see them. */
record PricedPlan(Plan plan, Tariff tariff, double gap, int rounds, Consumer<Traffic> routes) implements Assignment {
    @Override
    public int site(int node) {
        return plan.destinations.site()[node];
    }

    @Override
    public double cost(int node) {
        return plan.cost(node, site(node));
    }

    @Override
    public List<Split> splits() {
        return plan.splits;
    }

    @Override
    public double load(int site) {
        return plan.loads[site];
    }

    @Override
    public double totalCost(int site) {
        return plan.costs[site];
    }

    @Override
    public double weight(int site) {
        return tariff.weights()[site];
    }

    @Override
    public double level(int site) {
        return tariff.levels()[site];
    }

    @Override
    public double gain(int site) {
        return tariff.gains().applyAsDouble(site);
    }

    @Override
    public boolean hasReach(int site) {
        return tariff.hasReach().test(site);
    }

    @Override
    public double unserved() {
        return plan.unserved;
    }

    @Override
    public void trace(Traffic traffic) {
        routes.accept(traffic);
    }
}
