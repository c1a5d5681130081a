package org.allot.internal.streets;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.allot.InvalidInputException;
import org.allot.Projection;
import org.allot.Street;
import org.allot.internal.raster.PlaneMap;
import org.allot.internal.raster.Points;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;

/** Lines as segments in metres, which meet wherever they have a vertex in common. */
final class Linework {
    private final Points metres = new Points();
    private final Points map = new Points();
    private final Segments segments;
    private final BitSet ends = new BitSet();
    private final PlaneMap toMetres;
    /** A hash table of vertices by their coordinates. It holds their numbers plus 1. */
    private final int[] slots;

    Linework(List<Street> streets, Projection projection) {
        Envelope box = new Envelope();
        int points = 0;
        for (Street street : streets) {
            box.expandToInclude(street.line().getEnvelopeInternal());
            points += street.line().getNumPoints();
        }
        toMetres = sample(box, projection::toMetres);
        slots = new int[4 * Integer.highestOneBit(points + 1)];
        segments = new Segments(metres, map, Math.max(0, points - streets.size()));
        Map<Going, Going> goings = new HashMap<>();
        for (long key : inSpatialOrder(streets, box)) {
            Street street = streets.get((int) key);
            if (street.speed() + street.backSpeed() > 0 && !street.line().isEmpty()) {
                Going going = new Going(street.speed(), street.backSpeed(), street.joinable());
                add(street.line().getCoordinateSequence(), goings.computeIfAbsent(going, same -> same));
            }
        }
    }

    Segments segments() {
        return segments;
    }

    /** The vertices at which a line starts or ends. */
    BitSet ends() {
        return ends;
    }

    private static PlaneMap sample(Envelope box, UnaryOperator<Coordinate> exact) {
        Envelope domain = box.maxExtent() > 0 ? box.copy() : new Envelope(0, 1, 0, 1);
        // One straight street has a box without area.
        domain.expandBy(domain.maxExtent() / 100);
        return PlaneMap.sample(domain, exact);
    }

    /** Everything later is faster if streets that are near each other are also near in memory. */
    private static long[] inSpatialOrder(List<Street> streets, Envelope box) {
        long[] order = new long[streets.size()];
        Arrays.setAll(order, i -> {
            Envelope line = streets.get(i).line().getEnvelopeInternal();
            return SegmentTree.sortKey(box, line.getMinX(), line.getMinY(), i);
        });
        Arrays.sort(order);
        return order;
    }

    private void add(CoordinateSequence line, Going going) {
        int last = vertex(line.getX(0), line.getY(0));
        ends.set(last);
        for (int i = 1; i < line.size(); i++) {
            int next = vertex(line.getX(i), line.getY(i));
            segments.add(last, next, going);
            last = next;
        }
        ends.set(last);
    }

    private int vertex(double x, double y) {
        // Adding 0 makes -0 hash as 0 does.
        long hash = Long.rotateLeft(Double.doubleToLongBits(x + 0.0) * 0x9E3779B97F4A7C15L, 32);
        hash = (hash ^ Long.reverseBytes(Double.doubleToLongBits(y + 0.0))) * 0x9E3779B97F4A7C15L;
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
        for (; slots[slot] > 0; slot = (slot + 1) & (slots.length - 1)) {
            if (map.x(slots[slot] - 1) == x && map.y(slots[slot] - 1) == y) {
                return slots[slot] - 1;
            }
        }
        double east = toMetres.x(x, y);
        double north = toMetres.y(x, y);
        if (!Double.isFinite(east + north)) {
            throw new InvalidInputException("The lines around (" + x + ", " + y
                    + ") have no place in the demand's plane. Check their coordinates, or cut them to the study.");
        }
        map.add(x, y);
        metres.add(east, north);
        slots[slot] = map.size();
        return map.size() - 1;
    }
}
