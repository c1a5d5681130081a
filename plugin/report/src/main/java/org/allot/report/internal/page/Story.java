package org.allot.report.internal.page;

import java.util.List;

/**
 * What one kind of analysis has to say. The page, the map and the table are the same for all.
 *
 * @param firstColouring the index of the measure that colours the map at first, or {@link #BY_SITE}
 * @param opening the answer in brief, above the map
 * @param findings sections between the map and the table
 * @param method how to read the figures, at the end
 */
record Story(
        String title,
        Partition partition,
        List<Measure> measures,
        int firstColouring,
        Html opening,
        Html findings,
        Html method) {
    static final int BY_SITE = -1;

    /** A headline figure; an opening puts several in a {@code <dl class="tiles">}. */
    static Html tile(String label, String figure, String note) {
        return Html.of("<div><dt>{}</dt><dd class=\"figure\">{}</dd><dd>{}</dd></div>", label, figure, note);
    }
}
