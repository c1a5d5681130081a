package org.allot.internal.diagram;

import java.util.function.IntPredicate;
import org.allot.internal.solver.Weights;
import org.allot.internal.work.Job;

/**
 * Finds how far a step must be raised at a site so that none of its gaps closes by more than a share.
 *
 * <p>Site k can force site j up only if the height share · weight + step is greater at k by share · distance. Where zones
 * are long, heights rise almost that steeply, and a node's greatest height would rule out little. So each node of the
 * tree also has a tilted plane above its heights.
 */
final class GapGuard {
    /** Of the heights and the extent: more than the rounding of a bound. */
    private static final double MARGIN = 1e-14;

    private final SiteTree tree;
    private final Weights weights;
    private final double[] step;
    private final double share;
    private final double margin;
    private final double[] height;
    private final double[] highest;
    private final double[] longestStep;
    /** Each node's plane: its height at the middle of the node's rectangle, and its slopes. */
    private final double[] roof;

    private final double[] slopeX;
    private final double[] slopeY;

    GapGuard(SiteTree tree, Weights weights, double[] step, double share, Job job) {
        this.tree = tree;
        this.weights = weights;
        this.step = step;
        this.share = share;
        height = new double[step.length];
        double largest = 0;
        for (int j = 0; j < height.length; j++) {
            height[j] = share * weights.get(j) + step[j];
            largest = Math.max(largest, Math.abs(height[j]) + Math.abs(step[j]));
        }
        margin = MARGIN * (largest + tree.halfWidth(1) + tree.halfHeight(1));
        highest = new double[tree.nodes()];
        longestStep = new double[tree.nodes()];
        roof = new double[tree.nodes()];
        slopeX = new double[tree.nodes()];
        slopeY = new double[tree.nodes()];
        // No site lies outside the root, so it needs no cover.
        job.forFew(tree.isLeaf(1) ? 0 : 2, half -> cover(2 + half));
    }

    /** Raises the suspects in one leaf of the tree. They share the way down to the few leaves that may harm them. */
    void raise(int leaf, IntPredicate suspects, double[] raised) {
        new Leaf(leaf, suspects, raised).meet(1);
    }

    private final class Leaf {
        private final int leaf;
        private final int from;
        private final int to;
        private final IntPredicate suspects;
        private final double[] raised;

        /** Among the suspects; infinite if there are none. */
        private double lowest = Double.POSITIVE_INFINITY;

        private double shortestStep = Double.POSITIVE_INFINITY;

        Leaf(int leaf, IntPredicate suspects, double[] raised) {
            this.leaf = leaf;
            this.suspects = suspects;
            this.raised = raised;
            from = tree.first(leaf);
            to = tree.end(leaf);
            for (int j = from; j < to; j++) {
                if (suspects.test(j)) {
                    lowest = Math.min(lowest, height[j]);
                    shortestStep = Math.min(shortestStep, step[j]);
                }
            }
        }

        void meet(int node) {
            // No gap closes towards sites that rise no further.
            if (node > 1 && (longestStep[node] <= shortestStep || isHarmlessToAll(node))) {
                return;
            }
            if (!tree.isLeaf(node)) {
                meet(2 * node);
                meet(2 * node + 1);
                return;
            }
            for (int j = from; j < to; j++) {
                if (suspects.test(j) && (node == leaf || !isHarmless(node, j, share * weights.get(j) + raised[j]))) {
                    raised[j] = raise(node, j, raised[j]);
                }
            }
        }

        /** As for one site, with the line between the two middles. */
        private boolean isHarmlessToAll(int node) {
            double rise = highest[node] - lowest;
            double square = tree.squareBetweenNodes(node, leaf);
            if (square == 0) {
                return false;
            }
            if (rise <= 0 || rise * rise <= share * share * square) {
                return true;
            }
            double dx = tree.middleX(node) - tree.middleX(leaf);
            double dy = tree.middleY(node) - tree.middleY(leaf);
            double pull = share / Math.sqrt(dx * dx + dy * dy);
            double top = roofAgainst(node, pull * dx, pull * dy);
            for (int j = from; j < to; j++) {
                if (top
                        > height[j]
                                + pull
                                        * (dx * (tree.middleX(node) - tree.x[j])
                                                + dy * (tree.middleY(node) - tree.y[j]))) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Any slopes give a true bound. Those of a rough least-squares fit give a close one. */
    private void cover(int node) {
        int from = tree.first(node);
        int to = tree.end(node);
        double midX = tree.middleX(node);
        double midY = tree.middleY(node);
        double sumX = 0;
        double sumY = 0;
        double sumH = 0;
        double xh = 0;
        double yh = 0;
        for (int k = from; k < to; k++) {
            double above = height[k] - height[from];
            sumX += tree.x[k] - midX;
            sumY += tree.y[k] - midY;
            sumH += above;
            xh += (tree.x[k] - midX) * above;
            yh += (tree.y[k] - midY) * above;
        }
        int count = to - from;
        slopeX[node] = slope((xh - sumX * sumH / count) / count, tree.halfWidth(node));
        slopeY[node] = slope((yh - sumY * sumH / count) / count, tree.halfHeight(node));
        double top = Double.NEGATIVE_INFINITY;
        double tilted = top;
        double longest = top;
        for (int k = from; k < to; k++) {
            double atMiddle = height[k] - slopeX[node] * (tree.x[k] - midX) - slopeY[node] * (tree.y[k] - midY);
            longest = step[k] > longest ? step[k] : longest;
            top = height[k] > top ? height[k] : top;
            tilted = atMiddle > tilted ? atMiddle : tilted;
        }

        longestStep[node] = longest;
        highest[node] = top + margin;
        roof[node] = tilted + margin;
        if (!tree.isLeaf(node)) {
            cover(2 * node);
            cover(2 * node + 1);
        }
    }

    /** Takes the sites to be spread evenly over the rectangle. */
    private double slope(double covariance, double halfSide) {
        return halfSide > 0 ? Math.max(-share, Math.min(share, 3 * covariance / (halfSide * halfSide))) : 0;
    }

    /** What the sites of a leaf ask of site {@code j}. */
    private double raise(int leaf, int j, double floor) {
        double own = share * weights.get(j) + floor;
        double best = floor;
        for (int k = tree.first(leaf); k < tree.end(leaf); k++) {
            double rise = height[k] + margin - own;
            if (rise * Math.abs(rise) <= share * share * tree.squareBetween(j, k)) {
                continue;
            }
            double distance = tree.distance(j, k);
            // The last two terms keep the gap open against the rounding of the step, and for ever.
            double least = step[k]
                    - share * weights.gap(j, k, distance)
                    + 1e-15 * Math.abs(step[k])
                    + Weights.LEAST_GAP * distance;
            best = least > best && k != j ? least : best;
        }
        return best;
    }

    private boolean isHarmless(int node, int j, double own) {
        double rise = highest[node] - own;
        double square = tree.squareTo(node, j);
        if (rise <= 0 || rise * rise <= share * share * square) {
            return true;
        }
        if (square == 0) {
            return false;
        }
        // Distance is at least its part along the line to the middle, which makes the bound linear on the rectangle.
        double dx = tree.middleX(node) - tree.x[j];
        double dy = tree.middleY(node) - tree.y[j];
        double distance = Math.sqrt(dx * dx + dy * dy);
        double pull = share / distance;
        return roofAgainst(node, pull * dx, pull * dy) <= own + share * distance;
    }

    /** The most by which a node's heights exceed a plane of the given slopes that is 0 at the node's middle. */
    private double roofAgainst(int node, double tiltX, double tiltY) {
        return roof[node]
                + Math.abs(slopeX[node] - tiltX) * tree.halfWidth(node)
                + Math.abs(slopeY[node] - tiltY) * tree.halfHeight(node);
    }
}
