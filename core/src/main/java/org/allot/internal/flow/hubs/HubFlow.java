package org.allot.internal.flow.hubs;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.NodeRegions;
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
    /** How many nodes' worth, half by count and half by demand, gather at least before a node becomes a hub. */
    private static final int LEAST_CATCHMENT = 100;

    /** Large zones get larger catchments, this many times their width, or the master would outgrow the searches. */
    private static final int CATCHMENT_PER_WIDTH = 5;

    private static final int HUBS_PER_PROMOTION = 4;

    private final Graph graph;
    private final Amounts amounts;
    private final int[] siteNodes;
    private final PathForest nearest;
    private final Terms terms;
    private final Hubs hubs;
    private final TwoBest labels;

    private final Job job;

    /** @param nearest with a root for each site */
    public HubFlow(Graph graph, Amounts amounts, int[] siteNodes, PathForest nearest, Terms terms, Job job) {
        this.graph = graph;
        this.amounts = amounts;
        this.siteNodes = siteNodes;
        this.nearest = nearest;
        this.terms = terms;
        this.job = job;

        long[] potentials = new long[terms.low().length];
        Arrays.fill(potentials, -terms.level());
        hubs = new Hubs(potentials);
        labels = new TwoBest(graph, hubs, job);
    }

    public Optimum solve(DoubleConsumer progress) {
        int[] onward = layHubs();
        ParcelList parcels = parcels();
        Intake intake = new Intake(terms, carry(parcels, onward));
        HubPricing pricing =
                new HubPricing(labels, hubs, node -> terms.hasReach().test(nearest.root(node)));
        return new Master(hubs, parcels, intake, pricing, job)
                .solve(1 + hubs.count() / HUBS_PER_PROMOTION, Integer.MAX_VALUE, progress);
    }

    /** Returns the link by which each hub goes on to its nearest site. */
    private int[] layHubs() {
        // A node that is beyond the limit from all sites cannot matter.
        int[] near = nearest.outwards(terms.level() > 0 ? terms.level() : PathForest.FAR);
        int[] onward = placeHubs(near);
        for (int site = 0; site < siteNodes.length; site++) {
            hubs.link(labels.hub(siteNodes[site], 0), site, 0);
        }
        joinNeighbours(near);
        return onward;
    }

    /** Labels each node with the first hub on its path. */
    private int[] placeHubs(int[] near) {
        double perDemand =
                0.5 * near.length / IntStream.of(near).mapToDouble(amounts::of).sum();
        float catchment = (float)
                Math.max(LEAST_CATCHMENT, CATCHMENT_PER_WIDTH * Math.sqrt((double) near.length / siteNodes.length));
        float[] gathered = new float[graph.size()];
        int count = 0;
        for (int rank = near.length - 1; rank >= 0; rank--) {
            int node = near[rank];
            gathered[node] += (float) (0.5 + (amounts.of(node) > 0 ? perDemand * (double) amounts.of(node) : 0));
            if (nearest.next(node) < 0 || gathered[node] >= catchment) {
                gathered[node] = catchment;
                count++;
            } else {
                gathered[nearest.next(node)] += gathered[node];
            }
        }
        int[] onward = new int[hubs.count() + count];
        for (int node : near) {
            int next = nearest.next(node);
            int ahead = next < 0 ? nearest.root(node) : labels.hub(next, 0);
            long ticks = nearest.cost(node) - terms.level() - hubs.potential(ahead);
            if (gathered[node] < catchment) {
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
    private void joinNeighbours(int[] near) {
        long[] outward = outward(near);
        NodeRegions.survey(
                graph,
                job,
                (node, steps, found) -> {
                    int hub = labels.hub(node, 0);
                    for (int i = 0, count = hub < 0 ? 0 : steps.into(node); i < count; i++) {
                        int from = steps.from[i];
                        int other = labels.hub(from, 0);
                        if (other != hub && other >= 0 && outward[from] >= 0) {
                            found.add(other, hub, outward[from] + steps.ticks[i] + labels.cost(node, 0));
                        }
                    }
                },
                hubs::link);
    }

    /** The cost from each node's hub back to it, against its path; -1 where a one-way step forbids that. */
    private long[] outward(int[] near) {
        long[] outward = new long[graph.size()];
        job.forEach(near.length, () -> {
            Steps steps = new Steps(graph);
            return rank -> outward[near[rank]] =
                    labels.isHub(near[rank]) ? 0 : steps.between(nearest.next(near[rank]), near[rank]);
        });
        for (int node : near) {
            if (outward[node] > 0) {
                long before = outward[nearest.next(node)];
                outward[node] = before < 0 ? -1 : before + outward[node];
            }
        }
        return outward;
    }
}
