package org.allot.internal.flow.untie;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.Letters;
import org.allot.internal.flow.graph.NodeRegions;
import org.allot.internal.flow.graph.PathForest;
import org.allot.internal.flow.graph.Steps;
import org.allot.internal.work.Job;

/** Finds the ties on a graph: a node may go to every site that the end of one of its cheapest steps may go to. */
public final class TiedPaths {
    private final PathForest forest;
    private final IntPredicate hasReach;
    private final int unserved;
    private final Ties ties;
    private final BitSet done = new BitSet();

    /** The steps that are as cheap as the forest's own, as a list for each node. Entries count from 1. */
    private final int[] firstOther;

    private int[] nextOther = new int[16];
    private int[] ends = new int[16];
    private int others;
    private int[] stack = new int[16];

    private TiedPaths(Graph graph, PathForest forest, int sites, IntPredicate hasReach) {
        this.forest = forest;
        this.hasReach = hasReach;
        unserved = sites;
        ties = new Ties(graph.size(), sites);
        firstOther = new int[graph.size()];
    }

    /**
     * The sites that tie at each node.
     *
     * @param forest from the sites, each starting at minus its weight
     */
    public static Ties of(
            Graph graph, PathForest forest, int[] siteNodes, long[] weights, IntPredicate hasReach, Job job) {
        TiedPaths paths = new TiedPaths(graph, forest, siteNodes.length, hasReach);
        for (int site = 0; site < siteNodes.length; site++) {
            if (forest.cost(siteNodes[site]) == -weights[site] && (weights[site] >= 0 || !hasReach.test(site))) {
                paths.ties.include(siteNodes[site], site);
            }
        }
        NodeRegions.survey(graph, job, paths::findOthers, (from, end, ticks) -> paths.addOther(from, end));
        for (int node = 0; node < graph.size(); node++) {
            if (forest.root(node) >= 0 && !paths.done.get(node)) {
                paths.resolve(node);
            }
        }
        return paths.ties;
    }

    private void findOthers(int node, Steps steps, Letters found) {
        long cost = forest.cost(node);
        for (int i = 0, count = forest.root(node) < 0 || isAtEdge(node) ? 0 : steps.into(node); i < count; i++) {
            int from = steps.from[i];
            if (cost + steps.ticks[i] == forest.cost(from) && forest.next(from) != node) {
                found.add(from, node, steps.ticks[i]);
            }
        }
    }

    private void addOther(int from, int end) {
        if (++others == ends.length) {
            ends = Arrays.copyOf(ends, others + others / 2);
            nextOther = Arrays.copyOf(nextOther, ends.length);
        }
        ends[others] = end;
        nextOther[others] = firstOther[from];
        firstOther[from] = others;
    }

    /** At or beyond the end of its site's reach. */
    private boolean isAtEdge(int node) {
        return forest.cost(node) >= 0 && hasReach.test(forest.root(node));
    }

    /** Depth first, since a node's set needs those of all nodes ahead of it. */
    private void resolve(int start) {
        stack[0] = start;
        for (int top = 0; top >= 0; ) {
            int waiting = gather(stack[top]);
            if (waiting < 0) {
                done.set(stack[top--]);
            } else {
                stack = ++top == stack.length ? Arrays.copyOf(stack, 2 * top) : stack;
                stack[top] = waiting;
            }
        }
    }

    /** Includes the sets ahead of a node in its own. Returns a node ahead whose set is not known yet, or -1. */
    private int gather(int node) {
        if (isAtEdge(node)) {
            ties.include(node, unserved);
            if (forest.cost(node) > 0) {
                return -1;
            }
        }
        int ahead = forest.next(node);
        for (int other = firstOther[node]; ; ahead = ends[other], other = nextOther[other]) {
            if (ahead >= 0 && !done.get(ahead)) {
                return ahead;
            }
            if (ahead >= 0) {
                ties.include(node, ties.of(ahead));
            }
            if (other == 0) {
                return -1;
            }
        }
    }
}
