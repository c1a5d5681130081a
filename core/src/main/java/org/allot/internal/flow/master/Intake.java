package org.allot.internal.flow.master;

import java.util.Arrays;

/** What each site takes and may take: the arcs between the sites and the sink. */
public final class Intake {
    /** The cost of a unit beyond a bound. No chain of moves costs as much, and sums of a few do not overflow. */
    public static final long PENALTY = 1L << 59;

    private final long[] low;
    private final long[] high;
    private final long[] load;
    private final long level;
    private final long rounding;
    /** The numbers of the arcs that raise and lower each site's load lie from its entry to the next site's. */
    private final int[] firstArc;

    private final int[] firstLowering;

    /** @param load what the sites take at the start, which may be beyond their bounds */
    public Intake(Terms terms, long[] load) {
        this.load = load.clone();
        low = terms.low().clone();
        high = terms.high().clone();
        level = terms.level();
        rounding = terms.rounding();
        firstArc = new int[low.length + 1];
        firstLowering = new int[low.length];
    }

    public long load(int site) {
        return load[site];
    }

    /** Above 0 for a site that takes too much, and below for one that takes too little. */
    public long excess(int site) {
        return load[site] - Math.max(low[site], Math.min(high[site], load[site]));
    }

    public boolean isMet() {
        return violation() == 0;
    }

    /** Widens the bounds to the loads if only rounding keeps them apart, and says whether they are met. */
    boolean settle() {
        if (violation() > rounding) {
            return false;
        }
        for (int site = 0; site < load.length; site++) {
            boolean fixed = low[site] == high[site];
            low[site] = fixed ? load[site] : Math.min(low[site], load[site]);
            high[site] = fixed ? load[site] : Math.max(high[site], load[site]);
        }
        return true;
    }

    static long[] withoutPenalties(long[] potentials) {
        return Arrays.stream(potentials)
                .map(potential -> Math.floorMod(potential + PENALTY / 2, PENALTY) - PENALTY / 2)
                .toArray();
    }

    private long violation() {
        long sum = 0;
        for (int site = 0; site < load.length; site++) {
            sum += Math.abs(excess(site));
        }
        return sum;
    }

    /** Loads may leave their bounds, at the penalty, only until they have all been met. */
    void addTo(Circulation circulation) {
        int sink = load.length;
        boolean met = isMet();
        long[] costs = {-PENALTY, -level, PENALTY};
        for (int site = 0; site < sink; site++) {
            long[] marks = {met ? low[site] : 0, low[site], high[site], met ? high[site] : Circulation.UNBOUNDED};
            firstArc[site] = circulation.arcs();
            for (int band = 0; band < costs.length; band++) {
                add(circulation, site, sink, costs[band], marks[band + 1] - Math.max(marks[band], load[site]));
            }
            firstLowering[site] = circulation.arcs();
            for (int band = 0; band < costs.length; band++) {
                add(circulation, sink, site, -costs[band], Math.min(marks[band + 1], load[site]) - marks[band]);
            }
        }
        firstArc[sink] = circulation.arcs();
    }

    private static void add(Circulation circulation, int from, int to, long cost, long room) {
        if (room > 0) {
            circulation.add(from, to, cost, room);
        }
    }

    void take(Circulation circulation) {
        for (int site = 0; site < load.length; site++) {
            for (int arc = firstArc[site]; arc < firstArc[site + 1]; arc++) {
                load[site] += arc < firstLowering[site] ? circulation.flow(arc) : -circulation.flow(arc);
            }
        }
    }

    public long[] loads() {
        return Arrays.copyOf(load, load.length);
    }
}
