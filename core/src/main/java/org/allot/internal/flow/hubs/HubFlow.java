package org.allot.internal.flow.hubs;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.PathForest;
import org.allot.internal.flow.graph.Steps;
import org.allot.internal.flow.master.Amounts;
import org.allot.internal.flow.master.Hubs;
import org.allot.internal.flow.master.Intake;
import org.allot.internal.flow.master.Master;
import org.allot.internal.flow.master.Optimum;
import org.allot.internal.flow.master.ParcelList;
import org.allot.internal.flow.master.Terms;
import org.allot.internal.work.Job;

/** Finds the optimal weights and loads on a graph. It starts from the paths to the nearest sites, with hubs on their trunks. */
public final class HubFlow {
    /** How many nodes' worth, half by count and half by demand, gather before a node becomes a hub. */
    private static final int CATCHMENT = 100;

    private static final int HUBS_PER_PROMOTION = 4;

    private final Graph graph;
    private final Amounts amounts;
    private final int[] siteNodes;
    private final PathForest nearest;
    private final Terms terms;
    private final Hubs hubs;
    private final TwoBest labels;
    /** How many nodes, in the forest's order, are near enough to a site to matter. */
    private final int near;

    private final Job job;

    /** @param nearest with a root for each site */
    public HubFlow(Graph graph, Amounts amounts, int[] siteNodes, PathForest nearest, Terms terms, Job job) {
        this.graph = graph;
        this.amounts = amounts;
        this.siteNodes = siteNodes;
        this.nearest = nearest;
        this.terms = terms;
        this.job = job;
        near = terms.level() > 0 ? nearest.within(terms.level()) : nearest.reached();
        long[] potentials = new long[terms.low().length];
        Arrays.fill(potentials, -terms.level());
        hubs = new Hubs(potentials);
        labels = new TwoBest(graph, hubs, job);
    }

    public Optimum solve(DoubleConsumer progress) {
        int[] onward = placeHubs();
        ParcelList parcels = parcels();
        long[] loads = carry(parcels, onward);
        for (int site = 0; site < siteNodes.length; site++) {
            hubs.link(labels.hub(siteNodes[site], 0), site, 0);
        }
        joinNeighbours();
        Intake intake = new Intake(terms, loads);
        HubPricing pricing =
                new HubPricing(labels, hubs, node -> terms.hasReach().test(nearest.root(node)));
        return new Master(hubs, parcels, intake, pricing, job)
                .solve(1 + hubs.count() / HUBS_PER_PROMOTION, Integer.MAX_VALUE, progress);
    }

    /** Labels each node with the first hub on its path. Returns the link by which each hub goes on. */
    private int[] placeHubs() {
        double perDemand = 0.5
                * near
                / IntStream.range(0, near)
                        .mapToDouble(rank -> amounts.of(nearest.inOrder(rank)))
                        .sum();
        float[] gathered = new float[graph.size()];
        int count = 0;
        for (int rank = near - 1; rank >= 0; rank--) {
            int node = nearest.inOrder(rank);
            gathered[node] += (float) (0.5 + (amounts.of(node) > 0 ? perDemand * (double) amounts.of(node) : 0));
            if (nearest.next(node) < 0 || gathered[node] >= CATCHMENT) {
                gathered[node] = CATCHMENT;
                count++;
            } else {
                gathered[nearest.next(node)] += gathered[node];
            }
        }
        int[] onward = new int[hubs.count() + count];
        for (int rank = 0; rank < near; rank++) {
            int node = nearest.inOrder(rank);
            int next = nearest.next(node);
            int ahead = next < 0 ? nearest.root(node) : labels.hub(next, 0);
            long ticks = nearest.cost(node) - terms.level() - hubs.potential(ahead);
            if (gathered[node] < CATCHMENT) {
                labels.start(node, ahead, ticks);
            } else {
                int hub = hubs.add(hubs.potential(ahead) + ticks);
                onward[hub] = hubs.link(hub, ahead, ticks);
                labels.makeHub(node, hub);
            }
        }
        return onward;
    }

    /** Where demand may go unserved, it starts so: that plan breaks no ceiling. */
    private ParcelList parcels() {
        int[] nodes = IntStream.range(0, graph.size())
                .filter(node -> labels.hub(node, 0) >= 0 && amounts.of(node) > 0)
                .toArray();
        ParcelList parcels = new ParcelList(nodes.length);
        for (int node : nodes) {
            if (terms.hasReach().test(nearest.root(node))) {
                parcels.add(node, amounts.of(node), hubs.sink(), 0);
            } else {
                parcels.add(node, amounts.of(node), labels.hub(node, 0), labels.cost(node, 0));
            }
        }
        return parcels;
    }

    /** Sends the parcels from hub to hub, and returns what arrives at each site. */
    private long[] carry(ParcelList parcels, int[] onward) {
        long[] arriving = new long[hubs.count()];
        for (int parcel = 0; parcel < parcels.count(); parcel++) {
            arriving[parcels.hub(parcel)] += parcels.amount(parcel);
        }
        for (int hub = hubs.count() - 1; hub > hubs.sink(); hub--) {
            hubs.send(onward[hub], arriving[hub]);
            arriving[hubs.to(onward[hub])] += arriving[hub];
        }
        return Arrays.copyOf(arriving, hubs.sink());
    }

    /** Links the hubs of neighbouring nodes, so that the first round can send demand any way, and not only down the forest. */
    private void joinNeighbours() {
        Steps steps = new Steps(graph);
        long[] outward = new long[graph.size()];
        for (int rank = 0; rank < near; rank++) {
            int node = nearest.inOrder(rank);
            if (!labels.isHub(node)) {
                int next = nearest.next(node);
                long step = steps.between(next, node);
                outward[node] = step < 0 || outward[next] < 0 ? -1 : outward[next] + step;
            }
        }
        job.checkCancelled();
        for (int node = 0; node < graph.size(); node++) {
            int hub = labels.hub(node, 0);
            for (int i = 0, count = hub < 0 ? 0 : steps.into(node); i < count; i++) {
                int other = labels.hub(steps.from[i], 0);
                if (other != hub && other >= 0 && outward[steps.from[i]] >= 0) {
                    hubs.link(other, hub, outward[steps.from[i]] + steps.ticks[i] + labels.cost(node, 0));
                }
            }
        }
    }
}
