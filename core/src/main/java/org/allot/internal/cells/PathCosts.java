package org.allot.internal.cells;

import java.util.Arrays;
import java.util.BitSet;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.LocalSearch;
import org.allot.internal.flow.graph.PathForest;
import org.jspecify.annotations.Nullable;

/** The costs from some nodes to one other, by a search that goes no farther than it must. One instance serves one thread. */
public final class PathCosts {
    private final Graph graph;
    private @Nullable LocalSearch search;

    public PathCosts(Graph graph) {
        this.graph = graph;
    }

    /** NaN where there is no path, or either end is {@link Network#NO_NODE}. */
    public double[] to(int goal, int[] nodes) {
        double[] costs = new double[nodes.length];
        Arrays.fill(costs, Double.NaN);
        if (goal != Network.NO_NODE && nodes.length > 0) {
            LocalSearch paths = search == null ? new LocalSearch(graph) : search;
            search = paths;
            paths.to(goal, new UntilFound(nodes, goal));
            for (int i = 0; i < nodes.length; i++) {
                if (nodes[i] != Network.NO_NODE && paths.cost(nodes[i]) != PathForest.FAR) {
                    costs[i] = (double) paths.cost(nodes[i]) * graph.tick();
                }
            }
        }
        return costs;
    }

    /** Once every wanted node has some path, no longer one can matter. */
    private static final class UntilFound implements LocalSearch.Range {
        private final BitSet missing = new BitSet();
        private long longest;

        UntilFound(int[] wanted, int goal) {
            Arrays.stream(wanted)
                    .filter(node -> node != goal && node != Network.NO_NODE)
                    .forEach(missing::set);
        }

        @Override
        public boolean admits(int node, long ticks) {
            if (missing.get(node)) {
                missing.clear(node);
                longest = Math.max(longest, ticks);
            }
            return !missing.isEmpty() || ticks <= longest;
        }
    }
}
