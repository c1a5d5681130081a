package org.allot;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.internal.coverage.ZonePolygons;
import org.allot.internal.flow.Assignment;
import org.allot.internal.layout.NearestZones;
import org.allot.internal.measure.Moments;
import org.allot.internal.measure.TravelMeter;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.Plane;
import org.allot.internal.solver.Solution;
import org.allot.internal.transport.Addresses;
import org.allot.internal.transport.Transport;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/** One run from sites to zones by straight lines: weights, then polygons, then every figure from those polygons. */
final class Allocation {
    /** The share of the progress bar before the solver starts, and by the time it ends. */
    private static final double SOLVER_START = 0.05;

    private static final double SOLVER_END = 0.85;

    /** Of the tolerance: how far inside its limits a load is aimed at first, and if the polygons lose that much. */
    private static final double MARGIN = 1.0 / 2000;

    private static final double WIDE_MARGIN = 1.0 / 4;

    /** So small a share of the demand is what polygons lose at their arcs, and no one who could be served. */
    private static final double NO_ONE = 1e-5;

    private final OpenSites sites;
    private final Job job;
    private final Plane plane;
    private final List<Coordinate> positions;
    private final Addresses addresses;
    private final Transport transport;

    Allocation(Demand demand, OpenSites sites, Job job) {
        this.sites = sites;
        this.job = job;
        List<Coordinate> onMap = sites.positions();
        plane = new Plane(demand, onMap);
        positions = onMap.stream().map(plane::fromMap).toList();
        addresses = new Addresses(positions, plane.sameAddress());
        transport = new Transport(plane, addresses, sites.quota(), job);
    }

    Zoning solve(double tolerance) {
        job.report(0.01);
        Moments[] nearest = NearestZones.measure(plane, addresses, transport.diagram(), job);
        if (sites.rule().servesMost()) {
            return serveMost(tolerance, nearest);
        }
        // Half the tolerance is left for the rounding of the polygons. Where few can be served, a miss that is nothing
        // to the demand would still show in the loads.
        double servable =
                Arrays.stream(sites.quota().high).sum() / plane.demand().total();
        double aim = tolerance / 2 * Math.max(1e-4, Math.min(1, servable));
        try {
            Zoning zoning = solve(tolerance, aim, MARGIN, nearest);
            if (keepsLimits(zoning)) {
                return zoning;
            }
        } catch (NotConvergedException miss) {
            if (miss.misassigned() > 2 * tolerance) {
                throw miss;
            }
        }
        // Hundreds of slivers can lose more than half to rounding. A closer solve leaves them all of it.
        return solve(tolerance, aim / 100, WIDE_MARGIN, nearest);
    }

    private boolean keepsLimits(Zoning zoning) {
        return !sites.rule().hasCeilings()
                || zoning.zones().stream()
                        .allMatch(zone -> zone.demand() <= zone.site().capacity()
                                && zone.demand() >= zone.site().minimum());
    }

    private Zoning solve(double tolerance, double aim, double margin, Moments[] nearest) {
        DoubleConsumer listener = error -> job.report(fractionDone(error, aim));
        Solution solution = sites.rule().hasCeilings()
                ? transport.solveWithin(margin * tolerance, aim, listener)
                : transport.solve(null, aim, listener);
        if (solution.misassigned > tolerance) {
            throw new NotConvergedException(solution.misassigned, tolerance);
        }
        job.report(SOLVER_END);
        MultiPolygon[] polygons = polygons(solution);
        Moments[] travel = measure(polygons);
        double total = plane.demand().total();
        double[] shares =
                Arrays.stream(travel).mapToDouble(t -> t.demand() / total).toArray();
        double misassigned = transport.misassigned(solution, shares);
        if (!(misassigned <= tolerance)) {
            throw new NotConvergedException(misassigned, tolerance);
        }

        double[] weights = addresses.spread(transport.anchored(solution.weights));
        double[] savings = Savings.of(sites.rule(), sites.capacities(), weights, transport.level());
        List<Zone> zones = zones(polygons, travel, i -> new Zone.Price(weights[i], savings[i]), nearest);
        return zoning(
                polygons,
                zones,
                transport.hasReach(),
                new Zoning.Effort(misassigned, Double.NaN, transport.iterations(), transport.evaluations()),
                List.of());
    }

    private Zoning serveMost(double tolerance, Moments[] nearest) {
        StraightCells cells = new StraightCells(plane, sites, positions, job);
        Assignment plan = cells.plan();
        NotConvergedException.checkGap(plan.gap(), tolerance);
        MultiPolygon[] polygons = cells.polygons(job);
        Moments[] travel = measure(polygons);
        double misassigned = IntStream.range(0, travel.length)
                        .mapToDouble(i -> Math.abs(travel[i].demand() - plan.load(i)))
                        .sum()
                / 2
                / plane.demand().total();
        if (!(misassigned <= tolerance)) {
            throw new NotConvergedException(misassigned, tolerance);
        }
        List<Zone> zones = zones(polygons, travel, i -> new Zone.Price(Double.NaN, Double.NaN, plan.gain(i)), nearest);
        return zoning(
                polygons,
                zones,
                true,
                new Zoning.Effort(misassigned, plan.gap(), plan.rounds(), plan.rounds()),
                List.of(cells.warning()));
    }

    private Moments[] measure(MultiPolygon[] polygons) {
        Moments[] travel = new Moments[sites.size()];
        job.forEach(travel.length, () -> {
            TravelMeter meter = new TravelMeter(plane);
            return i -> travel[i] = meter.measure(polygons[i], positions.get(i));
        });
        return travel;
    }

    private List<Zone> zones(
            MultiPolygon[] polygons, Moments[] travel, IntFunction<Zone.Price> prices, Moments[] nearest) {
        double[] areas = new double[sites.size()];
        job.forEach(areas.length, () -> i -> areas[i] = plane.area(polygons[i]));
        for (int i = 0; i < travel.length; i++) {
            sites.keepLimits(i, travel[i], plane.demand());
        }
        double[] capacities = addresses.spread(addresses.sum(sites.capacities()));
        double[] nearestDemand = addresses.spread(
                Arrays.stream(nearest).mapToDouble(Moments::demand).toArray());
        double[] nearestCost = addresses.spread(
                Arrays.stream(nearest).mapToDouble(Moments::cost).toArray());
        return sites.zones(i -> new Zone(
                sites.get(i),
                new Zone.Shape(polygons[i], areas[i], travel[i]),
                prices.apply(i),
                new Zone.Nearest(nearestDemand[i], nearestCost[i])
                        .times(sites.get(i).capacity() / capacities[i])));
    }

    private Zoning zoning(
            MultiPolygon[] polygons,
            List<Zone> zones,
            boolean mayLeaveOut,
            Zoning.Effort effort,
            List<String> warnings) {
        job.report(1);
        int[] rows = sites.rows();
        double noOne = (NO_ONE + 4 * effort.misassigned()) * plane.demand().total();
        BooleanSupplier couldServeMore =
                () -> sites.sparePlaces(i -> zones.get(rows[i]).demand(), noOne)
                        .reachUnserved(plane, positions, List.of(polygons), noOne);
        return new Zoning(
                plane.demand(),
                zones,
                new Zoning.Trips(
                        CostUnit.METRES,
                        mayLeaveOut,
                        0,
                        CostGrid.ofDistances(plane, polygons, positions),
                        couldServeMore,
                        null,
                        null),
                effort,
                Stream.concat(warnings.stream(), sites.idleWarning(zones, CostUnit.METRES).stream())
                        .toList());
    }

    /** Errors fall by factors, so their logarithm is the measure of progress. */
    private static double fractionDone(double error, double aim) {
        return SOLVER_START + (SOLVER_END - SOLVER_START) * Math.min(1, Math.log(error) / Math.log(aim));
    }

    private MultiPolygon[] polygons(Solution solution) {
        double[][] proportions = new double[addresses.size()][];
        Arrays.setAll(
                proportions,
                j -> sites.quota()
                        .divide(
                                addresses.members(j),
                                solution.loads[j] * plane.demand().total()));
        List<MultiPolygon> drawn = new ZonePolygons(transport.diagram(), addresses.tree(), proportions, plane, job)
                .draw(!transport.hasReach());
        MultiPolygon[] polygons = new MultiPolygon[sites.size()];
        int next = 0;
        for (int j = 0; j < addresses.size(); j++) {
            for (int i : addresses.members(j)) {
                polygons[i] = drawn.get(next++);
            }
        }
        return polygons;
    }
}
