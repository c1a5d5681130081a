package org.allot;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.allot.internal.cells.CellLayout;
import org.allot.internal.cells.Network;
import org.allot.internal.cells.PathCosts;
import org.allot.internal.flow.Assignment;
import org.allot.internal.flow.GraphTransport;
import org.allot.internal.flow.ImpossibleBoundsException;
import org.allot.internal.flow.Islands;
import org.allot.internal.flow.PointTransport;
import org.allot.internal.flow.WholeUnits;
import org.allot.internal.raster.Plane;
import org.allot.internal.units.UnitTrips;
import org.allot.internal.units.Units;
import org.allot.internal.units.ZoneCostRows;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * Whole units sent to their sites, along straight lines or over a network: all in which the two differ.
 *
 * @param costs gives each thread its own
 * @param costGrid takes the zones of the open sites
 */
record UnitWays(
        WholeUnits plans,
        Assignment nearest,
        Islands islands,
        double unreachable,
        List<String> warnings,
        BooleanSupplier couldServeMore,
        Supplier<UnitTrips.Costs> costs,
        Function<MultiPolygon[], CostGrid> costGrid) {

    static UnitWays straight(Units units, int[][] neighbours, OpenSites sites, Plane plane, Job job) {
        List<Coordinate> points = units.points().stream().map(plane::fromMap).toList();
        List<Coordinate> open = sites.positions().stream().map(plane::fromMap).toList();
        List<Coordinate> all = sites.allPositions().stream().map(plane::fromMap).toList();
        PointTransport transport = PointTransport.of(points, units.demand(), open, job);
        UnitTrips.Costs distances = (site, some) -> IntStream.of(some)
                .mapToDouble(unit -> points.get(unit).distance(all.get(site)))
                .toArray();
        WholeUnits plans = transport.wholeUnits(sites.quota(), sites.rule().servesMost(), neighbours);
        return new UnitWays(
                plans,
                transport.nearest(sites.capacities()),
                transport.islands(),
                0,
                List.of(),
                () -> sites.sparePlaces(plans.relaxed()::load, 0)
                        .reachUnserved(points, units.demand(), open, plans.relaxed()),
                () -> distances,
                zones -> CostGrid.ofDistances(plane, zones, open));
    }

    /** A unit travels as the cell that holds its point does. */
    static UnitWays over(Network network, Units units, int[][] neighbours, OpenSites sites, Job job) {
        int[] nodes = units.points().stream().mapToInt(network::nodeAt).toArray();
        double[] byNode = new double[network.graph().size()];
        double offNetwork = 0;
        for (int unit = 0; unit < nodes.length; unit++) {
            if (nodes[unit] == Network.NO_NODE) {
                offNetwork += units.demand()[unit];
            } else {
                byNode[nodes[unit]] += units.demand()[unit];
            }
        }
        GraphTransport transport = new GraphTransport(network.graph(), byNode, network.siteNodes(), job);
        Reachability reachability = new Reachability(
                sites, transport.islands(), network.cells().source().total());
        double unreachable = offNetwork + transport.unreachable();
        int[] goals = network.nodesOfAll(sites.allPositions(), sites.rows());
        CellLayout layout = network.cells().layout();
        try {
            WholeUnits plans = transport.wholeUnits(
                    sites.quota(transport.islands()), sites.rule().servesMost(), nodes, units.demand(), neighbours);
            return new UnitWays(
                    plans,
                    transport.nearest(Double.POSITIVE_INFINITY, sites.capacities()),
                    transport.islands(),
                    unreachable,
                    reachability.warnings(unreachable, transport.unreachable()),
                    () -> sites.sparePlaces(plans.relaxed()::load, 0).reachUnserved(network, byNode, plans.relaxed()),
                    () -> {
                        PathCosts paths = new PathCosts(network.graph());
                        return (site, some) -> paths.to(
                                goals[site],
                                IntStream.of(some).map(unit -> nodes[unit]).toArray());
                    },
                    zones -> new CostGrid(
                            layout.width(),
                            layout.height(),
                            layout.toOwnMap(),
                            new ZoneCostRows(network, zones, transport::reaches)));
        } catch (ImpossibleBoundsException impossible) {
            throw reachability.refusal(impossible);
        }
    }
}
