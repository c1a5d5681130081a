package org.allot.internal.flow;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.PathForest;
import org.allot.internal.flow.hubs.HubFlow;
import org.allot.internal.flow.master.Amounts;
import org.allot.internal.flow.master.Optimum;
import org.allot.internal.flow.master.Placement;
import org.allot.internal.flow.master.Terms;
import org.allot.internal.flow.untie.Ties;
import org.allot.internal.flow.untie.Untying;
import org.allot.internal.transport.Quota;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;

/** The transport of one demand to one set of sites over a graph. */
public final class GraphTransport {
    /** The share of the progress bar by the time the weights are found. */
    private static final double WEIGHED = 0.8;

    private final Graph graph;
    private final Amounts amounts;
    private final int[] siteNodes;
    private final Job job;
    private final PathForest nearest;
    private @Nullable Islands islands;

    /**
     * Searches once from all sites.
     *
     * @param demand by node, finite and not negative; it is kept, not copied
     * @param siteNodes the node of each site; several may share one
     * @param job hears of progress from 0 to 1 during {@link #solve}, and may cancel anything
     */
    public GraphTransport(Graph graph, double[] demand, int[] siteNodes, Job job) {
        this.graph = graph;
        this.amounts = new Amounts(demand);
        this.siteNodes = siteNodes.clone();
        this.job = job;
        nearest = new PathForest(graph, siteNodes, new long[siteNodes.length], job);
    }

    public Islands islands() {
        if (islands == null) {
            islands = Islands.of(graph, amounts, siteNodes, nearest);
        }
        return islands;
    }

    /** The demand that has no path to any site, however long. */
    public double unreachable() {
        return IntStream.range(0, graph.size())
                .filter(node -> !reaches(node))
                .mapToDouble(amounts::demand)
                .sum();
    }

    /** Whether a node has a path to some site. */
    public boolean reaches(int node) {
        return nearest.root(node) >= 0;
    }

    /**
     * Sends everyone to the nearest site within a limit, which may be infinite. Of sites on one node, the first takes all.
     * Every weight is the limit, or 0.
     */
    public Assignment nearest(double maxCost) {
        Limit limit = new Limit(maxCost, graph.tick());
        long most = limit.ticks();
        int[] site = new int[graph.size()];
        Arrays.setAll(site, node -> nearest.cost(node) <= most ? nearest.root(node) : Assignment.NONE);
        Placement placement = new Placement(site, new TreeMap<>());
        Plan plan = new Plan(amounts, siteNodes.length, placement, (node, its) -> nearest.cost(node), limit);
        double[] weights = new double[siteNodes.length];
        Arrays.fill(weights, limit.exists() ? maxCost : 0);
        Routes routes = new Routes(graph, siteNodes, plan, its -> (node, ticks) -> site[node] == its, job);
        return new Outcome(plan, new Tariff(weights, weights, its -> limit.exists()), 0, 1, routes::trace);
    }

    /**
     * The least total cost within the bounds, plus the quota's limit for each unit left unserved. Without a limit, an
     * island serves all its demand, or fills all its sites if they cannot hold it. See {@link Islands#shares}.
     *
     * @throws ImpossibleBoundsException if islands or one-way steps rule that out
     */
    public Assignment solve(Quota quota) {
        Limit limit = new Limit(quota.maxDistance, graph.tick());
        IslandRules rules = new IslandRules(islands(), quota, amounts, limit);
        Terms terms = rules.terms();
        Optimum optimum =
                new HubFlow(graph, amounts, siteNodes, nearest, terms, job).solve(done -> job.report(WEIGHED * done));
        long[] weights = rules.weights(optimum);

        PathForest best = new PathForest(
                graph, siteNodes, Arrays.stream(weights).map(weight -> -weight).toArray(), job);
        Ties ties = new Ties(graph, best, siteNodes, weights, terms.hasReach());
        job.report((1 + WEIGHED) / 2);
        Placement placement = Untying.place(graph, amounts, siteNodes, ties, evened(optimum.loads(), quota), job);
        Plan plan =
                new Plan(amounts, siteNodes.length, placement, (node, site) -> best.cost(node) + weights[site], limit);
        double gap = Certificate.gap(plan, terms, weights, node -> {
            int site = best.root(node);
            return site < 0 ? 0 : terms.hasReach().test(site) ? Math.min(0, best.cost(node)) : best.cost(node);
        });
        Routes routes = new Routes(
                graph, siteNodes, plan, site -> (node, ticks) -> ticks - weights[site] == best.cost(node), job);
        job.report(1);
        return new Outcome(plan, rules.tariff(weights), gap, optimum.rounds(), routes::trace);
    }

    /** Divides the load of sites on one node as it is for one address. */
    private long[] evened(long[] loads, Quota quota) {
        long[] even = loads.clone();
        var byNode = IntStream.range(0, loads.length).boxed().collect(Collectors.groupingBy(site -> siteNodes[site]));
        for (List<Integer> group : byNode.values()) {
            int[] sites = group.stream().mapToInt(Integer::intValue).toArray();
            long left = IntStream.of(sites).mapToLong(site -> loads[site]).sum();
            double[] proportions = quota.divide(sites, amounts.toDemand(left));
            for (int i = 0; i < sites.length; i++) {
                double rest = Arrays.stream(proportions, i, sites.length).sum();
                even[sites[i]] = rest > proportions[i] ? Math.round((double) left * (proportions[i] / rest)) : left;
                left -= even[sites[i]];
            }
        }
        return even;
    }
}
