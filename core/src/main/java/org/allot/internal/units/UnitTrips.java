package org.allot.internal.units;

import java.util.stream.IntStream;
import org.allot.internal.questions.Count;
import org.allot.internal.questions.TripCounter;
import org.locationtech.jts.geom.MultiPolygon;

/** Trips of whole units. A unit counts in full for the region that holds its point. */
public record UnitTrips(Units units, Mosaic mosaic, Costs costs) implements TripCounter {
    /** The cost from each of some units to a site, which is numbered among all; NaN where there is no way. */
    @FunctionalInterface
    public interface Costs {
        double[] to(int site, int[] units);
    }

    @Override
    public void count(MultiPolygon region, int site, Count into) {
        int[] inside = IntStream.of(mosaic.inside(region))
                .filter(unit -> units.demand()[unit] > 0)
                .toArray();
        double[] trips = costs.to(site, inside);
        for (int i = 0; i < inside.length; i++) {
            into.add(units.demand()[inside[i]], trips[i]);
        }
    }

    @Override
    public double demand(MultiPolygon region) {
        return IntStream.of(mosaic.inside(region))
                .mapToDouble(unit -> units.demand()[unit])
                .sum();
    }
}
