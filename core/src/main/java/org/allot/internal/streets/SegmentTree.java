package org.allot.internal.streets;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * A tree of boxes over segments, which several threads may search. JTS's trees take objects for each item and each
 * step of a search, which is too much for a million cells among a million segments.
 */
final class SegmentTree {
    static final int NOTHING = -1;

    private static final int LEAF = 8;
    private static final int LEVEL = 15;

    /** In the order of a Hilbert curve. A node holds a run of them, and each of its two children a half. */
    private final int[] items;
    /** Each item's start, and its way to its end. */
    private final double[] lines;
    /** West, south, east and north. The root is node 1. */
    private final double[] boxes;

    SegmentTree(Segments segments, IntPredicate wanted) {
        items = inOrder(segments, wanted);
        lines = new double[4 * items.length];
        for (int i = 0; i < items.length; i++) {
            lines[4 * i] = segments.x(segments.start(items[i]));
            lines[4 * i + 1] = segments.y(segments.start(items[i]));
            lines[4 * i + 2] = segments.x(segments.end(items[i])) - lines[4 * i];
            lines[4 * i + 3] = segments.y(segments.end(items[i])) - lines[4 * i + 1];
        }
        boxes = new double[16 * Integer.highestOneBit(items.length / LEAF + 1)];
        bound(1, 0, items.length);
    }

    /** Some of the segments, along a Hilbert curve. */
    static int[] inOrder(Segments segments, IntPredicate wanted) {
        int[] chosen = IntStream.range(0, segments.size()).filter(wanted).toArray();
        Envelope box = new Envelope();
        for (int segment : chosen) {
            box.expandToInclude(segments.xAt(segment, 0.5), segments.yAt(segment, 0.5));
        }
        long[] order = new long[chosen.length];
        Arrays.setAll(order, i -> sortKey(box, segments.xAt(chosen[i], 0.5), segments.yAt(chosen[i], 0.5), chosen[i]));
        Arrays.sort(order);
        return Arrays.stream(order).mapToInt(key -> (int) key).toArray();
    }

    /** Sorts places in a box along a Hilbert curve, and carries a number in its lower half. */
    static long sortKey(Envelope box, double x, double y, int number) {
        double scale = HilbertCode.maxOrdinate(LEVEL) / box.maxExtent();
        int code = HilbertCode.encode(LEVEL, (int) ((x - box.getMinX()) * scale), (int) ((y - box.getMinY()) * scale));
        return (long) code << 32 | number;
    }

    /** The nearest acceptable segment within a distance, or {@link #NOTHING}. */
    int nearest(double x, double y, double within, IntPredicate acceptable) {
        Search search = new Search(x, y, within, acceptable);
        search.descend(1, 0, items.length);
        return search.found;
    }

    /** Visits the segments within a distance. */
    void near(double x, double y, double within, IntConsumer visitor) {
        nearest(x, y, within, segment -> {
            visitor.accept(segment);
            return false;
        });
    }

    private Envelope bound(int node, int from, int to) {
        Envelope box = new Envelope();
        if (to - from > LEAF) {
            box = bound(2 * node, from, (from + to) / 2);
            box.expandToInclude(bound(2 * node + 1, (from + to) / 2, to));
        } else {
            for (int at = 4 * from; at < 4 * to; at += 4) {
                box.expandToInclude(lines[at], lines[at + 1]);
                box.expandToInclude(lines[at] + lines[at + 2], lines[at + 1] + lines[at + 3]);
            }
        }
        boxes[4 * node] = box.getMinX();
        boxes[4 * node + 1] = box.getMinY();
        boxes[4 * node + 2] = box.getMaxX();
        boxes[4 * node + 3] = box.getMaxY();
        return box;
    }

    /** Distances are squared. */
    private final class Search {
        private final double x;
        private final double y;
        private final IntPredicate acceptable;
        private double best;
        private int found = NOTHING;

        Search(double x, double y, double within, IntPredicate acceptable) {
            this.x = x;
            this.y = y;
            this.acceptable = acceptable;
            best = Math.nextUp(within * within);
        }

        void descend(int node, int from, int to) {
            if (to - from <= LEAF) {
                scan(from, to);
                return;
            }
            int middle = (from + to) / 2;
            double first = toBox(2 * node);
            double second = toBox(2 * node + 1);
            if (second < first && second < best) {
                descend(2 * node + 1, middle, to);
            }
            if (first < best) {
                descend(2 * node, from, middle);
            }
            if (second >= first && second < best) {
                descend(2 * node + 1, middle, to);
            }
        }

        private void scan(int from, int to) {
            for (int i = from; i < to; i++) {
                double dx = x - lines[4 * i];
                double dy = y - lines[4 * i + 1];
                double share = Segments.along(lines[4 * i + 2], lines[4 * i + 3], dx, dy);
                dx -= share * lines[4 * i + 2];
                dy -= share * lines[4 * i + 3];
                if (dx * dx + dy * dy < best && acceptable.test(items[i])) {
                    best = dx * dx + dy * dy;
                    found = items[i];
                }
            }
        }

        private double toBox(int node) {
            double dx = outside(x, boxes[4 * node], boxes[4 * node + 2]);
            double dy = outside(y, boxes[4 * node + 1], boxes[4 * node + 3]);
            return dx * dx + dy * dy;
        }

        private static double outside(double at, double low, double high) {
            return at < low ? low - at : at > high ? at - high : 0;
        }
    }
}
