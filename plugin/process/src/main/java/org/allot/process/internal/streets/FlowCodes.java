package org.allot.process.internal.streets;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Row;
import org.jspecify.annotations.Nullable;

/** What the values of a one-way field mean. A few letters differ between publishers, and then the others decide. */
final class FlowCodes {
    static final Set<String> NO = Set.of("", "no", "n", "false", "0");

    private final @Nullable String field;
    private final Map<String, Open> meanings = new HashMap<>();

    /** Which ways a line may be travelled. */
    record Open(boolean along, boolean against) {}

    FlowCodes(@Nullable String field, InputLayer layer) {
        this.field = field;
        Stream.concat(NO.stream(), Stream.of("b", "both", "alternating"))
                .forEach(code -> meanings.put(code, new Open(true, true)));
        Stream.of("yes", "y", "true", "1", "ft", "forward").forEach(code -> meanings.put(code, new Open(true, false)));
        Stream.of("-1", "tf", "reverse", "backward").forEach(code -> meanings.put(code, new Open(false, true)));
        meanings.put("reversible", new Open(false, false));
        Set<String> used = layer.rows().stream().map(row -> code(row, field)).collect(Collectors.toSet());
        if (used.contains("b")) {
            // From, to and both, as in Geofabrik's Shapefiles. Without B, they could be false and true.
            meanings.put("f", new Open(true, false));
            meanings.put("t", new Open(false, true));
        }
        if (used.contains("ft") || used.contains("tf")) {
            // In this scheme N is "neither".
            meanings.put("n", new Open(false, false));
        }
    }

    /** Empty for a value that is not understood. */
    Optional<Open> of(Row row) {
        return Optional.ofNullable(meanings.get(code(row, field)));
    }

    /** A cell as text in lower case, with whole numbers bare; empty if there is no such field. */
    static String code(Row row, @Nullable String field) {
        Object value = field == null ? null : row.value(field);
        String text = value == null ? "" : value.toString().strip().toLowerCase(Locale.ROOT);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
