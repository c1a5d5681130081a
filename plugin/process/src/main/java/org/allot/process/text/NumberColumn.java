package org.allot.process.text;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one column, with a decimal point or comma and with thousands separators.
 *
 * <p>"1,200" alone could be either, so the column's other cells decide: next to "3,5" it is 1.2, and next to "2.5" or
 * "1,000,000" it is 1200. Where they do not, it is refused.
 */
public final class NumberColumn {
    private static final String EXPONENT = "([eE][+-]?\\d{1,4})?";
    private static final int LONGEST = 400;
    private static final Pattern WITH_POINT = notation("\\.", ",");
    private static final Pattern WITH_COMMA = notation(",", "\\.");
    private static final Pattern SPACES = Pattern.compile("[\\u00a0\\u2007\\u2009\\u202f'\\u2019]");

    /** A cell that is a number under both conventions, but not the same one. */
    public static final class AmbiguousException extends NumberFormatException {
        private static final long serialVersionUID = 1;

        private AmbiguousException(String message) {
            super(message);
        }
    }

    private enum Mark {
        POINT,
        COMMA,
        UNKNOWN,
        WHICHEVER_IS_THERE
    }

    private final Mark mark;

    private NumberColumn(Mark mark) {
        this.mark = mark;
    }

    public static NumberColumn of(Iterable<? extends @Nullable Object> cells) {
        boolean point = false;
        boolean comma = false;
        for (Object cell : cells) {
            if (cell instanceof CharSequence) {
                String text = tidy(cell);
                boolean fitsPoint = fits(WITH_POINT, text);
                boolean fitsComma = fits(WITH_COMMA, text);
                point |= fitsPoint && !fitsComma;
                comma |= fitsComma && !fitsPoint;
            }
        }
        return new NumberColumn(point == comma ? Mark.UNKNOWN : point ? Mark.POINT : Mark.COMMA);
    }

    /** For coordinates, where "53.551" is ordinary: a lone point or comma is the decimal mark. */
    public static NumberColumn ofCoordinates(Iterable<? extends @Nullable Object> cells) {
        Mark mark = of(cells).mark;
        return new NumberColumn(mark == Mark.UNKNOWN ? Mark.WHICHEVER_IS_THERE : mark);
    }

    /**
     * Returns the cell's finite value, or nothing for a blank cell.
     *
     * @throws NumberFormatException with a clause that says what is wrong
     */
    public OptionalDouble parse(@Nullable Object cell) {
        if (cell == null) {
            return OptionalDouble.empty();
        }
        double value;
        if (cell instanceof Number number) {
            // Through its text, so that the Float 0.1 stays 0.1.
            value = number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
            if (Double.isNaN(value)) {
                return OptionalDouble.empty();
            }
        } else {
            String text = tidy(cell);
            if (text.isEmpty()) {
                return OptionalDouble.empty();
            }
            value = parseText(text);
        }
        if (!Double.isFinite(value)) {
            throw new NumberFormatException(Words.quote(cell) + " is not a number");
        }
        return OptionalDouble.of(value + 0.0);
    }

    private double parseText(String text) {
        double point = fits(WITH_POINT, text) ? value(text, ",") : Double.NaN;
        double comma = fits(WITH_COMMA, text) ? value(text, ".") : Double.NaN;
        if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
            return Double.isNaN(point) ? comma : point;
        }
        double small = Math.abs(point) < Math.abs(comma) ? point : comma;
        return switch (mark) {
            case POINT -> point;
            case COMMA -> comma;
            case WHICHEVER_IS_THERE -> small;
            case UNKNOWN ->
                throw new AmbiguousException(
                        Words.quote(text) + " could mean " + Math.round(small * 1000) + " or " + small);
        };
    }

    private static Pattern notation(String decimal, String thousands) {
        // Groups of two before the last are India's lakhs and crores.
        String grouped = "[1-9]\\d{0,2}(S\\d{3})+|[1-9]\\d?(S\\d{2})+S\\d{3}";
        String whole = "(\\d+|" + grouped.replace("S", thousands) + "|" + grouped.replace("S", " ") + ")";
        return Pattern.compile("[+-]?(" + whole + "(" + decimal + "\\d*)?|" + decimal + "\\d+)" + EXPONENT);
    }

    private static boolean fits(Pattern notation, String text) {
        return text.length() <= LONGEST && notation.matcher(text).matches();
    }

    private static double value(String text, String thousands) {
        return Double.parseDouble(text.replace(thousands, "").replace(" ", "").replace(',', '.'));
    }

    /** Not Unicode's NFKC, which would also turn a footnote's raised 1 into a digit of the number. */
    private static String tidy(Object cell) {
        StringBuilder text = new StringBuilder();
        cell.toString().chars().forEach(character -> text.append(plain((char) character)));
        return SPACES.matcher(text).replaceAll(" ").strip();
    }

    /** The ASCII form of any script's digits, of full-width signs, and of Arabic separators. */
    private static char plain(char character) {
        if (Character.isDigit(character)) {
            return Character.forDigit(Character.digit(character, 10), 10);
        }
        if (character >= '\uff01' && character <= '\uff5e') {
            return (char) (character - '\uff01' + '!');
        }
        return switch (character) {
            case '\u2212' -> '-';
            case '\u066b' -> '.';
            case '\u066c', '\u3000' -> ' ';
            default -> character;
        };
    }
}
