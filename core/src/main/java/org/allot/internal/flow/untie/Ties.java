package org.allot.internal.flow.untie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.allot.internal.flow.graph.Numbering;

/**
 * For each node, the set of sites with the least cost − weight. Any plan that keeps to these sets and to the optimal loads is
 * optimal. The set of one site has that site's number, and being unserved counts as the site after the last.
 */
public final class Ties {
    private final int[] setOf;
    private final List<int[]> sets = new ArrayList<>();
    private final Map<int[], Integer> numbers = new TreeMap<>(Arrays::compare);
    private final Numbering pairs = new Numbering();
    private final List<Integer> unions = new ArrayList<>();

    /** Every node starts without a set. */
    public Ties(int nodes, int sites) {
        setOf = new int[nodes];
        Arrays.fill(setOf, -1);
        for (int site = 0; site <= sites; site++) {
            number(new int[] {site});
        }
    }

    /** The number of a node's set, or -1 if it reaches no site. */
    public int of(int node) {
        return setOf[node];
    }

    /** In rising order; not a copy. */
    public int[] sites(int set) {
        return sets.get(set);
    }

    /** Adds a set, or a site, to a node's. */
    public void include(int node, int set) {
        setOf[node] = setOf[node] < 0 ? set : union(setOf[node], set);
    }

    private int union(int one, int other) {
        if (one == other) {
            return one;
        }
        int pair = pairs.of(Numbering.pair(Math.min(one, other), Math.max(one, other)));
        if (pair == unions.size()) {
            unions.add(number(merged(sets.get(one), sets.get(other))));
        }
        return unions.get(pair);
    }

    /** The number of a set of sites, which must be in rising order. */
    public int number(int[] sites) {
        return numbers.computeIfAbsent(sites, key -> {
            sets.add(sites);
            return sets.size() - 1;
        });
    }

    private static int[] merged(int[] one, int[] other) {
        int[] all = new int[one.length + other.length];
        int count = 0;
        for (int i = 0, j = 0; i < one.length || j < other.length; count++) {
            all[count] = j == other.length || (i < one.length && one[i] < other[j]) ? one[i] : other[j];
            i += i < one.length && one[i] == all[count] ? 1 : 0;
            j += j < other.length && other[j] == all[count] ? 1 : 0;
        }
        return Arrays.copyOf(all, count);
    }
}
