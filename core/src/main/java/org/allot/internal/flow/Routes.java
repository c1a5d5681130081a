package org.allot.internal.flow;

import java.util.function.IntFunction;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.LocalSearch;
import org.allot.internal.work.Job;

/**
 * The paths that a plan's demand takes.
 *
 * @param ranges by site: a part of the graph that holds a shortest path from all its demand
 */
record Routes(Graph graph, int[] siteNodes, Plan plan, IntFunction<LocalSearch.Range> ranges, Job job) {
    void trace(Assignment.Traffic traffic) {
        LocalSearch search = new LocalSearch(graph);
        long[] passing = new long[graph.size()];
        boolean[] divided = new boolean[graph.size()];
        plan.placement.divided().keySet().forEach(node -> divided[node] = true);
        for (int site = 0; site < siteNodes.length; site++) {
            job.checkCancelled();
            for (int rank = search.to(siteNodes[site], ranges.apply(site)) - 1; rank > 0; rank--) {
                int node = search.inOrder(rank);
                long amount = passing[node] + (divided[node] ? portion(node, site) : whole(node, site));
                passing[node] = 0;
                if (amount > 0) {
                    passing[search.next(node)] += amount;
                    traffic.pass(node, search.next(node), plan.amounts.toDemand(amount));
                }
            }
            passing[siteNodes[site]] = 0;
        }
    }

    private long whole(int node, int site) {
        return plan.placement.site()[node] == site ? plan.amounts.of(node) : 0;
    }

    private long portion(int node, int site) {
        var amounts = plan.placement.divided().get(node);
        return amounts == null ? 0 : amounts.getOrDefault(site, 0L);
    }
}
