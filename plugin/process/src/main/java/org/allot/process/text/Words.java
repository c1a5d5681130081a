package org.allot.process.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;

/** Figures and lists for messages. */
public final class Words {
    private static final int LISTED = 5;
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** "1 site", "1,200 sites". */
    public static String count(long count, String noun) {
        return number((double) count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Whole from 1,000 up, else to four digits. */
    public static String number(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e15) {
            return Double.toString(value);
        }
        return Math.abs(value) >= 1000 ? String.format(Locale.ROOT, "%,.0f", value) : digits(value, 4);
    }

    public static String percent(double share) {
        return digits(100 * share, 2) + " %";
    }

    /** Such as "777 (28 % of 2,777)". */
    public static String share(double part, double total) {
        return number(part) + " (" + percent(part / total) + " of " + number(total) + ")";
    }

    public static String distance(double metres) {
        return metres < 1000 ? digits(metres, 3) + " m" : number(Double.parseDouble(digits(metres / 1000, 3))) + " km";
    }

    public static String position(Coordinate point) {
        return "(" + digits(point.x, 7) + ", " + digits(point.y, 7) + ")";
    }

    /** The user's text in quotes, on one line and of bounded length. */
    public static String quote(Object text) {
        String line = text.toString().replaceAll("\\p{Cntrl}+", " ");
        return "'" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line) + "'";
    }

    /** "a", "a or b", "a, b or c". */
    public static String either(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " or " + items.get(last);
    }

    /** The first few items, and how many follow. */
    public static String some(List<String> items) {
        return some(items, LISTED);
    }

    public static String some(List<String> items, int most) {
        if (items.size() <= most) {
            return String.join(", ", items);
        }
        return String.join(", ", items.subList(0, most)) + " and " + number(items.size() - most) + " more";
    }

    private static String digits(double value, int digits) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e15) {
            return Double.toString(value);
        }
        return new BigDecimal(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
