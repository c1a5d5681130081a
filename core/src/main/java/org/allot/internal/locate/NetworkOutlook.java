package org.allot.internal.locate;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.allot.internal.cells.Network;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.NodeQueue;
import org.allot.internal.flow.graph.PathForest;
import org.allot.internal.flow.graph.Steps;

/**
 * The outlook on a graph, in ticks. What a new site saves a node can only fall on the way out from it. So a search in
 * the order of the savings finds the site's zone and nothing more, however large the graph.
 */
final class NetworkOutlook implements Outlook {
    /** Above any trip, yet safe to add to one. */
    private static final long BEYOND_ALL = 1L << 56;

    private final NetworkTerritory territory;
    private final Trial trial;
    private final boolean coverage;
    private final SplittableRandom random;
    private final Graph graph;
    private final Steps steps;
    private final NodeQueue queue = new NodeQueue();
    private final long penalty;
    private final int[] owner;
    private final long[] paid;
    private final long[] nextBest;

    // The latest offer: each node's cost to its place, the nodes that have one, and the saving at which it was full.
    private final long[] cost;
    private final int[] touched;
    private int touchedCount;
    private long price;

    NetworkOutlook(NetworkTerritory territory, Trial trial, boolean coverage, SplittableRandom random) {
        this.territory = territory;
        this.trial = trial;
        this.coverage = coverage;
        this.random = random;
        graph = territory.network.graph();
        steps = new Steps(graph);
        penalty = ticks(territory.penalty);
        int[] nodes = Arrays.stream(trial.open).map(territory::node).toArray();
        long[] prices = Arrays.stream(trial.prices).mapToLong(this::ticks).toArray();
        PathForest best = new PathForest(graph, nodes, prices, territory.job);
        owner = new int[graph.size()];
        paid = new long[graph.size()];
        Arrays.setAll(owner, node -> best.cost(node) < penalty ? best.root(node) : NONE);
        Arrays.setAll(paid, node -> Math.min(penalty, best.cost(node)));
        nextBest = new long[graph.size()];
        findNextBest(nodes, prices);
        cost = new long[graph.size()];
        touched = new int[graph.size()];
        Arrays.fill(cost, PathForest.FAR);
    }

    @Override
    public Offer offer(int place, double room, int leaving) {
        territory.job.checkCancelled();
        while (touchedCount > 0) {
            cost[touched[--touchedCount]] = PathForest.FAR;
        }
        reach(territory.node(place), 0, leaving);
        double gain = 0;
        double left = room;
        price = 0;
        for (int node = queue.poll(); node >= 0; node = queue.poll()) {
            long saving = -queue.key();
            if (left <= 0 || saving != pays(node, leaving) - cost[node]) {
                continue;
            }
            double amount = coverage && pays(node, leaving) < penalty ? 0 : Math.min(left, territory.demand[node]);
            gain += amount
                    * (coverage
                            ? Outlook.ofCoverage((double) saving / (double) penalty)
                            : (double) saving * graph.tick());
            left -= amount;
            price = left <= 0 ? saving : 0;
            for (int i = 0, count = steps.into(node); i < count; i++) {
                reach(steps.from[i], cost[node] + steps.ticks[i], leaving);
            }
        }
        return new Offer(place, gain, Math.sqrt(touchedCount / Math.PI));
    }

    @Override
    public void take(int place, double room) {
        offer(place, room, NONE);
        for (int i = 0; i < touchedCount; i++) {
            paid[touched[i]] = Math.min(paid[touched[i]], cost[touched[i]] + price);
        }
    }

    /** Any prices give a lower bound on the cost, so an offer never promises too little. */
    @Override
    public double doubt() {
        return 0;
    }

    @Override
    public double[] detours() {
        double[] detours = new double[trial.open.length];
        for (int node = 0; node < owner.length; node++) {
            if (owner[node] != NONE) {
                detours[owner[node]] += territory.demand[node] * (double) (nextBest[node] - paid[node]) * graph.tick();
            }
        }
        return detours;
    }

    @Override
    public int[] draw(int count) {
        Network network = territory.network;
        int[] cells = Lottery.draw(
                count,
                network.cells().layout().count(),
                cell -> network.node(cell) == Network.NO_NODE
                        ? 0
                        : network.cells().demand(cell),
                cell -> (double) paid[network.node(cell)],
                coverage ? (double) penalty : Double.NEGATIVE_INFINITY,
                random);
        return IntStream.of(cells)
                .map(territory::placeOf)
                .filter(place -> place >= 0)
                .toArray();
    }

    private void reach(int node, long ticks, int leaving) {
        long saving = pays(node, leaving) - ticks;
        if (ticks < cost[node] && (saving > 0 || territory.regime.mustFill())) {
            if (cost[node] == PathForest.FAR) {
                touched[touchedCount++] = node;
            }
            cost[node] = ticks;
            queue.add(-saving, node);
        }
    }

    private long pays(int node, int leaving) {
        return leaving != NONE && owner[node] == leaving ? nextBest[node] : paid[node];
    }

    /** A path to another site leaves the node's own zone at some step, so one search inwards from all borders finds all. */
    private void findNextBest(int[] siteNodes, long[] prices) {
        Arrays.fill(nextBest, penalty);
        for (int site = 0; site < siteNodes.length; site++) {
            if (owner[siteNodes[site]] != site) {
                offerNextBest(siteNodes[site], prices[site]);
            }
        }
        for (int node = 0; node < owner.length; node++) {
            for (int i = 0, count = owner[node] == NONE ? 0 : steps.into(node); i < count; i++) {
                if (owner[steps.from[i]] != owner[node]) {
                    offerNextBest(steps.from[i], paid[node] + steps.ticks[i]);
                }
            }
        }
        for (int node = queue.poll(); node >= 0; node = queue.poll()) {
            for (int i = 0, count = queue.key() == nextBest[node] ? steps.into(node) : 0; i < count; i++) {
                if (owner[steps.from[i]] == owner[node]) {
                    offerNextBest(steps.from[i], nextBest[node] + steps.ticks[i]);
                }
            }
        }
    }

    private void offerNextBest(int node, long ticks) {
        if (ticks < nextBest[node]) {
            nextBest[node] = ticks;
            queue.add(ticks, node);
        }
    }

    private long ticks(double amount) {
        return Math.min(BEYOND_ALL, Math.round(amount / graph.tick()));
    }
}
