package org.allot.internal.flow.graph;

import java.util.Arrays;
import org.allot.internal.work.Job;

/** The cheapest path from every node to one of several roots, each of which adds a head start of its own. */
public final class PathForest {
    /** The cost from a node that reaches no root. */
    public static final long FAR = Long.MAX_VALUE;

    private final long[] cost;
    private final int[] root;
    private final int[] next;
    private final int[] order;
    private int reached;

    /** Of roots that tie on one node, the first counts. */
    public PathForest(Graph graph, int[] rootNodes, long[] headStarts, Job job) {
        cost = new long[graph.size()];
        root = new int[graph.size()];
        next = new int[graph.size()];
        order = new int[graph.size()];
        Arrays.fill(cost, FAR);
        Arrays.fill(root, -1);
        NodeQueue queue = new NodeQueue();
        for (int i = 0; i < rootNodes.length; i++) {
            int node = rootNodes[i];
            if (headStarts[i] < cost[node]) {
                cost[node] = headStarts[i];
                root[node] = i;
                next[node] = -1;
                queue.add(cost[node], node);
            }
        }
        Steps steps = new Steps(graph);
        for (int node = queue.poll(); node >= 0; node = queue.poll()) {
            if (queue.key() == cost[node]) {
                settle(node, steps, queue);
                if ((reached & 0xffff) == 0) {
                    job.checkCancelled();
                }
            }
        }
    }

    private void settle(int node, Steps steps, NodeQueue queue) {
        order[reached++] = node;
        if (next[node] >= 0) {
            root[node] = root[next[node]];
        }
        long here = cost[node];
        for (int i = 0, count = steps.into(node); i < count; i++) {
            int from = steps.from[i];
            long offer = here + steps.ticks[i];
            if (offer < cost[from]) {
                cost[from] = offer;
                next[from] = node;
                queue.add(offer, from);
            }
        }
    }

    /** In ticks, with the head start. */
    public long cost(int node) {
        return cost[node];
    }

    /** The index of the root where a node's path ends, or -1. */
    public int root(int node) {
        return root[node];
    }

    /** The next node on the path from a node that has one, or -1 at its end. */
    public int next(int node) {
        return next[node];
    }

    /** How many nodes have a path. */
    public int reached() {
        return reached;
    }

    /** How many nodes cost no more than this. */
    public int within(long ticks) {
        int count = 0;
        while (count < reached && cost[order[count]] <= ticks) {
            count++;
        }
        return count;
    }

    /** The nodes that have a path, from the cheapest to the dearest. */
    public int inOrder(int rank) {
        return order[rank];
    }
}
