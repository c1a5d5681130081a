package org.allot.internal.flow.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.allot.internal.work.Job;

/** The cheapest path from every node to one of several roots, each of which adds a head start of its own. */
public final class PathForest {
    /** The cost from a node that reaches no root. */
    public static final long FAR = Long.MAX_VALUE;

    private final long[] cost;
    private final int[] root;

    /** At a root, −1 − its index. */
    private final int[] next;

    /** Of roots that tie on one node, the first counts. */
    public PathForest(Graph graph, int[] rootNodes, long[] headStarts, Job job) {
        cost = new long[graph.size()];
        next = new int[graph.size()];
        Arrays.fill(cost, FAR);
        new Search(graph, job).from(rootNodes, headStarts);
        root = new int[graph.size()];
        Arrays.fill(root, -1);
        for (int node = 0; node < root.length; node++) {
            if (cost[node] != FAR) {
                findRoot(node);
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
        return Math.max(-1, next[node]);
    }

    /** The greatest cost of a node that has a path. */
    public long dearest() {
        return Arrays.stream(cost).filter(its -> its != FAR).max().orElseThrow();
    }

    /** The nodes that cost no more than this, each after the rest of its path. */
    public int[] outwards(long ticks) {
        int[] order = new int
                [(int) Arrays.stream(cost)
                        .filter(its -> its <= ticks && its != FAR)
                        .count()];
        BitSet listed = new BitSet(cost.length);
        for (int node = 0, count = 0; count < order.length; node++) {
            if (cost[node] <= ticks && cost[node] != FAR) {
                for (int at = node; at >= 0 && !listed.get(at); at = next[at]) {
                    count++;
                }
                for (int at = node, place = count; at >= 0 && !listed.get(at); at = next[at]) {
                    order[--place] = at;
                    listed.set(at);
                }
            }
        }
        return order;
    }

    private void findRoot(int node) {
        int known = node;
        while (root[known] < 0 && next[known] >= 0) {
            known = next[known];
        }
        int found = root[known] < 0 ? -1 - next[known] : root[known];
        for (int at = node; at >= 0 && root[at] < 0; at = next[at]) {
            root[at] = found;
        }
    }

    /** Dijkstra's method. An offer's tag is the next node. */
    private final class Search extends RegionSearch {
        Search(Graph graph, Job job) {
            super(graph, job);
        }

        void from(int[] rootNodes, long[] headStarts) {
            for (int i = 0; i < rootNodes.length; i++) {
                post(rootNodes[i], -1 - i, headStarts[i]);
            }
            finish();
        }

        @Override
        protected boolean improves(int node, int via, long value) {
            return value < cost[node];
        }

        @Override
        protected void accept(int node, int via, long value, Visit visit) {
            cost[node] = value;
            next[node] = via;
            visit.queue.add(value, node);
        }

        @Override
        protected void pass(int node, long value, Visit visit) {
            Steps steps = visit.steps;
            for (int i = 0, count = value == cost[node] ? steps.into(node) : 0; i < count; i++) {
                int from = steps.from[i];
                long offer = value + steps.ticks[i];
                if (!NodeRegions.together(node, from)) {
                    visit.outbox.add(from, node, offer);
                } else if (improves(from, node, offer)) {
                    accept(from, node, offer, visit);
                }
            }
        }
    }
}
