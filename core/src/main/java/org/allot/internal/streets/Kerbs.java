package org.allot.internal.streets;

/** Finds the street that a place walks to: the nearest that may be joined from the side, with no barrier between. */
final class Kerbs {
    /** Nobody walks more metres than this to a street. */
    static final double FARTHEST = 2500;

    /** In metres, at an odd angle. It puts a place that lies just on a barrier line to one side of it. */
    private static final double NUDGE_X = 1e-5;

    private static final double NUDGE_Y = 0.618e-5;

    private final Segments streets;
    private final Closures closures;
    private final SegmentTree tree;

    Kerbs(Segments streets, Closures closures) {
        this.streets = streets;
        this.closures = closures;
        tree = new SegmentTree(streets, segment -> streets.going(segment).joinable());
    }

    Segments streets() {
        return streets;
    }

    /** A segment, or {@link SegmentTree#NOTHING}. */
    int nearest(double x, double y, double within) {
        if (closures.isEmpty()) {
            return tree.nearest(x, y, within, segment -> true);
        }
        if (closures.covers(x + NUDGE_X, y + NUDGE_Y)) {
            return SegmentTree.NOTHING;
        }
        return tree.nearest(x, y, within, segment -> {
            double share = streets.along(segment, x, y);
            return !closures.separates(
                    x + NUDGE_X, y + NUDGE_Y, streets.xAt(segment, share), streets.yAt(segment, share));
        });
    }

    /** For a place without a street: whether it would have one but for the barriers. */
    boolean isBarred(double x, double y) {
        return !closures.isEmpty()
                && (closures.covers(x, y) || tree.nearest(x, y, FARTHEST, segment -> true) != SegmentTree.NOTHING);
    }

    double distance(int segment, double x, double y) {
        double share = streets.along(segment, x, y);
        double dx = streets.xAt(segment, share) - x;
        double dy = streets.yAt(segment, share) - y;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
