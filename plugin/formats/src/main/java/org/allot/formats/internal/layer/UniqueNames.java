package org.allot.formats.internal.layer;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Hands out column names that differ even where letter case is ignored, as it is in SQLite and dBase. */
public final class UniqueNames {
    private final Set<String> taken = new HashSet<>();
    private final int longest;

    public UniqueNames() {
        this(Integer.MAX_VALUE);
    }

    /** For names of at most {@code longest} bytes. */
    public UniqueNames(int longest) {
        this.longest = longest;
    }

    public String claim(String wanted) {
        String name = cut(wanted, longest);
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            String suffix = "_" + number;
            name = cut(wanted, longest - suffix.length()) + suffix;
        }
        return name;
    }

    /** As many whole characters as fit in so many bytes of UTF-8. */
    public static String cut(String text, int bytes) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        int end = Math.min(bytes, encoded.length);
        while (end < encoded.length && (encoded[end] & 0xC0) == 0x80) {
            end--;
        }
        return new String(encoded, 0, end, StandardCharsets.UTF_8);
    }
}
