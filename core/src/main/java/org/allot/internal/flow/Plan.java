package org.allot.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import org.allot.internal.flow.master.Amounts;
import org.allot.internal.flow.master.Destinations;

/** The units' destinations with their costs, counted anew from the demand as it was given. */
final class Plan {
    /** A portion of less than this share of its unit, and no more than rounding, is not worth a split. */
    private static final double SLIVER = 1e-6;

    /** The cost, in ticks, from a unit to a site that it may go to. */
    @FunctionalInterface
    interface Fares {
        long ticks(int unit, int site);
    }

    /** Hears of an amount of a unit that goes to a site, or to {@link Assignment#NONE}. */
    @FunctionalInterface
    interface Trips {
        void add(int unit, int site, long amount);
    }

    final Amounts amounts;
    final Destinations destinations;
    final Fares fares;
    final List<Split> splits;
    final double[] loads;
    final double[] costs;
    final double unserved;
    private final Limit limit;

    Plan(Amounts amounts, int sites, Destinations destinations, Fares fares, Limit limit) {
        this.amounts = amounts;
        this.destinations = destinations;
        this.fares = fares;
        this.limit = limit;
        long[] sums = new long[sites + 1];
        costs = new double[sites];
        forEachTrip((unit, site, amount) -> {
            sums[site < 0 ? sites : site] += amount;
            if (site >= 0) {
                costs[site] += amounts.toDemand(amount) * cost(unit, site);
            }
        });
        loads = Arrays.stream(sums, 0, sites).mapToDouble(amounts::toDemand).toArray();
        unserved = amounts.toDemand(sums[sites]);
        splits = destinations.divided().entrySet().stream()
                .map(unit -> split(unit.getKey(), unit.getValue()))
                .filter(split -> split.portions().size() > 1)
                .toList();
    }

    double cost(int unit, int site) {
        return site < 0 ? Double.NaN : limit.trip(fares.ticks(unit, site));
    }

    boolean isSliver(int unit, long amount) {
        return amount <= amounts.rounding() && amount <= SLIVER * (double) amounts.of(unit);
    }

    /** In the order of the units. */
    void forEachTrip(Trips trips) {
        int start = 0;
        for (var divided : destinations.divided().entrySet()) {
            int unit = divided.getKey();
            wholeTrips(start, unit, trips);
            divided.getValue().forEach((site, amount) -> trips.add(unit, site, amount));
            start = unit + 1;
        }
        wholeTrips(start, amounts.units(), trips);
    }

    private void wholeTrips(int start, int end, Trips trips) {
        for (int unit = start; unit < end; unit++) {
            if (amounts.demand(unit) > 0) {
                trips.add(unit, destinations.site()[unit], amounts.of(unit));
            }
        }
    }

    private Split split(int unit, SortedMap<Integer, Long> bySite) {

        double kept = bySite.values().stream()
                .mapToDouble(amount -> isSliver(unit, amount) ? 0 : amount)
                .sum();
        List<Split.Portion> portions = new ArrayList<>();
        bySite.forEach((site, amount) -> {
            if (!isSliver(unit, amount)) {
                portions.add(new Split.Portion(site, amount / kept * amounts.demand(unit), cost(unit, site)));
            }
        });
        portions.sort(Comparator.comparingDouble(portion -> -portion.amount()));
        return new Split(unit, List.copyOf(portions));
    }
}
