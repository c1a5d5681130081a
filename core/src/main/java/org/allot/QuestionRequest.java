package org.allot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.allot.internal.questions.Count;
import org.allot.internal.questions.Handover;
import org.allot.internal.questions.Regions;
import org.allot.internal.questions.TripCounter;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygonal;

/**
 * Gathers questions about zones that have been drawn. Polygons are in the grid's coordinates and must be valid; what
 * lies outside the raster or the study area holds no one.
 */
public final class QuestionRequest extends Request<QuestionRequest, Answers> {
    private final Zoning zoning;
    private final List<MultiPolygon> inForce = new ArrayList<>();
    private final List<Integer> sitesInForce = new ArrayList<>();
    private double[] limits = {};
    private List<MultiPolygon> districts = List.of();

    QuestionRequest(Zoning zoning) {
        this.zoning = zoning;
    }

    /** How many travel no more than each of these, in the zoning's {@link Zoning#unit() unit}? */
    public QuestionRequest within(double... costs) {
        if (!Arrays.stream(costs).allMatch(cost -> cost >= 0 && Double.isFinite(cost))) {
            throw new InvalidInputException(
                    "The limits are " + Arrays.toString(costs) + "; each must be a number from 0 up.");
        }
        limits = costs.clone();
        return this;
    }

    /** How does each of these fare? They may overlap, and need not cover the demand. */
    public QuestionRequest districts(List<? extends Geometry> polygons) {
        districts = polygons.stream().map(QuestionRequest::checked).toList();
        return this;
    }

    /**
     * Who would have to change site? Adds a zone that is in force.
     *
     * @param site its place in the list of sites, or -1 for a site that is not in the list
     */
    public QuestionRequest current(int site, Geometry polygons) {
        if (site < Handover.UNKNOWN || site >= zoning.zones().size()) {
            throw new InvalidInputException(
                    "There is no site at place " + site + " of the list. Give -1 for an unknown one.");
        }
        inForce.add(checked(polygons));
        sitesInForce.add(site);
        return this;
    }

    @Override
    public Answers solve() {
        return stage(0, 1, job -> {
            Supplier<TripCounter> counters = zoning.tripCounters();
            Regions measured = regions(Zone::measured);
            List<Tally> byZone = each(zoning.zones().size(), counters, job, this::zone);
            job.report(0.3);
            List<MultiPolygon> inside = inside(districts);
            List<Tally> byDistrict =
                    each(inside.size(), counters, job, (i, counter) -> district(inside.get(i), measured, counter));
            job.report(0.6);
            return new Answers(byZone, byDistrict, inForce.isEmpty() ? null : redistricting(counters, job));
        });
    }

    @Override
    QuestionRequest self() {
        return this;
    }

    private Tally zone(int site, TripCounter counter) {
        Zone zone = zoning.zones().get(site);
        Count count = new Count(limits);
        if (limits.length > 0) {
            counter.count(zone.measured(), site, count);
        }
        return new Tally(zone.demand(), zone.demand(), zone.totalCost(), within(zone, count, zone.demand()));
    }

    private Tally district(MultiPolygon district, Regions zones, TripCounter counter) {
        Count count = new Count(limits);
        double[] within = new double[limits.length];
        zones.cut(district).forEach((site, part) -> {
            Count here = new Count(limits);
            counter.count(part, site, here);
            count.add(here);
            double[] near = within(zoning.zones().get(site), here, here.travelling());
            Arrays.setAll(within, i -> within[i] + near[i]);
        });
        double demand = counter.demand(district);
        boolean allServed = zoning.unserved() == 0 || count.travelling() > demand * (1 - 1e-9);
        return new Tally(demand, allServed ? demand : count.travelling(), count.cost(), within);
    }

    /** All of a zone is within its greatest cost, though a recount may differ in its last digits, or at the corners of cells. */
    private double[] within(Zone zone, Count count, double all) {
        double[] within = count.within();
        Arrays.setAll(within, i -> zone.maxCost().orElse(0) <= limits[i] ? all : within[i]);
        return within;
    }

    private Redistricting redistricting(Supplier<TripCounter> counters, Job job) {
        Regions zones = regions(Zone::geometry);
        Regions old = new Regions(inside(inForce));
        int[] sites = sitesInForce.stream().mapToInt(site -> site).toArray();
        return new Redistricting(
                each(sites.length, counters, job, (i, counter) -> new Handover(i, old, sites, zones, counter)),
                sites,
                zoning);
    }

    private Regions regions(Function<Zone, MultiPolygon> shape) {
        return new Regions(zoning.zones().stream().map(shape).toList());
    }

    private List<MultiPolygon> inside(List<MultiPolygon> shapes) {
        MultiPolygon outline = Regions.polygons(zoning.outline());
        Map<Integer, MultiPolygon> parts = new Regions(shapes).cut(outline);
        return IntStream.range(0, shapes.size())
                .mapToObj(i -> parts.getOrDefault(i, outline.getFactory().createMultiPolygon()))
                .toList();
    }

    private static <T> List<T> each(
            int count, Supplier<TripCounter> counters, Job job, BiFunction<Integer, TripCounter, T> answer) {
        AtomicReferenceArray<T> answers = new AtomicReferenceArray<>(count);
        job.forEach(count, () -> {
            TripCounter counter = counters.get();
            return i -> answers.set(i, answer.apply(i, counter));
        });
        return IntStream.range(0, count).mapToObj(answers::get).toList();
    }

    private static MultiPolygon checked(Geometry polygons) {
        if (!(polygons instanceof Polygonal) || !polygons.isValid()) {
            throw new InvalidInputException("A district or a zone in force is no valid polygon. Repair it first.");
        }
        return Regions.polygons(polygons.copy());
    }
}
