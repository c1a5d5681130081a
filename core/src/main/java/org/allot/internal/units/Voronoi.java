package org.allot.internal.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/** The borders between the Voronoi cells of distinct points. Cells are never built, since only the borders of zones are drawn. */
final class Voronoi {
    /** A border shorter than this share of the way between its points is a corner, as on a square grid. */
    private static final double CORNER = 1e-3;

    private static final int CURVE_LEVEL = 12;

    private final List<Coordinate> points;
    private final Envelope extent;
    private final List<Side> sides = new ArrayList<>();
    private final STRtree index = new STRtree();

    /** The border between the cells of two points. */
    record Side(int one, int other, Coordinate start, Coordinate end) {}

    /** @param extent holds the points, and begins at 0 */
    Voronoi(List<Coordinate> points, Envelope extent, Job job) {
        this.points = points;
        this.extent = extent;
        QuadEdgeSubdivision triangles = new QuadEdgeSubdivision(extent, 0);
        IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(triangles);
        triangulator.forceConvex(false);
        // Each point is sought from the one before, which along this curve is near it.
        for (long key : IntStream.range(0, points.size())
                .mapToLong(i -> (long) onCurve(points.get(i)) << Integer.SIZE | i)
                .sorted()
                .toArray()) {
            job.checkCancelled();
            Coordinate point = points.get((int) key);
            triangulator.insertSite(new Vertex(point.x, point.y, (int) key));
            index.insert(new Envelope(point), (int) key);
        }
        for (Object each : triangles.getPrimaryEdges(false)) {
            QuadEdge edge = (QuadEdge) each;
            sides.add(new Side(
                    (int) edge.orig().getZ(), (int) edge.dest().getZ(), centreOnLeft(edge), centreOnLeft(edge.sym())));
        }
    }

    List<Side> sides() {
        return sides;
    }

    /** Whether two cells share more than a corner, and do so within the extent. */
    boolean joins(Side side) {
        return side.start.distance(side.end) > CORNER * points.get(side.one).distance(points.get(side.other))
                && extent.intersects(side.start, side.end);
    }

    /** The point in whose cell a place lies. */
    int nearest(Coordinate place) {
        return (Integer) index.nearestNeighbour(
                new Envelope(place), -1, (one, other) -> bounds(one).distance(bounds(other)));
    }

    private static Envelope bounds(ItemBoundable item) {
        return (Envelope) item.getBounds();
    }

    private int onCurve(Coordinate point) {
        double scale = HilbertCode.maxOrdinate(CURVE_LEVEL) / extent.maxExtent();
        return HilbertCode.encode(CURVE_LEVEL, (int) Math.max(0, scale * point.x), (int) Math.max(0, scale * point.y));
    }

    /** The corners are sorted, so that all three sides of a triangle get the same digits. */
    private static Coordinate centreOnLeft(QuadEdge edge) {
        Coordinate[] corners = {
            edge.orig().getCoordinate(),
            edge.dest().getCoordinate(),
            edge.oNext().dest().getCoordinate()
        };
        Arrays.sort(corners, Comparator.naturalOrder());
        return Triangle.circumcentreDD(corners[0], corners[1], corners[2]);
    }
}
