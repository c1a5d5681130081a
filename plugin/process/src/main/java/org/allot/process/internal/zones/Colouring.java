package org.allot.process.internal.zones;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * Colours a coverage so that neighbours differ. A planar map always has a zone with at most five neighbours; set such
 * zones aside one by one, colour them in reverse, and six colours do.
 */
final class Colouring {
    private static final int COLOURS = 6;
    private static final int ZONE_BITS = 21;
    private static final long ZONE_MASK = (1L << ZONE_BITS) - 1;

    private Colouring() {}

    /** A colour from 1 to 6 for each zone. */
    static int[] of(List<MultiPolygon> zones) {
        int[][] neighbours = neighbours(zones);
        int[] colours = new int[zones.size()];
        int[] uses = new int[COLOURS + 1];
        for (int zone : order(neighbours)) {
            long[] cost = Arrays.stream(uses).asLongStream().toArray();
            for (int other : neighbours[zone]) {
                cost[colours[other]] += zones.size();
            }
            int best = 1;
            for (int colour = 2; colour <= COLOURS; colour++) {
                best = cost[colour] < cost[best] ? colour : best;
            }
            colours[zone] = best;
            uses[best]++;
        }
        return colours;
    }

    private static Deque<Integer> order(int[][] neighbours) {
        int[] left = Arrays.stream(neighbours).mapToInt(others -> others.length).toArray();
        Deque<Integer> order = new ArrayDeque<>();
        Deque<Integer> ready = new ArrayDeque<>();
        for (int zone = 0; zone < left.length; zone++) {
            if (left[zone] < COLOURS) {
                ready.add(zone);
            }
        }
        while (!ready.isEmpty()) {
            order.push(ready.peek());
            for (int other : neighbours[ready.remove()]) {
                if (left[other]-- == COLOURS) {
                    ready.add(other);
                }
            }
        }
        for (int zone = 0; zone < left.length; zone++) {
            if (left[zone] >= COLOURS) { // Only if a hash has made the map seem not planar.
                order.push(zone);
            }
        }
        return order;
    }

    /** Shared borders have identical vertices, so sorting the segments' hashes brings neighbours together. */
    private static int[][] neighbours(List<MultiPolygon> zones) {
        long[] segments = segments(zones);
        Arrays.sort(segments);
        LongStream.Builder found = LongStream.builder();
        for (int i = 1; i < segments.length; i++) {
            if (segments[i] != segments[i - 1] && (segments[i] ^ segments[i - 1]) >>> ZONE_BITS == 0) {
                found.add((segments[i - 1] & ZONE_MASK) << ZONE_BITS | (segments[i] & ZONE_MASK));
            }
        }
        // A pair is found once for each segment of its border.
        long[] pairs = found.build().sorted().toArray();
        int[][] neighbours = new int[zones.size()][0];
        for (int i = 0; i < pairs.length; i++) {
            if (i == 0 || pairs[i] != pairs[i - 1]) {
                int one = (int) (pairs[i] >>> ZONE_BITS);
                int other = (int) (pairs[i] & ZONE_MASK);
                neighbours[one] = with(neighbours[one], other);
                neighbours[other] = with(neighbours[other], one);
            }
        }
        return neighbours;
    }

    private static int[] with(int[] zones, int zone) {
        int[] more = Arrays.copyOf(zones, zones.length + 1);
        more[zones.length] = zone;
        return more;
    }

    /** Each as a hash that ignores its direction, with its zone in the low bits. */
    private static long[] segments(List<MultiPolygon> zones) {
        LongStream.Builder segments = LongStream.builder();
        for (int i = 0; i < zones.size(); i++) {
            int zone = i;
            zones.get(i).apply((GeometryComponentFilter) part -> {
                Coordinate[] ring = part instanceof LinearRing ? part.getCoordinates() : new Coordinate[0];
                for (int end = 1; end < ring.length; end++) {
                    segments.add(((hash(ring[end - 1]) + hash(ring[end])) & ~ZONE_MASK) | zone);
                }
            });
        }
        return segments.build().toArray();
    }

    private static long hash(Coordinate point) {
        return stir(stir(Double.doubleToLongBits(point.x + 0.0)) + Double.doubleToLongBits(point.y + 0.0));
    }

    private static long stir(long bits) {
        long mixed = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) * 0x9E3779B97F4A7C15L;
    }
}
