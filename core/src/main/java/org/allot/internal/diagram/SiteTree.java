package org.allot.internal.diagram;

import java.util.Arrays;
import java.util.Comparator;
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

    public SiteTree(double[] xs, double[] ys) {
        int count = xs.length;
        Integer[] order = new Integer[count];
        Arrays.setAll(order, i -> i);
        bounds = new double[4 * 2 * Math.max(1, 2 * Integer.highestOneBit(count / LEAF + 1))];
        build(1, 0, count, order, xs, ys);
        source = Arrays.stream(order).mapToInt(i -> i).toArray();
        x = Arrays.stream(source).mapToDouble(i -> xs[i]).toArray();
        y = Arrays.stream(source).mapToDouble(i -> ys[i]).toArray();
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
        return Math.sqrt(square(x[k] - x[j], y[k] - y[j]));
    }

    /** The least values, no lower than the given ones, that differ by at most {@code slope} times the sites' distance. */
    public double[] envelope(double[] values, double slope, Job job) {
        return raise(Weights.of(new double[size()]), values, slope, job);
    }

    /**
     * The least step, no lower than the given one, that closes no gap by more than a share of it. Gaps obey the triangle
     * inequality, so each site need only look at the others' steps as given.
     */
    public double[] raise(Weights weights, double[] step, double share, Job job) {
        GapGuard guard = new GapGuard(this, weights, step, share);
        double[] raised = new double[size()];
        job.forEach(size(), () -> j -> raised[j] = guard.raised(j));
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

    private void build(int node, int from, int to, Integer[] order, double[] xs, double[] ys) {
        double west = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        double south = west;
        double north = east;
        for (int i = from; i < to; i++) {
            west = Math.min(west, xs[order[i]]);
            east = Math.max(east, xs[order[i]]);
            south = Math.min(south, ys[order[i]]);
            north = Math.max(north, ys[order[i]]);
        }
        System.arraycopy(new double[] {west, east, south, north}, 0, bounds, 4 * node, 4);
        double[] along = east - west > north - south ? xs : ys;
        double[] across = east - west > north - south ? ys : xs;
        Comparator<Integer> byPosition = (i, j) ->
                along[i] != along[j] ? Double.compare(along[i], along[j]) : Double.compare(across[i], across[j]);
        Arrays.sort(order, from, to, byPosition);
        if (to - from > LEAF) {
            build(2 * node, from, (from + to) >>> 1, order, xs, ys);
            build(2 * node + 1, (from + to) >>> 1, to, order, xs, ys);
        }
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
            double square = square(x[k] - x[j], y[k] - y[j]);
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

    private static double outside(double value, double low, double high) {
        return value < low ? low - value : value > high ? value - high : 0;
    }

    private static double square(double dx, double dy) {
        return dx * dx + dy * dy;
    }
}
