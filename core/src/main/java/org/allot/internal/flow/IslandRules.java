package org.allot.internal.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.allot.internal.flow.master.Amounts;
import org.allot.internal.flow.master.Intake;
import org.allot.internal.flow.master.Optimum;
import org.allot.internal.flow.master.Terms;
import org.allot.internal.flow.whole.Bands;
import org.allot.internal.transport.Quota;

/** What a quota asks of the master on each island, and what the master's answer means there. */
final class IslandRules {
    /** Sums of bounds that come this near the demand equal it. */
    private static final double BALANCED = 1e-11;

    private final Islands islands;
    private final Quota quota;
    private final Amounts amounts;
    private final Limit limit;
    private final boolean servesMost;
    /** By site: whether its island has too little capacity, and no limit. */
    private final boolean[] isShort;

    private final Terms terms;

    IslandRules(Islands islands, Quota quota, Amounts amounts, Limit limit, boolean servesMost) {
        this.servesMost = servesMost;
        this.islands = islands;
        this.quota = quota;
        this.amounts = amounts;
        this.limit = limit;
        isShort = new boolean[quota.high.length];
        long[] low = Arrays.stream(quota.low).mapToLong(amounts::bound).toArray();
        long[] high = Arrays.stream(quota.high).mapToLong(amounts::bound).toArray();
        for (int island = 0; island < islands.count() && !limit.exists(); island++) {
            int[] sites = islands.sites(island);
            if (sum(quota.high, sites) < islands.demand(island) * (1 - BALANCED)) {
                for (int site : sites) {
                    isShort[site] = true;
                    low[site] = high[site];
                }
            }
        }
        if (servesMost && !limit.exists()) {
            throw new IllegalArgumentException("Serving the most needs a limit.");
        }
        long level = servesMost ? Limit.BEYOND_ALL : limit.exists() ? limit.ticks() : 0;
        terms = new Terms(low, high, level, limit.exists() ? site -> true : this::isShort, amounts.rounding());
    }

    Quota quota() {
        return quota;
    }

    Limit limit() {
        return limit;
    }

    boolean servesMost() {
        return servesMost;
    }

    boolean isShort(int site) {
        return isShort[site];
    }

    /** How far each load lies above its bounds, or with a minus below them. */
    double[] misses(double[] loads) {
        double[] misses = new double[loads.length];
        Arrays.setAll(
                misses,
                site -> Bands.miss(loads[site], quota.low[site], quota.high[site])
                        * (loads[site] < quota.low[site] ? -1 : 1));
        return misses;
    }

    /** Divides the load of sites in one place as it is for one address. At their bounds, the master's is exact already. */
    long[] evened(long[] loads, SitePlaces places) {
        long[] even = loads.clone();
        for (int[] sites : places.shared()) {
            long load = sum(loads, sites);
            if (load != sum(terms.low(), sites) && load != sum(terms.high(), sites)) {
                SitePlaces.divide(load, sites, quota.divide(sites, amounts.toDemand(load)), even);
            }
        }
        return even;
    }

    Terms terms() {
        return terms;
    }

    /** The optimum's weights. The master leaves open how far above the level that of an empty site is. */
    long[] weights(Optimum optimum) {
        refuseIfImpossible(optimum);
        long[] weights = optimum.weights().clone();
        for (int site = 0; site < weights.length; site++) {
            if (terms.low()[site] == 0) {
                weights[site] = Math.min(weights[site], terms.level());
            }
        }
        return weights;
    }

    /** Shifts weights, where only their differences matter, as {@code Transport.anchored} does. */
    Tariff tariff(long[] ticks) {

        double[] weights = Arrays.stream(ticks).mapToDouble(limit::weight).toArray();
        double[] levels = new double[weights.length];
        for (int island = 0; island < islands.count(); island++) {
            int[] sites = islands.sites(island);
            double anchor = terms.hasReach().test(sites[0]) ? 0 : anchor(island, weights);
            for (int site : sites) {
                weights[site] -= anchor;
                levels[site] = limit.exists() ? limit.cost() : isShort[site] ? Double.NaN : 0;
            }
        }
        return new Tariff(weights, levels, terms.hasReach());
    }

    private double anchor(int island, double[] weights) {
        int[] sites = islands.sites(island);
        double most = sum(quota.high, sites);
        boolean full = most <= islands.demand(island) * (1 + BALANCED);
        boolean atMinimums = sum(quota.low, sites) >= islands.demand(island) * (1 - BALANCED);
        if (full && atMinimums && most > 0) {
            return IntStream.of(sites)
                    .mapToDouble(site -> quota.high[site] / most * weights[site])
                    .sum();
        }
        var range = IntStream.of(sites).mapToDouble(site -> weights[site]).summaryStatistics();
        return full ? range.getMax() : atMinimums ? range.getMin() : 0;
    }

    /** Names the smaller of the groups of sites that get too much and too little, on the first island that has one. */
    private void refuseIfImpossible(Optimum optimum) {
        for (int island = 0; island < islands.count(); island++) {
            int[] over = group(islands.sites(island), optimum, 1);
            int[] under = group(islands.sites(island), optimum, -1);
            boolean overloaded = over.length > 0 && (under.length == 0 || over.length <= under.length);
            int[] sites = overloaded ? over : under;
            if (sites.length > 0) {
                long load = sum(optimum.loads(), sites);
                double bound = sum(overloaded || isShort[sites[0]] ? quota.high : quota.low, sites);
                throw new ImpossibleBoundsException(sites, amounts.toDemand(load), bound);
            }
        }
    }

    /**
     * The sites whose weights lie with those that miss their bounds on one side. They end at a gap that is wider than any
     * trip, so no demand could pass between them and the rest.
     */
    private int[] group(int[] sites, Optimum optimum, int side) {
        long missed = IntStream.of(sites)
                .mapToLong(site -> Math.max(0, side * optimum.excess()[site]))
                .sum();
        if (missed <= amounts.rounding() / (2L * islands.count())) {
            return new int[0];
        }
        long[] weights = optimum.weights();
        int[] sorted = IntStream.of(sites)
                .boxed()
                .sorted(Comparator.comparingLong(site -> side * weights[site]))
                .mapToInt(Integer::intValue)
                .toArray();
        int count = 0;
        for (long last = -Intake.PENALTY; count < sites.length; last = side * weights[sorted[count++]]) {
            if (side * weights[sorted[count]] - last > Intake.PENALTY / (sites.length + 1)) {
                break;
            }
        }
        return Arrays.stream(sorted, 0, count).sorted().toArray();
    }

    private static long sum(long[] values, int[] sites) {
        return IntStream.of(sites).mapToLong(site -> values[site]).sum();
    }

    private static double sum(double[] values, int[] sites) {
        return IntStream.of(sites).mapToDouble(site -> values[site]).sum();
    }
}
