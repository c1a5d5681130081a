package org.allot.internal.solver;

import java.util.Arrays;

/**
 * A lowest and a highest load for each site, as shares of the demand. At the optimum, sites between their bounds have
 * one common weight, the level; full sites lie below it and sites at their minimum above it.
 */
public final class Bounds {
    final double[] low;
    final double[] high;
    final double level;
    /** No weight may exceed the level, which holds of itself when no site has a minimum. */
    final boolean capped;

    private Bounds(double[] low, double[] high, double level) {
        this.low = low;
        this.high = high;
        this.level = level;
        this.capped = Arrays.stream(low).allMatch(load -> load == 0);
    }

    /** Each load is fixed, so there is no level. */
    public static Bounds exactly(double[] loads) {
        return new Bounds(loads, loads, Double.POSITIVE_INFINITY);
    }

    public static Bounds between(double[] low, double[] high, double level) {
        return new Bounds(low, high, level);
    }

    public boolean hasLevel() {
        return Double.isFinite(level);
    }

    public double level() {
        return level;
    }

    public double high(int j) {
        return high[j];
    }

    /** The load that a site so far below the level should have; at the level, the nearest one that is allowed. */
    double target(int j, double headroom, double load) {
        return headroom > 0 ? high[j] : headroom < 0 ? low[j] : Math.max(low[j], Math.min(high[j], load));
    }

    /** Each load's excess over where optimality puts it. */
    double[] errors(Weights weights, double[] loads) {
        double[] errors = weights.headroom(level);
        for (int j = 0; j < errors.length; j++) {
            errors[j] = loads[j] - target(j, errors[j], loads[j]);
        }
        return errors;
    }

    /** Half the sum of the errors, since what one site has too much another lacks. */
    public double misassigned(Weights weights, double[] loads) {
        double sum = 0;
        for (double error : errors(weights, loads)) {
            sum += Math.abs(error);
        }
        return sum / 2;
    }

    /** How much a step would change the convex function that the weights minimise, if the loads stayed as given. */
    double change(double[] loads, double[] headroom, double[] step) {
        double sum = 0;
        for (int j = 0; j < loads.length; j++) {
            double belowLevel = headroom[j] > 0 ? Math.min(step[j], headroom[j]) : Math.min(0, step[j] - headroom[j]);
            sum += (loads[j] - high[j]) * belowLevel + (loads[j] - low[j]) * (step[j] - belowLevel);
        }
        return sum;
    }
}
