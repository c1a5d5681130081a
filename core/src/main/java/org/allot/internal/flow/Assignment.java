package org.allot.internal.flow;

import java.util.List;

/** Where each node's demand goes. Costs are in the graph's unit, and amounts in the demand's. */
public interface Assignment {
    /** In place of a site: unserved, or unreachable. */
    int NONE = -1;

    /**
     * A node's site, or that of its largest portion. A node without demand has one too: the least cost − weight, and
     * where weights are reaches, only within them.
     */
    int site(int node);

    /** The cost from a node to its {@link #site}; NaN if it has none. */
    double cost(int node);

    /** In the order of their nodes. There are no more of them than sites. */
    List<Split> splits();

    double load(int site);

    /** The cost of all trips to a site together. */
    double totalCost(int site);

    /** Anchored on each island as it is for straight lines. */
    double weight(int site);

    /** The weight of a site with room to spare on this site's island; NaN where capacity is short and there is no limit. */
    double level(int site);

    /** Where the most are served: how many more would be with one more place at a site, 0 or 1. Else NaN. */
    double gain(int site);

    /** Whether the zones on this site's island end where the cost reaches their weight. */
    boolean hasReach(int site);

    /** The demand that goes to no site, with the unreachable. */
    double unserved();

    /** The cost's relative distance from a lower bound that a search of its own has found. */
    double gap();

    /** How often the solver has priced the graph. */
    int rounds();

    /** Sends all served demand along shortest paths. A step may be heard of several times; the amounts then add up. */
    void trace(Traffic traffic);

    /** Hears of demand that takes the cheapest step from one node to another. */
    @FunctionalInterface
    interface Traffic {
        void pass(int from, int to, double amount);
    }
}
