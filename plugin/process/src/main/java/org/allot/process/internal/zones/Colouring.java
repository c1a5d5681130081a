package org.allot.process.internal.zones;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
        List<Set<Integer>> neighbours = neighbours(zones);
        int[] colours = new int[zones.size()];
        int[] uses = new int[COLOURS + 1];
        for (int zone : order(neighbours)) {
            long[] cost = Arrays.stream(uses).asLongStream().toArray();
            neighbours.get(zone).forEach(other -> cost[colours[other]] += zones.size());
            int best = 1;
            for (int colour = 2; colour <= COLOURS; colour++) {
                best = cost[colour] < cost[best] ? colour : best;
            }
            colours[zone] = best;
            uses[best]++;
        }
        return colours;
    }

    private static Deque<Integer> order(List<Set<Integer>> neighbours) {
        int[] left = neighbours.stream().mapToInt(Set::size).toArray();
        Deque<Integer> order = new ArrayDeque<>();
        Deque<Integer> ready = new ArrayDeque<>();
        for (int zone = 0; zone < left.length; zone++) {
            if (left[zone] < COLOURS) {
                ready.add(zone);
            }
        }
        while (!ready.isEmpty()) {
            order.push(ready.peek());
            for (int other : neighbours.get(ready.remove())) {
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
    private static List<Set<Integer>> neighbours(List<MultiPolygon> zones) {
        LongStream.Builder segments = LongStream.builder();
        List<Set<Integer>> neighbours = new ArrayList<>();
        for (MultiPolygon zone : zones) {
            int index = neighbours.size();
            neighbours.add(new LinkedHashSet<>());
            zone.apply((GeometryComponentFilter) part -> {
                Coordinate[] ring = part instanceof LinearRing ? part.getCoordinates() : new Coordinate[0];
                for (int i = 1; i < ring.length; i++) {
                    segments.add(((hash(ring[i - 1]) + hash(ring[i])) & ~ZONE_MASK) | index);
                }
            });
        }
        long[] sorted = segments.build().toArray();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] != sorted[i - 1] && (sorted[i] ^ sorted[i - 1]) >>> ZONE_BITS == 0) {
                int one = (int) (sorted[i] & ZONE_MASK);
                int other = (int) (sorted[i - 1] & ZONE_MASK);
                neighbours.get(one).add(other);
                neighbours.get(other).add(one);
            }
        }
        return neighbours;
    }

    private static long hash(Coordinate point) {
        return stir(stir(Double.doubleToLongBits(point.x + 0.0)) + Double.doubleToLongBits(point.y + 0.0));
    }

    private static long stir(long bits) {
        long mixed = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) * 0x9E3779B97F4A7C15L;
    }
}
