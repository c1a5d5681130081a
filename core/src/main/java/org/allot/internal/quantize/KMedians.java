package org.allot.internal.quantize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.allot.internal.layout.Assessor;
import org.allot.internal.layout.Descent;
import org.allot.internal.layout.Effort;
import org.allot.internal.layout.Layout;
import org.allot.internal.layout.NearestZones;
import org.allot.internal.layout.Outline;
import org.allot.internal.layout.Pull;
import org.allot.internal.layout.Sampler;
import org.allot.internal.layout.SearchGrid;
import org.allot.internal.layout.Spread;
import org.allot.internal.measure.Moments;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.Plane;
import org.allot.internal.transport.Addresses;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.MathUtil;

/** Places points so that the mean distance from the demand to the nearest of them is as small as can be found. */
public final class KMedians {
    /** The best points for distance in a plane are as dense as the demand to this power (Zador's theorem). */
    private static final double POINT_DENSITY = 2.0 / 3;

    private static final Effort ROUGH = new Effort(8, 2e-3);
    private static final Effort THOROUGH = new Effort(40, 1e-5);
    private static final Effort POLISH = new Effort(8, 1e-6);
    private static final int REGROWTHS = 6;
    /** Few points have few local optima that differ much, and many starts cost little. */
    private static final int POINTS_OVER_ALL_STARTS = 256;

    private static final int MOST_STARTS = 8;

    private final Demand demand;
    private final int count;
    private final SplittableRandom random;
    private final Job job;

    public KMedians(Demand demand, int count, long seed, Job job) {
        this.demand = demand;
        this.count = count;
        this.random = new SplittableRandom(seed);
        this.job = job;
    }

    /** Points in map coordinates and inside the outline, the exact demand nearest to each, and its total travel. */
    public record Result(List<Coordinate> points, List<Double> masses, double cost) {}

    /** A point can end on empty land with nothing to pull it away. Wherever there is demand, it is of more use. */
    public Result solve() {
        Plane plane = new Plane(demand, List.of());
        List<Coordinate> points = new ArrayList<>(search());
        for (int round = 0; ; round++) {
            Result result = measure(points, plane);
            double rounding = 1e-12 * demand.total();
            int[] idle = IntStream.range(0, count)
                    .filter(i -> result.masses.get(i) < rounding)
                    .toArray();
            if (idle.length == 0 || round == REGROWTHS) {
                return result;
            }
            Iterator<Coordinate> drawn =
                    new Sampler(demand).draw(idle.length, random).iterator();
            IntStream.of(idle).forEach(i -> points.set(i, drawn.next()));
        }
    }

    private Result measure(List<Coordinate> points, Plane plane) {
        Addresses addresses = new Addresses(points.stream().map(plane::fromMap).toList(), plane.sameAddress());
        Moments[] travel = NearestZones.measure(plane, addresses, job);
        double[] masses = addresses.spread(IntStream.range(0, travel.length)
                .mapToDouble(j -> Math.max(0, travel[j].demand()) / addresses.members(j).length)
                .toArray());
        return new Result(
                List.copyOf(points),
                Arrays.stream(masses).boxed().toList(),
                Arrays.stream(travel).mapToDouble(Moments::cost).sum());
    }

    private List<Coordinate> search() {
        Outline outline = new Outline(demand);
        Plane coarse = new Plane(SearchGrid.coarse(demand, count), List.of());
        Descent descent = descent(coarse, outline);
        Spread spread = new Spread(coarse.demand(), POINT_DENSITY);
        int starts = MathUtil.clamp(POINTS_OVER_ALL_STARTS / count, 1, MOST_STARTS);
        List<Layout> layouts = new ArrayList<>();
        for (int start = 0; start < starts; start++) {
            Layout layout = descent.from(spread.draw(count, random), null, ROUGH);
            int batch = (count + 7) / 8;
            for (int round = 0; round < REGROWTHS && batch > 0 && count > 1; round++) {
                job.report(0.6 * (start + (round + 1.0) / REGROWTHS) / starts);
                Layout regrown = descent.from(regrow(layout, batch, coarse.demand()), null, ROUGH);
                // The longer descent alone would make the regrown layout look better.
                layout = descent.from(layout, ROUGH);
                if (regrown.cost() < layout.cost()) {
                    layout = regrown;
                } else {
                    batch /= 2;
                }
            }
            layouts.add(layout);
        }
        Layout best = descent.from(Collections.min(layouts, Comparator.comparingDouble(Layout::cost)), THOROUGH);
        job.report(0.85);
        return descent(new Plane(SearchGrid.fine(demand), List.of()), outline)
                .from(best.movers(), null, POLISH)
                .movers();
    }

    private Descent descent(Plane plane, Outline outline) {
        return new Descent(new Assessor(plane, List.of(), Assessor.unbounded(count, demand.total()), job), outline);
    }

    /** No small step takes a point across empty land, so those that would be missed least jump into the dearest zones. */
    private List<Coordinate> regrow(Layout layout, int batch, Demand grid) {
        List<Pull> dearest = IntStream.range(0, count)
                .mapToObj(layout::pull)
                .sorted(Comparator.comparingDouble(Pull::cost).reversed())
                .toList();
        List<Integer> spare = layout.leastMissedFirst();
        List<Coordinate> points = new ArrayList<>(layout.movers());
        for (int i = 0; i < batch; i++) {
            points.set(spare.get(i), dearest.get(i).worstSpot(grid, random));
        }
        return points;
    }
}
