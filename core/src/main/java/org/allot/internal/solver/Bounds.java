package org.allot.internal.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A lowest and a highest load for each site, as shares of the demand. At the optimum, sites between their bounds have
 * one common weight, the level; full sites lie below it and sites at their minimum above it.
 */
public final class Bounds {
    private static final double ROUNDING = 1e-13;

    final double[] low;
    final double[] high;
    final double level;
    /** No weight may exceed the level, which holds of itself when no site has a minimum. */
    final boolean capped;

    /** The bounds that these were narrowed from, which loads must not pass at all. */
    private final @Nullable Bounds limits;

    private Bounds(double[] low, double[] high, double level, @Nullable Bounds limits) {
        this.limits = limits;
        this.low = low;
        this.high = high;
        this.level = level;
        this.capped = Arrays.stream(low).allMatch(load -> load == 0);
    }

    /** Each load is fixed, so there is no level. */
    public static Bounds exactly(double[] loads) {
        return new Bounds(loads, loads, Double.POSITIVE_INFINITY, null);
    }

    public static Bounds between(double[] low, double[] high, double level) {
        return new Bounds(low, high, level, null);
    }

    /**
     * Bounds a little inside the limits, so that loads which miss these by less than the margin still keep the limits.
     * Margins shrink where the demand leaves no room for them.
     *
     * @param margin relative to a site's ceiling, and to the mean one since errors do not shrink with a site
     * @param servesAll whether the loads must add up to all of the demand
     */
    public Bounds inside(Bounds limits, double margin, boolean servesAll) {
        double most = Arrays.stream(high).sum();
        double mean = Math.min(1, most) / high.length;
        double below = servesAll ? Math.max(0, Math.min(margin, (most - 1) / most / 2)) : margin;
        double above = Math.max(0, Math.min(margin, (1 - Arrays.stream(low).sum()) / 2));
        double[] lower = new double[low.length];
        double[] upper = new double[low.length];
        for (int j = 0; j < low.length; j++) {
            double room = (high[j] - limits.low[j]) / 4;
            upper[j] = high[j] - Math.min(room, below * (Math.min(1, high[j]) + mean) / 2);
            lower[j] = !hasLevel() ? upper[j] : low[j] == 0 ? 0 : low[j] + Math.min(room, above * (low[j] + mean) / 2);
        }
        return new Bounds(lower, upper, level, limits);
    }

    /** Whether a load passes the limits that these bounds lie inside, by more than the rounding of a sum. */
    boolean areBreachedBy(double[] loads) {
        for (int j = 0; limits != null && j < loads.length; j++) {
            // Halfway to the limit, since the polygons round the loads once more.
            double ceiling = (high[j] + limits.high[j]) / 2;
            double floor = hasLevel() ? (low[j] + limits.low[j]) / 2 : limits.low[j];
            if (loads[j] > ceiling + ROUNDING || loads[j] < floor - ROUNDING) {
                return true;
            }
        }
        return false;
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
        return sumOfSizes(errors(weights, loads)) / 2;
    }

    static double sumOfSizes(double[] errors) {
        double sum = 0;
        for (double error : errors) {
            sum += Math.abs(error);
        }
        return sum;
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
