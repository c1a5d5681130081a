package org.allot;

import java.util.List;
import org.allot.internal.distance.Surplus;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.Plane;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the options of one distance. A second grid is replaced by weighted points, after the mass that it shares with
 * the first has been taken from both, if their pixels coincide.
 */
public final class DistanceRequest extends Request<DistanceRequest, Distance> {
    /** A surplus of less than this share of the mass is the rounding of the counts. */
    private static final double ROUNDING = 1e-12;
    /** The relative error of a cost, from its series and from drawing borders as polylines. */
    private static final double INTEGRATION = 2e-6;

    private static final double QUANTIZED = 0.5;

    private final Demand demand;
    private final List<Site> targets;
    private final @Nullable DemandGrid other;
    private int points = 1000;

    DistanceRequest(DemandGrid grid, List<Site> targets, @Nullable DemandGrid other) {
        this.demand = grid.demand();
        this.targets = List.copyOf(targets);
        this.other = other;
    }

    /** How many points stand for a second grid. Four times as many halve the error bound. The default is 1,000. */
    public DistanceRequest points(int points) {
        this.points = atLeast(1, points, "points");
        return this;
    }

    @Override
    public Distance solve() {
        if (other == null) {
            return toPoints(demand, targets, 0, 1, 0);
        }
        OpenSites.checkDemand(demand.total());
        OpenSites.checkDemand(other.total());
        Surplus surplus = Surplus.of(demand, other.demand()).orElse(null);
        if (surplus == null) {
            return between(demand, other.demand(), 1);
        }
        if (surplus.mass() < ROUNDING) {
            return stage(0, 1, job -> new Distance(0, surplus.mass() * diameter(demand, List.of()), 1));
        }
        return between(surplus.first(), surplus.second(), Math.min(1, surplus.mass()));
    }

    @Override
    DistanceRequest self() {
        return this;
    }

    private Distance between(Demand first, Demand second, double mass) {
        Quantization quantized = stage(0, QUANTIZED, job -> Quantization.of(second, points, seed, job));
        return toPoints(first, quantized.points(), quantized.error(), mass, QUANTIZED);
    }

    /** By the triangle inequality, points that stand for a grid move the distance by no more than their own error. */
    private Distance toPoints(Demand from, List<Site> to, double pointsError, double mass, double done) {
        Zoning zoning = zone(from, to, Rule.share(), done, 1);
        double distance = zoning.meanCost().orElseThrow();
        double solverError = zoning.misassigned() * diameter(from, to) + INTEGRATION * distance;
        return new Distance(mass * distance, mass * (pointsError + solverError), 1 - mass);
    }

    private static double diameter(Demand demand, List<Site> sites) {
        return new Plane(demand, Positions.of(sites)).box().getDiameter();
    }
}
