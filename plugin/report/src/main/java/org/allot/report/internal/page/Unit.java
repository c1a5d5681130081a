package org.allot.report.internal.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** How a figure is printed: to the precision that a reader can use. NaN stands for no value. */
enum Unit {
    AMOUNT,
    METRES,
    PERCENT;

    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final DecimalFormatSymbols SYMBOLS = DecimalFormatSymbols.getInstance(Locale.ROOT);

    String format(double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        return switch (this) {
            case AMOUNT -> number(value);
            case METRES -> Math.abs(value) >= 9999.5 ? number(value / 1000) + "\u00a0km" : whole(value, 10) + "\u00a0m";
            case PERCENT -> whole(100 * value, 1) + "\u00a0%";
        };
    }

    /** No decimals from {@code from} upwards, one below it. */
    private static String whole(double value, double from) {
        return number(Math.abs(value) >= from ? Math.rint(value) : Math.rint(10 * value) / 10);
    }

    /** At least three significant digits, and all of those before the decimal point. */
    private static String number(double value) {
        BigDecimal rounded = Math.abs(value) >= 100
                ? BigDecimal.valueOf(Math.rint(value))
                : BigDecimal.valueOf(value).round(THREE_DIGITS);
        return new DecimalFormat("#,##0.#########", SYMBOLS).format(rounded).replace('-', '−');
    }
}
