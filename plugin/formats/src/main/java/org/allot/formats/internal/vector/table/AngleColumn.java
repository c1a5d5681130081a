package org.allot.formats.internal.vector.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.allot.process.text.NumberColumn;
import org.jspecify.annotations.Nullable;

/** One axis of a table's positions: a column, with any others that hold its minutes, seconds and compass letter. */
final class AngleColumn {
    private static final String MINUTES = "m|min|mins|minutes?|minuten|minutos";
    private static final String SECONDS = "s|sec|secs|seconds?|secondes|sek|sekunden|seg|segundos";
    private static final String LETTER = "h|hem|hemisphere|dir|direction|ns|ew|ref";
    static final String LESSER_PARTS = MINUTES + "|" + SECONDS + "|" + LETTER;

    private final int column;
    private final List<Integer> lesserParts = new ArrayList<>();
    private final NumberColumn numbers;
    private final Supplier<Character> meaningOfO;
    private @Nullable Character knownMeaningOfO;
    private boolean sawDegrees;

    AngleColumn(Line header, List<Line> rows, int column) {
        this.column = column;
        numbers = NumberColumn.ofCoordinates(
                rows.stream().map(row -> row.cell(column)).toList());
        meaningOfO = () -> Angle.meaningOfO(
                header.text(column), rows.stream().map(this::text).toList());
        String name = ColumnNames.plain(header.text(column));
        if (!ColumnNames.LONGITUDE.matcher(name).find()
                && !ColumnNames.LATITUDE.matcher(name).find()) {
            return;
        }
        String stem = Pattern.quote(name.replaceFirst("(degrees?|degres|deg|grados|grad|(?<!tu)d)$", ""));
        Function<String, Integer> part =
                suffix -> new ColumnNames(header).find(Pattern.compile(stem + "(" + suffix + ")"));
        // Beside a latitude with decimals, lat_min is a minimum.
        if (part.apply(MINUTES) >= 0
                && rows.stream().noneMatch(row -> row.text(column).matches(".*[.,]0*[1-9].*"))) {
            lesserParts.add(part.apply(MINUTES));
            lesserParts.add(part.apply(SECONDS));
        }
        int letter = part.apply(LETTER);
        if (letter >= 0
                && rows.stream().anyMatch(row -> row.text(letter).matches("(?i)[NSEWO]|north|south|east|west"))) {
            lesserParts.add(letter);
        }
    }

    /**
     * Null for a blank cell.
     *
     * @throws NumberFormatException with a clause that says what is wrong
     */
    @Nullable
    Angle read(Line row) {
        if (row.cell(column) == null) {
            return null;
        }
        if (lesserParts.isEmpty()) {
            try {
                OptionalDouble number = numbers.parse(row.cell(column));
                return number.isEmpty() ? null : new Angle(number.getAsDouble(), ' ');
            } catch (NumberFormatException notDecimal) {
                // It may have minutes or a letter.
            }
        }
        if (knownMeaningOfO == null) {
            knownMeaningOfO = meaningOfO.get();
        }
        Angle angle = Angle.parse(text(row), knownMeaningOfO);
        sawDegrees = true;
        return angle;
    }

    private String text(Line row) {
        StringBuilder text = new StringBuilder(row.text(column));
        for (int part : lesserParts) {
            // Blank minutes must not let the seconds take their place.
            boolean gap = row.cell(part) == null && part == lesserParts.get(0) && lesserParts.size() > 1;
            text.append(' ').append(gap ? "0" : row.text(part));
        }
        return text.toString().strip();
    }

    /** Whether a cell was written as only degrees are. */
    boolean sawDegrees() {
        return sawDegrees;
    }
}
