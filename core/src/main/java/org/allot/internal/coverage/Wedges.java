package org.allot.internal.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.allot.internal.raster.PlaneWalk;
import org.allot.internal.raster.Points;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Cuts the cells of shared addresses into a wedge for each site. A cut ends on a border, where the cell across it needs
 * the same vertex, so all cuts are planned before any ring is drawn. Works in the plane.
 */
final class Wedges {
    private static final int BISECTIONS = 50;
    /** A cut that ends this near a vertex, as a share of the segment, ends on it. */
    private static final double AT_VERTEX = 1e-9;

    /** The ring's end, which is at its first vertex but must not be taken for it. */
    private static final Coordinate WHOLE_TURN = new Coordinate(Double.NaN, Double.NaN);

    private final PlaneWalk walk;
    /** Below this a cell has no demand, and is cut by area. */
    private final double noDemand;

    private final Map<LineSegment, List<Coordinate>> added = new HashMap<>();

    Wedges(PlaneWalk walk, double totalDemand) {
        this.walk = walk;
        this.noDemand = 1e-12 * totalDemand;
    }

    /** Where each wedge begins on the ring, so that their demand is in the given proportions. */
    Coordinate[] plan(Points ring, Coordinate site, double[] proportions) {
        boolean byArea = false;
        double[] before = fan(ring, site, false);
        if (before[ring.size()] < noDemand) {
            byArea = true;
            before = fan(ring, site, true);
        }
        double scale = before[ring.size()] / Arrays.stream(proportions).sum();
        Coordinate[] starts = new Coordinate[proportions.length];
        starts[0] = vertex(ring, 0);
        double wanted = 0;
        int segment = 0;
        for (int wedge = 1; wedge < starts.length; wedge++) {
            wanted += scale * proportions[wedge - 1];
            while (segment + 1 < ring.size() && before[segment + 1] < wanted) {
                segment++;
            }
            LineSegment side = new LineSegment(vertex(ring, segment), vertex(ring, segment + 1));
            Coordinate cut = cut(side, site, wanted - before[segment], byArea);
            starts[wedge] = segment + 1 == ring.size() && cut.equals2D(side.p1) ? WHOLE_TURN : cut;
        }
        return starts;
    }

    /** The ring with the ends of all cuts that fall on it. */
    Points withCuts(Points ring) {
        if (added.isEmpty()) {
            return ring;
        }
        Points full = new Points();
        for (int i = 0; i < ring.size(); i++) {
            Coordinate from = vertex(ring, i);
            full.addDistinct(from.x, from.y);
            List<Coordinate> cuts = added.get(key(from, vertex(ring, i + 1)));
            if (cuts != null) {
                cuts.stream()
                        .sorted(Comparator.comparingDouble(from::distance))
                        .forEach(cut -> full.addDistinct(cut.x, cut.y));
            }
        }
        return full;
    }

    /** Divides a ring that has its cuts. A wedge that begins where the next one does is empty. */
    static Points[] divide(Points ring, Coordinate site, Coordinate[] starts) {
        Points[] wedges = new Points[starts.length];
        int at = 0;
        for (int wedge = 0; wedge < starts.length; wedge++) {
            int end = at;
            while (end < ring.size()
                    && (wedge + 1 == starts.length || !vertex(ring, end).equals2D(starts[wedge + 1]))) {
                end++;
            }
            wedges[wedge] = end - at == ring.size() ? ring : new Points();
            if (at < end && end - at < ring.size()) {
                wedges[wedge].add(site.x, site.y);
                for (int i = at; i <= end; i++) {
                    wedges[wedge].add(ring.x(i % ring.size()), ring.y(i % ring.size()));
                }
            }
            at = end;
        }
        return wedges;
    }

    /** What the triangles from the site to the ring's segments hold, summed up to each vertex. */
    private double[] fan(Points ring, Coordinate site, boolean byArea) {
        double[] before = new double[ring.size() + 1];
        for (int i = 0; i < ring.size(); i++) {
            before[i + 1] = before[i] + triangle(site, vertex(ring, i), vertex(ring, i + 1), byArea);
        }
        return before;
    }

    private Coordinate cut(LineSegment side, Coordinate site, double wanted, boolean byArea) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (triangle(site, side.p0, side.pointAlong(middle), byArea) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        if (low < AT_VERTEX || low > 1 - AT_VERTEX) {
            return low < AT_VERTEX ? side.p0 : side.p1;
        }
        Coordinate cut = side.pointAlong(low);
        added.computeIfAbsent(key(side.p0, side.p1), key -> new ArrayList<>()).add(cut);
        return cut;
    }

    private double triangle(Coordinate a, Coordinate b, Coordinate c, boolean byArea) {
        return byArea
                ? (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
                : walk.flux(a.x, a.y, b.x, b.y) + walk.flux(b.x, b.y, c.x, c.y) + walk.flux(c.x, c.y, a.x, a.y);
    }

    private static LineSegment key(Coordinate a, Coordinate b) {
        LineSegment segment = new LineSegment(a, b);
        segment.normalize();
        return segment;
    }

    private static Coordinate vertex(Points ring, int index) {
        return new Coordinate(ring.x(index % ring.size()), ring.y(index % ring.size()));
    }
}
