package org.allot.internal.solver;

import java.util.BitSet;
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

    /** The same after which steps are no longer rough or focused, in case that is what holds them up. */
    private static final int PATIENCE_WITH_SHORT_CUTS = 10;

    private static final double ROUNDING = 1e-10;
    private static final int TRIALS = 12;
    private static final int FOCUSED_STEPS = 3;
    /** The share of a gap that survives a linear step. */
    private static final double KEPT = 1.0 / 8;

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

    /**
     * Improves weights whose gaps are positive until at most a share {@code aim} is misassigned and no limit is
     * breached, or no more can be won.
     *
     * @param listener hears the least error so far after every step
     */
    public Solution solve(LoadModel model, Bounds bounds, double[] start, double aim, DoubleConsumer listener) {
        Descent descent = new Descent(model, bounds, start, aim);
        Solution best = descent.here();
        int giveUpAt = evaluations + PATIENCE;
        int gainedAt = evaluations;
        while ((best.misassigned > aim || bounds.areBreachedBy(best.loads)) && evaluations < giveUpAt) {
            listener.accept(best.misassigned);
            descent.shortCuts &= evaluations - gainedAt < PATIENCE_WITH_SHORT_CUTS;
            descent.step();
            if (descent.error < 0.9 * best.misassigned) {
                gainedAt = evaluations;
                giveUpAt = evaluations + (descent.error < ROUNDING ? PATIENCE_NEAR_ROUNDING : PATIENCE);
            }
            best = descent.error < best.misassigned ? descent.here() : best;
        }
        return best;
    }

    /** The way down from one starting point. Its factors are the best of a search on real and synthetic problems. */
    private final class Descent {
        private final LoadModel model;
        private final Bounds bounds;
        private final double aim;
        private Weights weights;
        private Loads loads;
        private double error;
        /** How much even demand is added for each unit of error. */
        private double damping = 1;

        private boolean shortCuts = true;

        /** The steps in a row that have moved only a {@link Focus}. */
        private int focused;

        /** What is remembered of the last step's springs. */
        private Springs springs;

        Descent(LoadModel model, Bounds bounds, double[] start, double aim) {
            this.model = model;
            this.bounds = bounds;
            this.aim = aim;
            weights = Weights.of(start);
            loads = evaluate(weights);
            error = bounds.misassigned(weights, loads.load);
            springs = Springs.of(loads, 0);
        }

        Solution here() {
            return new Solution(weights, loads.load, error);
        }

        /** A trial that fails is not only halved: the step is solved again with what the trial ran into. */
        void step() {
            double evenDemand = damping * error;
            Springs present = Springs.of(loads, evenDemand);
            double[] errors = bounds.errors(weights, loads.load);
            present.beCautious(weights, errors);
            springs = present.atLeast(1, springs);
            double[] headroom = weights.headroom(bounds.level);
            BitSet resting = resting(errors);
            double length = 1;
            for (int trial = 0; trial < TRIALS; trial++, length /= 2) {
                double[] step = new NewtonStep(springs, loads.load, bounds, weights, resting).solve(shortCuts);
                for (int j = 0; j < step.length; j++) {
                    step[j] *= length;
                }
                model.keepGaps(weights, step, KEPT, j -> true);
                if (trial == 0) {
                    step = withNeedlesNarrowed(errors, headroom, step);
                }
                Weights next = weights.plus(step, bounds.level);
                Loads after = evaluate(next);
                double nextError = bounds.misassigned(next, after.load);
                double slopeBefore = bounds.change(loads.load, headroom, step);
                double slopeAfter = bounds.change(after.load, headroom, step);
                boolean good = slopeAfter <= 0 || (slopeAfter <= -slopeBefore / 3 && nextError < error);
                if (!good) {
                    springs = springs.atLeast(0.5, Springs.of(after, evenDemand));
                }

                springs.learn(step, loads.load, after.load);
                if (good || nextError <= aim) {
                    forget(errors, bounds.errors(next, after.load), trial == 0 && slopeAfter < slopeBefore / 10);
                    weights = next;
                    loads = after;
                    error = nextError;
                    iterations++;
                    break;
                }
            }
            damping = length == 1 ? Math.max(1e-3, damping / 1.75) : Math.min(1e4, 5 * damping);
        }

        /** What a focus passes to its rim may have far to go, so every few steps are whole. */
        private BitSet resting(double[] errors) {
            boolean mayFocus = shortCuts && !bounds.hasLevel() && focused < FOCUSED_STEPS;
            BitSet resting = mayFocus ? Focus.resting(springs, errors) : new BitSet();
            focused = resting.isEmpty() ? 0 : focused + 1;
            return resting;
        }

        /** The root law may take a site that is at its minimum far below the level, and the step would then climb. */
        private double[] withNeedlesNarrowed(double[] errors, double[] headroom, double[] linear) {
            double[] step = linear.clone();
            BitSet narrowed = new Needles(loads, weights).narrow(errors, step);
            if (narrowed.isEmpty()) {
                return linear;
            }
            model.keepGaps(weights, step, Needles.KEPT / 2, narrowed::get);
            return bounds.change(loads.load, headroom, step) < 0 ? step : linear;
        }

        /** Stiffness fades, fast if the step fell short, but hardly at all round sites that overshot their target. */
        private void forget(double[] errorsBefore, double[] errorsAfter, boolean fellShort) {
            double[] kept = new double[errorsAfter.length];
            for (int j = 0; j < kept.length; j++) {
                kept[j] = errorsAfter[j] / errorsBefore[j] < -0.3 ? 0.9 : fellShort ? 0.3 : 0.8;
            }
            springs.fade(kept);
        }

        private Loads evaluate(Weights at) {
            evaluations++;
            return model.loads(at);
        }
    }
}
