package org.allot.internal.flow.hubs;

import java.util.Arrays;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.NodeQueue;
import org.allot.internal.flow.graph.Numbering;
import org.allot.internal.flow.graph.Steps;
import org.allot.internal.flow.master.Hubs;
import org.allot.internal.work.Job;

/**
 * For each node, the two hubs with the least cost + potential. A way stops at the first hub that it meets, and becomes a link.
 * Ways stay true when potentials change, so a search starts from the former labels and only mends what they get wrong.
 */
final class TwoBest {
    static final int NO_HUB = -1;

    /** As the second hub, it marks a node that is its first hub. */
    private static final int SELF = -2;

    private static final long EMPTY = Long.MAX_VALUE;

    /** For each node: its best value, its second, and their two hubs. A node that is left out has values that nothing beats. */
    private final long[] labels;

    private final Hubs hubs;
    private final Steps steps;
    private final NodeQueue queue = new NodeQueue();
    private final Job job;
    /** The potentials that the values include. */
    private long[] included = new long[16];

    /** Every node starts left out. */
    TwoBest(Graph graph, Hubs hubs, Job job) {
        this.hubs = hubs;
        this.job = job;
        steps = new Steps(graph);
        labels = new long[Math.multiplyExact(3, graph.size())];
        for (int node = 0; node < graph.size(); node++) {
            set(node, Long.MIN_VALUE, NO_HUB, Long.MIN_VALUE, NO_HUB);
        }
    }

    void start(int node, int hub, long ticks) {
        set(node, ticks + included[hub], hub, EMPTY, NO_HUB);
    }

    void makeHub(int node, int hub) {
        if (hub >= included.length) {
            included = Arrays.copyOf(included, 2 * hub);
        }
        included[hub] = hubs.potential(hub);
        set(node, included[hub], hub, EMPTY, SELF);
    }

    boolean isHub(int node) {
        return hub(node, 1) == SELF;
    }

    /** @param rank 0 for the best, 1 for the second; below 0 if there is none */
    int hub(int node, int rank) {
        return (int) (labels[3 * node + 2] >> (32 - 32 * rank));
    }

    long cost(int node, int rank) {
        return labels[3 * node + rank] - included[hub(node, rank)];
    }

    void update() {
        reweigh();
        int size = labels.length / 3;
        for (int node = 0; node < size; node++) {
            if (hub(node, 0) >= 0) {
                offerBoth(node);
            }
            if ((node & 0xffff) == 0) {
                job.checkCancelled();
            }
        }
        for (int entry = queue.poll(), taken = 0; entry >= 0; entry = queue.poll()) {
            pass(entry, queue.key());
            if ((++taken & 0xffff) == 0) {
                job.checkCancelled();
            }
        }
    }

    private void reweigh() {
        long[] change = new long[hubs.count()];
        for (int hub = hubs.sink() + 1; hub < change.length; hub++) {
            change[hub] = hubs.potential(hub) - included[hub];
            included[hub] = hubs.potential(hub);
        }
        for (int node = 0; node < labels.length / 3; node++) {
            int first = hub(node, 0);
            int second = hub(node, 1);
            if (first >= 0) {
                long best = labels[3 * node] + change[first];
                long next = second < 0 ? EMPTY : labels[3 * node + 1] + change[second];
                if (next < best) {
                    set(node, next, second, best, first);
                } else {
                    set(node, best, first, next, second);
                }
            }
        }
    }

    private void offerBoth(int node) {
        int first = hub(node, 0);
        int second = hub(node, 1);
        long best = labels[3 * node];
        long next = labels[3 * node + 1];
        for (int i = 0, count = steps.into(node); i < count; i++) {
            offer(steps.from[i], first, best + steps.ticks[i]);
            if (second >= 0) {
                offer(steps.from[i], second, next + steps.ticks[i]);
            }
        }
    }

    /** Passes on a node's labels of this value, unless better ones have displaced them. */
    private void pass(int node, long value) {
        for (int rank = 0; rank < 2; rank++) {
            if (labels[3 * node + rank] == value) {
                int hub = hub(node, rank);
                for (int i = 0, count = steps.into(node); i < count; i++) {
                    offer(steps.from[i], hub, value + steps.ticks[i]);
                }
            }
        }
    }

    private void offer(int node, int hub, long value) {
        if (value < labels[3 * node + 1] && (hub != hub(node, 0) || value < labels[3 * node])) {
            accept(node, hub, value);
        }
    }

    private void accept(int node, int hub, long value) {
        int first = hub(node, 0);
        long best = labels[3 * node];
        if (isHub(node)) {
            hubs.link(first, hub, value - included[hub]);
            return;
        }
        if (hub == first) {
            labels[3 * node] = value;
        } else if (value < best) {
            set(node, value, hub, best, first);
        } else {
            set(node, best, first, value, hub);
        }
        queue.add(value, node);
    }

    private void set(int node, long best, int first, long next, int second) {
        labels[3 * node] = best;
        labels[3 * node + 1] = next;
        labels[3 * node + 2] = Numbering.pair(first, second);
    }
}
