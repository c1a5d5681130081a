package org.allot.internal.streets;

import java.util.Arrays;
import org.allot.internal.raster.Points;

/**
 * Straight pieces of street between numbered vertices, those of one line in a row. Each vertex is known in metres and on
 * the map. Sets that are made from one another share their vertices, which are only ever added to.
 */
final class Segments {
    /** Places less than this many metres apart are one. */
    static final double SAME_PLACE = 1e-3;

    private final Points metres;
    private final Points map;
    private int[] starts;
    private int[] ends;
    private Going[] goings;
    private int size;

    Segments(Points metres, Points map, int expected) {
        this.metres = metres;
        this.map = map;
        starts = new int[expected + 1];
        ends = new int[expected + 1];
        goings = new Going[expected + 1];
    }

    /** No segments yet, on the same vertices. */
    Segments blank() {
        return new Segments(metres, map, size);
    }

    void add(int start, int end, Going going) {
        if (start == end) {
            return;
        }
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, size + size / 2 + 1);
            ends = Arrays.copyOf(ends, starts.length);
            goings = Arrays.copyOf(goings, starts.length);
        }
        starts[size] = start;
        ends[size] = end;
        goings[size++] = going;
    }

    int size() {
        return size;
    }

    int start(int segment) {
        return starts[segment];
    }

    int end(int segment) {
        return ends[segment];
    }

    Going going(int segment) {
        return goings[segment];
    }

    double length(int segment) {
        return distance(starts[segment], x(ends[segment]), y(ends[segment]));
    }

    int vertices() {
        return metres.size();
    }

    double x(int vertex) {
        return metres.x(vertex);
    }

    double y(int vertex) {
        return metres.y(vertex);
    }

    /** The vertices in map coordinates. */
    Points map() {
        return map;
    }

    double distance(int vertex, double x, double y) {
        double dx = x - x(vertex);
        double dy = y - y(vertex);
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The share of a segment that lies before its nearest point to a place. */
    double along(int segment, double x, double y) {
        int a = starts[segment];
        int b = ends[segment];
        return along(x(b) - x(a), y(b) - y(a), x - x(a), y - y(a));
    }

    /** The same for a segment from the origin to (dx, dy). */
    static double along(double dx, double dy, double x, double y) {
        double dot = x * dx + y * dy;
        double square = dx * dx + dy * dy;
        return dot <= 0 ? 0 : dot >= square ? 1 : dot / square;
    }

    double xAt(int segment, double share) {
        return between(x(starts[segment]), x(ends[segment]), share);
    }

    double yAt(int segment, double share) {
        return between(y(starts[segment]), y(ends[segment]), share);
    }

    /** The vertex at this share of a segment, which is new unless an end is there. */
    int vertexAt(int segment, double share) {
        int a = starts[segment];
        int b = ends[segment];
        if (Math.min(share, 1 - share) * length(segment) < SAME_PLACE) {
            return share < 0.5 ? a : b;
        }
        metres.add(xAt(segment, share), yAt(segment, share));
        map.add(between(map.x(a), map.x(b), share), between(map.y(a), map.y(b), share));
        return metres.size() - 1;
    }

    /**
     * These segments with a vertex at the foot of each place.
     *
     * @param targets for each place, the segment whose nearest point to it is its foot
     * @param feet receives each place's vertex
     */
    Segments split(Points places, int[] targets, int[] feet) {
        long[] order = new long[places.size()];
        Arrays.setAll(order, place -> (long) targets[place] << 32 | place);
        Arrays.sort(order);
        Segments pieces = new Segments(metres, map, size + order.length);
        for (int segment = 0, next = 0; segment < size; segment++) {
            int first = next;
            for (; next < order.length && order[next] >> 32 == segment; next++) {
                int place = (int) order[next];
                double share = along(segment, places.x(place), places.y(place));
                order[next] = (long) (share * Integer.MAX_VALUE) << 32 | place;
            }
            Arrays.sort(order, first, next);
            int last = starts[segment];
            for (int i = first; i < next; i++) {
                int place = (int) order[i];
                double share = along(segment, places.x(place), places.y(place));
                boolean again = distance(last, xAt(segment, share), yAt(segment, share)) < SAME_PLACE;
                feet[place] = again ? last : vertexAt(segment, share);
                pieces.add(last, feet[place], goings[segment]);
                last = feet[place];
            }
            pieces.add(last, ends[segment], goings[segment]);
        }
        return pieces;
    }

    private static double between(double a, double b, double share) {
        return a + share * (b - a);
    }
}
