package org.allot.process.internal.layer;

import java.util.OptionalDouble;
import org.allot.InvalidInputException;
import org.allot.process.text.NumberColumn;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a numeric cell holds.
 *
 * @param value NaN if there is no number
 * @param fault why the cell's text is no number; null if it is one, or blank
 */
public record Amount(double value, @Nullable String fault) {
    /** Reads a cell. An ambiguous number is always an error: no option should make it vanish. */
    public static Amount read(Row row, String attribute, NumberColumn column) {
        try {
            OptionalDouble value = column.parse(row.value(attribute));
            return new Amount(value.orElse(Double.NaN), null);
        } catch (NumberColumn.AmbiguousException e) {
            throw new InvalidInputException("In " + Words.quote(attribute) + " of " + row.label() + ", "
                    + e.getMessage() + ", and the other rows do not settle it. Write the numbers without thousands"
                    + " separators, and with more or fewer than three decimals.");
        } catch (NumberFormatException e) {
            return new Amount(Double.NaN, e.getMessage());
        }
    }

    public boolean isMissing() {
        return Double.isNaN(value);
    }
}
