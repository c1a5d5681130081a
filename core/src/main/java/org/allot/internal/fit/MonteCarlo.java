package org.allot.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.allot.Progress;
import org.allot.internal.layout.Assessor;
import org.allot.internal.layout.Sampler;
import org.allot.internal.layout.SearchGrid;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.Plane;
import org.allot.internal.transport.Quota;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;

/**
 * Measures a sample and simulated ones by one and the same procedure. If the sample follows the density, its rank among
 * them is therefore uniform, however the procedure rounds.
 */
public final class MonteCarlo {
    /** Up to this size a solve is too short to divide, and threads take whole simulations instead. */
    private static final int SMALL_SAMPLE = 300;

    private static final int SMALL_SAMPLES_AT_ONCE = 64;

    private final Plane plane;
    private final Sampler sampler;
    private final Quota quota;
    private final List<Coordinate> sample;
    private final Job job;

    /** Takes the sample in map coordinates. */
    public MonteCarlo(Demand density, List<Coordinate> sample, Job job) {
        plane = new Plane(SearchGrid.coarse(density, sample.size()), sample);
        sampler = new Sampler(density);
        quota = Assessor.equalShares(sample.size(), plane.demand().total());
        this.sample = sample;
        this.job = job;
    }

    /** The sample's distance, as the simulations are measured. */
    public double observed() {
        return Assessor.cost(plane, inPlane(sample), quota, job);
    }

    /** The distances of samples of the same size that are drawn from the density. */
    public double[] simulate(int simulations, long seed) {
        // Split, so that a sample which a user drew with the same seed is not among them.
        SplittableRandom random = new SplittableRandom(seed).split();
        double[] distances = new double[simulations];
        int atOnce = sample.size() <= SMALL_SAMPLE ? SMALL_SAMPLES_AT_ONCE : 1;
        for (int done = 0; done < simulations; done += atOnce) {
            int first = done;
            List<List<Coordinate>> samples = new ArrayList<>();
            while (samples.size() < Math.min(atOnce, simulations - first)) {
                samples.add(inPlane(sampler.draw(sample.size(), random)));
            }
            if (samples.size() == 1) {
                distances[first] = Assessor.cost(plane, samples.get(0), quota, job);
            } else {
                job.forEach(samples.size(), () -> i -> {
                    try (Job alone = new Job(1, Progress.NONE)) {
                        distances[first + i] = Assessor.cost(plane, samples.get(i), quota, alone);
                    }
                });
            }
            job.report((double) (first + samples.size()) / simulations);
        }
        return distances;
    }

    private List<Coordinate> inPlane(List<Coordinate> points) {
        return points.stream().map(plane::fromMap).toList();
    }
}
