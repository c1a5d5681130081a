package org.allot.internal.transport;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.allot.internal.diagram.Diagram;
import org.allot.internal.diagram.SiteTree;
import org.allot.internal.raster.Plane;
import org.allot.internal.raster.RunningSums;
import org.allot.internal.solver.Bounds;
import org.allot.internal.solver.Newton;
import org.allot.internal.solver.Solution;
import org.allot.internal.solver.Weights;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;

/** The transport of one demand to one set of addresses, whose loads are bounded by a quota. */
public final class Transport {
    /** Sums of bounds that come this near the demand equal it. */
    private static final double BALANCED = 1e-11;

    private final Plane plane;
    private final Addresses addresses;
    private final Quota quota;
    private final SiteTree sites;
    private final Job job;
    private final Diagram diagram;
    private final Newton newton;
    private final Bounds bounds;
    private final boolean reach;
    /** The weight that a site with room to spare has or would have; NaN if every site is full. */
    private final double level;

    private final Kind kind;

    private enum Kind {
        /** Every load is fixed, and all demand is served. */
        FIXED,
        /** Every site is full, and would not be with any more capacity. */
        JUST_FULL,
        /** Every site is at its minimum. */
        JUST_OPEN,
        /** Loads are free within their bounds, and all demand is served. */
        BANDED,
        /** Every site is full, and demand is left over. */
        SHORT,
        /** Distance is limited. */
        NEARBY
    }

    public Transport(Plane plane, Addresses addresses, Quota quota, Job job) {
        this.plane = plane;
        this.addresses = addresses;
        this.quota = quota;
        this.sites = addresses.tree();
        this.job = job;
        this.newton = new Newton();
        this.diagram = new Diagram(sites, plane.box(), job);
        double total = plane.demand().total();
        double[] low = scaled(addresses.sum(quota.low), 1 / total);
        double[] high = scaled(addresses.sum(quota.high), 1 / total);
        double least = Arrays.stream(low).sum();
        double most = Arrays.stream(high).sum();
        // No two weights differ by more than the box is wide, so a limit beyond twice that never binds.
        if (quota.maxDistance < 2 * plane.box().getDiameter()) {
            kind = Kind.NEARBY;
        } else if (most < 1 - BALANCED) {
            kind = Kind.SHORT;
        } else if (most < 1 + BALANCED) {
            kind = least > 1 - BALANCED ? Kind.FIXED : Kind.JUST_FULL;
        } else {
            kind = least > 1 - BALANCED ? Kind.JUST_OPEN : Kind.BANDED;
        }
        bounds = bounds(low, high);
        reach = kind == Kind.NEARBY || kind == Kind.SHORT;
        level = Double.isFinite(quota.maxDistance) ? quota.maxDistance : kind == Kind.SHORT ? Double.NaN : 0;
    }

    /** The cells at the weights of the last call. */
    public Diagram diagram() {
        return diagram;
    }

    /** Whether zones end at the distance of their weights, which may leave demand unserved. */
    public boolean hasReach() {
        return reach;
    }

    /** The error of a recount of each site's share of the demand, which tests the wedges of shared addresses too. */
    public double misassigned(Solution solution, double[] shares) {
        double perDemand = 1 / plane.demand().total();
        Bounds bySite = bounds(scaled(quota.low, perDemand), scaled(quota.high, perDemand));
        return bySite.misassigned(Weights.of(addresses.spread(solution.weights)), shares);
    }

    public int iterations() {
        return newton.iterations();
    }

    public int evaluations() {
        return newton.evaluations();
    }

    /**
     * Finds the weights, and leaves the diagram at them.
     *
     * @param guess weights of a similar problem, by address, or null
     * @param listener hears the least share of misassigned demand so far
     */
    public Solution solve(double @Nullable [] guess, double aim, DoubleConsumer listener) {
        return solve(bounds, guess, aim, listener);
    }

    /** As {@link #solve}, but for a quota of hard limits: full sites stay short of theirs by this relative margin. */
    public Solution solveWithin(double margin, double aim, DoubleConsumer listener) {
        double perDemand = 1 / plane.demand().total();
        Bounds limits = Bounds.between(
                scaled(addresses.sum(quota.low), perDemand), scaled(addresses.sum(quota.high), perDemand), level);
        return solve(bounds.inside(limits, margin, !reach), null, aim, listener);
    }

    private Solution solve(Bounds aimedAt, double @Nullable [] guess, double aim, DoubleConsumer listener) {
        StraightLines model = new StraightLines(plane, sites, diagram, reach, job);
        double[] start = guess == null ? start() : withGaps(guess);
        Solution solution = newton.solve(model, aimedAt, start, aim, listener);
        diagram.weigh(solution.exact, reach);
        return solution;
    }

    /** The common weight of sites that have room to spare; NaN where capacity is short and no distance is given. */
    public double level() {
        return level;
    }

    /** Shifts weights, where only their differences matter, so that they stand to {@link #level()} as they should. */
    public double[] anchored(double[] weights) {
        double shift = switch (kind) {
            case NEARBY, SHORT -> 0;
            case BANDED -> level;
            case JUST_FULL -> level - Arrays.stream(weights).max().orElseThrow();
            case JUST_OPEN -> level - Arrays.stream(weights).min().orElseThrow();
            case FIXED -> level - meanByLoad(weights);
        };
        return Arrays.stream(weights).map(weight -> weight + shift).toArray();
    }

    private Bounds bounds(double[] low, double[] high) {
        return switch (kind) {
            case NEARBY -> Bounds.between(low, high, quota.maxDistance);
            case BANDED -> Bounds.between(low, high, 0);
            case JUST_OPEN -> Bounds.exactly(low);
            case FIXED, JUST_FULL, SHORT -> Bounds.exactly(high);
        };
    }

    private double meanByLoad(double[] weights) {
        double mean = 0;
        for (int j = 0; j < weights.length; j++) {
            mean += bounds.high(j) * weights[j];
        }
        return mean;
    }

    private double[] withGaps(double[] guess) {
        return sites.envelope(guess, 0.999, job);
    }

    private double[] start() {
        double[] weights = new double[sites.size()];
        if (reach) {
            double capacity = 0;
            for (int j = 0; j < weights.length; j++) {
                capacity += bounds.high(j);
            }
            double radius = Math.sqrt(capacity / weights.length / (Math.PI * typicalDensity()));
            Arrays.fill(weights, capacity >= 1 ? bounds.level() : Math.min(bounds.level(), radius));
        }
        return weights;
    }

    /** The share of the demand per square metre where the typical unit of it is. */
    private double typicalDensity() {
        RunningSums counts = plane.demand().inside();
        double density = 0;
        for (int row = 0; row < counts.height(); row++) {
            RunningSums.Row cells = counts.at(row);
            for (int rank = 0; rank < cells.size(); rank++) {
                double share = cells.count(rank) / counts.total();
                density += share * share;
            }
        }
        return density * Math.abs(plane.pixelsPerArea(0, 0));
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }
}
