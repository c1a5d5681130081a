package org.allot.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.internal.coverage.CellRings;
import org.allot.internal.raster.Plane;
import org.allot.internal.solver.Solution;
import org.allot.internal.transport.Addresses;
import org.allot.internal.transport.Quota;
import org.allot.internal.transport.Transport;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds the cost of a layout without drawing polygons. It charges each load's error at that site's price, which gives
 * the value of the dual problem: its error is of the second order, so a loose solve is enough.
 */
public final class Assessor {
    private static final double AIM = 1e-3;

    private final Plane plane;
    private final List<Coordinate> fixed;
    private final Quota quota;
    private final Job job;

    /**
     * Takes a demand without a study area, whose plane's box holds every site.
     *
     * @param quota for the fixed sites and then the movers
     */
    public Assessor(Plane plane, List<Coordinate> fixed, Quota quota, Job job) {
        this.plane = plane;
        this.fixed = fixed.stream().map(plane::fromMap).toList();
        this.quota = quota;
        this.job = job;
    }

    /** Every site gets the same load. */
    public static Quota equalShares(int sites, double demand) {
        double[] shares = new double[sites];
        Arrays.fill(shares, demand / sites);
        return new Quota(shares, shares, Double.POSITIVE_INFINITY);
    }

    /** No site is ever full, so everyone goes to the nearest. */
    public static Quota unbounded(int sites, double demand) {
        double[] ample = new double[sites];
        Arrays.fill(ample, 2 * demand);
        return new Quota(new double[sites], ample, Double.POSITIVE_INFINITY);
    }

    public Plane plane() {
        return plane;
    }

    /** Starts from the weights of a similar layout, if there is one. */
    public Layout assess(List<Coordinate> movers, @Nullable Layout similar) {
        List<Coordinate> positions = new ArrayList<>(fixed);
        movers.forEach(mover -> positions.add(plane.fromMap(mover)));
        return assess(movers, positions, similar);
    }

    /** The cost of sites that are given in the plane. Unlike the projection, this is safe on any thread. */
    public static double cost(Plane plane, List<Coordinate> positions, Quota quota, Job job) {
        return new Assessor(plane, List.of(), quota, job)
                .assess(List.of(), positions, null)
                .cost();
    }

    private Layout assess(List<Coordinate> movers, List<Coordinate> positions, @Nullable Layout similar) {
        job.checkCancelled();
        Addresses addresses = new Addresses(positions, plane.sameAddress());
        Transport transport = new Transport(plane, addresses, quota, job);
        double aim = aim(movers.size());
        double[] guess = similar == null ? null : guess(similar, positions, addresses);
        Solution solution = transport.solve(guess, aim, error -> job.checkCancelled());
        if (solution.misassigned > aim && guess != null) {
            solution = transport.solve(null, aim, error -> job.checkCancelled());
        }

        CellRings cells = new CellRings(transport.diagram(), plane, job);
        Pull[] pulls = new Pull[addresses.size()];
        job.forEach(pulls.length, () -> {
            PullMeter meter = new PullMeter(plane);
            CellRings.Tracer tracer = cells.tracer();
            return j -> pulls[j] = meter.measure(tracer.inPixels(j), addresses.position(j));
        });

        boolean allFull = Double.isNaN(transport.level());
        double level = allFull ? 0 : transport.level();
        double[] prices = Arrays.stream(transport.anchored(solution.weights))
                .map(w -> level - w)
                .toArray();
        double[] low = addresses.sum(allFull ? quota.high : quota.low);
        double[] high = addresses.sum(quota.high);
        double total = plane.demand().total();
        double cost = transport.hasReach() ? level : 0;
        double served = 0;
        Pull[] bySite = new Pull[positions.size()];
        for (int j = 0; j < pulls.length; j++) {
            double load = solution.loads[j];
            cost += pulls[j].cost / total + prices[j] * (load - (prices[j] > 0 ? high[j] : low[j]) / total);
            boolean full = allFull || prices[j] > AIM * level;
            served += full ? high[j] / total : Math.min(load, high[j] / total);
            cost -= transport.hasReach() ? level * load : 0;
            for (int site : addresses.members(j)) {
                bySite[site] = pulls[j];
            }
        }
        return new Layout(
                movers,
                positions,
                List.of(bySite).subList(bySite.length - movers.size(), bySite.length),
                addresses.spread(solution.weights),
                new Prices(addresses.spread(prices), transport.hasReach() ? level : Double.POSITIVE_INFINITY, allFull),
                solution.misassigned > AIM ? Double.POSITIVE_INFINITY : cost,
                transport.hasReach() ? Math.max(0, 1 - served) : 0);
    }

    /** A few movers among many sites must have their own loads right, or they would be pulled the wrong way. */
    private double aim(int movers) {
        int sites = quota.high.length;
        double all = Arrays.stream(quota.high).sum();
        double theirs = Arrays.stream(quota.high, sites - movers, sites).sum();
        return movers == 0
                ? AIM
                : AIM * Math.max(1e-3, theirs / Math.max(all, plane.demand().total())) / 4;
    }

    /** A site keeps its weight, unless it has left its zone: then it takes that of the nearest site that has not. */
    private static double @Nullable [] guess(Layout similar, List<Coordinate> positions, Addresses addresses) {
        boolean[] jumped = new boolean[positions.size()];
        for (int mover = 0; mover < similar.movers.size(); mover++) {
            int site = similar.site(mover);
            double moved = positions.get(site).distance(similar.positions.get(site));
            jumped[site] = moved > 2 * similar.pull(mover).meanDistance();
        }
        double[] guess = new double[addresses.size()];
        for (int j = 0; j < guess.length; j++) {
            int site = addresses.members(j)[0];
            Coordinate position = positions.get(site);
            int model = !jumped[site]
                    ? site
                    : IntStream.range(0, jumped.length)
                            .filter(other -> !jumped[other])
                            .boxed()
                            .min(Comparator.comparingDouble(other -> position.distance(positions.get(other))))
                            .orElse(-1);
            if (model < 0) {
                return null;
            }
            guess[j] = similar.weights[model];
        }
        return guess;
    }
}
