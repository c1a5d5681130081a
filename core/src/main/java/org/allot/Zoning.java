package org.allot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.allot.internal.cells.CellTrips;
import org.allot.internal.cells.Routes;
import org.allot.internal.flow.Assignment;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.measure.Remainder;
import org.allot.internal.questions.StraightTrips;
import org.allot.internal.questions.TripCounter;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.Plane;
import org.allot.internal.raster.RunningSums;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Zones that meet their rule within the tolerance. Their polygons are a valid coverage: each is valid, none overlap, and
 * shared borders have identical vertices. They fill the grid's extent or study area, except for land that is unserved, closed or
 * out of reach.
 */
public final class Zoning {
    private final Demand demand;
    private final List<Zone> zones;
    private final Trips trips;
    private final Effort effort;
    private final List<String> warnings;

    /** How people get to their sites; there are routes only for cells on a network. */
    record Trips(
            CostUnit unit,
            boolean mayLeaveOut,
            double unreachable,
            CostGrid costs,
            BooleanSupplier couldServeMore,
            @Nullable Routes routes,
            @Nullable Apportionment units) {}

    /** A plan on a network. */
    record Flows(Graph graph, Assignment plan) {}

    record Effort(double misassigned, double gap, int iterations, int evaluations) {}

    Zoning(Demand demand, List<Zone> zones, Trips trips, Effort effort, List<String> warnings) {
        this.demand = demand;
        this.zones = zones;
        this.trips = trips;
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
        double reachable = demand() - trips.unreachable;
        return trips.mayLeaveOut && counted < reachable * (1 - 1e-11) ? counted : reachable;
    }

    /** With the {@link #unreachable()}. */
    public double unserved() {
        return Math.max(demand() - served(), trips.unreachable);
    }

    /** The demand that has no way to any site, however long. It lies in no zone. With straight lines there is none. */
    public double unreachable() {
        return trips.unreachable;
    }

    /** Of all costs, weights and savings. */
    public CostUnit unit() {
        return trips.unit;
    }

    /** Served demand times the cost of its trips. */
    public double totalCost() {
        return zones.stream().mapToDouble(Zone::totalCost).sum();
    }

    /** The mean cost of the served demand; empty if there is none. */
    public OptionalDouble meanCost() {
        return served() > 0 ? OptionalDouble.of(totalCost() / served()) : OptionalDouble.empty();
    }

    /** The cost of the dearest trip; empty if no one is served. */
    public OptionalDouble maxCost() {
        return zones.stream().flatMapToDouble(zone -> zone.maxCost().stream()).max();
    }

    /** The mean cost if everyone who can went to the nearest open site, whatever its capacity. */
    public double nearestMeanCost() {
        return zones.stream().mapToDouble(Zone::nearestCost).sum() / (demand() - unreachable());
    }

    /** Half the sum of each load's distance from where optimality puts it, as a share of the demand. With whole units, the share that would have to move for all bounds to hold. */
    public double misassigned() {
        return effort.misassigned;
    }

    /** The total cost's relative distance from a proven lower bound, at most the tolerance; empty for straight lines, unless they serve the most or whole units. */
    public OptionalDouble gap() {
        return Double.isNaN(effort.gap) ? OptionalDouble.empty() : OptionalDouble.of(effort.gap);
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

    /** Each cell's cost to its own site, which is worked out row by row as it is read. */
    public CostGrid costGrid() {
        return trips.costs;
    }

    /**
     * Under {@link Rule#atMostWithin}: whether some of the unserved could have places that stay empty, if others changed sites to
     * make room. {@link Rule#servingMostWithin} would then serve more. It is worked out when asked.
     */
    public boolean couldServeMore() {
        return unserved() > unreachable() && trips.couldServeMore.getAsBoolean();
    }

    /** Where each unit goes; empty unless the demand is {@link DemandUnits}. */
    public Optional<UnitAssignment> units() {
        return Optional.ofNullable(trips.units).map(Apportionment::assignment);
    }

    /** Empty with straight lines. */
    Optional<Flows> flows() {
        return trips.units != null
                ? trips.units.flows()
                : Optional.ofNullable(trips.routes)
                        .map(routes -> new Flows(routes.network().graph(), routes.assignment()));
    }

    /** Null with straight lines or whole units. */
    @Nullable
    Routes routes() {
        return trips.routes;
    }

    Geometry outline() {
        return (trips.units == null ? demand : trips.units.ground()).outline();
    }

    /** Gives each thread a counter of its own. */
    Supplier<TripCounter> tripCounters() {
        if (trips.units != null) {
            return trips.units::counter;
        }
        List<Coordinate> sites = Positions.of(zones.stream().map(Zone::site).toList());
        int[] open = IntStream.range(0, sites.size())
                .filter(row -> zones.get(row).site().capacity() > 0)
                .toArray();
        if (trips.routes != null) {
            return new CellTrips(trips.routes, sites, open)::counter;
        }
        Plane plane = new Plane(demand, Arrays.stream(open).mapToObj(sites::get).toList());
        List<Coordinate> inPlane = sites.stream().map(plane::fromMap).toList();
        return () -> new StraightTrips(plane, inPlane);
    }

    /** Counts the unserved demand on the demand's own pixels. */
    public DemandGrid unservedGrid() {
        if (trips.units != null) {
            return new DemandGrid(trips.units.unserved());
        }
        RunningSums counts = demand.counts();
        return new DemandGrid(
                unserved() > 0
                        ? Remainder.of(
                                demand, zones.stream().map(Zone::geometry).toList())
                        : demand.withCounts(new RunningSums.Builder(counts.width(), counts.height()).build()));
    }
}
