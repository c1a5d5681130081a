package org.allot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.internal.coverage.ZonePolygons;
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

/** One run from sites to zones: weights, then polygons, then every figure from those polygons. */
final class Allocation {
    /** The share of the progress bar before the solver starts, and by the time it ends. */
    private static final double SOLVER_START = 0.05;

    private static final double SOLVER_END = 0.85;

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
        // Half the tolerance is left for the rounding of the polygons. Where few can be served, a miss that is nothing
        // to the demand would still show in the loads.
        double servable =
                Arrays.stream(sites.quota().high).sum() / plane.demand().total();
        double aim = tolerance / 2 * Math.max(1e-4, Math.min(1, servable));
        try {
            return solve(tolerance, aim, nearest);
        } catch (NotConvergedException miss) {
            if (miss.misassigned() > 2 * tolerance) {
                throw miss;
            }
            // Hundreds of slivers can lose more than half to rounding. A closer solve leaves them all of it.
            return solve(tolerance, aim / 100, nearest);
        }
    }

    private Zoning solve(double tolerance, double aim, Moments[] nearest) {
        Solution solution = transport.solve(null, aim, error -> job.report(fractionDone(error, aim)));
        if (solution.misassigned > tolerance) {
            throw new NotConvergedException(solution.misassigned, tolerance);
        }
        job.report(SOLVER_END);
        MultiPolygon[] polygons = polygons(solution);
        Moments[] travel = new Moments[sites.size()];
        double[] areas = new double[sites.size()];
        job.forEach(travel.length, () -> {
            TravelMeter meter = new TravelMeter(plane);
            return i -> {
                travel[i] = meter.measure(polygons[i], positions.get(i));
                areas[i] = plane.area(polygons[i]);
            };
        });
        double total = plane.demand().total();
        double[] shares =
                Arrays.stream(travel).mapToDouble(t -> t.demand() / total).toArray();
        double misassigned = transport.misassigned(solution, shares);
        if (!(misassigned <= tolerance)) {
            throw new NotConvergedException(misassigned, tolerance);
        }

        double[] weights = addresses.spread(transport.anchored(solution.weights));
        double[] savings = savings(weights);
        Zone[] zones = sites.all().stream().map(Zone::closed).toArray(Zone[]::new);
        double[] capacities = addresses.sum(IntStream.range(0, sites.size())
                .mapToDouble(i -> sites.get(i).capacity())
                .toArray());
        for (int j = 0; j < addresses.size(); j++) {
            for (int i : addresses.members(j)) {
                Site site = sites.get(i);
                double part = site.capacity() / capacities[j];
                zones[sites.row(i)] = new Zone(
                        site,
                        new Zone.Shape(polygons[i], areas[i], travel[i]),
                        new Zone.Price(weights[i], savings[i]),
                        new Zone.Nearest(part * nearest[j].demand(), part * nearest[j].cost()));
            }
        }
        job.report(1);
        return new Zoning(
                plane.demand(),
                List.of(zones),
                transport.hasReach(),
                new Zoning.Effort(misassigned, transport.iterations(), transport.evaluations()),
                warnings(travel));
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

    /** With fixed shares, one more unit for a site comes from all others, in proportion to their capacity. */
    private double[] savings(double[] weights) {
        double[] savings = new double[weights.length];
        if (sites.rule().hasCeilings() || sites.rule().slack() > 0) {
            Arrays.setAll(savings, i -> transport.level() - weights[i]);
            return savings;
        }
        // Sums before and after each site, since taking a dominant site out of the total would cancel.
        int count = weights.length;
        double[] capacityAfter = new double[count + 1];
        double[] momentAfter = new double[count + 1];
        for (int i = count - 1; i >= 0; i--) {
            capacityAfter[i] = capacityAfter[i + 1] + sites.get(i).capacity();
            momentAfter[i] = momentAfter[i + 1] + sites.get(i).capacity() * weights[i];
        }
        double capacity = 0;
        double moment = 0;
        for (int i = 0; i < count; i++) {
            savings[i] = (moment + momentAfter[i + 1]) / (capacity + capacityAfter[i + 1]) - weights[i];
            capacity += sites.get(i).capacity();
            moment += sites.get(i).capacity() * weights[i];
        }
        return savings;
    }

    private List<String> warnings(Moments[] travel) {
        List<String> warnings = new ArrayList<>();
        double limit = sites.rule().maxDistance();
        int[] idle = IntStream.range(0, travel.length)
                .filter(i -> Double.isFinite(limit) && travel[i].demand() == 0)
                .toArray();
        if (idle.length == travel.length) {
            warnings.add("No site has any demand within " + OpenSites.plain(limit)
                    + " m, so nobody is served. Allow a greater distance, or check the sites' positions.");
        } else if (idle.length > 0) {
            String rows = Arrays.stream(idle)
                    .limit(10)
                    .mapToObj(i -> Integer.toString(sites.row(i) + 1))
                    .collect(Collectors.joining(", "));
            warnings.add((idle.length == 1 ? "Site " + rows + " serves" : "Sites " + rows)
                    + (idle.length > 10 ? " and " + (idle.length - 10) + " more" : "")
                    + (idle.length == 1 ? "" : " serve") + " no one: within " + OpenSites.plain(limit)
                    + " m there is no demand, or only demand that is nearer to other sites.");
        }
        return warnings;
    }
}
