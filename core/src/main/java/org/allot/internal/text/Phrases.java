package org.allot.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Parts of sentences. */
public final class Phrases {
    private static final int LISTED = 10;

    private Phrases() {}

    /** Whole from 1,000 up, else to four digits. */
    public static String amount(double value) {
        return value >= 1000 || !Double.isFinite(value) ? String.format(Locale.ROOT, "%,.0f", value) : digits(value, 4);
    }

    /** "32,602 of the demand (0.13 %)". */
    public static String ofDemand(double part, double total) {
        return amount(part) + " of the demand (" + digits(100 * part / total, 2) + " %)";
    }

    /**
     * "Site 3", or "Sites 3, 5, … and 12 more". A message must open with this, for hosts to give their own numbers.
     *
     * @param rows counted from 0 among all sites
     */
    public static String sites(int... rows) {
        return (rows.length == 1 ? "Site " : "Sites ")
                + Arrays.stream(rows)
                        .limit(LISTED)
                        .mapToObj(row -> Integer.toString(row + 1))
                        .collect(Collectors.joining(", "))
                + (rows.length > LISTED ? " and " + (rows.length - LISTED) + " more" : "");
    }

    private static String digits(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
