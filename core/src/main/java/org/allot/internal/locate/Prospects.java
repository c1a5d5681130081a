package org.allot.internal.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.allot.internal.diagram.SiteTree;
import org.allot.internal.layout.Layout;
import org.allot.internal.layout.Prices;
import org.allot.internal.layout.Sampler;
import org.allot.internal.raster.Plane;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.MathUtil;

/**
 * Guesses where a site would save most. At the solver's prices every unit of demand pays its travel plus the price of its
 * site; a new site would take those units that it spares the most. A sample of the demand is enough to rank places so.
 */
final class Prospects {
    private static final int SAMPLES_PER_SITE = 32;
    private static final int LEAST_SAMPLES = 1 << 10;
    private static final int MOST_SAMPLES = 1 << 16;
    private static final int PLACES_TRIED = 96;

    private final Plane plane;
    private final List<Coordinate> places;
    private final List<Coordinate> sample;
    /** How many of the sample a new site has room for. */
    private final int room;
    /** Whether it may stay empty, unless capacity is short. */
    private final boolean mayIdle;

    private final SplittableRandom random;
    private final Job job;

    Prospects(Task task, Plane plane, SplittableRandom random, Job job) {
        this.plane = plane;
        this.random = random;
        this.job = job;
        int last = task.quota().high.length - 1;
        double share = Math.min(1, task.quota().high[last] / task.demand().total());
        int size = (int) MathUtil.clamp(SAMPLES_PER_SITE * Math.max(last + 1, 1 / share), LEAST_SAMPLES, MOST_SAMPLES);
        List<Coordinate> drawn = new Sampler(task.demand()).draw(size, random);
        sample = drawn.stream().map(plane::fromMap).toList();
        places = task.plots().isEmpty() ? drawn : task.plots();
        room = (int) Math.ceil(share * size);
        mayIdle = task.quota().low[last] == 0;
    }

    /** The layout's movers, of which the given ones go to the most promising places, one after another. */
    List<Coordinate> move(Layout layout, List<Integer> movers) {
        double[] paid = paidWithout(layout, movers);
        double leastSaving = mayIdle && !layout.prices().allFull ? 0 : Double.NEGATIVE_INFINITY;
        List<Coordinate> moved = new ArrayList<>(layout.movers());
        Set<Coordinate> taken = new HashSet<>(moved);
        for (int mover : movers) {
            job.checkCancelled();
            List<Coordinate> tried =
                    somePlaces().filter(place -> !taken.contains(place)).toList();
            List<Coordinate> inPlane = tried.stream().map(plane::fromMap).toList();
            Offer[] offers = new Offer[tried.size()];
            job.forEach(offers.length, () -> i -> offers[i] = offer(tried.get(i), inPlane.get(i), paid, leastSaving));
            Arrays.stream(offers).max(Comparator.comparingDouble(Offer::saving)).ifPresent(best -> {
                moved.set(mover, best.onMap);
                taken.add(best.onMap);
                Arrays.setAll(paid, i -> Math.min(paid[i], distance(i, best.inPlane) + best.price));
            });
        }
        return moved;
    }

    /** What a site at one place would save, and the price at which it would be just full. */
    private record Offer(Coordinate onMap, Coordinate inPlane, double saving, double price) {}

    private Offer offer(Coordinate onMap, Coordinate inPlane, double[] paid, double leastSaving) {
        PriorityQueue<Double> greatest = new PriorityQueue<>();
        double price = leastSaving;
        for (int i = 0; i < paid.length; i++) {
            double saving = paid[i] - distance(i, inPlane);
            if (saving > price) {
                greatest.add(saving);
                if (greatest.size() > room) {
                    price = greatest.remove();
                }
            }
        }
        return new Offer(
                onMap,
                inPlane,
                greatest.stream().mapToDouble(saving -> saving).sum(),
                Double.isFinite(price) ? price : greatest.element());
    }

    private double distance(int unit, Coordinate place) {
        double dx = sample.get(unit).x - place.x;
        double dy = sample.get(unit).y - place.y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    private Stream<Coordinate> somePlaces() {
        return places.size() <= PLACES_TRIED
                ? places.stream()
                : random.ints(PLACES_TRIED, 0, places.size()).mapToObj(places::get);
    }

    /** The least distance plus price is a lower envelope of cones, which a tree of sites and sample together finds. */
    private double[] paidWithout(Layout layout, List<Integer> movers) {
        Prices prices = layout.prices();
        int sites = prices.bySite.length;
        double dearest =
                Arrays.stream(prices.bySite).max().orElseThrow() + plane.box().getDiameter();
        double[] paid = Arrays.copyOf(prices.bySite, sites + sample.size());
        Arrays.fill(paid, sites, paid.length, Math.min(dearest, prices.unserved));
        movers.forEach(mover -> paid[layout.site(mover)] = dearest);
        List<Coordinate> all =
                Stream.concat(layout.positions().stream(), sample.stream()).toList();
        SiteTree tree = new SiteTree(
                all.stream().mapToDouble(at -> at.x).toArray(),
                all.stream().mapToDouble(at -> at.y).toArray());
        double[] negated = new double[paid.length];
        Arrays.setAll(negated, j -> -paid[tree.source(j)]);
        double[] envelope = tree.envelope(negated, 1, job);
        for (int j = 0; j < envelope.length; j++) {
            paid[tree.source(j)] = -envelope[j];
        }
        return Arrays.copyOfRange(paid, sites, paid.length);
    }
}
