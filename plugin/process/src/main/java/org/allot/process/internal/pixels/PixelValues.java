package org.allot.process.internal.pixels;

import java.util.Set;
import org.allot.process.internal.run.Run;
import org.allot.process.text.Words;

/** Tells counts from NoData that has lost its tag, and keeps a tally of the latter for the warnings. */
final class PixelValues {
    /** No count is this large. */
    private static final double ABSURD = 1e30;

    /** Nor is any exactly the largest Int32, UInt32, Int64 or UInt64. */
    private static final Set<Double> EXTREMES = Set.of(0x1p31 - 1, 0x1p32 - 1, 0x1p63, 0x1p64);

    /** The usual NoData of smaller types. They could be counts, so they are kept, but not in silence. */
    private static final Set<Double> FILLERS =
            Set.of(127.0, 255.0, 999.0, 9999.0, 32767.0, 65535.0, 99999.0, 999_999.0, 0x1p31, 0x1p32);

    /** A small filler is an ordinary count if it is rare and the next value is this close to it. */
    private static final double CLOSE = 0.95;

    private static final int SUSPICIOUS_REPEATS = 3;

    private long negative;
    private long absurd;
    private long extreme;
    private double extremeValue;
    private double lowest;
    private double highest;
    private double second;
    private long atHighest;

    /** Sets what is no count to NaN. */
    void clean(double[] values) {
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            if (value < 0) {
                negative++;
                lowest = Math.min(lowest, value);
                values[i] = Double.NaN;
            } else if (value > second) {
                values[i] = high(value);
            }
        }
    }

    private double high(double value) {
        if (value >= ABSURD) {
            absurd++;
            return Double.NaN;
        }
        if (value >= Integer.MAX_VALUE && EXTREMES.contains(value)) {
            extreme++;
            extremeValue = value;
            return Double.NaN;
        }
        if (value == highest) {
            atHighest++;
        } else if (value > highest) {
            second = highest;
            highest = value;
            atHighest = 1;
        } else {
            second = value;
        }
        return value;
    }

    private boolean standsOut() {
        if (highest > Integer.MAX_VALUE) {
            // The largest integer, rounded when the raster was turned into floats; it dwarfs the true counts.
            return second > 0;
        }
        return highest > 1000 || atHighest >= SUSPICIOUS_REPEATS || second < CLOSE * highest;
    }

    void warn(Run run) {
        if (negative > 0) {
            run.warn("The demand has " + Words.count(negative, "negative pixel") + " (the lowest is "
                    + Words.number(lowest) + ") not declared as NoData. Negative pixels hold no demand.");
        }
        if (FILLERS.contains(highest) && standsOut()) {
            run.warn("The demand has " + Words.count(atHighest, "pixel") + " of exactly " + Words.number(highest)
                    + ", which often stands for NoData. They were counted as demand. If they are none, declare it:"
                    + " gdal_edit.py -a_nodata " + (long) highest + " FILE.");
        }
        if (extreme > 0) {
            run.warn("The demand has " + Words.count(extreme, "pixel") + " of " + Words.number(extremeValue)
                    + ", the largest value of its type, not declared as NoData. Such pixels hold no demand.");
        }
        if (absurd > 0) {
            run.warn("The demand has " + Words.count(absurd, "pixel")
                    + " above 1e30 or infinite, not declared as NoData. Such pixels hold no demand.");
        }
    }
}
