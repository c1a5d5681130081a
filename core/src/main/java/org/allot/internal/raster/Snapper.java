package org.allot.internal.raster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** Replaces points by the first one that was seen near them. It hashes, because JTS's k-d tree degrades on sorted input. */
public final class Snapper {
    private final double tolerance;
    /** Buckets are far wider than the tolerance, so most points need only one. */
    private final double perBucket;

    private final Map<Long, List<Coordinate>> buckets = new HashMap<>();

    public Snapper(double tolerance) {
        this.tolerance = tolerance;
        this.perBucket = 1 / (64 * tolerance);
    }

    public Coordinate snap(Coordinate point) {
        for (long i = bucket(point.x - tolerance); i <= bucket(point.x + tolerance); i++) {
            for (long j = bucket(point.y - tolerance); j <= bucket(point.y + tolerance); j++) {
                for (Coordinate seen : buckets.getOrDefault(key(i, j), List.of())) {
                    if (seen.equals2D(point, tolerance)) {
                        return seen;
                    }
                }
            }
        }
        buckets.computeIfAbsent(key(bucket(point.x), bucket(point.y)), key -> new ArrayList<>(1))
                .add(point);
        return point;
    }

    private long bucket(double value) {
        return (long) Math.floor(value * perBucket);
    }

    /** Buckets that collide only share a list. */
    private static long key(long i, long j) {
        return i * 0x9E3779B97F4A7C15L + j;
    }
}
