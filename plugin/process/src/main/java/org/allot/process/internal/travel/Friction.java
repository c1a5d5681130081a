package org.allot.process.internal.travel;

import java.util.List;
import org.allot.Terrain;
import org.allot.process.internal.run.Run;
import org.allot.process.option.TravelOption;
import org.allot.process.text.Words;

/** A raster of paces or speeds. */
final class Friction implements Paces {
    /** In km/h. Somewhere between these lies the usual speed of any real terrain. */
    private static final double SLOWEST = 0.25;

    private static final double FASTEST = 200;

    /** Such a value is a NoData that has lost its tag. */
    private static final double ABSURD = 1e30;

    /** The median is found among classes of values that agree in their exponent and the first bits after it. */
    private static final int DROPPED_BITS = 16;

    private final String name;
    private final Run run;
    private final String unit;
    private final long[] histogram = new long[1 << (Integer.SIZE - 1 - DROPPED_BITS)];
    private long open;
    private long unusable;

    Friction(String name, Run run) {
        this.name = name;
        this.run = run;
        unit = run.options().choice(TravelOption.FRICTION_UNIT);
    }

    @Override
    public void convert(double[] values, boolean[] onFoot) {
        boolean speeds = unit.equals("km/h");
        double factor = pace(1, unit);
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            if (value > 0 && value < ABSURD) {
                histogram[Float.floatToRawIntBits((float) value) >> DROPPED_BITS]++;
                open++;
                values[i] = speeds ? factor / value : factor * value;
            } else {
                unusable += Double.isNaN(value) || (speeds && value == 0) ? 0 : 1;
                values[i] = Double.NaN;
            }
        }
    }

    @Override
    public void finish(Terrain.Builder terrain) {
        if (unusable > 0) {
            run.warn("The " + name + " has " + Words.count(unusable, "cell")
                    + " of 0, below 0 or above 1e30, not declared as NoData. Such cells cannot be crossed.");
        }
        double median = median();
        if (open == 0 || isLikely(median, unit)) {
            return;
        }
        List<String> likely = TravelOption.FRICTION_UNIT.declaration().choices().keySet().stream()
                .filter(other -> isLikely(median, other))
                .map(other ->
                        run.options().example(TravelOption.FRICTION_UNIT, other) + " (" + speed(median, other) + ")")
                .toList();
        run.warn("The " + name + " looks like another unit: its usual value, about " + Words.number(median) + " " + unit
                + ", is a speed of " + speed(median, unit) + ". "
                + (likely.isEmpty() ? "" : "If that is wrong, give " + Words.either(likely) + ". ")
                + "If it holds the time to cross a cell, divide it by the cell's size.");
    }

    private double median() {
        int bin = 0;
        for (long seen = histogram[0]; 2 * seen < open; seen += histogram[bin]) {
            bin++;
        }
        return Float.intBitsToFloat(bin << DROPPED_BITS);
    }

    private static boolean isLikely(double value, String unit) {
        double speed = Paces.ofSpeed(1) / pace(value, unit);
        return speed >= SLOWEST && speed <= FASTEST;
    }

    private static String speed(double value, String unit) {
        return Words.number(Paces.ofSpeed(1) / pace(value, unit)) + " km/h";
    }

    private static double pace(double value, String unit) {
        return switch (unit) {
            case "s/m" -> value / 60;
            case "km/h" -> Paces.ofSpeed(value);
            default -> value;
        };
    }
}
