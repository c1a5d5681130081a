package org.allot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.internal.layout.NearestZones;
import org.allot.internal.measure.Travel;
import org.allot.internal.quantize.KMedians;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.Plane;
import org.allot.internal.transport.Addresses;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;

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
        List<Coordinate> positions = new KMedians(demand, count, seed, job).solve();
        Plane plane = new Plane(demand, positions);
        Addresses addresses =
                new Addresses(positions.stream().map(plane::fromMap).toList(), plane.sameAddress());
        Travel[] travel = NearestZones.measure(plane, addresses, job);
        double[] masses = addresses.spread(IntStream.range(0, travel.length)
                .mapToDouble(j -> Math.max(0, travel[j].demand()) / addresses.members(j).length)
                .toArray());
        return new Quantization(
                IntStream.range(0, count)
                        .mapToObj(i ->
                                Site.at(positions.get(i).x, positions.get(i).y).withCapacity(masses[i]))
                        .toList(),
                Arrays.stream(travel).mapToDouble(Travel::cost).sum() / demand.total());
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
