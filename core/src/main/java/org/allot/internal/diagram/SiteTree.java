package org.allot.internal.diagram;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.allot.internal.solver.Weights;
import org.allot.internal.work.Job;

/**
 * Distinct sites in a k-d tree. They are numbered in the tree's order, which depends on their positions alone: results
 * do not depend on the order of the input, and neighbours are near each other in memory.
 *
 * <p>Node 1 holds all sites, and node n gives the first half of its sites to node 2n and the rest to node 2n + 1.
 */
public final class SiteTree {
    static final int LEAF = 8;

    final double[] x;
    final double[] y;
    private final int[] source;
    /** West, east, south and north of each node. */
    private final double[] bounds;

    /** The first site of each node, and the one after its last. */
    private final int[] ranges;

    private final IntList leaves = new IntList();

    public SiteTree(double[] xs, double[] ys) {
        int count = xs.length;
        x = xs.clone();
        y = ys.clone();
        source = IntStream.range(0, count).toArray();
        bounds = new double[4 * 2 * Math.max(1, 2 * Integer.highestOneBit(count / LEAF + 1))];
        ranges = new int[2 * nodes()];
        build(1, 0, count);
    }

    public int size() {
        return x.length;
    }

    public double x(int j) {
        return x[j];
    }

    public double y(int j) {
        return y[j];
    }

    /** The index that site {@code j} had in the input. */
    public int source(int j) {
        return source[j];
    }

    public double distance(int j, int k) {
        return Math.sqrt(squareBetween(j, k));
    }

    double squareBetween(int j, int k) {
        return square(x[k] - x[j], y[k] - y[j]);
    }

    /** The least values, no lower than the given ones, that differ by at most {@code slope} times the sites' distance. */
    public double[] envelope(double[] values, double slope, Job job) {
        return raise(Weights.of(new double[size()]), values, slope, j -> true, job);
    }

    /**
     * The least step, no lower than the given one, that closes no gap by more than a share of it. Gaps obey the triangle
     * inequality, so each site need only look at the others' steps as given. Only the suspects are raised.
     */
    public double[] raise(Weights weights, double[] step, double share, IntPredicate suspects, Job job) {
        GapGuard guard = new GapGuard(this, weights, step, share, job);
        double[] raised = step.clone();
        job.forEach(leaves.size(), () -> i -> guard.raise(leaves.get(i), suspects, raised));
        return raised;
    }

    /** Adds the sites nearest to site {@code j} to the list. */
    void nearest(int j, int count, IntList into) {
        int[] found = new int[Math.min(count, size() - 1)];
        double[] squares = new double[found.length];
        Arrays.fill(squares, Double.POSITIVE_INFINITY);
        if (found.length > 0) {
            search(1, 0, size(), j, found, squares);
        }
        for (int k : found) {
            into.add(k);
        }
    }

    /** One more than the highest node number. */
    int nodes() {
        return bounds.length / 4;
    }

    int first(int node) {
        return ranges[2 * node];
    }

    int end(int node) {
        return ranges[2 * node + 1];
    }

    boolean isLeaf(int node) {
        return end(node) - first(node) <= LEAF;
    }

    double middleX(int node) {
        return (bounds[4 * node] + bounds[4 * node + 1]) / 2;
    }

    double middleY(int node) {
        return (bounds[4 * node + 2] + bounds[4 * node + 3]) / 2;
    }

    double halfWidth(int node) {
        return (bounds[4 * node + 1] - bounds[4 * node]) / 2;
    }

    double halfHeight(int node) {
        return (bounds[4 * node + 3] - bounds[4 * node + 2]) / 2;
    }

    private void build(int node, int from, int to) {
        double west = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        double south = west;
        double north = east;
        for (int i = from; i < to; i++) {
            west = x[i] < west ? x[i] : west;
            east = x[i] > east ? x[i] : east;
            south = y[i] < south ? y[i] : south;
            north = y[i] > north ? y[i] : north;
        }
        System.arraycopy(new double[] {west, east, south, north}, 0, bounds, 4 * node, 4);
        ranges[2 * node] = from;
        ranges[2 * node + 1] = to;
        double[] along = east - west > north - south ? x : y;
        double[] across = east - west > north - south ? y : x;
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            select(from, to - 1, middle, along, across);
            build(2 * node, from, middle);
            build(2 * node + 1, middle, to);
        } else {
            leaves.add(node);
            for (int place = from; place < to; place++) {
                select(place, to - 1, place, along, across);
            }
        }
    }

    /** Hoare's selection: puts at one place the site that sorting would, with the lower ones before it. */
    private void select(int first, int last, int place, double[] along, double[] across) {
        for (int low = first, high = last; low < high; ) {
            // A scrambled pivot, since sites often come in rows or sorted.
            int pivot = low + Math.floorMod((low * 0x9E3779B1 + high * 0x85EBCA6B) >> 8, high - low + 1);
            double major = along[pivot];
            double minor = across[pivot];
            int i = low;
            int j = high;
            while (i <= j) {
                if (along[i] < major || (along[i] == major && across[i] < minor)) {
                    i++;
                } else if (along[j] > major || (along[j] == major && across[j] > minor)) {
                    j--;
                } else {
                    swap(i++, j--);
                }
            }
            low = j < place ? i : low;
            high = place < i ? j : high;
        }
    }

    private void swap(int i, int j) {
        double oldX = x[i];
        double oldY = y[i];
        int oldSource = source[i];
        x[i] = x[j];
        y[i] = y[j];
        source[i] = source[j];
        x[j] = oldX;
        y[j] = oldY;
        source[j] = oldSource;
    }

    private void search(int node, int from, int to, int j, int[] found, double[] squares) {
        int last = found.length - 1;
        if (squareTo(node, j) >= squares[last]) {
            return;
        }
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            boolean firstIsNearer = squareTo(2 * node, j) < squareTo(2 * node + 1, j);
            if (firstIsNearer) {
                search(2 * node, from, middle, j, found, squares);
            }
            search(2 * node + 1, middle, to, j, found, squares);
            if (!firstIsNearer) {
                search(2 * node, from, middle, j, found, squares);
            }
            return;
        }
        for (int k = from; k < to; k++) {
            double square = squareBetween(j, k);
            if (k != j && square < squares[last]) {
                int at = last;
                for (; at > 0 && squares[at - 1] > square; at--) {
                    squares[at] = squares[at - 1];
                    found[at] = found[at - 1];
                }
                squares[at] = square;
                found[at] = k;
            }
        }
    }

    /** The squared distance from a site to a node's rectangle. */
    double squareTo(int node, int j) {
        return square(
                outside(x[j], bounds[4 * node], bounds[4 * node + 1]),
                outside(y[j], bounds[4 * node + 2], bounds[4 * node + 3]));
    }

    /** The squared distance between the rectangles of two nodes. */
    double squareBetweenNodes(int one, int other) {
        return square(
                positive(bounds[4 * one] - bounds[4 * other + 1]) + positive(bounds[4 * other] - bounds[4 * one + 1]),
                positive(bounds[4 * one + 2] - bounds[4 * other + 3])
                        + positive(bounds[4 * other + 2] - bounds[4 * one + 3]));
    }

    private static double outside(double value, double low, double high) {
        return positive(low - value) + positive(value - high);
    }

    /** The value or 0, whichever is greater, without the care that {@link Math#max} takes for NaN. */
    private static double positive(double value) {
        return (value + Math.abs(value)) / 2;
    }

    private static double square(double dx, double dy) {
        return dx * dx + dy * dy;
    }
}
