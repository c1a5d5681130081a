package org.allot.internal.streets;

/** The segments at each vertex. An arm is a segment as seen from one of its ends, and those of a vertex are in a row. */
final class Arms {
    private final Segments segments;
    private final int[] first;
    /** Twice the segment, plus 1 if the arm runs against it. */
    private final int[] arms;

    Arms(Segments segments) {
        this.segments = segments;
        first = new int[segments.vertices() + 1];
        arms = new int[2 * segments.size()];
        for (int segment = 0; segment < segments.size(); segment++) {
            first[segments.start(segment)]++;
            first[segments.end(segment)]++;
        }
        for (int vertex = 1; vertex < first.length; vertex++) {
            first[vertex] += first[vertex - 1];
        }
        for (int segment = segments.size() - 1; segment >= 0; segment--) {
            arms[--first[segments.start(segment)]] = 2 * segment;
            arms[--first[segments.end(segment)]] = 2 * segment + 1;
        }
    }

    int first(int vertex) {
        return first[vertex];
    }

    int count(int vertex) {
        return first[vertex + 1] - first[vertex];
    }

    int segment(int arm) {
        return arms[arm] / 2;
    }

    int farEnd(int arm) {
        return arms[arm] % 2 == 0 ? segments.end(segment(arm)) : segments.start(segment(arm));
    }

    /** Whether one may leave by this arm, or else arrive by it. */
    boolean isOpen(int arm, boolean leaving) {
        return segments.going(segment(arm)).isOpen((arms[arm] % 2 == 0) == leaving);
    }
}
