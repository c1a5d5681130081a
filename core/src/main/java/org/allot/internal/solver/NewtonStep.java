package org.allot.internal.solver;

import java.util.Arrays;

/**
 * The weights that would be optimal if loads followed the springs.
 *
 * <p>As a gap closes, a zone's load goes as the root of it and a linear model overshoots. So links that the step would
 * close are made stiffer, and the step is solved once more. The model stays convex, so the step descends.
 */
final class NewtonStep {
    /** The share of a gap that one step should use at most. */
    private static final double ROOM = 0.6;
    /** By what factor a step must exceed that to be worth solving again. */
    private static final double OVERSHOOT = 1.5;

    private static final int ROUNDS = 40;
    private static final int SWEEPS = 4;

    private final Springs springs;
    private final double[] loads;
    private final Bounds bounds;
    private final double[] weights;
    private final Laplacian laplacian;

    NewtonStep(Springs springs, double[] loads, Bounds bounds, double[] weights) {
        this.springs = springs;
        this.loads = loads;
        this.bounds = bounds;
        this.weights = weights;
        laplacian = new Laplacian(springs);
    }

    double[] goal() {
        double[] goal = solve(springs.stiffness, weights);
        double[] stiffer = springs.stiffness.clone();
        return stiffen(stiffer, goal) > OVERSHOOT ? solve(stiffer, goal) : goal;
    }

    private double[] solve(double[] stiffness, double[] guess) {
        laplacian.weigh(stiffness);
        return bounds.hasLevel() ? withinBounds(guess) : freely();
    }

    /** Returns the greatest factor. */
    private double stiffen(double[] stiffness, double[] goal) {
        double worst = 0;
        for (int j = 0; j < weights.length; j++) {
            for (int link = springs.firstLink[j]; link < springs.firstLink[j + 1]; link++) {
                int k = springs.other[link];
                double lead = k == j ? weights[j] : weights[j] - weights[k];
                double gain = (k == j ? goal[j] : goal[j] - goal[k]) - lead;
                double span = springs.span[link];
                double room = gain > 0 ? span - lead : k == j ? lead : span + lead;
                double strain = Math.abs(gain) / (ROOM * springs.positive(room, link));
                if (strain > 1) {
                    stiffness[link] *= strain;
                    worst = Math.max(worst, strain);
                }
            }
        }
        return worst;
    }

    /** With fixed loads. If everyone is served only differences of weights matter, and one site is held. */
    private double[] freely() {
        boolean[] held = new boolean[weights.length];
        if (!laplacian.isGrounded()) {
            held[laplacian.stiffest()] = true;
        }
        return afterStep(weights, loads, held);
    }

    /**
     * With bounds the model is piecewise quadratic. Sweeps decide which sites rest at the level, an exact solve moves the
     * others, and sites that would cross the level stop there. Each part lowers the model, so it is safe to stop early.
     */
    private double[] withinBounds(double[] start) {
        double[] goal = (value(start) < 0 ? start : weights).clone();
        double[] step = new double[weights.length];
        boolean[] held = new boolean[weights.length];
        boolean solved = false;
        for (int round = 0; round < ROUNDS; round++) {
            for (int j = 0; j < step.length; j++) {
                step[j] = goal[j] - weights[j];
            }
            if (!sweep(goal, step) && solved) {
                break;
            }
            for (int j = 0; j < held.length; j++) {
                held[j] = goal[j] == bounds.level;
            }
            double[] free = afterStep(goal, modelLoads(goal), held);
            double[] stopped = stopAtLevel(goal, free, 1);
            solved = Arrays.equals(stopped, free);
            double before = value(goal);
            for (double length = 0.5; !solved && !(value(stopped) < before) && length > 1e-15; length /= 2) {
                stopped = stopAtLevel(goal, free, length);
            }
            goal = stopped;
        }
        return goal;
    }

    /** Moves each site to its best weight given the others, to and fro. True if one reached, left or crossed the level. */
    private boolean sweep(double[] goal, double[] step) {
        boolean changed = false;
        for (int pass = 0; pass < SWEEPS; pass++) {
            for (int i = 0; i < goal.length; i++) {
                int j = pass % 2 == 0 ? i : goal.length - 1 - i;
                double slope = laplacian.diagonal(j);
                double atLevel = loads[j] + laplacian.times(step, j) + slope * (bounds.level - goal[j]);
                double low = bounds.capped ? Double.NEGATIVE_INFINITY : bounds.low[j];
                double excess = atLevel - Math.max(low, Math.min(bounds.high[j], atLevel));
                double best = excess == 0 ? bounds.level : bounds.level - excess / slope;
                changed |= Math.signum(best - bounds.level) != Math.signum(goal[j] - bounds.level);
                goal[j] = best;
                step[j] = best - weights[j];
            }
        }
        return changed;
    }

    private double[] afterStep(double[] from, double[] loadsThere, boolean[] held) {
        double[] shortfall = new double[from.length];
        for (int j = 0; j < from.length; j++) {
            shortfall[j] = held[j] ? 0 : bounds.target(j, from[j], loadsThere[j]) - loadsThere[j];
        }
        double[] to = laplacian.solve(shortfall, held);
        for (int j = 0; j < from.length; j++) {
            to[j] += from[j];
        }
        return to;
    }

    private double[] stopAtLevel(double[] from, double[] to, double length) {
        double[] point = new double[from.length];
        for (int j = 0; j < point.length; j++) {
            double moved = length == 1 ? to[j] : from[j] + length * (to[j] - from[j]);
            point[j] = (moved < bounds.level) == (from[j] < bounds.level) ? moved : bounds.level;
        }
        return point;
    }

    private double[] modelLoads(double[] at) {
        double[] step = new double[at.length];
        Arrays.setAll(step, j -> at[j] - weights[j]);
        double[] model = new double[at.length];
        Arrays.setAll(model, j -> loads[j] + laplacian.times(step, j));
        return model;
    }

    /** The model's change from the present weights: a quadratic changes by its slope at the middle. */
    private double value(double[] at) {
        double[] middle = modelLoads(at);
        Arrays.setAll(middle, j -> (middle[j] + loads[j]) / 2);
        return bounds.change(middle, weights, at);
    }
}
