package org.allot.report.internal.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** How a figure is printed: to the precision that a reader can use. NaN stands for no value. */
enum Unit {
    AMOUNT,
    WHOLE,
    /** Metres or kilometres, as suits the figure. */
    DISTANCE,
    METRES,
    KILOMETRES,
    /** Minutes, or hours for sums of many trips. */
    TIME,
    MINUTES,
    HOURS,
    PERCENT;

    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final DecimalFormatSymbols SYMBOLS = DecimalFormatSymbols.getInstance(Locale.ROOT);

    String format(double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        return switch (this) {
            case AMOUNT -> number(value);
            case WHOLE -> number(Math.rint(value));
            case DISTANCE, TIME -> forAll(value).format(value);
            case METRES -> whole(value, 10) + "\u00a0m";
            case KILOMETRES -> tenths(value / 1000) + "\u00a0km";
            case MINUTES -> tenths(value) + "\u00a0min";
            case HOURS -> tenths(value / 60) + "\u00a0h";
            case PERCENT -> percent(100 * value) + "\u00a0%";
        };
    }

    /** The one unit and precision in which these figures are compared, as in a column. */
    Unit forAll(double... values) {
        double[] sizes = DoubleStream.of(values)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        double typical = sizes.length == 0 ? 0 : sizes[(sizes.length - 1) / 2];
        return switch (this) {
            case AMOUNT -> typical >= 20 ? WHOLE : this;
            case DISTANCE -> typical >= 3000 ? KILOMETRES : METRES;
            case TIME -> typical >= 600 ? HOURS : MINUTES;
            default -> this;
        };
    }

    /** A share is rounded to none or all only if it is very close. */
    private static String percent(double percent) {
        if (percent > 1e-4 && percent < 0.05) {
            return "<0.1";
        }
        return percent >= 99.5 && percent < 99.95 ? tenths(percent) : whole(percent, 1);
    }

    private static String tenths(double value) {
        return Math.abs(value) >= 99.95 ? number(Math.rint(value)) : text("0.0", Math.rint(10 * value) / 10 + 0.0);
    }

    /** No decimals from {@code from} upwards, one below it. */
    private static String whole(double value, double from) {
        return number(Math.abs(value) >= from ? Math.rint(value) : Math.rint(10 * value) / 10);
    }

    /** At least three significant digits, and all of those before the decimal point. */
    private static String number(double value) {
        return text(
                "#,##0.#########",
                Math.abs(value) >= 100
                        ? BigDecimal.valueOf(Math.rint(value))
                        : BigDecimal.valueOf(value).round(THREE_DIGITS));
    }

    private static String text(String pattern, Number value) {
        return new DecimalFormat(pattern, SYMBOLS).format(value).replace('-', '−');
    }
}
