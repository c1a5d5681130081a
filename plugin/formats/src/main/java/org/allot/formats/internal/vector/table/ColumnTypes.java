package org.allot.formats.internal.vector.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.formats.internal.file.InputFile;
import org.allot.process.text.NumberColumn;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Turns columns of text into numbers where nothing is lost, so that "007" and "1.10" stay text. The decimal mark is the
 * one that the coordinates use.
 */
final class ColumnTypes {
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");
    private static final Pattern LAST_MARK = Pattern.compile("([.,])[^.,]*+$");
    private static final Pattern FRACTION = Pattern.compile("-?(0|[1-9]\\d{0,14})[.,]\\d{0,16}[1-9]");

    private final List<Line> rows;

    /** "." or ","; null if the coordinates do not show it. */
    private final @Nullable String decimalMark;

    ColumnTypes(List<Line> rows, LocationColumns location) {
        this.rows = rows;
        List<String> marks = rows.stream()
                .filter(row -> !location.isSingle() && row.cell(location.x()) instanceof String)
                .map(row -> LAST_MARK.matcher(row.text(location.x())))
                .filter(Matcher::find)
                .map(mark -> mark.group(1))
                .distinct()
                .toList();
        decimalMark = marks.size() == 1 ? marks.get(0) : null;
    }

    /**
     * Settles "1,200" in a column that is needed as numbers, if its other cells do not. Coordinates with a point are
     * often pasted into a sheet that writes commas, so they are no proof that "1.200" is a fraction.
     */
    void settle(int column, String name, boolean commaSeparated, InputFile file) {
        if (decimalMark == null || (decimalMark.equals(".") && !commaSeparated)) {
            return;
        }
        NumberColumn own =
                NumberColumn.of(rows.stream().map(row -> row.cell(column)).toList());
        NumberColumn byCoordinates = NumberColumn.of(List.of("0" + decimalMark + "5"));
        boolean warned = false;
        for (Line row : rows) {
            if (isAmbiguous(own, row.cell(column))) {
                double value = byCoordinates.parse(row.cell(column)).orElseThrow();
                if (!warned) {
                    file.warn("read " + Words.quote(row.text(column)) + " in " + name + " of " + row.label() + " as "
                            + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                            + ", because the coordinates have the decimal mark '" + decimalMark + "'.");
                    warned = true;
                }
                row.cells().set(column, BigDecimal.valueOf(value));
            }
        }
    }

    private static boolean isAmbiguous(NumberColumn column, @Nullable Object cell) {
        try {
            column.parse(cell);
            return false;
        } catch (NumberFormatException e) {
            return e instanceof NumberColumn.AmbiguousException;
        }
    }

    /** A column that is needed as numbers keeps its fractions as text, for the process to judge. */
    void convert(int column, boolean needed) {
        boolean plain = rows.stream()
                .map(row -> row.cell(column))
                .filter(Objects::nonNull)
                .allMatch(cell -> cell instanceof String text
                        && (WHOLE.matcher(text).matches() || (!needed && isFraction(text))));
        for (Line row : rows) {
            if (plain && row.cell(column) instanceof String text) {
                row.cells().set(column, new BigDecimal(text.replace(',', '.')));
            }
        }
    }

    private boolean isFraction(String text) {
        return decimalMark != null
                && text.contains(decimalMark)
                && FRACTION.matcher(text).matches();
    }
}
