package org.allot.internal.flow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.Located;
import org.allot.internal.flow.lists.Cheapest;
import org.allot.internal.flow.lists.CrowChoices;
import org.allot.internal.flow.master.Amounts;
import org.allot.internal.transport.Quota;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;

/**
 * The transport of demand at points, or at the centres of cells, along straight lines in a plane. In its assignments a node
 * is a point, all sites are on one island, and there are no steps to trace.
 */
public final class PointTransport {
    private final Located points;
    private final Amounts amounts;
    private final SitePlaces sites;
    private final Islands islands;
    private final double tick;
    private final Job job;

    /**
     * @param demand by point, finite and not negative; the arrays are kept, not copied
     * @param job hears of progress from 0 to 1 during each solve, and may cancel it
     */
    PointTransport(double[] x, double[] y, double[] demand, double[] siteX, double[] siteY, Job job) {
        this.job = job;
        points = Located.at(x, y);
        amounts = new Amounts(demand);
        sites = SitePlaces.of(siteX, siteY, site -> List.of(siteX[site], siteY[site]));
        double[] loads = new double[siteX.length];
        loads[0] = Arrays.stream(demand).sum();
        islands = new Islands(new int[siteX.length], loads);
        tick = Graph.tickFor(Math.hypot(extent(x, siteX), extent(y, siteY))) / 256;
    }

    public static PointTransport of(List<Coordinate> points, double[] demand, List<Coordinate> sites, Job job) {
        return new PointTransport(
                ordinates(points, 0), ordinates(points, 1), demand, ordinates(sites, 0), ordinates(sites, 1), job);
    }

    private static double[] ordinates(List<Coordinate> points, int axis) {
        return points.stream().mapToDouble(point -> point.getOrdinate(axis)).toArray();
    }

    public Islands islands() {
        return islands;
    }

    /** As {@link GraphTransport#nearest(double, double[])}, without a limit. */
    public Assignment nearest(double[] capacities) {
        Limit none = new Limit(Double.POSITIVE_INFINITY, tick);
        CrowChoices choices = choices(none);
        int[] site = new int[amounts.units()];
        Arrays.setAll(site, new Cheapest(choices, any -> 0)::of);
        Plan plan = new Plan(
                amounts, sites.count(), sites.dividing(site, points, amounts, capacities, job), choices::ticks, none);
        double[] weights = new double[sites.count()];
        return new PricedPlan(plan, new Tariff(weights, weights, any -> false), 0, 1, traffic -> {});
    }

    /** As {@link GraphTransport#serveMost}. */
    public Assignment serveMost(Quota quota) {
        Relaxation optimum = relax(quota, true, 1);
        return optimum.pricing(optimum.plan(), traffic -> {});
    }

    /** As {@link GraphTransport#wholeUnits}, with each point a unit. */
    public WholeUnits wholeUnits(Quota quota, boolean serveMost, int[][] neighbours) {
        Relaxation relaxed = relax(quota, serveMost, UnitRounding.RELAXED);
        CrowChoices choices = choices(relaxed.rules().limit());
        Vicinity vicinity = (site, range, visitor) -> {
            for (int point = 0; point < amounts.units(); point++) {
                long ticks = choices.ticks(point, site);
                if (range.admits(point, ticks)) {
                    visitor.visit(point, ticks);
                }
            }
        };
        int[] own = new int[amounts.units()];
        Arrays.setAll(own, point -> point);
        Plan whole = new UnitRounding(relaxed, amounts, own, neighbours).round(vicinity, job);
        return new WholeUnits(
                relaxed.pricing(whole, traffic -> {}),
                relaxed.pricing(relaxed.plan(), traffic -> {}),
                relaxed.rules().misses(whole.loads));
    }

    Relaxation relax(Quota quota, boolean serveMost, double progress) {
        Limit limit = new Limit(quota.maxDistance, tick);
        CrowChoices choices = choices(limit);
        Relaxation optimum = new ListTransport(amounts, points, sites, choices, choices::ticks, job)
                .solve(
                        new IslandRules(islands, quota, amounts, limit, serveMost),
                        done -> job.report(0.9 * progress * done));
        job.report(progress);
        return optimum;
    }

    private CrowChoices choices(Limit limit) {
        return new CrowChoices(points, sites.at(), sites.count(), tick, limit.ticks());
    }

    private static double extent(double[] some, double[] others) {
        var range =
                DoubleStream.concat(Arrays.stream(some), Arrays.stream(others)).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
