package org.allot.internal.flow.graph;

import java.util.Arrays;

/** Shortest paths to one node after another, each in a time that follows the part of the graph it may enter. */
public final class LocalSearch {
    private final Steps steps;
    private final NodeQueue queue = new NodeQueue();
    private final long[] cost;
    private final int[] next;
    private int[] order = new int[64];
    private int reached;

    /** Says whether a path of this cost may start at a node. */
    @FunctionalInterface
    public interface Range {
        boolean admits(int node, long ticks);
    }

    public LocalSearch(Graph graph) {
        steps = new Steps(graph);
        cost = new long[graph.size()];
        next = new int[graph.size()];
        Arrays.fill(cost, PathForest.FAR);
    }

    /** Forgets the last search, and returns how many nodes this one reaches. */
    public int to(int goal, Range range) {
        while (reached > 0) {
            cost[order[--reached]] = PathForest.FAR;
        }
        cost[goal] = 0;
        queue.add(0, goal);
        for (int node = queue.poll(); node >= 0; node = queue.poll()) {
            if (queue.key() == cost[node]) {
                settle(node, range);
            }
        }
        return reached;
    }

    private void settle(int node, Range range) {
        if (reached == order.length) {
            order = Arrays.copyOf(order, 2 * reached);
        }
        order[reached++] = node;
        for (int i = 0, count = steps.into(node); i < count; i++) {
            int from = steps.from[i];
            long offer = cost[node] + steps.ticks[i];
            if (offer < cost[from] && range.admits(from, offer)) {
                cost[from] = offer;
                next[from] = node;
                queue.add(offer, from);
            }
        }
    }

    /** From the goal outwards. */
    public int inOrder(int rank) {
        return order[rank];
    }

    public long cost(int node) {
        return cost[node];
    }

    /** The next node on the way from a node that was reached, other than the goal. */
    public int next(int node) {
        return next[node];
    }
}
