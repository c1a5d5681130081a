package org.allot.process.internal.zones;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * Finds the neighbours in a coverage, whose shared borders have identical vertices. Zones are taken from west to east, and
 * a segment waits only until it is met again, so the few that wait stay in the cache.
 */
final class SharedBorders {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final int[][] neighbours;

    /** An open hash table of the segments that wait, by a hash that ignores their direction and is never 0. */
    private long[] segments = new long[1024];

    private int[] owners = new int[segments.length];
    private int waiting;

    private SharedBorders(int zones) {
        neighbours = new int[zones][0];
    }

    /** For each zone, those that share a segment with it, in rising order. */
    static int[][] neighbours(List<MultiPolygon> zones) {
        SharedBorders borders = new SharedBorders(zones.size());
        double[] west = zones.stream()
                .mapToDouble(zone -> zone.getEnvelopeInternal().getMinX())
                .toArray();
        IntStream.range(0, west.length)
                .boxed()
                .sorted(Comparator.comparingDouble(zone -> west[zone]))
                .forEach(zone -> zones.get(zone).apply((GeometryComponentFilter) part -> {
                    if (part instanceof LinearRing) {
                        borders.follow(part.getCoordinates(), zone);
                    }
                }));
        Arrays.stream(borders.neighbours).forEach(Arrays::sort);
        return borders.neighbours;
    }

    private void follow(Coordinate[] ring, int zone) {
        long start = 0;
        int beside = zone;
        for (int i = 0; i < ring.length; i++) {
            long end = hash(ring[i]);
            int other = i == 0 ? zone : meet((start + end) | 1, zone);
            if (other != beside && other != zone) {
                join(zone, other);
            }
            beside = other;
            start = end;
        }
    }

    private void join(int one, int other) {
        if (IntStream.of(neighbours[one]).noneMatch(known -> known == other)) {
            neighbours[one] = with(neighbours[one], other);
            neighbours[other] = with(neighbours[other], one);
        }
    }

    /** Returns the zone that has met the segment before, or else the given one. */
    private int meet(long segment, int zone) {
        int slot = slot(segment);
        if (segments[slot] == segment) {
            int owner = owners[slot];
            remove(slot);
            return owner;
        }
        segments[slot] = segment;
        owners[slot] = zone;
        if (++waiting > segments.length / 4) {
            grow();
        }
        return zone;
    }

    private int slot(long segment) {
        int slot = (int) (segment >>> 32) & (segments.length - 1);
        while (segments[slot] != 0 && segments[slot] != segment) {
            slot = (slot + 1) & (segments.length - 1);
        }
        return slot;
    }

    /** The entries after a gap are entered again, so that none is hidden behind it. */
    private void remove(int slot) {
        waiting--;
        segments[slot] = 0;
        for (int at = (slot + 1) & (segments.length - 1); segments[at] != 0; at = (at + 1) & (segments.length - 1)) {
            long segment = segments[at];
            segments[at] = 0;
            enter(segment, owners[at]);
        }
    }

    private void grow() {
        long[] oldSegments = segments;
        int[] oldOwners = owners;
        segments = new long[2 * oldSegments.length];
        owners = new int[segments.length];
        for (int old = 0; old < oldSegments.length; old++) {
            if (oldSegments[old] != 0) {
                enter(oldSegments[old], oldOwners[old]);
            }
        }
    }

    private void enter(long segment, int owner) {
        int slot = slot(segment);
        segments[slot] = segment;
        owners[slot] = owner;
    }

    private static int[] with(int[] zones, int zone) {
        int[] more = Arrays.copyOf(zones, zones.length + 1);
        more[zones.length] = zone;
        return more;
    }

    private static long hash(Coordinate point) {
        return stir(stir(Double.doubleToLongBits(point.x + 0.0)) + Double.doubleToLongBits(point.y + 0.0));
    }

    private static long stir(long bits) {
        long mixed = (bits ^ (bits >>> 32)) * GOLDEN;
        return (mixed ^ (mixed >>> 29)) * GOLDEN;
    }
}
