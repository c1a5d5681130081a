package org.allot.internal.flow;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.internal.flow.graph.Located;
import org.allot.internal.flow.master.Amounts;
import org.allot.internal.flow.master.Destinations;
import org.allot.internal.flow.untie.Ties;
import org.allot.internal.flow.untie.Untying;
import org.allot.internal.work.Job;

/**
 * Where the sites are.
 *
 * @param shared the groups of sites that stand in one place, each in rising order
 */
record SitePlaces(int count, Located at, List<int[]> shared) {
    /** @param address equal for sites in one place */
    static SitePlaces of(double[] x, double[] y, IntFunction<Object> address) {
        var groups = IntStream.range(0, x.length)
                .boxed()
                .collect(Collectors.groupingBy(address::apply, LinkedHashMap::new, Collectors.toList()));
        return new SitePlaces(
                x.length,
                Located.at(x, y),
                groups.values().stream()
                        .filter(group -> group.size() > 1)
                        .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                        .toList());
    }

    /** Divides the zone of the first site in each place among all that are there, in proportion to their capacities. */
    Destinations dividing(int[] site, Located units, Amounts amounts, double[] capacities, Job job) {
        if (shared.isEmpty()) {
            return new Destinations(site, new TreeMap<>());
        }
        Ties ties = new Ties(site.length, count);
        int[] sets = IntStream.range(0, count).toArray();
        shared.forEach(group -> sets[group[0]] = ties.number(group));
        long[] loads = new long[count];
        for (int unit = 0; unit < site.length; unit++) {
            if (site[unit] >= 0) {
                ties.include(unit, sets[site[unit]]);
                loads[site[unit]] += amounts.of(unit);
            }
        }
        for (int[] group : shared) {
            divide(
                    loads[group[0]],
                    group,
                    IntStream.of(group).mapToDouble(each -> capacities[each]).toArray(),
                    loads);
        }
        return Untying.place(units, at, amounts, ties, loads, job);
    }

    /** Divides an amount among sites, to the last unit, and writes the parts to their loads. */
    static void divide(long amount, int[] sites, double[] proportions, long[] loads) {
        long left = amount;
        for (int i = 0; i < sites.length; i++) {
            double rest = Arrays.stream(proportions, i, sites.length).sum();
            loads[sites[i]] = rest > proportions[i] ? Math.round((double) left * (proportions[i] / rest)) : left;
            left -= loads[sites[i]];
        }
    }
}
