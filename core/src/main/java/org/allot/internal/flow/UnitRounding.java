package org.allot.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.allot.internal.flow.master.Amounts;
import org.allot.internal.flow.master.Destinations;
import org.allot.internal.flow.whole.Annealing;
import org.allot.internal.flow.whole.Bands;
import org.allot.internal.flow.whole.UnitOptions;
import org.allot.internal.work.Job;

/** Makes a plan of whole units from an optimum that splits nodes: it rounds, picks the moves worth trying, and searches. */
final class UnitRounding {
    /** The share of the progress bar that the optimum takes. */
    static final double RELAXED = 0.5;

    /** How many units of other zones each site may take: those that lose least by it. */
    private static final int CANDIDATES = 64;

    private final Relaxation relaxed;
    private final Plan split;
    private final Amounts units;
    private final int[] nodeOf;
    private final int[][] neighbours;
    private final int[] site;
    /** The units at each node, as linked lists. */
    private final int[] firstAt;

    private final int[] nextAt;
    private final UnitOptions options;
    /** The mean trip, in ticks. */
    private final double trip;
    /** Stands in for a level beyond all trips, which would drown the costs. It is above any weight that is a reach. */
    private final long highLevel;

    private record Candidate(int unit, long ticks, long loss, boolean apart) {}

    UnitRounding(Relaxation relaxed, Amounts units, int[] nodeOf, int[][] neighbours) {
        this.relaxed = relaxed;
        this.units = units;
        this.nodeOf = nodeOf;
        this.neighbours = neighbours;
        split = relaxed.plan();
        firstAt = new int[split.amounts.units()];
        nextAt = new int[nodeOf.length];
        Arrays.fill(firstAt, -1);
        for (int unit = nodeOf.length - 1; unit >= 0; unit--) {
            if (nodeOf[unit] >= 0) {
                nextAt[unit] = firstAt[nodeOf[unit]];
                firstAt[nodeOf[unit]] = unit;
            }
        }
        site = IntStream.of(nodeOf)
                .map(node -> node < 0 ? Assignment.NONE : split.destinations.site()[node])
                .toArray();
        options = new UnitOptions(site.length, split.loads.length);
        double served = Arrays.stream(split.loads).sum();
        double mean = served > 0 ? Arrays.stream(split.costs).sum() / served : 0;
        trip = Math.max(1 << 20, mean / relaxed.rules().limit().tick());
        long spread = Arrays.stream(relaxed.weights())
                .map(weight -> Math.min(Math.abs(weight), Math.abs(Limit.BEYOND_ALL - weight)))
                .max()
                .orElse(0);
        highLevel = 2 * spread + (long) (4 * trip);
    }

    Plan round(Vicinity vicinity, Job job) {
        split.splits.forEach(this::shareOut);
        int[] found = isOptimal() ? site : search(vicinity, job);
        job.report(1);
        Plan.Fares fares =
                (unit, its) -> options.has(unit) ? options.ticks(unit, its) : split.fares.ticks(nodeOf[unit], its);
        return new Plan(
                units,
                split.loads.length,
                new Destinations(found, new TreeMap<>()),
                fares,
                relaxed.rules().limit());
    }

    private int[] search(Vicinity vicinity, Job job) {
        for (int each = 0; each < split.loads.length; each++) {
            job.checkCancelled();
            addCandidates(each, vicinity);
        }
        double[] demand =
                IntStream.range(0, site.length).mapToDouble(units::demand).toArray();
        return new Annealing(options, bands(), demand, neighbours, trip)
                .search(site, done -> job.report(RELAXED + (1 - RELAXED) * done));
    }

    /** Rounding has cost nothing if it has kept the bounds, and changed no load that a weight presses against one. */
    private boolean isOptimal() {
        double[] loads = new double[split.loads.length];
        IntStream.range(0, site.length)
                .filter(unit -> site[unit] >= 0)
                .forEach(unit -> loads[site[unit]] += units.demand(unit));
        return Arrays.stream(relaxed.rules().misses(loads)).allMatch(miss -> miss == 0)
                && IntStream.range(0, loads.length)
                        .allMatch(each -> Bands.miss(loads[each], split.loads[each], split.loads[each]) == 0
                                || (relaxed.weights()[each] == relaxed.terms().level()
                                        && !relaxed.rules().isShort(each)));
    }

    /** Each unit at a split node goes where most is still wanted, and may go to any of the node's sites. */
    private void shareOut(Split node) {
        Map<Integer, Double> wanted = new TreeMap<>();
        node.portions().forEach(portion -> wanted.put(portion.site(), portion.amount()));
        for (int unit = firstAt[node.node()]; unit >= 0; unit = nextAt[unit]) {
            site[unit] = Collections.max(wanted.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            wanted.merge(site[unit], -units.demand(unit), Double::sum);
            for (int its : wanted.keySet()) {
                allow(unit, its, fare(unit, its));
            }
        }
    }

    private void addCandidates(int to, Vicinity vicinity) {
        List<Candidate> outside = new ArrayList<>();
        List<Candidate> inside = new ArrayList<>();
        long weight = moderate(relaxed.weights()[to]);
        long limit = relaxed.rules().limit().ticks();
        boolean[] more = {true};
        for (long slack = (long) (trip / 16); more[0] && outside.size() < CANDIDATES; slack *= 4) {
            long most = slack;
            more[0] = false;
            outside.clear();
            inside.clear();
            vicinity.around(
                    to,
                    (node, ticks) -> {
                        boolean near = ticks - weight - least(node) <= most;
                        more[0] |= !near && ticks <= limit;
                        return near && ticks <= limit;
                    },
                    (node, ticks) -> {
                        for (int unit = firstAt[node]; unit >= 0; unit = nextAt[unit]) {
                            boolean apart = IntStream.of(neighbours[unit]).noneMatch(other -> site[other] == to);
                            (site[unit] == to ? inside : outside)
                                    .add(new Candidate(unit, ticks, ticks - weight - least(node), apart));
                        }
                    });
        }
        outside.sort(Comparator.comparingLong(Candidate::loss)
                .thenComparing(Candidate::apart)
                .thenComparingLong(Candidate::ticks));
        outside.stream().limit(CANDIDATES).forEach(unit -> allow(unit.unit, to, unit.ticks));
        if (relaxed.terms().hasReach().test(to)) {
            inside.sort(Comparator.comparingLong(unit -> -unit.ticks));
            inside.stream().limit(CANDIDATES).forEach(unit -> allow(unit.unit, to, unit.ticks));
        }
    }

    /** A unit that may move may also stay, or go unserved where there is a reach. */
    private void allow(int unit, int to, long ticks) {
        options.add(unit, to, ticks);
        options.add(unit, site[unit], fare(unit, site[unit]));
        if (to >= 0 && relaxed.terms().hasReach().test(to)) {
            options.add(unit, Assignment.NONE, 0);
        }
    }

    private long fare(int unit, int to) {
        return to < 0 ? 0 : split.fares.ticks(nodeOf[unit], to);
    }

    /** Whole units can seldom fill a site to the brim, so where capacity is short each one served earns a high level instead. */
    private Bands bands() {
        int count = split.loads.length;
        double[] low = new double[count];
        double[] weights = new double[count];
        double[] levels = new double[count];
        for (int each = 0; each < count; each++) {
            boolean isShort = relaxed.rules().isShort(each);
            low[each] = relaxed.rules().quota().low[each];
            weights[each] = (double) moderate(relaxed.weights()[each]);
            levels[each] =
                    (double) (isShort ? highLevel : moderate(relaxed.terms().level()));
        }
        return new Bands(
                low,
                relaxed.rules().quota().high,
                weights,
                levels,
                relaxed.rules().servesMost() || !relaxed.rules().limit().exists());
    }

    private long least(int node) {
        return -moderate(-relaxed.least().applyAsLong(node));
    }

    private long moderate(long weight) {
        return weight > Limit.BEYOND_ALL / 2 ? weight - Limit.BEYOND_ALL + highLevel : weight;
    }
}
