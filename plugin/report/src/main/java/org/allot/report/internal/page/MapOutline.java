package org.allot.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.allot.Projection;
import org.allot.Zone;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A zone's rings and other lines, made small enough to send: in metres, simplified, and as whole steps from vertex to vertex. */
final class MapOutline {
    /** A straight edge in degrees is a curve in metres, so long edges are split before they are projected. */
    private static final int PIECES_PER_SIZE = 16;

    /** A zone is true to one part in this many of its size. */
    private static final double FINENESS = 200;

    private MapOutline() {}

    /**
     * How far any border may move: about a pixel when a small zone is in view. It is the same for all zones, or a large
     * one would visibly part from its small neighbours.
     */
    static double tolerance(List<Zone> zones) {
        double[] areas = zones.stream()
                .mapToDouble(Zone::area)
                .filter(area -> area > 0)
                .sorted()
                .toArray();
        return areas.length == 0 ? 0 : Math.sqrt(areas[areas.length / 10]) / FINENESS;
    }

    /** Each ring as x, y, then dx, dy for every further vertex, in multiples of {@code step} metres. */
    static List<long[]> of(Geometry zone, Projection projection, double tolerance, double step) {
        double longest = zone.getEnvelopeInternal().getDiameter() / PIECES_PER_SIZE;
        List<?> rings = LinearComponentExtracter.getLines(zone);
        return rings.stream()
                .map(ring -> project((LineString) ring, projection, longest))
                .map(ring -> steps(simplify(ring, tolerance), step))
                .filter(ring -> ring.length >= 8)
                .toList();
    }

    /** The lines of a shape in the same form, each to its last vertex. */
    static List<long[]> lines(Geometry shape, Projection projection, double tolerance, double step) {
        double longest = Math.max(shape.getEnvelopeInternal().getDiameter() / PIECES_PER_SIZE, Double.MIN_NORMAL);
        List<?> lines = LinearComponentExtracter.getLines(shape);
        return lines.stream()
                .map(line -> project((LineString) line, projection, longest))
                .map(line -> steps(DouglasPeuckerSimplifier.simplify(line, tolerance), step))
                .filter(line -> line.length >= 4)
                .toList();
    }

    private static Geometry simplify(LineString ring, double tolerance) {
        double keepsShape = ring.getEnvelopeInternal().getDiameter() / FINENESS;
        return DouglasPeuckerSimplifier.simplify(ring, Math.min(tolerance, keepsShape));
    }

    private static LineString project(LineString ring, Projection projection, double longest) {
        List<Coordinate> points = new ArrayList<>();
        for (int i = 1; i < ring.getNumPoints(); i++) {
            LineSegment edge = new LineSegment(ring.getCoordinateN(i - 1), ring.getCoordinateN(i));
            int pieces = (int) Math.ceil(edge.getLength() / longest);
            for (int piece = 0; piece < pieces; piece++) {
                points.add(projection.toMetres(edge.pointAlong(piece / (double) pieces)));
            }
        }
        if (!points.isEmpty()) {
            points.add(projection.toMetres(ring.getCoordinateN(ring.getNumPoints() - 1)));
        }
        return ring.getFactory().createLineString(points.toArray(Coordinate[]::new));
    }

    private static long[] steps(Geometry ring, double step) {
        LongStream.Builder steps = LongStream.builder();
        long x = 0;
        long y = 0;
        for (Coordinate vertex : ring.getCoordinates()) {
            long dx = Math.round(vertex.x / step) - x;
            long dy = Math.round(vertex.y / step) - y;
            steps.add(dx).add(dy);
            x += dx;
            y += dy;
        }
        return steps.build().toArray();
    }
}
