package org.allot.internal.flow.hubs;

import org.allot.internal.flow.graph.NodeRegions;
import org.allot.internal.flow.graph.Numbering;
import org.allot.internal.flow.graph.Steps;

/** For each node, the two hubs with the least cost + potential that are known so far, and those sums: their values. */
final class Labels {
    static final int NO_HUB = -1;
    static final long EMPTY = Long.MAX_VALUE;

    /** As the second hub, it marks a node that is its first hub. */
    static final int SELF = -2;

    /** For each node: its best value, its second, and their two hubs. */
    private final long[] packed;

    /** Every node starts left out, with values that nothing beats. */
    Labels(int nodes) {
        packed = new long[Math.multiplyExact(3, nodes)];
        for (int node = 0; node < nodes; node++) {
            set(node, Long.MIN_VALUE, NO_HUB, Long.MIN_VALUE, NO_HUB);
        }
    }

    /** @param rank 0 for the best, 1 for the second; below 0 if there is none */
    int hub(int node, int rank) {
        return (int) (packed[3 * node + 2] >> (32 - 32 * rank));
    }

    long value(int node, int rank) {
        return packed[3 * node + rank];
    }

    boolean isHub(int node) {
        return hub(node, 1) == SELF;
    }

    /** The value that a way through this hub must undercut. It picks by arithmetic, since no processor could guess a branch. */
    long toBeat(int node, int hub) {
        int other = hub ^ hub(node, 0);
        return packed[3 * node + ((other | -other) >>> 31)];
    }

    /**
     * The first of a node's steps, from a given one on, that leaves its region or brings a better label; or their count.
     * Nearly all do neither, and a loop that calls nothing is several times as fast.
     */
    int nextOfNote(int node, Steps steps, int first, int count) {
        int hub = hub(node, 0);
        long here = value(node, 0);
        int i = first;
        while (i < count
                && NodeRegions.together(node, steps.from[i])
                && here + steps.ticks[i] >= toBeat(steps.from[i], hub)) {
            i++;
        }
        return i;
    }

    /** Takes a value that undercuts {@link #toBeat}. */
    void take(int node, int hub, long value) {
        int first = hub(node, 0);
        long best = value(node, 0);
        if (hub == first) {
            packed[3 * node] = value;
        } else if (value < best) {
            set(node, value, hub, best, first);
        } else {
            set(node, best, first, value, hub);
        }
    }

    /** Adds the change of each hub's potential to a node's values. */
    void reweigh(int node, long[] change) {
        int first = hub(node, 0);
        int second = hub(node, 1);
        if (first >= 0) {
            long best = value(node, 0) + change[first];
            long next = second < 0 ? EMPTY : value(node, 1) + change[second];
            if (next < best) {
                set(node, next, second, best, first);
            } else {
                set(node, best, first, next, second);
            }
        }
    }

    void set(int node, long best, int first, long next, int second) {
        packed[3 * node] = best;
        packed[3 * node + 1] = next;
        packed[3 * node + 2] = Numbering.pair(first, second);
    }
}
