package org.allot.internal.flow.graph;

/**
 * Nodes, and the one-way steps by which demand travels towards the sites. For trips from the sites, turn every step round.
 * A step costs a whole number of ticks, from 1 to {@link #MAX_TICKS}. Several threads may read a graph at once.
 */
public interface Graph extends Located {
    int MAX_TICKS = 1 << 30;

    /** The number of nodes. Each takes memory in the solver, even if it has no steps. */
    int size();

    /** No node has more steps into it. */
    int maxSteps();

    /** Writes where each step into {@code node} starts and what it costs, and returns how many there are. */
    int stepsInto(int node, int[] from, int[] ticks);

    /** The cost of one tick, in the unit of all results. */
    double tick();

    /** Positions only shape zones where sites tie. */
    @Override
    default double x(int node) {
        return node;
    }

    @Override
    default double y(int node) {
        return 0;
    }

    /** The finest tick in which a step of this cost fits. It is a power of two, so that whole costs stay exact. */
    static double tickFor(double dearestStep) {
        return dearestStep > 0 ? Math.scalb(2.0, Math.getExponent(dearestStep)) / MAX_TICKS : 1.0 / MAX_TICKS;
    }

    /** Rounds a step's cost, given in ticks. No step is free, so no path can run in a circle. */
    static int round(double ticks) {
        return Math.max(1, (int) (ticks + 0.5));
    }
}
