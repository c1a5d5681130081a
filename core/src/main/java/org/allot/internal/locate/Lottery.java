package org.allot.internal.locate;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Draws where to try a site. */
final class Lottery {
    private Lottery() {}

    /** Up to so many of the places, each as likely as any other. */
    static int[] some(int[] places, int most, SplittableRandom random) {
        return places.length <= most
                ? places
                : random.ints(0, places.length)
                        .distinct()
                        .limit(most)
                        .map(i -> places[i])
                        .toArray();
    }

    /**
     * Draws units of demand, each the likelier the more it pays. A unit may be drawn several times.
     *
     * @param least what a unit must pay to take part
     */
    static int[] draw(
            int count,
            int units,
            IntToDoubleFunction demand,
            IntToDoubleFunction paid,
            double least,
            SplittableRandom random) {
        int[] entrants = IntStream.range(0, units)
                .filter(unit -> demand.applyAsDouble(unit) > 0 && paid.applyAsDouble(unit) >= least)
                .toArray();
        var range = IntStream.of(entrants).mapToDouble(paid).summaryStatistics();
        double spread = range.getMax() - range.getMin();
        double[] running = new double[entrants.length + 1];
        for (int i = 0; i < entrants.length; i++) {
            double dearness = spread > 0 ? (paid.applyAsDouble(entrants[i]) - range.getMin()) / spread : 0;
            running[i + 1] = running[i] + demand.applyAsDouble(entrants[i]) * (0.02 + dearness);
        }
        return entrants.length == 0
                ? entrants
                : random.doubles(count, 0, running[entrants.length])
                        .mapToInt(mark -> Math.abs(Arrays.binarySearch(running, mark) + 1) - 1)
                        .map(i -> entrants[Math.min(i, entrants.length - 1)])
                        .toArray();
    }
}
