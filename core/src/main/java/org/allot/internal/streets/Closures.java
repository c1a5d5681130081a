package org.allot.internal.streets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.allot.Projection;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.geom.util.GeometryEditor.CoordinateOperation;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;

/** Barriers, in metres. They cut gaps into streets and stand between a door and a street. Threads may share them. */
final class Closures {
    /** How many metres before a barrier a street ends. */
    private static final double CLEARANCE = 0.1;

    private final STRtree sides = new STRtree();
    /** One for each polygon, since polygons may overlap. */
    private final STRtree insides = new STRtree();

    Closures(Geometry barriers, Projection projection) {
        Geometry inMetres = new GeometryEditor(new GeometryFactory()).edit(barriers, new CoordinateOperation() {
            @Override
            public Coordinate[] edit(Coordinate[] points, Geometry part) {
                return Arrays.stream(points).map(projection::toMetres).toArray(Coordinate[]::new);
            }
        });
        for (Object line : LinearComponentExtracter.getLines(inMetres)) {
            Coordinate[] points = ((LineString) line).getCoordinates();
            for (int i = 1; i < points.length; i++) {
                sides.insert(new Envelope(points[i - 1], points[i]), new LineSegment(points[i - 1], points[i]));
            }
        }
        for (Object polygon : PolygonExtracter.getPolygons(inMetres)) {
            insides.insert(((Polygon) polygon).getEnvelopeInternal(), new IndexedPointInAreaLocator((Polygon) polygon));
        }
        sides.build();
        insides.build();
    }

    boolean isEmpty() {
        return sides.isEmpty();
    }

    boolean covers(double x, double y) {
        Coordinate point = new Coordinate(x, y);
        for (Object inside : insides.query(new Envelope(point))) {
            if (((IndexedPointInAreaLocator) inside).locate(point) != Location.EXTERIOR) {
                return true;
            }
        }
        return false;
    }

    boolean separates(double x, double y, double otherX, double otherY) {
        return !meetings(new LineSegment(x, y, otherX, otherY)).isEmpty();
    }

    /** The streets without what touches a barrier or lies in one. The rest of a street stays open up to there. */
    Segments cut(Segments streets) {
        Segments open = streets.blank();
        for (int segment = 0; segment < streets.size(); segment++) {
            int start = streets.start(segment);
            int end = streets.end(segment);
            double clearance = CLEARANCE / streets.length(segment);
            double from = 0;
            for (Meeting meeting :
                    meetings(new LineSegment(streets.x(start), streets.y(start), streets.x(end), streets.y(end)))) {
                keep(streets, segment, from, meeting.first - clearance, open);
                from = Math.max(from, meeting.last + clearance);
            }
            keep(streets, segment, from, 1, open);
        }
        return open;
    }

    private void keep(Segments streets, int segment, double from, double to, Segments open) {
        double middle = (from + to) / 2;
        if (from < to && !covers(streets.xAt(segment, middle), streets.yAt(segment, middle))) {
            int start = from == 0 ? streets.start(segment) : streets.vertexAt(segment, from);
            open.add(start, to == 1 ? streets.end(segment) : streets.vertexAt(segment, to), streets.going(segment));
        }
    }

    /** In shares of a line. They differ where a barrier runs along it. */
    private record Meeting(double first, double last) {}

    private List<Meeting> meetings(LineSegment line) {
        List<Meeting> meetings = new ArrayList<>();
        LineIntersector crossing = new RobustLineIntersector();
        sides.query(new Envelope(line.p0, line.p1), item -> {
            LineSegment side = (LineSegment) item;
            crossing.computeIntersection(line.p0, line.p1, side.p0, side.p1);
            if (crossing.hasIntersection()) {
                double a = line.segmentFraction(crossing.getIntersection(0));
                double b = line.segmentFraction(crossing.getIntersection(crossing.getIntersectionNum() - 1));
                meetings.add(new Meeting(Math.min(a, b), Math.max(a, b)));
            }
        });
        meetings.sort(Comparator.comparingDouble(Meeting::first));
        return meetings;
    }
}
