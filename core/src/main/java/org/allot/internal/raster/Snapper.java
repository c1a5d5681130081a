package org.allot.internal.raster;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds, for a point, the first one that was seen near it. It hashes, because JTS's k-d tree degrades on sorted input. */
public final class Snapper {
    private final double tolerance;
    /** Buckets are far wider than the tolerance, so most points need only one. */
    private final double perBucket;

    private final Points anchors = new Points();
    private final Map<Long, Chain> buckets = new HashMap<>();

    private record Chain(int anchor, @Nullable Chain rest) {}

    public Snapper(double tolerance) {
        this.tolerance = tolerance;
        this.perBucket = 1 / (64 * tolerance);
    }

    /** The points that were the first in their place. */
    public Points anchors() {
        return anchors;
    }

    /** The index of the point's anchor, which it becomes itself if there is none. */
    public int snap(double x, double y) {
        int found = find(x, y);
        if (found >= 0) {
            return found;
        }
        buckets.compute(key(bucket(x), bucket(y)), (key, rest) -> new Chain(anchors.size(), rest));
        anchors.add(x, y);
        return anchors.size() - 1;
    }

    /** The index of the first anchor near the point, or −1. Threads may ask at once while nothing is snapped. */
    public int find(double x, double y) {
        int first = -1;
        for (long i = bucket(x - tolerance); i <= bucket(x + tolerance); i++) {
            for (long j = bucket(y - tolerance); j <= bucket(y + tolerance); j++) {
                for (Chain seen = buckets.get(key(i, j)); seen != null; seen = seen.rest) {
                    if (Math.abs(anchors.x(seen.anchor) - x) <= tolerance
                            && Math.abs(anchors.y(seen.anchor) - y) <= tolerance
                            && (first < 0 || seen.anchor < first)) {
                        first = seen.anchor;
                    }
                }
            }
        }
        return first;
    }

    private long bucket(double value) {
        return (long) Math.floor(value * perBucket);
    }

    /** Buckets that collide only share a chain. */
    private static long key(long i, long j) {
        return i * 0x9E3779B97F4A7C15L + j;
    }
}
