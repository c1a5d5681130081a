package org.allot.internal.flow.lists;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.allot.internal.flow.graph.Located;
import org.allot.internal.flow.master.Amounts;
import org.allot.internal.flow.master.Destinations;
import org.allot.internal.flow.master.Hubs;
import org.allot.internal.flow.master.Intake;
import org.allot.internal.flow.master.Master;
import org.allot.internal.flow.master.Optimum;
import org.allot.internal.flow.master.ParcelList;
import org.allot.internal.flow.master.Terms;
import org.allot.internal.work.Job;

/**
 * Solves the transport of units that have lists of sites. Lists have no trunk roads that could carry demand far in one round.
 * So a few groups of units are solved first, with all their choices at once, and each finer level starts from the plan above.
 */
public final class ListFlow {
    /** How many times as many groups a level has as the one before. */
    private static final int REFINEMENT = 4;
    /** The first level has at least one group for each kind, and otherwise about this many choices. */
    private static final int FIRST_CHOICES = 50_000;
    /** A level that only prepares the next gets so many rounds. */
    private static final int DRAFT_ROUNDS = 4;

    private static final int PROMOTIONS_PER_SITE = 1;

    private final Choices choices;
    private final Amounts amounts;
    private final int[] units;
    private final Terms terms;
    private final Job job;
    private final Groups groups;
    private final int sink;
    private long[] potentials;
    /** The plan of the last level, by its groups, and where they end. */
    private Destinations plan = new Destinations(new int[0], new TreeMap<>());

    private int[] ends = {};

    /** @param units those that have demand and at least one site to choose */
    public ListFlow(Choices choices, Located places, Amounts amounts, int[] units, Terms terms, Job job) {
        this.choices = choices;
        this.amounts = amounts;
        this.units = units;
        this.terms = terms;
        this.job = job;
        groups = new Groups(choices, places, amounts, units);
        sink = terms.low().length;
        potentials = new long[sink];
        Arrays.fill(potentials, -terms.level());
    }

    /**
     * Solves level after level, down to the units.
     *
     * @param rounds how many the units themselves may take once the bounds are met; if that is too few, the plan is only good
     */
    public Optimum solve(int rounds, DoubleConsumer progress) {
        long total = IntStream.of(units).mapToLong(amounts::of).sum();
        long[] offered = {1};
        for (int i = 0; i < units.length; i += 1 + units.length / 64) {
            choices.offer(units[i], (site, ticks) -> offered[0] += 1 + units.length / 64);
        }
        for (double count = Math.max(1, (double) FIRST_CHOICES * units.length / (double) offered[0] / 2);
                ;
                count *= REFINEMENT) {
            groups.refine(count * REFINEMENT > units.length ? 0 : (long) ((double) total / count));
            if (groups.areUnits()) {
                return solveLevel(rounds, progress);
            }
            solveLevel(DRAFT_ROUNDS, done -> {});
        }
    }

    /** The solved plan, written over the sites of the units that were not part of it. */
    public Destinations destinations(int[] site) {
        for (int group = 0; group < groups.count(); group++) {
            site[groups.middle(group)] = plan.site()[group];
        }
        SortedMap<Integer, SortedMap<Integer, Long>> divided = new TreeMap<>();
        plan.divided().forEach((group, portions) -> divided.put(groups.middle(group), portions));
        return new Destinations(site, divided);
    }

    private Optimum solveLevel(int rounds, DoubleConsumer progress) {
        Hubs hubs = new Hubs(potentials);
        ParcelList parcels = inherited(hubs);
        long[] loads = new long[sink + 1];
        for (int parcel = 0; parcel < parcels.count(); parcel++) {
            loads[parcels.hub(parcel)] += parcels.amount(parcel);
        }
        Intake intake = new Intake(terms, Arrays.copyOf(loads, sink));
        ListPricing pricing = new ListPricing(choices, groups, hubs);
        Master master = new Master(hubs, parcels, intake, pricing, job);
        if (ends.length == 0) {
            IntStream.range(0, parcels.count()).forEach(master::promote);
            pricing.linkAll();
            hubs.reprice(potentials);
        }
        Optimum optimum = master.solve(1 + PROMOTIONS_PER_SITE * sink, rounds, progress);
        potentials = Arrays.stream(optimum.weights()).map(weight -> -weight).toArray();
        plan = Destinations.of(new int[groups.count()], parcels, hubs, groups::amount);
        ends = groups.ends();
        return optimum;
    }

    /** Shares what each coarser group sent among its parts, so that loads stay as they were wherever the choices allow. */
    private ParcelList inherited(Hubs hubs) {
        ParcelList parcels = new ParcelList(groups.count());
        Cheapest cheapest = new Cheapest(choices, hubs::potential);
        long[] left = new long[sink + 1];
        for (int group = 0, parent = 0; group < groups.count(); parent++) {
            Map<Integer, Long> portions = parent < ends.length ? portions(parent) : Map.of();
            portions.forEach((site, amount) -> left[site < 0 ? sink : site] = amount);
            for (; group < groups.count() && (ends.length == 0 || groups.end(group) <= ends[parent]); group++) {
                for (long amount = groups.amount(group); amount > 0; ) {
                    int site = cheapest.among(groups.middle(group), its -> left[its] > 0);
                    long part = site < 0 ? amount : Math.min(amount, left[site]);
                    site = site < 0 ? fallback(cheapest, groups.middle(group)) : site;
                    left[site] = Math.max(0, left[site] - part);
                    parcels.add(group, part, site, cheapest.cost());
                    amount -= part;
                }
            }
            portions.keySet().forEach(site -> left[site < 0 ? sink : site] = 0);
        }
        return parcels;
    }

    private Map<Integer, Long> portions(int parent) {
        Map<Integer, Long> divided = plan.divided().get(parent);
        return divided != null ? divided : Map.of(plan.site()[parent], Long.MAX_VALUE);
    }

    /** Unserved if that is allowed, since it breaks no ceiling. */
    private int fallback(Cheapest cheapest, int unit) {
        return cheapest.among(unit, site -> site == sink) >= 0 ? sink : cheapest.of(unit);
    }
}
