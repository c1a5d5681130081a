package org.allot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.allot.internal.cells.Network;
import org.allot.internal.flow.Assignment;
import org.allot.internal.measure.Moments;
import org.allot.internal.questions.TripCounter;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.PixelFrame;
import org.allot.internal.raster.Plane;
import org.allot.internal.text.Phrases;
import org.allot.internal.units.Mosaic;
import org.allot.internal.units.UnitTrips;
import org.allot.internal.units.Units;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/** One run from sites to zones of whole units: a plan, then polygons. Every figure is added up over the units. */
final class Apportionment {
    private final Units units;
    private final OpenSites sites;
    private final @Nullable Network network;
    private final Plane plane;
    private final Mosaic mosaic;
    private final UnitWays ways;
    private final Assignment plan;

    /**
     * Solves, and fills the job's progress.
     *
     * @param network null for straight lines
     */
    Apportionment(Units units, OpenSites sites, @Nullable Network network, Job job) {
        this.units = units;
        this.sites = sites;
        this.network = network;
        plane = new Plane(units.ground(), network == null ? sites.positions() : List.of());
        mosaic = new Mosaic(units);
        int[][] neighbours = mosaic.neighbours(job);
        ways = network == null
                ? UnitWays.straight(units, neighbours, sites, plane, job)
                : UnitWays.over(network, units, neighbours, sites, job);
        plan = ways.plans().assignment();
    }

    /** @param demand that of all units, on the pixels */
    Zoning draw(Demand demand, CostUnit unit, double tolerance, Job job) {
        NotConvergedException.checkGap(plan.gap(), tolerance);
        MultiPolygon[] polygons = mosaic.zones(plan::site, sites.size(), job);
        job.report(0.8);
        double[] areas = Arrays.stream(polygons).mapToDouble(plane::area).toArray();
        Moments[] moments = moments(areas, demand.total());
        double[] savings = Savings.of(sites, ways.islands(), plan);
        List<Zone> zones = sites.zones(i -> new Zone(
                sites.get(i),
                new Zone.Shape(polygons[i], areas[i], moments[i]),
                new Zone.Price(plan.weight(i), savings[i], plan.gain(i)),
                new Zone.Nearest(ways.nearest().load(i), ways.nearest().totalCost(i))));
        List<String> warnings = new ArrayList<>(network == null ? List.of() : network.warnings());
        warnings.addAll(ways.warnings());
        warnings.addAll(missWarning(demand.total()));
        warnings.addAll(overlapWarning(polygons));
        warnings.addAll(sites.idleWarning(zones, unit));
        return new Zoning(
                demand,
                zones,
                new Zoning.Trips(
                        unit,
                        IntStream.range(0, sites.size()).anyMatch(plan::hasReach),
                        ways.unreachable(),
                        ways.costGrid().apply(polygons),
                        ways.couldServeMore(),
                        null,
                        this),
                new Zoning.Effort(misplaced() / demand.total(), plan.gap(), plan.rounds(), plan.rounds()),
                warnings);
    }

    UnitAssignment assignment() {
        return new UnitAssignment(ways.plans(), sites.rows());
    }

    Optional<Zoning.Flows> flows() {
        return Optional.ofNullable(network).map(laid -> new Zoning.Flows(laid.graph(), plan));
    }

    TripCounter counter() {
        return new UnitTrips(units, mosaic, ways.costs().get());
    }

    Demand ground() {
        return units.ground();
    }

    Demand unserved() {
        return units.pixels(unit -> plan.site(unit) == Assignment.NONE);
    }

    /** For a zone's shape, each unit is a square of the mean size there, so that a zone of one or two is no needle. */
    private Moments[] moments(double[] areas, double total) {
        int[] served = IntStream.range(0, units.count())
                .filter(unit -> plan.site(unit) != Assignment.NONE)
                .toArray();
        int[] members = new int[sites.size()];
        IntStream.of(served).forEach(unit -> members[plan.site(unit)]++);
        List<Coordinate> centres =
                sites.positions().stream().map(plane::fromMap).toList();
        Moments[] moments = new Moments[sites.size()];
        Arrays.setAll(moments, site -> new Moments());
        PixelFrame square = new PixelFrame();
        for (int unit : served) {
            int site = plan.site(unit);
            if (units.demand()[unit] > 0) {
                Coordinate point = plane.fromMap(units.points().get(unit));
                square.x = point.x - centres.get(site).x;
                square.y = point.y - centres.get(site).y;
                square.ax = Math.sqrt(areas[site] / members[site]);
                square.by = square.ax;
                moments[site].add(units.demand()[unit], plan.cost(unit), square);
            }
        }
        IntStream.range(0, moments.length).forEach(site -> sites.keepLimits(site, moments[site], total));
        return moments;
    }

    /** The least demand that would have to move for all bounds to hold. */
    private double misplaced() {
        double[] misses = ways.plans().misses();
        return Math.max(
                Arrays.stream(misses).filter(miss -> miss > 0).sum(),
                Arrays.stream(misses).filter(miss -> miss < 0).map(Math::abs).sum());
    }

    private List<String> missWarning(double total) {
        double[] misses = ways.plans().misses();
        int[] missing = IntStream.range(0, misses.length)
                .filter(site -> misses[site] != 0)
                .toArray();
        if (missing.length == 0) {
            return List.of();
        }
        boolean shares = sites.rule().hasShares();
        double worst = Arrays.stream(misses).map(Math::abs).max().orElseThrow();
        return List.of(sites.named(missing) + (missing.length == 1 ? " misses its " : " miss their ")
                + (shares && sites.rule().slack() == 0 ? "share" : "bounds") + " by "
                + Phrases.ofDemand(assignment().missed(), total)
                + (missing.length == 1 ? "" : " in all, and by " + Phrases.amount(worst) + " at most")
                + ". This is the closest plan found that splits no unit. "
                + (shares ? "Allow more slack" : "Widen the bounds") + ", or use smaller units.");
    }

    private List<String> overlapWarning(MultiPolygon[] polygons) {
        int covered = mosaic.covered(plan::site, polygons).length;
        return covered == 0
                ? List.of()
                : List.of(
                        "The demand's polygons overlap, so " + Phrases.amount(covered)
                                + " of them lie in another zone than their own. The"
                                + " loads are right, but what is counted by area, as for districts, follows the zones. Merge the units that overlap.");
    }
}
