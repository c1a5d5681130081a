package org.allot.internal.solver;

import java.util.function.DoubleConsumer;

/**
 * Minimises the convex function whose gradient is load minus target, by Newton's method with a line search. It needs no
 * value of that function: convexity bounds its change by the loads at the two ends of a step.
 */
public final class Newton {
    /** Evaluations without a new least error after which the aim counts as out of reach. */
    private static final int PATIENCE = 300;
    /** The same once the error is so small that only rounding can be in the way. */
    private static final int PATIENCE_NEAR_ROUNDING = 20;

    private static final double ROUNDING = 1e-10;
    private static final int TRIALS = 12;

    private int iterations;
    private int evaluations;

    /** Steps taken, over all calls. */
    public int iterations() {
        return iterations;
    }

    /** Times that loads were counted, over all calls. */
    public int evaluations() {
        return evaluations;
    }

    public Loads evaluate(LoadModel model, double[] weights) {
        evaluations++;
        return model.loads(weights);
    }

    /**
     * Improves weights whose gaps are positive until at most a share {@code aim} is misassigned, or no more can be won.
     *
     * @param listener hears the least error so far after every step
     */
    public Solution solve(LoadModel model, Bounds bounds, double[] start, double aim, DoubleConsumer listener) {
        double[] weights = start;
        Loads loads = evaluate(model, weights);
        double error = bounds.misassigned(weights, loads.load);
        Solution best = new Solution(weights, loads.load, error);
        Laplacian laplacian = new Laplacian(weights.length);
        double damping = 1;
        int giveUpAt = evaluations + PATIENCE;
        while (best.misassigned > aim && evaluations < giveUpAt) {
            listener.accept(best.misassigned);
            double[] goal = new NewtonStep(loads, bounds, weights, damping * error, laplacian).goal();
            double length = 1;
            for (int trial = 0; trial < TRIALS; trial++) {
                double[] next = towards(weights, goal, length);
                model.keepGaps(weights, next);
                Loads after = evaluate(model, next);
                double nextError = bounds.misassigned(next, after.load);
                double slopeBefore = bounds.change(loads.load, weights, next);
                double slopeAfter = bounds.change(after.load, weights, next);
                if (nextError <= aim || slopeAfter <= 0 || (slopeAfter <= -slopeBefore / 2 && nextError < error)) {
                    weights = next;
                    loads = after;
                    error = nextError;
                    iterations++;
                    break;
                }
                double secant = slopeBefore / (slopeBefore - slopeAfter);
                length *= secant > 0.2 ? Math.min(0.8, secant) : 0.2;
            }
            damping = length == 1 ? Math.max(1e-3, damping / 2) : length < 0.4 ? Math.min(1e4, 2 * damping) : damping;
            if (error < best.misassigned) {
                if (error < 0.9 * best.misassigned) {
                    giveUpAt = evaluations + (error < ROUNDING ? PATIENCE_NEAR_ROUNDING : PATIENCE);
                }
                best = new Solution(weights, loads.load, error);
            }
        }
        return best;
    }

    private static double[] towards(double[] from, double[] to, double length) {
        double[] point = to.clone();
        // A whole step must land on the level to the bit.
        for (int j = 0; length < 1 && j < point.length; j++) {
            point[j] = from[j] + length * (to[j] - from[j]);
        }
        return point;
    }
}
