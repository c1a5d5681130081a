package org.allot.internal.flow.master;

import java.util.Arrays;
import org.allot.internal.work.Job;

/**
 * The cheapest circulation, by the network simplex method. It starts from no flow and from any potentials, and is quick if
 * those are nearly right. So it improves a flow that is given as its residual network.
 *
 * <p>A potential is the cost of going on from a node, and an arc's reduced cost is cost + potential[to] − potential[from].
 * Every node first hangs from a root by an arc that nothing can use, since none leaves the root. The tree stays strongly
 * feasible, which rules out cycling.
 */
public final class Circulation {
    public static final long UNBOUNDED = 1L << 62;

    /** How many arcs are compared for a pivot, as a multiple of the root of their number. */
    private static final double BLOCK = 0.5;

    private int arcs;
    private int[] from = new int[64];
    private int[] to = new int[64];
    private long[] cost = new long[64];
    private long[] capacity = new long[64];

    /** 1 for an empty arc, -1 for a full one, and 0 in the tree. */
    private byte[] state = {};

    private long[] potential = {};
    private SpanningTree tree = new SpanningTree(0);
    /** The arc to each node's parent, or -1, and how much more can go up and down it. */
    private int[] treeArc = {};

    private long[] roomUp = {};
    private long[] roomDown = {};
    private int cursor;

    /** Returns the arc's number. No cycle of unbounded arcs may cost less than nothing. */
    public int add(int start, int end, long arcCost, long arcCapacity) {
        if (arcs == from.length) {
            from = Arrays.copyOf(from, 2 * arcs);
            to = Arrays.copyOf(to, 2 * arcs);
            cost = Arrays.copyOf(cost, 2 * arcs);
            capacity = Arrays.copyOf(capacity, 2 * arcs);
        }
        from[arcs] = start;
        to[arcs] = end;
        cost[arcs] = arcCost;
        capacity[arcs] = arcCapacity;
        return arcs++;
    }

    public int arcs() {
        return arcs;
    }

    /** @param potentials one for each node; they are changed into ones that prove the optimum */
    public void solve(long[] potentials, Job job) {
        int nodes = potentials.length;
        potential = potentials;
        tree = new SpanningTree(nodes);
        state = new byte[arcs];
        treeArc = new int[nodes];
        roomUp = new long[nodes];
        roomDown = new long[nodes];
        Arrays.fill(state, (byte) 1);
        Arrays.fill(treeArc, -1);
        Arrays.fill(roomUp, UNBOUNDED);
        int block = Math.max(16, (int) (Math.sqrt(arcs) * BLOCK));
        for (int arc = entering(block), count = 0; arc >= 0; arc = entering(block)) {
            pivot(arc);
            if ((++count & 0xfff) == 0) {
                job.checkCancelled();
            }
        }
    }

    public long flow(int arc) {
        if (state[arc] != 0) {
            return state[arc] > 0 ? 0 : capacity[arc];
        }
        return treeArc[from[arc]] == arc ? roomDown[from[arc]] : roomUp[to[arc]];
    }

    /** The arc that gains most in the next block that has one. */
    private int entering(int block) {
        int best = -1;
        long least = 0;
        for (int left = arcs; left > 0 && best < 0; ) {
            int end = Math.min(arcs, cursor + block);
            for (int arc = cursor; arc < end; arc++) {
                long change = state[arc] * (cost[arc] + potential[to[arc]] - potential[from[arc]]);
                if (change < least) {
                    least = change;
                    best = arc;
                }
            }
            left -= end - cursor;
            cursor = end == arcs ? 0 : end;
        }
        return best;
    }

    /** Sends all it can from the apex down to {@code tail}, over the arc to {@code head}, and up again. */
    private void pivot(int arc) {
        int tail = state[arc] > 0 ? from[arc] : to[arc];
        int head = state[arc] > 0 ? to[arc] : from[arc];
        int[] parent = tree.parent;
        int apex = tree.apex(tail, head);
        long amount = capacity[arc];
        int blocked = -1;
        boolean aboveTail = true;
        // Of arcs that block equally, the last on the way round must leave.
        for (int node = tail; node != apex; node = parent[node]) {
            if (roomDown[node] < amount) {
                amount = roomDown[node];
                blocked = node;
            }
        }
        for (int node = head; node != apex; node = parent[node]) {
            if (roomUp[node] <= amount) {
                amount = roomUp[node];
                blocked = node;
                aboveTail = false;
            }
        }
        if (amount > 0) {
            sendUp(tail, apex, -amount);
            sendUp(head, apex, amount);
        }
        if (blocked < 0) {
            state[arc] = (byte) -state[arc];
            return;
        }
        long gain = state[arc] * (cost[arc] + potential[to[arc]] - potential[from[arc]]);
        int inside = aboveTail ? tail : head;
        long room = capacity[arc] - amount;
        exchange(blocked, inside, arc, aboveTail ? room : amount, aboveTail ? amount : room);
        tree.rehang(blocked, inside, aboveTail ? head : tail, apex);
        shift(inside, aboveTail ? gain : -gain);
    }

    private void sendUp(int start, int apex, long amount) {
        for (int node = start; node != apex; node = tree.parent[node]) {
            roomUp[node] -= amount;
            roomDown[node] += amount;
        }
    }

    /** Drops the arc above {@code top}. On the way there from {@code bottom}, each arc passes to its other end. */
    private void exchange(int top, int bottom, int entering, long up, long down) {
        int leaving = treeArc[top];
        if (leaving >= 0) {
            state[leaving] = (byte) (flow(leaving) == 0 ? 1 : -1);
        }
        state[entering] = 0;
        int arc = entering;
        long newUp = up;
        long newDown = down;
        for (int node = bottom; node != tree.parent[top]; node = tree.parent[node]) {
            int oldArc = treeArc[node];
            long oldUp = roomUp[node];
            long oldDown = roomDown[node];
            treeArc[node] = arc;
            roomUp[node] = newUp;
            roomDown[node] = newDown;
            arc = oldArc;
            newUp = oldDown;
            newDown = oldUp;
        }
    }

    private void shift(int top, long change) {
        int[] next = tree.next;
        for (int node = top, left = tree.size[top]; left > 0; node = next[node], left--) {
            potential[node] += change;
        }
    }
}
