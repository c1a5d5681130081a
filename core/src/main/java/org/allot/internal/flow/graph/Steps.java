package org.allot.internal.flow.graph;

/** The steps into one node at a time. Each thread needs its own. */
public final class Steps {
    public final int[] from;
    public final int[] ticks;
    private final Graph graph;

    public Steps(Graph graph) {
        this.graph = graph;
        from = new int[graph.maxSteps()];
        ticks = new int[graph.maxSteps()];
    }

    /** Reads the steps into a node, and returns how many there are. */
    public int into(int node) {
        return graph.stepsInto(node, from, ticks);
    }

    /** The cost of the cheapest step from one node to another, or -1. It reads the steps into {@code end}. */
    public int between(int start, int end) {
        int least = -1;
        for (int i = 0, count = into(end); i < count; i++) {
            if (from[i] == start && (least < 0 || ticks[i] < least)) {
                least = ticks[i];
            }
        }
        return least;
    }
}
