package org.allot.process.internal.zones;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * Colours a coverage so that neighbours differ. A planar map always has a zone with at most five neighbours; set such
 * zones aside one by one, colour them in reverse, and six colours do.
 */
final class Colouring {
    private static final int COLOURS = 6;

    private Colouring() {}

    /** A colour from 1 to 6 for each zone. */
    static int[] of(List<MultiPolygon> zones, int threads) {
        int[][] neighbours = SharedBorders.neighbours(zones, threads);
        int[] colours = new int[zones.size()];
        long[] uses = new long[COLOURS + 1];
        for (int zone : order(neighbours)) {
            long[] cost = uses.clone();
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
}
