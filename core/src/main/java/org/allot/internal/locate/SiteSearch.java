package org.allot.internal.locate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.allot.internal.layout.Assessor;
import org.allot.internal.layout.Descent;
import org.allot.internal.layout.Effort;
import org.allot.internal.layout.Layout;
import org.allot.internal.layout.Outline;
import org.allot.internal.layout.Places;
import org.allot.internal.layout.SearchGrid;
import org.allot.internal.layout.Spread;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.Plane;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;

/**
 * From each of several starts, goes downhill, and then lets the least useful sites jump to where the prices promise
 * most, for as long as that pays. The best layout is polished on the demand's own pixels.
 */
public final class SiteSearch {
    private static final Effort ROUGH = new Effort(15, 3e-3);
    static final Effort THOROUGH = new Effort(100, 1e-7);
    private static final int JUMPS = 16;
    private static final int FAILED_SINGLE_JUMPS = 3;
    /** With so few ways to choose among the plots, trying them all is as quick as searching. */
    static final int FEW_CHOICES = 250;

    private static final int NEIGHBOURING_PLOTS = 4;
    private static final double SEARCHING = 0.85;

    private final Task task;
    private final SplittableRandom random;
    private final Job job;
    private final Assessor fine;
    private final Plots plots;
    private final Places places;

    public SiteSearch(Task task, long seed, Job job) {
        this.task = task;
        this.random = new SplittableRandom(seed);
        this.job = job;
        fine = assessor(SearchGrid.fine(task.demand()));
        plots = new Plots(task.plots(), fine.plane());
        places = task.plots().isEmpty() ? new Outline(task.demand()) : plots;
    }

    /**
     * The best layout that was found.
     *
     * @param positions in map coordinates
     * @param exhaustive whether every choice of plots was tried
     */
    public record Result(List<Coordinate> positions, boolean exhaustive) {}

    public Result solve(int starts) {
        List<List<Coordinate>> choices =
                task.plots().isEmpty() ? List.of() : plots.choices(task.newSites(), FEW_CHOICES);
        Layout best = choices.isEmpty() ? search(starts) : best(choices.size(), i -> fine.assess(choices.get(i), null));
        return new Result(best.movers(), !choices.isEmpty());
    }

    private Layout search(int starts) {
        Assessor coarse = assessor(SearchGrid.coarse(task.demand(), task.quota().high.length));
        Descent descent = new Descent(coarse, places);
        Spread spread = new Spread(coarse.plane().demand(), 1);
        Prospects prospects = new Prospects(task, coarse.plane(), random, job);
        Layout best = best(starts, start -> {
            Layout layout = coarse.assess(places.settle(spread.draw(task.newSites(), random)), null);
            if (!task.fixed().isEmpty()) {
                layout = coarse.assess(prospects.move(layout, byUse(layout)), layout);
            }
            return jump(descent.from(layout, ROUGH), descent, prospects);
        });
        best = new Descent(fine, places).from(best.movers(), best, THOROUGH);
        return task.plots().isEmpty() ? best : tryNeighbouringPlots(best);
    }

    private Assessor assessor(Demand demand) {
        List<Coordinate> all =
                Stream.concat(task.fixed().stream(), task.plots().stream()).toList();
        return new Assessor(new Plane(demand, all), task.fixed(), task.quota(), job);
    }

    private Layout best(int count, IntFunction<Layout> attempt) {
        Layout best = attempt.apply(0);
        for (int i = 1; i < count; i++) {
            job.report(SEARCHING * i / count);
            Layout layout = attempt.apply(i);
            best = layout.cost() < best.cost() ? layout : best;
        }
        job.report(SEARCHING);
        return best;
    }

    /** Many sites jump at once while that pays, then fewer, and at last one after another. */
    private Layout jump(Layout start, Descent descent, Prospects prospects) {
        Layout layout = start;
        int batch = (task.newSites() + 3) / 4;
        int failures = 0;
        for (int jump = 0; jump < JUMPS && failures < FAILED_SINGLE_JUMPS; jump++) {
            int first = failures % task.newSites();
            List<Integer> movers = byUse(layout).subList(first, first + batch);
            Layout tried = descent.from(prospects.move(layout, movers), layout, ROUGH);
            if (tried.cost() < layout.cost()) {
                layout = tried;
            } else if (batch > 1) {
                batch /= 2;
            } else {
                failures++;
            }
        }
        return layout;
    }

    /** The least useful first: those whose places are cheapest, and among equals those that would be missed least. */
    private static List<Integer> byUse(Layout layout) {
        return layout.leastMissedFirst().stream()
                .sorted(Comparator.comparingDouble(mover -> layout.prices().bySite[layout.site(mover)]))
                .toList();
    }

    /** A step towards the median is often too short to reach the next plot. */
    private Layout tryNeighbouringPlots(Layout start) {
        Layout layout = start;
        int count = task.newSites();
        for (int mover = 0, unmoved = 0; unmoved < count; mover = (mover + 1) % count) {
            Layout before = layout;
            Set<Coordinate> seen = new HashSet<>(before.movers());
            for (int i = 0; i < NEIGHBOURING_PLOTS && seen.size() < plots.size(); i++) {
                List<Coordinate> moved = new ArrayList<>(before.movers());
                moved.set(mover, plots.nearestFree(moved.get(mover), seen));
                seen.add(moved.get(mover));
                Layout tried = fine.assess(moved, before);
                layout = tried.cost() < layout.cost() ? tried : layout;
            }
            unmoved = layout.cost() < before.cost() - 1e-6 * Math.abs(before.cost()) ? 0 : unmoved + 1;
        }
        return layout;
    }
}
