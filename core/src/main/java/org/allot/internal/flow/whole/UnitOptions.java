package org.allot.internal.flow.whole;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The few sites that each unit near a border may go to, its own among them. The site -1 means unserved. */
public final class UnitOptions {
    private static final int[] NONE = {};

    private final int[][] sites;
    private final long[][] costs;
    private final int siteCount;

    public UnitOptions(int units, int siteCount) {
        this.siteCount = siteCount;
        sites = new int[units][];
        costs = new long[units][];
        Arrays.fill(sites, NONE);
        Arrays.fill(costs, new long[0]);
    }

    /** Does nothing if the unit has this option already. */
    public void add(int unit, int site, long ticks) {
        if (indexOf(unit, site) < 0) {
            int count = sites[unit].length;
            sites[unit] = Arrays.copyOf(sites[unit], count + 1);
            costs[unit] = Arrays.copyOf(costs[unit], count + 1);
            sites[unit][count] = site;
            costs[unit][count] = ticks;
        }
    }

    public boolean has(int unit) {
        return sites[unit].length > 0;
    }

    public long ticks(int unit, int site) {
        return costs[unit][indexOf(unit, site)];
    }

    /** Not a copy. */
    int[] sites(int unit) {
        return sites[unit];
    }

    /** The units that have a choice. */
    int[] movable() {
        return IntStream.range(0, sites.length)
                .filter(unit -> sites[unit].length > 1)
                .toArray();
    }

    /** For each site, the movable units that may go there. */
    int[][] bySite() {
        IntStream.Builder[] units = new IntStream.Builder[siteCount];
        Arrays.setAll(units, site -> IntStream.builder());
        for (int unit : movable()) {
            IntStream.of(sites[unit]).filter(site -> site >= 0).forEach(site -> units[site].add(unit));
        }
        return Arrays.stream(units).map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    int indexOf(int unit, int site) {
        int index = sites[unit].length - 1;
        while (index >= 0 && sites[unit][index] != site) {
            index--;
        }
        return index;
    }
}
