package org.allot.formats.internal.vector.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A latitude or longitude as people write it: with minutes and seconds, a degree sign, or a compass letter.
 *
 * @param degrees negative in the south and west
 * @param letter N, S, E or W; a space if there is none
 */
record Angle(double degrees, char letter) {
    private static final String LETTER = "(NORTH|SOUTH|EAST|WEST|[NSEWOL])?";
    private static final String NUMBER = "(\\d{1,7}+(?:[.,]\\d{1,20}+)?+)";
    private static final Pattern FORM = Pattern.compile(
            LETTER + " ?([+-])? ?" + NUMBER + "(?:[ :-]" + NUMBER + "(?:[ :-]" + NUMBER + ")?)? ?" + LETTER);
    private static final Pattern UNIT_LETTERS =
            Pattern.compile("(?<=\\d) ?(?:DEG|MIN|SEC|D|M)|(?<=\\dM ?[\\d.,]{1,24})S");

    /** Typed, typeset and mistyped signs for degrees, minutes and seconds. */
    private static final Pattern SIGNS =
            Pattern.compile("[\\s\\u00a0\\u00b0\\u00ba\\u02da*'\"`\\u00b4\\u2018\\u2019\\u201c\\u201d\\u2032\\u2033]+");

    private static final int LONGEST = 60;

    /**
     * @param meaningOfO E or W, as O is German for east and Spanish for west; a space if that is not known
     * @throws NumberFormatException with a clause that says what is wrong
     */
    static Angle parse(String text, char meaningOfO) {
        Matcher form = FORM.matcher(text.length() > LONGEST ? "" : tidy(text));
        if (!form.matches() || (form.group(1) != null && form.group(6) != null)) {
            throw fault(text, "is not a number");
        }
        char letter = letter(form.group(1) == null ? form.group(6) : form.group(1), meaningOfO, text);
        List<String> parts = Stream.of(form.group(3), form.group(4), form.group(5))
                .filter(Objects::nonNull)
                .map(part -> part.replace(',', '.'))
                .toList();
        double degrees = sum(parts.size() == 1 && letter != ' ' ? unpack(parts.get(0), letter) : parts, text);
        boolean minus = "-".equals(form.group(2));
        if (minus && (letter == 'N' || letter == 'E')) {
            throw fault(text, "has a minus sign that contradicts its letter");
        }
        return new Angle(minus || letter == 'S' || letter == 'W' ? -degrees : degrees, letter);
    }

    private static String tidy(String text) {
        String plain = text.toUpperCase(Locale.ROOT).replace('\u2212', '-');
        return SIGNS.matcher(UNIT_LETTERS.matcher(plain).replaceAll(" "))
                .replaceAll(" ")
                .strip();
    }

    private static char letter(@Nullable String word, char meaningOfO, String text) {
        char letter = word == null ? ' ' : word.charAt(0);
        if (letter == 'O' && meaningOfO == ' ') {
            throw fault(text, "could be east or west: write E or W for O");
        }
        // L is the Portuguese "leste".
        return letter == 'O' ? meaningOfO : letter == 'L' ? 'E' : letter;
    }

    /** Charts run the parts together: 402412N and 0034212W. */
    private static List<String> unpack(String number, char letter) {
        int width = letter == 'N' || letter == 'S' ? 2 : 3;
        int digits = number.contains(".") ? number.indexOf('.') : number.length();
        if (digits == width + 2) {
            return List.of(number.substring(0, width), number.substring(width));
        }
        return digits == width + 4
                ? List.of(number.substring(0, width), number.substring(width, width + 2), number.substring(width + 2))
                : List.of(number);
    }

    private static double sum(List<String> parts, String text) {
        double degrees = 0;
        for (int i = 0; i < parts.size(); i++) {
            double part = Double.parseDouble(parts.get(i));
            boolean last = i == parts.size() - 1;
            // Rounding can give exactly 60.
            if (part > (i == 0 ? 360 : 60) || (!last && part != Math.rint(part))) {
                throw fault(text, "is neither a number nor degrees, minutes and seconds");
            }
            degrees += part / Math.pow(60, i);
        }
        return degrees;
    }

    private static NumberFormatException fault(String text, String clause) {
        return new NumberFormatException(Words.quote(text) + " " + clause);
    }

    boolean isLatitude() {
        return letter == 'N' || letter == 'S';
    }

    boolean isLongitude() {
        return letter == 'E' || letter == 'W';
    }

    /** The position of two angles, which their letters may put the other way round. */
    static Coordinate position(Angle x, Angle y) {
        boolean swapped = x.isLatitude() || y.isLongitude();
        if (swapped && (x.isLongitude() || y.isLatitude())) {
            throw new NumberFormatException("it has two " + (x.isLatitude() ? "latitudes" : "longitudes"));
        }
        return swapped ? new Coordinate(y.degrees, x.degrees) : new Coordinate(x.degrees, y.degrees);
    }

    /** What O stands for in a column, going by its other letter or else by the language of its name. */
    static char meaningOfO(String name, List<String> cells) {
        Predicate<String> used = letters -> {
            Pattern alone = Pattern.compile("(?i)(?<![a-z])[" + letters + "](?![a-z])");
            return cells.stream().anyMatch(cell -> alone.matcher(cell).find());
        };
        if (used.test("EL") != used.test("W")) {
            return used.test("W") ? 'E' : 'W';
        }
        String plain = ColumnNames.plain(name);
        if (plain.matches(".*(lae?nge|koord).*")) {
            return 'E';
        }
        return plain.matches(".*(longitud(?!e)|coordenada|coordonnee|ubicacion).*") ? 'W' : ' ';
    }
}
