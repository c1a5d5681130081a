package org.allot;

import java.util.List;
import java.util.stream.IntStream;
import org.allot.internal.quantize.KMedians;
import org.allot.internal.raster.Demand;
import org.allot.internal.work.Job;

/** Weighted points that stand for a grid. They are a local optimum of k-medians; their masses and error are exact. */
public final class Quantization {
    private final List<Site> points;
    private final double error;

    private Quantization(List<Site> points, double error) {
        this.points = points;
        this.error = error;
    }

    static Quantization of(Demand demand, int count, long seed, Job job) {
        OpenSites.checkDemand(demand.total());
        KMedians.Result found = new KMedians(demand, count, seed, job).solve();
        List<Site> points = Positions.sites(found.points(), 1);
        return new Quantization(
                IntStream.range(0, count)
                        .mapToObj(i -> points.get(i).withCapacity(found.masses().get(i)))
                        .toList(),
                found.cost() / demand.total());
    }

    /** Each point's capacity is its mass: the demand to which it is the nearest. The masses add up to the grid's total. */
    public List<Site> points() {
        return points;
    }

    /** The mean distance to the nearest point in metres, which is the Wasserstein-1 distance from the grid to them. */
    public double error() {
        return error;
    }
}
