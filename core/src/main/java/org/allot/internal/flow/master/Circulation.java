package org.allot.internal.flow.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    private int[] shortlist = {};
    private int shortlisted;
    private int cursor;

    private final List<InUse> inUse = new ArrayList<>();

    private record InUse(int arc, long flow) {}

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

    /** Adds an arc that takes any amount, and carries some already. */
    public int addUnbounded(int start, int end, long arcCost, long flow) {
        int arc = add(start, end, arcCost, UNBOUNDED);
        if (flow > 0) {
            inUse.add(new InUse(arc, flow));
        }
        return arc;
    }

    public int arcs() {
        return arcs;
    }

    /**
     * Finds the flows.
     *
     * @param potentials one for each node; they are changed into ones that prove the optimum
     */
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
        inUse.forEach(this::takeIn);
        shortlist = new int[arcs];
        boolean[] listed = new boolean[arcs];
        for (int count = 0; extendShortlist(listed); ) {
            for (int arc = entering(); arc >= 0; arc = entering()) {
                pivot(arc, state[arc] > 0, capacity[arc]);
                if ((++count & 0xfff) == 0) {
                    job.checkCancelled();
                }
            }
        }
    }

    public long flow(int arc) {
        if (state[arc] != 0) {
            return state[arc] > 0 ? 0 : capacity[arc];
        }
        return treeArc[from[arc]] == arc ? roomDown[from[arc]] : roomUp[to[arc]];
    }

    private long reducedCost(int arc) {
        return cost[arc] + potential[to[arc]] - potential[from[arc]];
    }

    /** Only tree arcs may lie between their bounds. Where one joins two trees nothing moves, and the smaller is hung anew. */
    private void takeIn(InUse used) {
        int start = tree.top(from[used.arc]);
        int end = tree.top(to[used.arc]);
        boolean forward = start == end ? reducedCost(used.arc) < 0 : tree.size[start] < tree.size[end];
        pivot(used.arc, forward, forward ? UNBOUNDED - used.flow : used.flow);
    }

    /**
     * Most arcs are never near to gaining. So pivots choose from a shortlist, which takes every arc that gains or is the
     * cheapest from its node, whenever it has run dry. False if no arc gains.
     */
    private boolean extendShortlist(boolean[] listed) {
        int[] cheapest = new int[potential.length];
        long[] least = new long[potential.length];
        Arrays.fill(least, Long.MAX_VALUE);
        boolean gains = false;
        for (int arc = 0; arc < arcs; arc++) {
            if (!listed[arc]) {
                long change = state[arc] * reducedCost(arc);
                gains |= change < 0;
                if (change <= 0) {
                    listed[arc] = true;
                } else if (change < least[from[arc]]) {
                    least[from[arc]] = change;
                    cheapest[from[arc]] = arc;
                }
            }
        }
        for (int node = 0; node < least.length; node++) {
            if (least[node] != Long.MAX_VALUE) {
                listed[cheapest[node]] = true;
            }
        }
        shortlisted = 0;
        for (int arc = 0; arc < arcs; arc++) {
            shortlist[shortlisted] = arc;
            shortlisted += listed[arc] ? 1 : 0;
        }
        return gains;
    }

    /** The arc that gains most in the next block that has one. */
    private int entering() {
        int block = Math.max(16, (int) (BLOCK * Math.sqrt(shortlisted)));
        int best = -1;
        long least = 0;
        for (int left = shortlisted; left > 0 && best < 0; ) {
            int end = Math.min(shortlisted, cursor + block);
            for (int i = cursor; i < end; i++) {
                int arc = shortlist[i];
                long change = state[arc] * reducedCost(arc);
                if (change < least) {
                    least = change;
                    best = arc;
                }
            }
            left -= end - cursor;
            cursor = end == shortlisted ? 0 : end;
        }
        return best;
    }

    /** Sends all it can from the apex down to one end of an arc, along or against it as far as it has room, and up again. */
    private void pivot(int arc, boolean forward, long room) {
        int tail = forward ? from[arc] : to[arc];
        int head = forward ? to[arc] : from[arc];
        int[] parent = tree.parent;
        int apex = tree.apex(tail, head);
        long amount = room;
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
            state[arc] = (byte) (forward ? -1 : 1);
            return;
        }
        long ahead = room - amount;
        long behind = capacity[arc] - ahead;
        int inside = aboveTail ? tail : head;
        exchange(blocked, inside, arc, aboveTail ? ahead : behind, aboveTail ? behind : ahead);
        tree.rehang(blocked, inside, aboveTail ? head : tail, apex);
        shift(inside, inside == from[arc] ? reducedCost(arc) : -reducedCost(arc));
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
        for (int node = top, left = change == 0 ? 0 : tree.size[top]; left > 0; node = next[node], left--) {
            potential[node] += change;
        }
    }
}
