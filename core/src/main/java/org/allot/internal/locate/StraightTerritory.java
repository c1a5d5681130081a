package org.allot.internal.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.allot.internal.layout.Assessor;
import org.allot.internal.layout.Descent;
import org.allot.internal.layout.Layout;
import org.allot.internal.layout.Outline;
import org.allot.internal.layout.Sampler;
import org.allot.internal.layout.SearchGrid;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.Plane;
import org.allot.internal.work.Job;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.MathUtil;

/** Sites that are reached in straight lines. A free place gets its number when it is first tried. */
public final class StraightTerritory implements Territory {
    private static final int SAMPLES_PER_SITE = 64;
    private static final int LEAST_SAMPLES = 1 << 12;
    private static final int MOST_SAMPLES = 1 << 16;

    private final Demand demand;
    private final Regime regime;
    private final Job job;
    private final Plane plane;
    private final Outline outline;
    private final List<Coordinate> onMap = new ArrayList<>();
    private final List<Coordinate> inPlane = new ArrayList<>();
    private final double penalty;
    private final double leastMove;

    /** @param places the existing sites and the candidates, in map coordinates */
    public StraightTerritory(Demand demand, List<Coordinate> places, Regime regime, Job job) {
        this.demand = demand;
        this.regime = regime;
        this.job = job;
        plane = new Plane(SearchGrid.fine(demand), places);
        outline = new Outline(demand);
        places.forEach(this::add);
        penalty = Double.isFinite(regime.limit())
                ? regime.limit()
                : 2 * plane.box().getDiameter();
        leastMove = Math.min(penalty, plane.box().getDiameter() / Math.sqrt(1.0 + places.size())) / 100;
    }

    @Override
    public Trial assess(int[] open) {
        double total = demand.total();
        if (open.length == 0) {
            return new Trial(open, penalty * total, total, new double[0]);
        }
        // With one site as a mover the solve is closer, which the count of the unserved needs.
        Layout layout = assessor(open, 1).assess(List.of(position(open[open.length - 1])), null);
        if (!Double.isFinite(layout.cost())) {
            return Trial.impossible(open, total);
        }
        // The layout's cost has the penalty in it only if that is a limit which binds.
        boolean charged = !layout.prices().allFull && Double.isFinite(layout.prices().unserved);
        double unserved = layout.unserved() * total;
        double shift = layout.prices().allFull ? penalty : 0;
        return new Trial(
                open,
                layout.cost() * total + (charged ? 0 : penalty * unserved),
                unserved,
                Arrays.stream(layout.prices().bySite)
                        .map(price -> price + shift)
                        .toArray());
    }

    @Override
    public Outlook outlook(Trial trial, boolean coverage, SplittableRandom random) {
        int size = MathUtil.clamp(SAMPLES_PER_SITE * trial.open.length, LEAST_SAMPLES, MOST_SAMPLES);
        if (coverage && trial.unserved / demand.total() * size < SAMPLES_PER_SITE) {
            // A sample of everyone would miss the last few.
            Demand left = regime.unserved(trial.open, positions(trial.open), job);
            if (left.total() > 0) {
                var sample = new Sampler(left).drawEvenly(LEAST_SAMPLES, random);
                return new SampleOutlook(this, trial, sample, left.total(), true, random);
            }
        }
        var sample = new Sampler(demand).drawEvenly(size, random);
        return new SampleOutlook(this, trial, sample, demand.total(), coverage, random).serve();
    }

    @Override
    public int beside(int place, double moves, double angle) {
        Coordinate point = Angle.project(inPlane(place), angle, moves * leastMove);
        if (!plane.box().contains(point)) {
            return -1;
        }
        Coordinate position = plane.toMap(point);
        return outline.covers(position) ? add(position) : -1;
    }

    @Override
    public Coordinate position(int place) {
        return onMap.get(place);
    }

    /** A sample cannot place a site at its zone's median, but the pixels can. */
    @Override
    public int[] polished(Trial trial, int[] free) {
        Layout layout = new Descent(assessor(trial.open, free.length), outline)
                .from(positions(free), null, SiteSearch.THOROUGH);
        return layout.movers().stream().mapToInt(this::add).toArray();
    }

    @Override
    public double servable() {
        return demand.total();
    }

    @Override
    public int affordable(int sites) {
        double work = Math.max(sites / 1e5, (double) SearchGrid.populated(demand.inside()) / 2e8);
        return (int) MathUtil.clamp(1 / work, 8, 500);
    }

    int add(Coordinate position) {
        onMap.add(position);
        inPlane.add(plane.fromMap(position));
        return onMap.size() - 1;
    }

    Coordinate inPlane(int place) {
        return inPlane.get(place);
    }

    void checkCancelled() {
        job.checkCancelled();
    }

    Plane plane() {
        return plane;
    }

    double penalty() {
        return penalty;
    }

    double leastMove() {
        return leastMove;
    }

    boolean mustFill() {
        return regime.mustFill();
    }

    private List<Coordinate> positions(int[] places) {
        return Arrays.stream(places).mapToObj(this::position).toList();
    }

    /** The last few of the places are its movers. */
    private Assessor assessor(int[] open, int movers) {
        return new Assessor(plane, positions(Arrays.copyOf(open, open.length - movers)), regime.quota(open), job);
    }
}
