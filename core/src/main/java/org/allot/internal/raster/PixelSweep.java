package org.allot.internal.raster;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Cuts a polygon into blocks of whole pixels and parts of single pixels, by halving it again and again. Stretches
 * without demand are skipped. One instance serves one thread.
 */
public final class PixelSweep {
    /** Receives the pieces, which do not overlap. */
    public interface Visitor {
        /** The pixels of a row from one column up to another, all wholly inside. */
        void whole(int row, int fromColumn, int toColumn);

        /** Part of a populated pixel, as a ring of positive area in pixel coordinates that is valid during the call. */
        void part(int row, int column, Points ring);
    }

    private final RunningSums counts;
    private final List<Points> halves = new ArrayList<>();

    public PixelSweep(RunningSums counts) {
        this.counts = counts;
    }

    /** Sweeps valid polygons, which {@code toPixel} maps to pixel coordinates. */
    public void sweep(Geometry polygons, AffineTransformation toPixel, Visitor visitor) {
        for (int part = 0; part < polygons.getNumGeometries(); part++) {
            Polygon polygon = (Polygon) polygons.getGeometryN(part);
            if (polygon.isEmpty()) {
                continue;
            }
            Points ring = oriented(polygon.getExteriorRing(), toPixel, 1);
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                // Going to the hole and back along one line encloses nothing, and leaves a single ring to cut.
                Points inner = oriented(polygon.getInteriorRingN(hole), toPixel, -1);
                for (int i = 0; i < inner.size(); i++) {
                    ring.add(inner.x(i), inner.y(i));
                }
                ring.add(ring.x(0), ring.y(0));
            }
            sweep(ring, visitor);
        }
    }

    /** Sweeps a ring of positive area in pixel coordinates. It may reach beyond the raster. */
    public void sweep(Points ring, Visitor visitor) {
        halve(ring.clipped(counts.width(), counts.height()), 0, visitor);
    }

    private void halve(Points ring, int depth, Visitor visitor) {
        if (ring.size() < 3) {
            return;
        }
        double minX = ring.x(0);
        double maxX = minX;
        double minY = ring.y(0);
        double maxY = minY;
        for (int i = 1; i < ring.size(); i++) {
            double x = ring.x(i);
            double y = ring.y(i);
            minX = x < minX ? x : minX;
            maxX = x > maxX ? x : maxX;
            minY = y < minY ? y : minY;
            maxY = y > maxY ? y : maxY;
        }
        int left = Math.max(0, (int) minX);
        int top = Math.max(0, (int) minY);
        int right = Math.min(counts.width(), (int) Math.ceil(maxX));
        int bottom = Math.min(counts.height(), (int) Math.ceil(maxY));
        if (left >= right || top >= bottom || counts.isEmpty(left, top, right, bottom)) {
            return;
        }
        if (followsSides(ring, left, top, right, bottom)) {
            if (ring.signedArea() > 0.5) {
                for (int row = top; row < bottom; row++) {
                    visitor.whole(row, left, right);
                }
            }
        } else if (right - left == 1 && bottom - top == 1) {
            visitor.part(top, left, ring);
        } else {
            while (halves.size() < depth + 2) {
                halves.add(new Points());
            }
            boolean wide = right - left > bottom - top;
            int middle = wide ? (left + right) >>> 1 : (top + bottom) >>> 1;
            ring.split(wide, middle, halves.get(depth), halves.get(depth + 1));
            halve(halves.get(depth), depth + 2, visitor);
            halve(halves.get(depth + 1), depth + 2, visitor);
        }
    }

    /** A ring that never leaves the sides of a block holds all of it or none. Cuts lie on whole numbers exactly. */
    private static boolean followsSides(Points ring, int left, int top, int right, int bottom) {
        for (int i = 0, previous = ring.size() - 1; i < ring.size(); previous = i++) {
            double x = ring.x(i);
            double y = ring.y(i);
            if (!(x == ring.x(previous) && (x == left || x == right))
                    && !(y == ring.y(previous) && (y == top || y == bottom))) {
                return false;
            }
        }
        return true;
    }

    /** The ring in pixel coordinates, with its closing point, and with an area of the given sign. */
    private static Points oriented(LinearRing ring, AffineTransformation toPixel, int sign) {
        Points points = new Points();
        Coordinate pixel = new Coordinate();
        for (Coordinate vertex : ring.getCoordinates()) {
            toPixel.transform(vertex, pixel);
            points.add(pixel.x, pixel.y);
        }
        if (points.signedArea() * sign < 0) {
            points.reverse();
        }
        return points;
    }
}
