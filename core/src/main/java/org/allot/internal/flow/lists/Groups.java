package org.allot.internal.flow.lists;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.allot.internal.flow.graph.Located;
import org.allot.internal.flow.master.Amounts;

/** Compact groups of units of one kind, which are divided ever more finely. Each is a stretch of one order of the units. */
final class Groups {
    private final Located places;
    private final Amounts amounts;
    private final int[] order;
    private int count;
    private int[] ends;
    private int[] middles;
    private long[] sums;

    /** One group for each kind. */
    Groups(Choices choices, Located places, Amounts amounts, int[] units) {
        this.places = places;
        this.amounts = amounts;
        order = IntStream.of(units)
                .mapToLong(unit -> ((long) choices.kind(unit) << 32) | unit)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        ends = IntStream.rangeClosed(1, order.length)
                .filter(end -> end == order.length || choices.kind(order[end]) != choices.kind(order[end - 1]))
                .toArray();
        count = ends.length;
        middles = new int[order.length];
        sums = new long[order.length];
    }

    int count() {
        return count;
    }

    boolean areUnits() {
        return count == order.length;
    }

    /** Where each group's stretch ends. Finer groups have these ends too. */
    int[] ends() {
        return Arrays.copyOf(ends, count);
    }

    int end(int group) {
        return ends[group];
    }

    /** The unit that stands for a group: the nearest to its centre of demand. */
    int middle(int group) {
        return middles[group];
    }

    long amount(int group) {
        return sums[group];
    }

    /** Divides the groups until each has at most this amount, or is one unit. */
    void refine(long most) {
        int[] coarse = ends();
        ends = new int[order.length];
        count = 0;
        int start = 0;
        for (int end : coarse) {
            if (most == 0) {
                IntStream.range(start, end).forEach(i -> add(i + 1, order[i], amounts.of(order[i])));
            } else {
                divide(start, end, most);
            }
            start = end;
        }
    }

    private void divide(int start, int end, long most) {
        Moments moments = new Moments(places.x(order[start]), places.y(order[start]));
        for (int i = start; i < end; i++) {
            moments.add(places.x(order[i]), places.y(order[i]), amounts.of(order[i]));
        }
        if (moments.amount <= most || end - start == 1) {
            add(end, nearest(start, end, moments.centreX(), moments.centreY()), moments.amount);
            return;
        }
        int cut = start;
        for (int i = start; i < end; i++) {
            int unit = order[i];
            if (moments.isWide() ? places.x(unit) < moments.centreX() : places.y(unit) < moments.centreY()) {
                order[i] = order[cut];
                order[cut++] = unit;
            }
        }
        cut = cut == start || cut == end ? (start + end) >>> 1 : cut;
        divide(start, cut, most);
        divide(cut, end, most);
    }

    private int nearest(int start, int end, double x, double y) {
        int nearest = order[start];
        double least = Double.POSITIVE_INFINITY;
        for (int i = start; i < end; i++) {
            double across = places.x(order[i]) - x;
            double along = places.y(order[i]) - y;
            if (across * across + along * along < least) {
                least = across * across + along * along;
                nearest = order[i];
            }
        }
        return nearest;
    }

    private void add(int end, int middle, long amount) {
        ends[count] = end;
        middles[count] = middle;
        sums[count++] = amount;
    }

    /** Of demand about a point near it, so that little cancels. */
    private static final class Moments {
        private final double originX;
        private final double originY;
        long amount;
        private double sumX;
        private double sumY;
        /** The sum of x² − y². */
        private double stretch;

        Moments(double originX, double originY) {
            this.originX = originX;
            this.originY = originY;
        }

        void add(double atX, double atY, long more) {
            double x = atX - originX;
            double y = atY - originY;
            amount += more;
            sumX += (double) more * x;
            sumY += (double) more * y;
            stretch += (double) more * (x * x - y * y);
        }

        double centreX() {
            return originX + sumX / (double) amount;
        }

        double centreY() {
            return originY + sumY / (double) amount;
        }

        boolean isWide() {
            return stretch * (double) amount > sumX * sumX - sumY * sumY;
        }
    }
}
