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
 * a segment waits only until it is met again, so the few that wait stay in the cache. Stripes of zones are taken side by
 * side, and the segments that are left over in each then meet.
 */
final class SharedBorders {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private static final int LEAST_IN_A_STRIPE = 1000;

    /** Of all zones. A stripe changes only those of its own. */
    private final int[][] neighbours;

    /** An open hash table of the segments that wait, by a hash that ignores their direction and is never 0. */
    private long[] segments = new long[1024];

    private int[] owners = new int[segments.length];
    private int waiting;

    private SharedBorders(int[][] neighbours) {
        this.neighbours = neighbours;
    }

    /** For each zone, those that share a segment with it, in rising order. */
    static int[][] neighbours(List<MultiPolygon> zones, int threads) {
        int[][] neighbours = new int[zones.size()][0];
        double[] west = new double[zones.size()];
        Arrays.setAll(west, zone -> anyX(zones.get(zone)));
        List<Integer> order = IntStream.range(0, west.length)
                .boxed()
                .sorted(Comparator.comparingDouble(zone -> west[zone]))
                .toList();
        int count = Math.min(threads, 1 + order.size() / LEAST_IN_A_STRIPE);
        List<SharedBorders> stripes = IntStream.range(0, count)
                .parallel()
                .mapToObj(i -> new SharedBorders(neighbours)
                        .follow(zones, order.subList(order.size() * i / count, order.size() * (i + 1) / count)))
                .toList();
        stripes.stream().skip(1).forEach(stripes.get(0)::takeOver);
        Arrays.stream(neighbours).forEach(Arrays::sort);
        return neighbours;
    }

    private static double anyX(MultiPolygon zone) {
        return zone.isEmpty() ? 0 : zone.getCoordinate().x;
    }

    private SharedBorders follow(List<MultiPolygon> zones, List<Integer> stripe) {
        for (int zone : stripe) {
            zones.get(zone).apply((GeometryComponentFilter) part -> {
                if (part instanceof LinearRing) {
                    follow(part.getCoordinates(), zone);
                }
            });
        }
        return this;
    }

    /** The other's table is in the order of the hashes, which would crowd a smaller one. */
    private void takeOver(SharedBorders stripe) {
        while (segments.length < stripe.segments.length) {
            grow();
        }
        for (int slot = 0; slot < stripe.segments.length; slot++) {
            if (stripe.segments[slot] != 0) {
                join(stripe.owners[slot], meet(stripe.segments[slot], stripe.owners[slot]));
            }
        }
    }

    private void follow(Coordinate[] ring, int zone) {
        long start = 0;
        int beside = zone;
        for (int i = 0; i < ring.length; i++) {
            long end = hash(ring[i]);
            int other = i == 0 ? zone : meet((start + end) | 1, zone);
            if (other != beside) {
                join(zone, other);
            }
            beside = other;
            start = end;
        }
    }

    private void join(int one, int other) {
        boolean known = one == other;
        for (int neighbour : neighbours[one]) {
            known |= neighbour == other;
        }
        if (!known) {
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
