package org.allot.internal.flow.master;

import java.util.Arrays;
import org.allot.internal.flow.graph.NodeQueue;
import org.allot.internal.flow.graph.Numbering;

/**
 * The small network that demand enters at a hub and leaves at a site. The sites are its first hubs, and the sink, where
 * the unserved go too, is the next. Links take any amount, and are kept for good. A hub's potential is the cost of going
 * on from it; a site's is minus its weight, and the sink's is 0.
 */
public final class Hubs {
    private final int sites;
    private final Numbering pairs = new Numbering();
    private int count;
    private long[] potential;

    private int[] from = new int[64];
    private int[] to = new int[64];
    private long[] cost = new long[64];
    private long[] flow = new long[64];

    public Hubs(long[] sitePotentials) {
        sites = sitePotentials.length;
        count = sites + 1;
        potential = Arrays.copyOf(sitePotentials, count);
    }

    public int sink() {
        return sites;
    }

    public int count() {
        return count;
    }

    public long potential(int hub) {
        return potential[hub];
    }

    /** Adds a hub, and returns its number. It needs a link that leads to a site. */
    public int add(long itsPotential) {
        if (count == potential.length) {
            potential = Arrays.copyOf(potential, 2 * count);
        }
        potential[count] = itsPotential;
        return count++;
    }

    /** Notes a way between two hubs, unless one as cheap is known, and returns the number of their link. */
    public int link(int start, int end, long ticks) {
        int known = pairs.size();
        int link = pairs.of(Numbering.pair(start, end));
        if (link == from.length) {
            from = Arrays.copyOf(from, 2 * link);
            to = Arrays.copyOf(to, 2 * link);
            cost = Arrays.copyOf(cost, 2 * link);
            flow = Arrays.copyOf(flow, 2 * link);
        }
        from[link] = start;
        to[link] = end;
        cost[link] = link == known ? ticks : Math.min(ticks, cost[link]);
        return link;
    }

    public void send(int link, long amount) {
        flow[link] += amount;
    }

    public int links() {
        return pairs.size();
    }

    public int from(int link) {
        return from[link];
    }

    public int to(int link) {
        return to[link];
    }

    public long cost(int link) {
        return cost[link];
    }

    public long flow(int link) {
        return flow[link];
    }

    long reducedCost(int link) {
        return cost[link] + potential[to[link]] - potential[from[link]];
    }

    long[] potentials() {
        return Arrays.copyOf(potential, count);
    }

    /**
     * Takes the sites' potentials from a solved flow. Every other hub gets its least cost to a site: the same where demand
     * passes, and elsewhere the flow leaves it open and might make the hub look better than it is.
     */
    public void reprice(long[] solved) {
        int[] firstInto = new int[count];
        int[] nextInto = new int[links()];
        Arrays.fill(firstInto, -1);
        for (int link = 0; link < nextInto.length; link++) {
            nextInto[link] = firstInto[to[link]];
            firstInto[to[link]] = link;
        }
        NodeQueue queue = new NodeQueue();
        Arrays.fill(potential, sites + 1, count, Long.MAX_VALUE);
        for (int site = 0; site < sites; site++) {
            potential[site] = solved[site];
            queue.add(potential[site], site);
        }
        for (int hub = queue.poll(); hub >= 0; hub = queue.poll()) {
            for (int link = queue.key() == potential[hub] ? firstInto[hub] : -1; link >= 0; link = nextInto[link]) {
                if (potential[hub] + cost[link] < potential[from[link]]) {
                    potential[from[link]] = potential[hub] + cost[link];
                    queue.add(potential[from[link]], from[link]);
                }
            }
        }
    }
}
