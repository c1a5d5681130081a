package org.allot.process.internal.questions;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.allot.process.internal.sites.SiteRow;
import org.jspecify.annotations.Nullable;

/** Finds a site by its ID. Layers hold one ID as 7, 7.0, "7" or "007", so what does not match to the letter may match as a number. */
final class SiteIndex {
    static final int UNKNOWN = -1;
    static final int AMBIGUOUS = -2;

    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,30}(\\.\\d{1,30})?(E\\d{1,2})?");

    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    SiteIndex(List<SiteRow> sites) {
        for (int i = 0; i < sites.size(); i++) {
            Object id = sites.get(i).id();
            if (id != null) {
                exact.merge(id.toString(), i, (one, other) -> AMBIGUOUS);
                loose.merge(loosely(id), i, (one, other) -> AMBIGUOUS);
            }
        }
    }

    /** The site's place in the list, {@link #UNKNOWN} or {@link #AMBIGUOUS}. */
    int find(@Nullable Object id) {
        return id == null ? UNKNOWN : exact.getOrDefault(id.toString(), loose.getOrDefault(loosely(id), UNKNOWN));
    }

    private static String loosely(Object id) {
        String text = id.toString().strip();
        return NUMBER.matcher(text).matches()
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }
}
