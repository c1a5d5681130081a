package org.allot.internal.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The step that would be optimal if loads followed the springs.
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
    /** A move is jammed if a site that reaches the level stops it before this share of the way. */
    private static final double JAM = 0.01;

    /** From so many sites on, factoring the equations takes longer than solving them roughly. */
    private static final int MANY = 200;

    /** The share of the errors that a rough step may leave. Far more is left by the model itself. */
    private static final double MISS = 0.01;

    private final Springs springs;
    private final double[] loads;
    private final Bounds bounds;
    private final Weights weights;
    private final BitSet resting;
    private final double[] headroom;
    private final Laplacian laplacian;

    /** Null while the equations are solved roughly. */
    private @Nullable Equations equations;

    /** @param resting sites that stay as they are; only with fixed loads */
    NewtonStep(Springs springs, double[] loads, Bounds bounds, Weights weights, BitSet resting) {
        this.resting = resting;
        this.springs = springs;
        this.loads = loads;
        this.bounds = bounds;
        this.weights = weights;
        headroom = weights.headroom(bounds.level);

        laplacian = new Laplacian(springs.firstLink, springs.other);
    }

    double[] solve(boolean mayBeRough) {
        equations = mayBeRough && loads.length >= MANY ? null : new Equations(laplacian);
        double[] step = solve(springs.stiffness, new double[loads.length]);
        double[] stiffer = springs.stiffness.clone();
        return stiffen(stiffer, step) > OVERSHOOT ? solve(stiffer, step) : step;
    }

    private double[] solve(double[] stiffness, double[] guess) {
        laplacian.weigh(stiffness);
        return bounds.hasLevel() ? withinBounds(guess) : freely();
    }

    /** Returns the greatest factor. */
    private double stiffen(double[] stiffness, double[] step) {
        double worst = 0;
        for (int j = 0; j < step.length; j++) {
            for (int link = springs.firstLink[j]; link < springs.firstLink[j + 1]; link++) {
                int k = springs.other[link];
                double span = springs.span[link];
                double gain = k == j ? step[j] : step[j] - step[k];
                double room = k == j
                        ? (gain > 0 ? span - weights.get(j) : weights.get(j))
                        : (gain > 0 ? weights.gap(k, j, span) : weights.gap(j, k, span));
                double strain = Math.abs(gain) / (ROOM * Math.max(room, Weights.LEAST_GAP * span));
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
        boolean[] held = new boolean[loads.length];
        for (int j = 0; j < held.length; j++) {
            held[j] = resting.get(j);
        }
        if (resting.isEmpty() && !laplacian.isGrounded()) {
            held[laplacian.stiffest()] = true;
        }
        return completed(new double[loads.length], loads, held);
    }

    /**
     * With bounds the model is piecewise quadratic. Sweeps decide which sites rest at the level, a linear solve moves the
     * others, and sites that would cross the level stop there. Each part lowers the model, so it is safe to stop early.
     */
    private double[] withinBounds(double[] guess) {
        double[] step = value(guess) < 0 ? guess.clone() : new double[guess.length];
        boolean[] held = new boolean[step.length];
        boolean solved = false;
        // After a jam, a sweep would free the site that has just been stopped, only for it to block the way again.
        boolean jammed = false;
        for (int round = 0; round < ROUNDS && (jammed || sweep(step) || !solved); round++) {
            if (!findHeld(step, held) && !laplacian.isGrounded()) {
                shiftToLevel(step);
                findHeld(step, held);
            }
            double[] free = completed(step, modelLoads(step), held);
            double first = 1;
            for (int j = 0; j < held.length; j++) {
                first = Math.min(first, lengthToLevel(j, step, free));
            }
            solved = first == 1;
            // The model falls all the way to the first site that reaches the level, and often well beyond.
            double before = value(step);
            double length = 1;
            while (length > first && !(value(stopAtLevel(step, free, length)) < before)) {
                length = Math.max(first, length / 2);
            }
            step = stopAtLevel(step, free, length);
            jammed = length < JAM;
        }
        return step;
    }

    /** Marks the sites that rest at the level after a step, and tells whether there are any. */
    private boolean findHeld(double[] step, boolean[] held) {
        boolean any = false;
        for (int j = 0; j < held.length; j++) {
            held[j] = step[j] == headroom[j];
            any |= held[j];
        }
        return any;
    }

    /** If everyone is served, a shift of all weights changes no load, and is best where some site rests at the level. */
    private void shiftToLevel(double[] step) {
        int[] heaviestFirst = IntStream.range(0, step.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> headroom[j] - step[j]))
                .mapToInt(j -> j)
                .toArray();
        double spare = Arrays.stream(bounds.high).sum() - 1;
        int pivot = heaviestFirst[0];
        for (int i = 0; i < step.length && spare > 0 && !bounds.capped; i++) {
            pivot = heaviestFirst[i];
            spare -= bounds.high[pivot] - bounds.low[pivot];
        }
        double shift = headroom[pivot] - step[pivot];
        for (int j = 0; j < step.length; j++) {
            step[j] = j == pivot ? headroom[j] : step[j] + shift;
        }
    }

    /** Moves each site to its best weight given the others, to and fro. True if one reached, left or crossed the level. */
    private boolean sweep(double[] step) {
        boolean changed = false;
        for (int pass = 0; pass < SWEEPS; pass++) {
            for (int i = 0; i < step.length; i++) {
                int j = pass % 2 == 0 ? i : step.length - 1 - i;
                double load = loads[j] + laplacian.times(step, j);
                double ifFull = step[j] + (bounds.high[j] - load) / laplacian.diagonal(j);
                double ifLeast = step[j] + (bounds.low[j] - load) / laplacian.diagonal(j);
                double best = Math.min(ifFull, bounds.capped ? headroom[j] : Math.max(ifLeast, headroom[j]));
                changed |= Math.signum(best - headroom[j]) != Math.signum(step[j] - headroom[j]);
                step[j] = best;
            }
        }
        return changed;
    }

    /** The step, plus what brings the sites that are not held from their loads after it to their targets. */
    private double[] completed(double[] step, double[] loadsAfter, boolean[] held) {
        double[] shortfall = new double[step.length];
        for (int j = 0; j < step.length; j++) {
            shortfall[j] = held[j] ? 0 : bounds.target(j, headroom[j] - step[j], loadsAfter[j]) - loadsAfter[j];
        }
        double[] whole = stepFor(shortfall, held);
        for (int j = 0; j < step.length; j++) {
            whole[j] += step[j];
        }
        return whole;
    }

    /** Once the rough solver has failed, the exact one takes over for the rest of this step. */
    private double[] stepFor(double[] change, boolean[] held) {
        if (equations == null) {
            double[] rough = new Multigrid(laplacian, held).solve(change, MISS);
            if (rough != null) {
                return rough;
            }
            equations = new Equations(laplacian);
        }
        return equations.solve(change, held);
    }

    private double[] stopAtLevel(double[] from, double[] to, double length) {
        double[] step = new double[from.length];
        for (int j = 0; j < step.length; j++) {
            step[j] = lengthToLevel(j, from, to) <= length ? headroom[j] : from[j] + length * (to[j] - from[j]);
        }
        return step;
    }

    /** The share of the way after which a site crosses the level; infinite if it does not. */
    private double lengthToLevel(int j, double[] from, double[] to) {
        return (to[j] < headroom[j]) == (from[j] < headroom[j])
                ? Double.POSITIVE_INFINITY
                : (headroom[j] - from[j]) / (to[j] - from[j]);
    }

    private double[] modelLoads(double[] step) {
        double[] model = new double[step.length];
        for (int j = 0; j < step.length; j++) {
            model[j] = loads[j] + laplacian.times(step, j);
        }
        return model;
    }

    /** The change of the model: a quadratic changes by its slope at the middle. */
    private double value(double[] step) {
        double[] middle = modelLoads(step);
        for (int j = 0; j < step.length; j++) {
            middle[j] = (middle[j] + loads[j]) / 2;
        }
        return bounds.change(middle, headroom, step);
    }
}
