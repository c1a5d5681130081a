package org.allot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.allot.internal.cells.CellFigures;
import org.allot.internal.cells.CellLayout;
import org.allot.internal.cells.CellPolygons;
import org.allot.internal.cells.CostRows;
import org.allot.internal.cells.Network;
import org.allot.internal.cells.Routes;
import org.allot.internal.flow.Assignment;
import org.allot.internal.flow.GraphTransport;
import org.allot.internal.flow.ImpossibleBoundsException;
import org.allot.internal.flow.Islands;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.RingCounter;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/** One run from sites to zones by travel: an exact flow on the network, then polygons, which are counted anew. */
final class Routing {
    /** A smaller share of the demand is rounding. */
    private static final double NOTHING = 1e-10;

    private final Demand demand;
    private final OpenSites sites;
    private final Travel travel;
    private final Network network;
    private final Islands islands;
    private final Assignment nearest;
    private final Assignment assignment;
    private final double unreachable;
    private final List<String> warnings;

    /** Solves, and fills the job's progress. */
    Routing(Network network, OpenSites sites, Travel travel, Job job) {
        this.network = network;
        this.sites = sites;
        this.travel = travel;
        demand = network.cells().source();
        double[] byNode = network.demandByNode();
        GraphTransport transport = new GraphTransport(network.graph(), byNode, network.siteNodes(), job);
        islands = transport.islands();
        nearest = transport.nearest(Double.POSITIVE_INFINITY);
        double offNetwork = demand.total() - Arrays.stream(byNode).sum();
        double cutOff = transport.unreachable();
        unreachable = cutOff + (offNetwork > NOTHING * demand.total() ? offNetwork : 0);
        Reachability reachability = new Reachability(sites, islands, demand.total());
        warnings = new ArrayList<>(network.warnings());
        warnings.addAll(reachability.warnings(unreachable, cutOff));
        try {
            assignment = assign(sites, transport);
        } catch (ImpossibleBoundsException impossible) {
            throw reachability.refusal(impossible);
        }
    }

    /** The plan that the rule asks for. */
    static Assignment assign(OpenSites sites, GraphTransport transport) {
        Rule rule = sites.rule();
        if (rule.servesMost()) {
            return transport.serveMost(sites.quota());
        }
        return rule.isNearest()
                ? transport.nearest(rule.maxDistance(), sites.capacities())
                : transport.solve(sites.quota(transport.islands()));
    }

    Zoning draw(double tolerance, Job job) {
        NotConvergedException.checkGap(assignment.gap(), tolerance);
        Routes routes = new Routes(network, assignment, job);
        MultiPolygon[] whole = CellPolygons.whole(routes, job);
        job.report(0.4);
        MultiPolygon[] polygons = CellPolygons.cut(travel.drawn(whole, routes, job), demand, job);
        job.report(0.7);
        CellFigures figures = new CellFigures(routes, sites.positions().toArray(Coordinate[]::new));
        double misassigned = misassigned(polygons, job);
        if (!(misassigned <= tolerance)) {
            throw new NotConvergedException(misassigned, tolerance);
        }

        for (int i = 0; i < sites.size(); i++) {
            sites.keepLimits(i, figures.moments(i), demand);
        }
        double[] savings = Savings.of(sites, islands, assignment);
        Zone.Nearest[] nearestOf = nearestByAddress();
        List<Zone> zones = sites.zones(i -> new Zone(
                sites.get(i),
                new Zone.Shape(
                        polygons[i],
                        whole[i].isEmpty() ? 0 : figures.area(i) * (polygons[i].getArea() / whole[i].getArea()),
                        figures.moments(i),
                        whole[i]),
                new Zone.Price(assignment.weight(i), savings[i], assignment.gain(i)),
                nearestOf[i]));
        List<String> all = new ArrayList<>(warnings);
        all.addAll(sites.idleWarning(zones, travel.unit()));
        CellLayout layout = network.cells().layout();
        return new Zoning(
                demand,
                zones,
                new Zoning.Trips(
                        travel.unit(),
                        IntStream.range(0, sites.size()).anyMatch(assignment::hasReach),
                        unreachable,
                        new CostGrid(layout.width(), layout.height(), layout.toOwnMap(), new CostRows(routes)),
                        () -> sites.sparePlaces(assignment::load, 0)
                                .reachUnserved(network, network.demandByNode(), assignment),
                        routes,
                        null),
                new Zoning.Effort(misassigned, assignment.gap(), assignment.rounds(), assignment.rounds()),
                all);
    }

    /** Counts each polygon on the demand's own pixels, against the load that the solver gave it. */
    private double misassigned(MultiPolygon[] polygons, Job job) {
        double[] errors = new double[polygons.length];
        // The polygons are cut already, so whole pixels are what counts.
        Demand pixels = demand.withCounts(demand.counts());
        job.forEach(errors.length, () -> {
            RingCounter counter = new RingCounter(pixels);
            return i -> errors[i] = Math.abs(counter.count(polygons[i]) - assignment.load(i));
        });
        return Arrays.stream(errors).sum() / 2 / demand.total();
    }

    /** Sites on one node divide its nearest demand by capacity. */
    private Zone.Nearest[] nearestByAddress() {
        Map<Integer, List<Integer>> byNode = new HashMap<>();
        for (int i = 0; i < sites.size(); i++) {
            byNode.computeIfAbsent(network.siteNodes()[i], node -> new ArrayList<>())
                    .add(i);
        }
        Zone.Nearest[] found = new Zone.Nearest[sites.size()];
        for (List<Integer> address : byNode.values()) {
            Zone.Nearest all = new Zone.Nearest(
                    address.stream().mapToDouble(nearest::load).sum(),
                    address.stream().mapToDouble(nearest::totalCost).sum());
            double capacity =
                    address.stream().mapToDouble(i -> sites.get(i).capacity()).sum();
            address.forEach(i -> found[i] = all.times(sites.get(i).capacity() / capacity));
        }
        return found;
    }
}
