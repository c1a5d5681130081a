package org.allot.internal.flow.hubs;

import java.util.Arrays;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.Letters;
import org.allot.internal.flow.graph.NodeRegions;
import org.allot.internal.flow.graph.RegionSearch;
import org.allot.internal.flow.graph.Steps;
import org.allot.internal.flow.master.Hubs;
import org.allot.internal.work.Job;

/**
 * Finds the best hub for each node, and a runner-up. A way stops at the first hub that it meets, and becomes a link. Ways
 * stay true when potentials change, so a search starts from the former labels and only mends what they get wrong.
 *
 * <p>Only best labels are passed on. So a runner-up is a neighbour's best hub or a former one, which proves as good a guide
 * as the true second best, at half the work.
 */
final class TwoBest extends RegionSearch {
    private final Labels labels;
    private final Hubs hubs;

    /** The offers to hubs, by region. */
    private final Letters[] ways;

    /** The potentials that the values include. */
    private long[] included = new long[16];

    /** Every node starts left out. */
    TwoBest(Graph graph, Hubs hubs, Job job) {
        super(graph, job);
        this.hubs = hubs;
        labels = new Labels(graph.size());
        ways = new Letters[regions.count()];
        Arrays.setAll(ways, region -> new Letters());
    }

    void start(int node, int hub, long ticks) {
        labels.set(node, ticks + included[hub], hub, Labels.EMPTY, Labels.NO_HUB);
    }

    void makeHub(int node, int hub) {
        if (hub >= included.length) {
            included = Arrays.copyOf(included, 2 * hub);
        }
        included[hub] = hubs.potential(hub);
        labels.set(node, included[hub], hub, Labels.EMPTY, Labels.SELF);
    }

    boolean isHub(int node) {
        return labels.isHub(node);
    }

    /** @param rank 0 for the best, 1 for the second; below 0 if there is none */
    int hub(int node, int rank) {
        return labels.hub(node, rank);
    }

    long cost(int node, int rank) {
        return labels.value(node, rank) - included[hub(node, rank)];
    }

    void update() {

        long[] change = new long[hubs.count()];
        for (int hub = hubs.sink() + 1; hub < change.length; hub++) {
            change[hub] = hubs.potential(hub) - included[hub];
            included[hub] = hubs.potential(hub);
        }
        visitAll(visit -> reweigh(change, visit));
        finish();
        for (Letters each : ways) {
            each.empty((node, hub, value) -> hubs.link(hub(node, 0), hub, value - included[hub]));
        }
    }

    private void reweigh(long[] change, Visit visit) {
        for (int node = visit.start; node < visit.end; node++) {
            labels.reweigh(node, change);
        }
        for (int node = visit.start; node < visit.end; node++) {
            if (hub(node, 0) >= 0) {
                offer(node, visit);
            }
        }
    }

    @Override
    protected boolean improves(int node, int hub, long value) {
        return value < labels.toBeat(node, hub);
    }

    @Override
    protected void accept(int node, int hub, long value, Visit visit) {
        if (isHub(node)) {
            ways[visit.region].add(node, hub, value);
        } else {
            labels.take(node, hub, value);
            if (hub(node, 0) == hub) {
                visit.queue.add(value, node);
            }
        }
    }

    @Override
    protected void pass(int node, long value, Visit visit) {
        if (labels.value(node, 0) == value) {
            offer(node, visit);
        }
    }

    private void offer(int node, Visit visit) {
        Steps steps = visit.steps;
        int hub = hub(node, 0);
        long here = labels.value(node, 0);
        int count = steps.into(node);
        for (int i = labels.nextOfNote(node, steps, 0, count);
                i < count;
                i = labels.nextOfNote(node, steps, i + 1, count)) {
            if (NodeRegions.together(node, steps.from[i])) {
                accept(steps.from[i], hub, here + steps.ticks[i], visit);
            } else {
                visit.outbox.add(steps.from[i], hub, here + steps.ticks[i]);
            }
        }
    }
}
