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

    public double low(int j) {
        return low[j];
    }

    public double high(int j) {
        return high[j];
    }

    /** The load that a site of this weight should have; at the level, the nearest one that is allowed. */
    double target(int j, double weight, double load) {
        return weight < level ? high[j] : weight > level ? low[j] : Math.max(low[j], Math.min(high[j], load));
    }

    /** Each load's distance from where optimality puts it. */
    double[] errors(double[] weights, double[] loads) {
        double[] errors = new double[loads.length];
        Arrays.setAll(errors, j -> Math.abs(loads[j] - target(j, weights[j], loads[j])));
        return errors;
    }

    /** Half the sum of the errors, since what one site has too much another lacks. */
    public double misassigned(double[] weights, double[] loads) {
        return Arrays.stream(errors(weights, loads)).sum() / 2;
    }

    /** How much the convex function that the weights minimise would change if the loads stayed as given. */
    double change(double[] loads, double[] from, double[] to) {
        double sum = 0;
        for (int j = 0; j < loads.length; j++) {
            if (from[j] <= level && to[j] <= level) {
                sum += (loads[j] - high[j]) * (to[j] - from[j]);
            } else {
                sum += (loads[j] - high[j]) * (Math.min(to[j], level) - Math.min(from[j], level))
                        + (loads[j] - low[j]) * (Math.max(to[j], level) - Math.max(from[j], level));
            }
        }
        return sum;
    }
}
