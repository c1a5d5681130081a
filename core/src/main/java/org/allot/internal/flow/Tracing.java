package org.allot.internal.flow;

import java.util.function.IntUnaryOperator;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.LocalSearch;
import org.allot.internal.work.Job;

/**
 * The paths that a plan's demand takes.
 *
 * @param nodeOf by unit of the plan
 * @param bounds keep each site's search to the part of the graph that holds the paths of its demand
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Tracing(Graph graph, int[] siteNodes, Plan plan, IntUnaryOperator nodeOf, Detours bounds, Job job) {
    /** A measure of a trip from a node to a site that does not grow on the way there. */
    @FunctionalInterface
    interface Detours {
        long of(int node, int site, long ticks);
    }

    void trace(Assignment.Traffic traffic) {
        LocalSearch search = new LocalSearch(graph);
        TripsBySite trips = new TripsBySite(plan);
        long[] passing = new long[graph.size()];
        for (int site = 0; site < siteNodes.length; site++) {
            job.checkCancelled();
            long[] greatest = {Long.MIN_VALUE};
            trips.to(site, (unit, its, amount) -> {
                int node = nodeOf.applyAsInt(unit);
                passing[node] += amount;
                greatest[0] = Math.max(greatest[0], bounds.of(node, its, plan.fares.ticks(unit, its)));
            });
            int goal = site;
            int reached = search.to(siteNodes[site], (node, ticks) -> bounds.of(node, goal, ticks) <= greatest[0]);
            for (int rank = reached - 1; rank > 0; rank--) {
                int node = search.inOrder(rank);
                if (passing[node] > 0) {
                    passing[search.next(node)] += passing[node];
                    traffic.pass(node, search.next(node), plan.amounts.toDemand(passing[node]));
                    passing[node] = 0;
                }
            }
            passing[siteNodes[site]] = 0;
        }
    }
}
