package org.allot.formats.internal.vector.table;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table.
 *
 * @param label how the user finds it, such as "line 7"
 * @param cells null where blank; text is trimmed
 */
record Line(String label, List<@Nullable Object> cells) {

    /** Null for blank text. Spaces that do not break count as blank too. */
    static @Nullable String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return start == end ? null : text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    @Nullable
    Object cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : null;
    }

    String text(int column) {
        Object cell = cell(column);
        return cell == null ? "" : cell.toString();
    }

    /** The number of cells up to the last that is filled. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1) == null) {
            width--;
        }
        return width;
    }

    List<String> texts() {
        return cells.stream().filter(Objects::nonNull).map(String::valueOf).toList();
    }
}
