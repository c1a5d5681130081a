package org.allot.internal.streets;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.allot.internal.cells.CellLayout;
import org.allot.internal.cells.Cells;
import org.allot.internal.cells.Routes;
import org.allot.internal.raster.RingCounter;
import org.allot.internal.streets.Borders.Corner;
import org.allot.internal.streets.Borders.Edge;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.Intersection;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.math.Vector2D;

/**
 * Turns the stairs between zones of cells into straight lines. Again and again a path A B C D becomes a shorter A E D,
 * the slightest change first, with E placed so that each side gains as much demand as it loses. After every step
 *
 * <ul>
 *   <li>each zone holds the same demand, counted on the original pixels;
 *   <li>each cell's centre, from where its trip was measured, is in the same zone;
 *   <li>no part of a cell whose demand is unserved is in a zone;
 *   <li>the zones are a valid coverage with the same parts, holes and junctions.
 * </ul>
 *
 * Lengths are in cells.
 */
public final class Straightening {
    /** One step moves a border by no more than this. */
    private static final double FARTHEST = 0.75;

    /** Borders keep this far from centres and from each other, which no rounding or reprojection undoes. */
    private static final double CLEARANCE = 0.01;

    /** A line that is this far from a cell's centre misses the cell. */
    private static final double CORNER = Math.sqrt(0.5);

    /** The share of all demand that one step may shift, which is the rounding of a count. */
    private static final double BALANCED = 1e-14;

    /** A line spans no more cells than this with its box, since each step looks at all of them. */
    private static final double MOST_CELLS = 4096;

    private static final int SECANT_STEPS = 12;

    private final Routes routes;
    private final Cells cells;
    private final CellLayout layout;
    private final Envelope interior;
    private final RingCounter counter;
    private final Borders borders;

    /** Ties go by position, so that a border which two plans have in common is drawn alike in both. */
    private final PriorityQueue<Step> steps = new PriorityQueue<>(
            Comparator.comparingDouble(Step::shift).thenComparing(Step::e).thenComparing(step -> step.b.at));

    private record Step(Corner a, Corner b, Corner c, Corner d, Coordinate e, double shift) {
        boolean isStale() {
            return !b.neighbours.contains(a) || !c.neighbours.contains(d);
        }

        Coordinate[] oldPath() {
            return new Coordinate[] {a.at, b.at, c.at, d.at};
        }
    }

    private Straightening(MultiPolygon[] zones, Routes routes) {
        this.routes = routes;
        cells = routes.network().cells();
        layout = cells.layout();
        interior = new Envelope(CLEARANCE, layout.width() - CLEARANCE, CLEARANCE, layout.height() - CLEARANCE);
        counter = new RingCounter(cells.source());
        borders = new Borders(zones, layout);
    }

    /** Takes the unions of the routes' cells in map coordinates, not cut to a study area. */
    public static MultiPolygon[] of(MultiPolygon[] zones, Routes routes, Job job) {
        return new Straightening(zones, routes).straighten(job);
    }

    private MultiPolygon[] straighten(Job job) {
        for (Corner b : borders.corners()) {
            b.neighbours.stream().filter(b::isBefore).forEach(c -> propose(b, c));
        }
        for (Step step = steps.poll(); step != null; step = steps.poll()) {
            Coordinate e = step.isStale() ? null : balanced(step);
            if (e != null && isAllowed(step, e)) {
                job.checkCancelled();
                Corner merged = borders.merge(step.b, step.c, e);
                for (Corner end : merged.neighbours) {
                    end.neighbours.forEach(next -> propose(end, next));
                }
            }
        }
        return borders.zones();
    }

    /** Offers places for E that keep the area: on the line A B, on the line C D, and beside the middle of B C. */
    private void propose(Corner one, Corner other) {
        Corner b = one.isBefore(other) ? one : other;
        Corner c = one.isBefore(other) ? other : one;
        if (!b.isBend() || !c.isBend() || !interior.covers(b.at) || !interior.covers(c.at)) {
            return;
        }
        Corner a = b.beyond(c);
        Corner d = c.beyond(b);
        LineSegment chord = new LineSegment(a.at, d.at);
        if (chord.getLength() < CLEARANCE || new Envelope(a.at, d.at).getArea() > MOST_CELLS) {
            return;
        }
        Coordinate[] ring = {a.at, b.at, c.at, d.at, a.at};
        LineSegment level = chord.offset(2 * Area.ofRingSigned(ring) / chord.getLength());
        propose(a, b, c, d, Intersection.intersection(level.p0, level.p1, a.at, b.at));
        propose(a, b, c, d, Intersection.intersection(level.p0, level.p1, c.at, d.at));
        propose(a, b, c, d, level.project(LineSegment.midPoint(b.at, c.at)));
    }

    private void propose(Corner a, Corner b, Corner c, Corner d, @Nullable Coordinate e) {
        if (e != null) {
            double shift = shift(new Coordinate[] {a.at, b.at, c.at, d.at}, e);
            if (shift <= FARTHEST) {
                steps.add(new Step(a, b, c, d, e, shift));
            }
        }
    }

    private static double shift(Coordinate[] old, Coordinate e) {
        Coordinate[] path = {old[0], e, old[3]};
        return Math.max(
                Distance.pointToSegmentString(e, old),
                Math.max(Distance.pointToSegmentString(old[1], path), Distance.pointToSegmentString(old[2], path)));
    }

    /** Moves E across the chord until the demand is kept instead of the area; null if it finds no such place nearby. */
    private @Nullable Coordinate balanced(Step step) {
        Vector2D across = Vector2D.create(step.a.at, step.d.at).normalize().rotateByQuarterCircle(1);
        double wanted = flux(step.oldPath());
        double lastOffset = 0;
        double lastExcess = 0;
        double offset = 0;
        for (int i = 0; i < SECANT_STEPS && Math.abs(offset) <= FARTHEST; i++) {
            Coordinate e = across.multiply(offset).translate(step.e);
            double excess = flux(step.a.at, e, step.d.at) - wanted;
            if (Math.abs(excess) <= BALANCED * cells.source().total()) {
                return e;
            }
            double next = i == 0 ? CLEARANCE : offset - excess * (offset - lastOffset) / (excess - lastExcess);
            lastOffset = offset;
            lastExcess = excess;
            offset = next;
        }
        return null;
    }

    private double flux(Coordinate... path) {
        double flux = 0;
        Coordinate from = onPixels(path[0]);
        for (int i = 1; i < path.length; i++) {
            Coordinate to = onPixels(path[i]);
            flux += counter.flux(from, to);
            from = to;
        }
        return flux;
    }

    private Coordinate onPixels(Coordinate at) {
        Coordinate onMap = layout.toMap().apply(at);
        return cells.source().mapToPixel().transform(onMap, onMap);
    }

    private boolean isAllowed(Step step, Coordinate e) {
        Coordinate a = step.a.at;
        Coordinate d = step.d.at;
        double oldLength = a.distance(step.b.at) + step.b.at.distance(step.c.at) + step.c.at.distance(d);
        if (!interior.covers(e)
                || a.distance(e) + e.distance(d) > oldLength + CLEARANCE
                || shift(step.oldPath(), e) > FARTHEST
                || Math.min(Distance.pointToSegment(a, e, d), Distance.pointToSegment(d, e, a)) < CLEARANCE) {
            return false;
        }
        Coordinate[] swept = {a, step.b.at, step.c.at, d, e, a};
        Envelope box = CoordinateArrays.envelope(swept);
        box.expandBy(CLEARANCE);
        return keepsCells(new Coordinate[] {a, e, d}, swept, box)
                && !borders.anyEdge(box, edge -> isInTheWay(edge, step, e, swept));
    }

    private boolean keepsCells(Coordinate[] path, Coordinate[] swept, Envelope box) {
        Coordinate centre = new Coordinate();
        for (int row = (int) box.getMinY(); row < Math.min(box.getMaxY(), layout.height()); row++) {
            for (int column = (int) box.getMinX(); column < Math.min(box.getMaxX(), layout.width()); column++) {
                centre.x = column + 0.5;
                centre.y = row + 0.5;
                double distance = Distance.pointToSegmentString(centre, path);
                if (distance < CLEARANCE
                        || (distance < CORNER && isUnserved(row * layout.width() + column))
                        || (distance <= 2 * FARTHEST && PointLocation.isInRing(centre, swept))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isUnserved(int cell) {
        return Double.isNaN(routes.cost(cell)) && cells.demand(cell) > 0;
    }

    /** An edge that the new path neither meets nor nearly meets is wholly inside the swept land, or wholly outside. */
    private static boolean isInTheWay(Edge edge, Step step, Coordinate e, Coordinate[] swept) {
        if (edge.from() == step.b || edge.from() == step.c || edge.to() == step.b || edge.to() == step.c) {
            return false;
        }
        return grazes(edge, step.a, e)
                || grazes(edge, step.d, e)
                || PointLocation.isInRing(LineSegment.midPoint(edge.from().at, edge.to().at), swept);
    }

    /** Whether an edge comes near the line from an end to E, other than by starting at that end. */
    private static boolean grazes(Edge edge, Corner end, Coordinate e) {
        if (edge.from() != end && edge.to() != end) {
            return Distance.segmentToSegment(edge.from().at, edge.to().at, end.at, e) < CLEARANCE;
        }
        Coordinate other = edge.from() == end ? edge.to().at : edge.from().at;
        return Math.min(Distance.pointToSegment(other, end.at, e), Distance.pointToSegment(e, end.at, other))
                < CLEARANCE;
    }
}
