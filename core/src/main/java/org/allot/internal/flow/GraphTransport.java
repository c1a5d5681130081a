package org.allot.internal.flow;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.LocalSearch;
import org.allot.internal.flow.graph.PathForest;
import org.allot.internal.flow.hubs.HubFlow;
import org.allot.internal.flow.lists.StoredChoices;
import org.allot.internal.flow.master.Amounts;
import org.allot.internal.flow.master.Destinations;
import org.allot.internal.flow.master.Optimum;
import org.allot.internal.flow.master.Terms;
import org.allot.internal.flow.untie.TiedPaths;
import org.allot.internal.flow.untie.Ties;
import org.allot.internal.flow.untie.Untying;
import org.allot.internal.transport.Quota;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;

/** The transport of one demand to one set of sites over a graph. */
public final class GraphTransport {
    /** The share of a solve's progress by the time the weights are found. */
    private static final double WEIGHED = 0.8;

    private final Graph graph;
    private final Amounts amounts;
    private final int[] siteNodes;
    private final SitePlaces sites;
    private final Job job;
    private final PathForest nearest;
    private @Nullable Islands islands;

    /**
     * Searches once from all sites.
     *
     * @param demand by node, finite and not negative; it is kept, not copied
     * @param siteNodes the node of each site; several may share one
     * @param job hears of progress from 0 to 1 during each solve, and may cancel anything
     */
    public GraphTransport(Graph graph, double[] demand, int[] siteNodes, Job job) {
        this.graph = graph;
        this.amounts = new Amounts(demand);
        this.siteNodes = siteNodes.clone();
        this.job = job;
        sites = SitePlaces.of(
                IntStream.of(siteNodes).mapToDouble(graph::x).toArray(),
                IntStream.of(siteNodes).mapToDouble(graph::y).toArray(),
                site -> siteNodes[site]);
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
        return nearest(new Destinations(nearestSites(limit), new TreeMap<>()), limit);
    }

    /** The same, but sites on one node divide their zone in proportion to their capacities. */
    public Assignment nearest(double maxCost, double[] capacities) {
        Limit limit = new Limit(maxCost, graph.tick());
        return nearest(sites.dividing(nearestSites(limit), graph, amounts, capacities, job), limit);
    }

    /**
     * The least total cost within the bounds, plus the quota's limit for each unit left unserved. Without a limit, an
     * island serves all its demand, or fills all its sites if they cannot hold it. See {@link Islands#shares}.
     *
     * @throws ImpossibleBoundsException if islands or one-way steps rule that out
     */
    public Assignment solve(Quota quota) {
        Relaxation optimum = throughHubs(rules(quota, false), 1);
        return routed(optimum, optimum.plan(), node -> node);
    }

    /** Serves as many as possible within the quota's limit, which must be finite, and those at the least total cost. */
    public Assignment serveMost(Quota quota) {
        IslandRules rules = rules(quota, true);
        Relaxation optimum = throughLists(rules, choices(rules), 1);
        return routed(optimum, optimum.plan(), node -> node);
    }

    /**
     * As {@link #solve} or {@link #serveMost}, but no unit is split. The relaxed assignment is by node, the other by unit.
     *
     * @param unitNodes -1 for a unit that is off the graph
     * @param unitDemand it must add up, node by node, to this transport's demand
     * @param neighbours for each unit, those that it touches, both ways round; zones in one piece are preferred
     */
    public WholeUnits wholeUnits(
            Quota quota, boolean serveMost, int[] unitNodes, double[] unitDemand, int[][] neighbours) {
        IslandRules rules = rules(quota, serveMost);
        Relaxation relaxed = serveMost
                ? throughLists(rules, choices(rules), UnitRounding.RELAXED)
                : throughHubs(rules, UnitRounding.RELAXED);
        LocalSearch search = new LocalSearch(graph);
        long limit = rules.limit().ticks();
        Vicinity vicinity = (site, range, visitor) -> {
            // Where the most are served, a node may lose less by a site than those on its way there do.
            int reached = search.to(siteNodes[site], serveMost ? (node, ticks) -> ticks <= limit : range);
            IntStream.range(0, reached)
                    .map(search::inOrder)
                    .filter(node -> range.admits(node, search.cost(node)))
                    .forEach(node -> visitor.visit(node, search.cost(node)));
        };
        Plan whole = new UnitRounding(relaxed, new Amounts(unitDemand), unitNodes, neighbours).round(vicinity, job);
        return new WholeUnits(
                routed(relaxed, whole, unit -> unitNodes[unit]),
                routed(relaxed, relaxed.plan(), node -> node),
                rules.misses(whole.loads));
    }

    private int[] nearestSites(Limit limit) {
        long most = limit.ticks();
        int[] site = new int[graph.size()];
        Arrays.setAll(site, node -> nearest.cost(node) <= most ? nearest.root(node) : Assignment.NONE);
        return site;
    }

    private Assignment nearest(Destinations destinations, Limit limit) {
        Plan plan = new Plan(amounts, siteNodes.length, destinations, (node, site) -> nearest.cost(node), limit);
        double[] weights = new double[siteNodes.length];
        Arrays.fill(weights, limit.exists() ? limit.cost() : 0);
        Tracing tracing = new Tracing(
                graph, siteNodes, plan, node -> node, (node, site, ticks) -> ticks - nearest.cost(node), job);
        return new PricedPlan(plan, new Tariff(weights, weights, site -> limit.exists()), 0, 1, tracing::trace);
    }

    private IslandRules rules(Quota quota, boolean serveMost) {
        return new IslandRules(islands(), quota, amounts, new Limit(quota.maxDistance, graph.tick()), serveMost);
    }

    private Relaxation throughHubs(IslandRules rules, double progress) {
        Terms terms = rules.terms();
        Optimum optimum = new HubFlow(graph, amounts, siteNodes, nearest, terms, job)
                .solve(done -> job.report(progress * WEIGHED * done));
        long[] weights = rules.weights(optimum);
        PathForest best = new PathForest(
                graph, siteNodes, Arrays.stream(weights).map(weight -> -weight).toArray(), job);
        Ties ties = TiedPaths.of(graph, best, siteNodes, weights, terms.hasReach(), job);
        Destinations destinations =
                Untying.place(graph, sites.at(), amounts, ties, rules.evened(optimum.loads(), sites), job);
        Plan plan = new Plan(
                amounts,
                siteNodes.length,
                destinations,
                (node, site) -> best.cost(node) + weights[site],
                rules.limit());
        IntToLongFunction least = node -> {
            int site = best.root(node);
            return site < 0 ? 0 : terms.hasReach().test(site) ? Math.min(0, best.cost(node)) : best.cost(node);
        };
        job.report(progress);
        return new Relaxation(plan, rules, weights, least, optimum.rounds());
    }

    private StoredChoices choices(IslandRules rules) {
        return new StoredChoices(graph, siteNodes, rules.limit().ticks(), job);
    }

    /** A flow through hubs cannot limit a single trip. */
    private Relaxation throughLists(IslandRules rules, StoredChoices choices, double progress) {
        Relaxation optimum = new ListTransport(amounts, graph, sites, choices, choices::ticks, job)
                .solve(rules, done -> job.report(progress * WEIGHED * done));
        job.report(progress);
        return optimum;
    }

    private Assignment routed(Relaxation optimum, Plan plan, IntUnaryOperator nodeOf) {
        Tracing.Detours detours = optimum.rules().servesMost()
                ? (node, site, ticks) -> ticks
                : (node, site, ticks) -> ticks - optimum.least().applyAsLong(node);
        return optimum.pricing(plan, new Tracing(graph, siteNodes, plan, nodeOf, detours, job)::trace);
    }
}
