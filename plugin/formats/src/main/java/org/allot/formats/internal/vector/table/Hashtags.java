package org.allot.formats.internal.vector.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The line of tags that the Humanitarian Exchange Language (HXL) puts under a header, such as #geo+lat. */
final class Hashtags {
    private static final Pattern TAG = Pattern.compile("#[a-zA-Z]\\w*+(\\s*+\\+\\s*+\\w++){0,20}");

    private Hashtags() {}

    static boolean fill(Line line) {
        return line.texts().stream().allMatch(TAG.asMatchPredicate());
    }

    /** Whatever the header calls them. */
    static List<LocationColumns> locations(Line tags) {
        List<Integer> xs = tagged(tags, "lon");
        List<Integer> ys = tagged(tags, "lat");
        return IntStream.range(0, Math.min(xs.size(), ys.size()))
                .mapToObj(i -> new LocationColumns(xs.get(i), ys.get(i), true))
                .toList();
    }

    private static List<Integer> tagged(Line tags, String attribute) {
        return IntStream.range(0, tags.width())
                .filter(i -> tags.text(i).matches("(?is)#geo\\b.*\\+\\s*" + attribute + "\\b.*"))
                .boxed()
                .toList();
    }
}
