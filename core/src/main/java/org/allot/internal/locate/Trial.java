package org.allot.internal.locate;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A choice of open places, and what comes of it. */
public final class Trial {
    /** In rising order. */
    final int[] open;

    /** Travel, plus a penalty for each unit unserved; infinite if the bounds cannot be met. */
    final double objective;

    final double unserved;

    /** What a unit pays at each open place beyond its travel, on the scale on which going unserved costs the penalty. */
    final double[] prices;

    Trial(int[] open, double objective, double unserved, double[] prices) {
        this.open = open;
        this.objective = objective;
        this.unserved = unserved;
        this.prices = prices;
    }

    static Trial impossible(int[] open, double demand) {
        return new Trial(open, Double.POSITIVE_INFINITY, demand, new double[open.length]);
    }

    public int[] open() {
        return open.clone();
    }

    public boolean isPossible() {
        return Double.isFinite(objective);
    }

    public double unserved() {
        return unserved;
    }

    boolean has(int place) {
        return indexOf(place) >= 0;
    }

    /** {@link Outlook#NONE} if the place is not open. */
    int indexOf(int place) {
        return Math.max(Outlook.NONE, Arrays.binarySearch(open, place));
    }

    int[] with(int... places) {
        return changed(new int[0], places);
    }

    int[] without(int... places) {
        return changed(places, new int[0]);
    }

    int[] changed(int[] out, int[] in) {
        int[] leaving = IntStream.of(out).sorted().toArray();
        return IntStream.concat(
                        IntStream.of(open).filter(place -> Arrays.binarySearch(leaving, place) < 0), IntStream.of(in))
                .sorted()
                .toArray();
    }
}
