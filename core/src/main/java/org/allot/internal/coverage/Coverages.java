package org.allot.internal.coverage;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.allot.internal.work.Job;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Cuts a coverage to an outline, or moves it to another CRS, and keeps it one. */
public final class Coverages {
    private Coverages() {}

    /** The parts of the zones that lie inside valid polygons. */
    public static MultiPolygon[] cut(MultiPolygon[] whole, Geometry area, Job job) {
        MultiPolygon[] zones = whole.clone();
        boolean[] faulty = new boolean[zones.length];
        keepInside(zones, faulty, area, job);
        Overlay.mend(zones, faulty, area, false);
        return zones;
    }

    /** Marks the zones that an area's outline meets, and drops the parts of all others that lie outside. */
    static void keepInside(MultiPolygon[] zones, boolean[] faulty, Geometry area, Job job) {
        PreparedGeometry inside = PreparedGeometryFactory.prepare(area);
        PreparedGeometry outline = PreparedGeometryFactory.prepare(area.getBoundary());
        GeometryFactory factory = area.getFactory();
        for (int i = 0; i < zones.length; i++) {
            job.checkCancelled();
            faulty[i] |= outline.intersects(zones[i]);
            if (!faulty[i]) {
                zones[i] = zones[i].getFactory()
                        .createMultiPolygon(IntStream.range(0, zones[i].getNumGeometries())
                                .mapToObj(zones[i]::getGeometryN)
                                .filter(part -> inside.intersects(factory.createPoint(part.getCoordinate())))
                                .toArray(Polygon[]::new));
            }
        }
    }

    /**
     * Divides long segments, the same way in the zones on both sides, and maps every vertex. Zones so thin that the
     * map's curvature makes their sides cross are rebuilt.
     */
    public static List<MultiPolygon> transform(
            List<MultiPolygon> zones, double longestSegment, UnaryOperator<Coordinate> map) {
        MultiPolygon[] moved = new MultiPolygon[zones.size()];
        boolean[] faulty = new boolean[moved.length];
        for (int i = 0; i < moved.length; i++) {
            MultiPolygon zone = zones.get(i);
            Polygon[] parts = new Polygon[zone.getNumGeometries()];
            for (int p = 0; p < parts.length; p++) {
                Polygon part = (Polygon) zone.getGeometryN(p);
                LinearRing[] holes = new LinearRing[part.getNumInteriorRing()];
                for (int h = 0; h < holes.length; h++) {
                    holes[h] = transform(part.getInteriorRingN(h), longestSegment, map, false);
                }
                LinearRing shell = transform(part.getExteriorRing(), longestSegment, map, true);
                parts[p] = zone.getFactory().createPolygon(shell, holes);
            }
            moved[i] = zone.getFactory().createMultiPolygon(parts);
            faulty[i] = !moved[i].isValid();
        }
        Overlay.mend(moved, faulty, null, false);
        return List.of(moved);
    }

    private static LinearRing transform(
            LinearRing ring, double longestSegment, UnaryOperator<Coordinate> map, boolean anticlockwise) {
        Coordinate[] vertices = ring.getCoordinates();
        CoordinateList mapped = new CoordinateList();
        for (int i = 0; i + 1 < vertices.length; i++) {
            mapped.add(map.apply(vertices[i].copy()), true);
            boolean forward = vertices[i].compareTo(vertices[i + 1]) < 0;
            LineSegment segment = new LineSegment(vertices[forward ? i : i + 1], vertices[forward ? i + 1 : i]);
            int parts = (int) Math.ceil(segment.getLength() / longestSegment);
            for (int part = 1; part < parts; part++) {
                mapped.add(map.apply(segment.pointAlong((double) (forward ? part : parts - part) / parts)), true);
            }
        }
        if (!mapped.isEmpty()) {
            mapped.add(mapped.getCoordinate(0).copy(), true);
        }
        Coordinate[] closed = mapped.toCoordinateArray();
        LinearRing result = ring.getFactory().createLinearRing(closed);
        return closed.length == 0 || Orientation.isCCW(closed) == anticlockwise ? result : result.reverse();
    }
}
