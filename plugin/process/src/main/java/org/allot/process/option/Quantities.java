package org.allot.process.option;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.allot.process.text.NumberColumn;

/** Numbers with units, as they are typed in options. */
public final class Quantities {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*([a-z%]*)", Pattern.DOTALL);
    private static final Map<String, Double> METRES =
            Map.of("", 1.0, "m", 1.0, "km", 1000.0, "mi", 1609.344, "ft", 0.3048);
    private static final Map<String, Double> MINUTES = Map.of("", 1.0, "min", 1.0, "h", 60.0, "s", 1.0 / 60);

    private static final Pattern RANGE = Pattern.compile("(\\d{1,5})(?:\\.0+)?(?:-(\\d{1,5}))?");

    private Quantities() {}

    /** Takes text in lower case, and gives NaN for what is no such quantity. */
    public static double parse(Kind kind, String text) {
        return switch (kind) {
            case DISTANCE -> withUnit(text, METRES);
            case DURATION -> withUnit(text, MINUTES);
            case SHARE -> share(text);
            case FACTOR -> text.endsWith("%") ? share(text) : plain(text);
            default -> plain(text);
        };
    }

    /** A number times the size of its unit, or NaN. */
    public static double withUnit(String text, Map<String, Double> units) {
        Matcher parts = WITH_UNIT.matcher(text);
        return parts.matches() ? plain(parts.group(1)) * units.getOrDefault(parts.group(2), Double.NaN) : Double.NaN;
    }

    /** Whole numbers from 1 and ranges of them; nothing if that is not what the text is, or if one is repeated. */
    static List<Integer> counts(String text) {
        Set<Integer> counts = new LinkedHashSet<>();
        for (String item : text.replaceAll("\\s*-\\s*", "-").split("\\s*[,;\\s]\\s*", -1)) {
            Matcher range = RANGE.matcher(item);
            if (!range.matches()) {
                return List.of();
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first < 1 || last < first || !IntStream.rangeClosed(first, last).allMatch(counts::add)) {
                return List.of();
            }
        }
        return List.copyOf(counts);
    }

    /** "10%" or "0.1". A bare 1 could be either. */
    private static double share(String text) {
        if (text.endsWith("%")) {
            return plain(text.substring(0, text.length() - 1)) / 100;
        }
        double share = plain(text);
        return share < 1 ? share : Double.NaN;
    }

    /** In an option a point is always the decimal mark; a comma is one too, unless it could group thousands. */
    private static double plain(String text) {
        List<String> cell = List.of(text);
        try {
            return (text.contains(",") ? NumberColumn.of(cell) : NumberColumn.ofCoordinates(cell))
                    .parse(text)
                    .orElse(Double.NaN);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
