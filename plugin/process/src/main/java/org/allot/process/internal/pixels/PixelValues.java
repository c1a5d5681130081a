package org.allot.process.internal.pixels;

import java.util.Optional;
import java.util.Set;
import org.allot.process.internal.run.Run;
import org.allot.process.text.Words;

/** Tells counts from NoData that has lost its tag, and keeps a tally of the latter for the warnings. */
final class PixelValues {
    /** No count is this large. */
    private static final double ABSURD = 1e19;

    /** Nor is any exactly the largest Int32, UInt32, Int64 or UInt64. */
    private static final Set<Double> EXTREMES = Set.of(0x1p31 - 1, 0x1p32 - 1, 0x1p63, 0x1p64);

    /** The largest Int16 and UInt16, and the 32-bit ones as floats. They are no counts if they dwarf all others. */
    private static final Set<Double> LESSER_EXTREMES = Set.of(32767.0, 65535.0, 0x1p31, 0x1p32);

    private static final double DWARFS = 4;

    /** Other usual NoData. They could be counts, so they are kept, but not in silence. */
    private static final Set<Double> FILLERS =
            Set.of(127.0, 255.0, 999.0, 9999.0, 32767.0, 65535.0, 99999.0, 999_999.0);

    /** A small filler is an ordinary count if it is rare and the next value is this close to it. */
    private static final double CLOSE = 0.95;

    private static final int SUSPICIOUS_REPEATS = 3;

    private final double known;
    private long negative;
    private long absurd;
    private long extreme;
    private double extremeValue;
    private double lowest;
    private double highest;
    private double second;
    private long atHighest;

    PixelValues() {
        this(Double.NaN);
    }

    private PixelValues(double known) {
        this.known = known;
    }

    /** A fresh tally for another pass, if the values of this one have shown their highest to be NoData. */
    Optional<PixelValues> withHindsight() {
        return Double.isNaN(known) && LESSER_EXTREMES.contains(highest) && second > 0 && highest > DWARFS * second
                ? Optional.of(new PixelValues(highest))
                : Optional.empty();
    }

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
        if (value == known || (value >= Integer.MAX_VALUE && EXTREMES.contains(value))) {
            extreme++;
            extremeValue = value;
            return Double.NaN;
        }
        if (value >= ABSURD) {
            absurd++;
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
                    + ", the largest value of an integer type, not declared as NoData. Such pixels hold no demand.");
        }
        if (absurd > 0) {
            run.warn("The demand has " + Words.count(absurd, "pixel")
                    + " above 1e19 or infinite, not declared as NoData. Such pixels hold no demand.");
        }
    }
}
