package org.allot;

import java.util.List;
import java.util.OptionalDouble;
import org.allot.internal.measure.Remainder;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.RunningSums;

/**
 * Zones that meet their rule within the tolerance. Their polygons are a valid coverage: each is valid, none overlap, and
 * shared borders have identical vertices. They fill the grid's extent or study area, except for unserved land.
 */
public final class Zoning {
    private final Demand demand;
    private final List<Zone> zones;
    private final boolean mayLeaveOut;
    private final Effort effort;
    private final List<String> warnings;

    record Effort(double misassigned, int iterations, int evaluations) {}

    Zoning(Demand demand, List<Zone> zones, boolean mayLeaveOut, Effort effort, List<String> warnings) {
        this.demand = demand;
        this.zones = zones;
        this.mayLeaveOut = mayLeaveOut;
        this.effort = effort;
        this.warnings = List.copyOf(warnings);
    }

    /** One for each site, in the sites' order. */
    public List<Zone> zones() {
        return zones;
    }

    public double demand() {
        return demand.total();
    }

    public double served() {
        double counted = zones.stream().mapToDouble(Zone::demand).sum();
        // What the recount misses by rounding is not unserved.
        return mayLeaveOut && counted < demand() * (1 - 1e-11) ? counted : demand();
    }

    public double unserved() {
        return demand() - served();
    }

    /** Served demand times distance. */
    public double totalCost() {
        return zones.stream().mapToDouble(Zone::totalCost).sum();
    }

    /** The mean distance of the served demand; empty if there is none. */
    public OptionalDouble meanCost() {
        return served() > 0 ? OptionalDouble.of(totalCost() / served()) : OptionalDouble.empty();
    }

    /** The distance to the farthest served demand; empty if there is none. */
    public OptionalDouble maxCost() {
        return zones.stream().flatMapToDouble(zone -> zone.maxCost().stream()).max();
    }

    /** The mean distance if everyone went to the nearest open site, whatever its capacity. */
    public double nearestMeanCost() {
        return zones.stream().mapToDouble(Zone::nearestCost).sum() / demand();
    }

    /** Half the sum of each load's distance from where optimality puts it, as a share of the demand. */
    public double misassigned() {
        return effort.misassigned;
    }

    /** The solver's steps. */
    public int iterations() {
        return effort.iterations;
    }

    /** How often the solver drew all zones and counted their demand. */
    public int evaluations() {
        return effort.evaluations;
    }

    /** What a user should know about this result, in whole sentences that number the sites from 1. */
    public List<String> warnings() {
        return warnings;
    }

    /** Counts the unserved demand on the demand's own pixels. */
    public DemandGrid unservedGrid() {
        RunningSums counts = demand.counts();
        return new DemandGrid(
                unserved() > 0
                        ? Remainder.of(
                                demand, zones.stream().map(Zone::geometry).toList())
                        : demand.withCounts(new RunningSums.Builder(counts.width(), counts.height()).build()));
    }
}
