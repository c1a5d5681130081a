package org.allot.internal.solver;

import java.util.Arrays;

/**
 * The weights that would be optimal if loads were linear in them, with two changes to that model.
 *
 * <p>It is <em>damped</em>: a little evenly spread demand lets zones feel each other across empty land. And it is
 * <em>stiffened</em>: as a gap closes, a zone's load goes as the root of it and a linear model overshoots, so a link
 * that the step would close is made stiffer and the step is solved again. The model stays convex, so the step descends.
 */
final class NewtonStep {
    private static final int STIFFENINGS = 3;
    /** The share of a gap that one step should use at most. */
    private static final double ROOM = 0.75;

    private static final double OVERSHOOT = 1.2;
    private static final int ROUNDS = 40;
    private static final int SWEEPS = 4;

    private final Loads loads;
    private final Bounds bounds;
    private final double[] weights;
    private final Laplacian laplacian;
    private final double[] stiffness;

    NewtonStep(Loads loads, Bounds bounds, double[] weights, double damping, Laplacian laplacian) {
        this.loads = loads;
        this.bounds = bounds;
        this.weights = weights;
        this.laplacian = laplacian;
        stiffness = new double[loads.flow.length];
        Arrays.setAll(stiffness, link -> loads.flow[link] + damping * loads.evenFlow[link]);
    }

    double[] goal() {
        laplacian.connect(loads);
        double[] goal = weights;
        for (int round = 0; round == 0 || (round <= STIFFENINGS && stiffen(goal)); round++) {
            laplacian.weigh(stiffness);
            goal = bounds.hasLevel() ? withinBounds(goal) : freely();
        }
        return goal;
    }

    private boolean stiffen(double[] goal) {
        double worst = 0;
        for (int j = 0; j < weights.length; j++) {
            for (int link = loads.firstLink[j]; link < loads.firstLink[j + 1]; link++) {
                int k = loads.other[link];
                double lead = k == j ? weights[j] : weights[j] - weights[k];
                double gain = (k == j ? goal[j] : goal[j] - goal[k]) - lead;
                double span = loads.span[link];
                double room = gain > 0 ? span - lead : k == j ? lead : span + lead;
                double strain = Math.abs(gain) / (ROOM * Math.max(room, 1e-14 * span));
                if (strain > 1) {
                    stiffness[link] *= strain;
                    worst = Math.max(worst, strain);
                }
            }
        }
        return worst > OVERSHOOT;
    }

    /** With fixed loads. If everyone is served only differences of weights matter, and one site is held. */
    private double[] freely() {
        boolean[] held = new boolean[weights.length];
        if (!laplacian.isGrounded()) {
            held[laplacian.stiffest()] = true;
        }
        return afterStep(weights, loads.load, held);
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
                double atLevel = loads.load[j] + laplacian.times(step, j) + slope * (bounds.level - goal[j]);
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
        Arrays.setAll(model, j -> loads.load[j] + laplacian.times(step, j));
        return model;
    }

    /** The model's change from the present weights: a quadratic changes by its slope at the middle. */
    private double value(double[] at) {
        double[] middle = modelLoads(at);
        Arrays.setAll(middle, j -> (middle[j] + loads.load[j]) / 2);
        return bounds.change(middle, weights, at);
    }
}
