package org.allot.internal.flow.whole;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/**
 * Simulated annealing over whole units. A step moves one unit, or one and then another out of the zone that it entered.
 * As the search cools, the penalty on loads beyond their bounds rises. Its seed is fixed, so its result is too.
 */
public final class Annealing {
    private static final int STAGES = 200;
    private static final int STEPS_PER_UNIT = 6000;
    private static final int LEAST_STEPS = 200_000;
    private static final int MOST_STEPS = 12_000_000;

    /** With more units than this in a zone, rounding costs ever less, and so does the search for it. */
    private static final double COARSE = 50;

    /** Temperatures, as shares of the cost of a mean unit's mean trip, where a zone holds one unit. They fall with the root. */
    private static final double HOT = 0.3;

    private static final double COLD = 0.005;

    /** The penalty on each of a load beyond its bounds, in mean trips. */
    private static final double MILD = 0.05;

    private static final double HARSH = 30;

    /** Any miss counts as this share of a mean unit more, or one by a fraction of a person would never be worth a move. */
    private static final double ANY_MISS = 0.05;

    /** By what a site's own penalty is multiplied at each pause while it misses, and divided while it does not. */
    private static final double URGING = 1.5;

    private static final double EASING = 1.1;
    private static final double MOST_URGENT = 1e4;

    /** An exact load is nearly always missed, and the last few people are not worth a map in shreds. */
    private static final double MOST_URGENT_IF_EXACT = 4;

    /** One more piece costs as much as this share of a mean zone's travel. */
    private static final double PIECE = 0.01;

    /** A unit without demand keeps to its best site as if it had this share of the mean. */
    private static final double EMPTY = 0.05;

    private final UnitOptions options;
    private final Bands bands;
    private final double[] demand;
    private final double trip;
    private final int[] movable;
    private final int[][] bySite;
    private final int[] site;
    private final double[] loads;
    private final ZonePieces pieces;
    private final double meanDemand;
    private final double pieceCost;
    private final SplittableRandom random = new SplittableRandom(1);
    /** By site, a factor on the penalty. */
    private final double[] urgency;

    private double temperature;
    private double penalty;
    /** The cost of the trips and the pieces, from that of the start. */
    private double drift;

    /** @param trip the mean cost of one, in ticks */
    public Annealing(UnitOptions options, Bands bands, double[] demand, int[][] neighbours, double trip) {
        this.options = options;
        this.bands = bands;
        this.demand = demand;
        this.trip = trip;
        movable = options.movable();
        bySite = options.bySite();
        site = new int[demand.length];
        loads = new double[bySite.length];
        urgency = new double[loads.length];
        Arrays.fill(urgency, 1);
        pieces = new ZonePieces(neighbours, site);
        meanDemand =
                Arrays.stream(demand).filter(amount -> amount > 0).average().orElse(0);
        pieceCost = PIECE * trip * Arrays.stream(demand).sum() / loads.length;
    }

    /** The plan that misses the bounds least, and of those the cheapest, among all that it has paused at. */
    public int[] search(int[] start, DoubleConsumer progress) {
        System.arraycopy(start, 0, site, 0, site.length);
        Snapshot best = snapshot();
        double unitsInZone = Math.max(1.0, (double) demand.length / loads.length);
        double effort = (double) STEPS_PER_UNIT * movable.length * Math.min(1, Math.pow(COARSE / unitsInZone, 1.75));
        long steps = movable.length == 0 ? 0 : (long) Math.min(MOST_STEPS, Math.max(LEAST_STEPS, effort)) / STAGES;
        double scale = trip * meanDemand / Math.sqrt(unitsInZone);
        double harsh =
                HARSH * Math.max(trip, Arrays.stream(bands.levels()).max().orElse(0));
        for (int stage = 0; stage <= STAGES; stage++) {
            double done = (double) stage / STAGES;
            temperature = stage == STAGES ? 0 : scale * HOT * Math.pow(COLD / HOT, done);
            penalty = MILD * trip * Math.pow(harsh / (MILD * trip), done * done);
            for (long step = 1; step <= steps; step++) {
                step();
                // A look at the plan passes over all units, so a small one is looked at more often.
                if (step % site.length == 0) {
                    best = best.orBetter(snapshot());
                }
            }
            Snapshot now = snapshot();
            best = best.orBetter(now);
            urge(now.missed / loads.length);
            progress.accept(done);
        }
        System.arraycopy(best.site, 0, site, 0, site.length);
        fill();
        return site;
    }

    /**
     * A zone of a few large units can be stuck beyond its bounds, since every move would put a neighbour further beyond its own.
     * So a miss grows dearer while it lasts, until it is passed on to a zone that can mend it.
     */
    private void urge(double meanMiss) {
        for (int zone = 0; zone < loads.length; zone++) {
            urgency[zone] = bands.miss(zone, loads[zone]) > meanMiss
                    ? Math.min(bands.isExact(zone) ? MOST_URGENT_IF_EXACT : MOST_URGENT, urgency[zone] * URGING)
                    : Math.max(1, urgency[zone] / EASING);
        }
    }

    /** Serves whoever still fits and is worth the trip. No one is to be left out for the sake of a tidy map. */
    private void fill() {
        countLoads();
        for (int unit : movable) {
            int best = -1;
            double least = 0;
            for (int to : site[unit] < 0 && demand[unit] > 0 ? options.sites(unit) : new int[0]) {
                double change = tripChange(unit, to) + loadChange(to, demand[unit]);
                if (change < least && bands.miss(to, loads[to] + demand[unit]) == 0) {
                    least = change;
                    best = to;
                }
            }
            if (best >= 0) {
                move(unit, best);
            }
        }
    }

    private void step() {
        int unit = movable[random.nextInt(movable.length)];
        int from = site[unit];
        int to = otherOption(unit);
        int pushed = random.nextBoolean() ? member(to) : -1;
        int onward = pushed < 0
                ? to
                : options.indexOf(pushed, from) >= 0 && random.nextBoolean() ? from : otherOption(pushed);
        double trips = tripChange(unit, to) + (pushed < 0 ? 0 : tripChange(pushed, onward));
        double in = demand[unit];
        double out = pushed < 0 ? 0 : demand[pushed];
        double change = trips
                + loadChange(to, in - out)
                + (onward == from
                        ? loadChange(from, out - in)
                        : loadChange(from, -in) + (pushed < 0 ? 0 : loadChange(onward, out)));
        // Counting pieces is slow, and a step seldom mends more than one.
        if (change - pieceCost > 12 * temperature) {
            return;
        }
        double allowed = temperature * random.nextExponential();
        if (change
                        + pieceCost
                                * (pushed < 0
                                        ? pieces.atLeast(unit, to)
                                        : Math.max(-1, pieces.atLeast(unit, to) + pieces.atLeast(pushed, onward)))
                >= allowed) {
            return;
        }
        int more = pieces.change(unit, to);
        site[unit] = to;
        more += pushed < 0 ? 0 : pieces.change(pushed, onward);
        site[unit] = from;
        if (change + pieceCost * more < allowed) {
            drift += trips + pieceCost * more;
            move(unit, to);
            if (pushed >= 0) {
                move(pushed, onward);
            }
        }
    }

    private int otherOption(int unit) {
        int[] sites = options.sites(unit);
        int drawn = sites[random.nextInt(sites.length - 1)];
        return drawn == site[unit] ? sites[sites.length - 1] : drawn;
    }

    /** A movable unit of a zone, or -1 if a few draws find none. */
    private int member(int zone) {
        for (int draw = 0; zone >= 0 && draw < 4; draw++) {
            int unit = bySite[zone][random.nextInt(bySite[zone].length)];
            if (site[unit] == zone) {
                return unit;
            }
        }
        return -1;
    }

    private double tripChange(int unit, int to) {
        double ticks = (double) (options.ticks(unit, to) - options.ticks(unit, site[unit]));
        return (demand[unit] > 0 ? demand[unit] : EMPTY * meanDemand)
                * (ticks - bands.weight(to) + bands.weight(site[unit]));
    }

    private double loadChange(int zone, double by) {
        if (zone < 0) {
            return 0;
        }
        double after = loads[zone] + by;
        return bands.cost(zone, after)
                - bands.cost(zone, loads[zone])
                + penalty * urgency[zone] * (fault(zone, after) - fault(zone, loads[zone]));
    }

    private double fault(int zone, double load) {
        double miss = bands.miss(zone, load);
        return miss > 0 ? miss + ANY_MISS * meanDemand : 0;
    }

    private void move(int unit, int to) {
        if (site[unit] >= 0) {
            loads[site[unit]] -= demand[unit];
        }
        if (to >= 0) {
            loads[to] += demand[unit];
        }
        site[unit] = to;
    }

    /** Counts the loads anew, so that rounding does not pile up. */
    private void countLoads() {
        Arrays.fill(loads, 0);
        for (int unit = 0; unit < site.length; unit++) {
            if (site[unit] >= 0) {
                loads[site[unit]] += demand[unit];
            }
        }
    }

    private Snapshot snapshot() {
        countLoads();
        double missed = 0;
        double served = 0;
        double cost = drift;
        for (int zone = 0; zone < loads.length; zone++) {
            missed += bands.miss(zone, loads[zone]);
            served += loads[zone];
            cost += bands.cost(zone, loads[zone]);
        }
        return new Snapshot(site.clone(), missed, bands.servingComesFirst() ? served : 0, cost);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Snapshot(int[] site, double missed, double served, double cost) {
        Snapshot orBetter(Snapshot other) {
            boolean isBetter = differ(missed, other.missed)
                    ? other.missed < missed
                    : differ(served, other.served) ? other.served > served : other.cost < cost;
            return isBetter ? other : this;
        }

        private static boolean differ(double one, double other) {
            return Math.abs(one - other) > 1e-9 * one;
        }
    }
}
