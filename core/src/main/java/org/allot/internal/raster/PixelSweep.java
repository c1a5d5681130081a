package org.allot.internal.raster;

import java.util.Arrays;
import org.allot.internal.raster.Passages.Passage;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Cuts polygons into runs of whole pixels and parts of single pixels, row by row. What is inside follows from counting
 * the rings' passages through the top of each row, so rounding can move a vertex but never win or lose a pixel. One
 * instance serves one thread.
 */
public final class PixelSweep {
    /** Receives the pieces, each pixel at most once. */
    public interface Visitor {
        /** The pixels of a row from one column up to another. Some are populated, and those are wholly inside. */
        void whole(int row, int fromColumn, int toColumn);

        /** Part of a populated pixel, which has a positive area and is valid during the call. */
        void part(int row, int column, PixelPart part);
    }

    /** A vertex this near a pixel's side was on it before it was mapped. */
    private static final double ON_SIDE = 1e-11;

    private final RunningSums counts;
    private final Tiles tiles;
    private final Passages passages;
    private final PixelPart part = new PixelPart();
    private final Points ring = new Points();
    private final Coordinate pixel = new Coordinate();
    private Gate[] gates = new Gate[0];
    private int gateCount;

    /** Where a passage enters or leaves the present pixel. */
    private static final class Gate {
        int side;
        int point;
        /** Grows along the way round the pixel. */
        double order;
        /** What it adds to the winding of the pixel's sides from here on. */
        int change;
    }

    public PixelSweep(RunningSums counts) {
        this.counts = counts;
        tiles = counts.tiles();
        passages = new Passages(counts);
    }

    /** Sweeps valid polygons, which {@code toPixel} maps to pixel coordinates. */
    public void sweep(Geometry polygons, AffineTransformation toPixel, Visitor visitor) {
        passages.clear();
        for (int i = 0; i < polygons.getNumGeometries(); i++) {
            Polygon polygon = (Polygon) polygons.getGeometryN(i);
            add(polygon.getExteriorRing(), toPixel, 1);
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                add(polygon.getInteriorRingN(hole), toPixel, -1);
            }
        }
        visit(visitor);
    }

    /** Sweeps a ring of positive area in pixel coordinates. It may reach beyond the raster. */
    public void sweep(Points inPixels, Visitor visitor) {
        passages.clear();
        passages.add(inPixels.clipped(counts.width(), counts.height()));
        visit(visitor);
    }

    /** Turns the ring so that its area has the given sign. */
    private void add(LinearRing onMap, AffineTransformation toPixel, int sign) {
        ring.clear();
        for (int i = 1; i < onMap.getNumPoints(); i++) {
            toPixel.transform(onMap.getCoordinateN(i), pixel);
            ring.add(ontoSide(pixel.x), ontoSide(pixel.y));
        }
        if (ring.signedArea() * sign < 0) {
            ring.reverse();
        }
        passages.add(ring.clipped(counts.width(), counts.height()));
    }

    private static double ontoSide(double at) {
        return Math.abs(at - Math.rint(at)) < ON_SIDE ? Math.rint(at) : at;
    }

    private void visit(Visitor visitor) {
        passages.sort();
        // Of the top left corner of the next pixel. It is back at 0 by the end of each row.
        int winding = 0;
        int nextColumn = 0;
        for (int from = 0, to = 0; from < passages.size(); from = to) {
            int row = passages.get(from).row;
            int column = passages.get(from).column;
            if (winding > 0 && nextColumn < column && tiles.rank(row, nextColumn) < tiles.rank(row, column)) {
                visitor.whole(row, nextColumn, column);
            }
            int atCorner = winding;
            for (; to < passages.size() && passages.get(to).column == column && passages.get(to).row == row; to++) {
                Passage passage = passages.get(to);
                winding += (passage.exit == Passages.TOP ? 1 : 0) - (passage.entry == Passages.TOP ? 1 : 0);
            }
            if (tiles.occupancy(row, column) == 1
                    && assemble(from, to, atCorner).area() > 0) {
                visitor.part(row, column, part);
            }
            nextColumn = column + 1;
        }
    }

    /** A part is bounded by its passages, and by the pixel's sides from where one leaves to where one enters. */
    private PixelPart assemble(int from, int to, int atCorner) {
        Points points = passages.points;
        part.clear();
        gateCount = 0;
        for (int i = from; i < to; i++) {
            Passage passage = passages.get(i);
            part.add(points.x(passage.first), points.y(passage.first), 0);
            for (int point = passage.first + 1; point <= passage.last; point++) {
                part.add(points.x(point), points.y(point), 1);
            }
            addGate(passage.entry, passage.first, -1);
            addGate(passage.exit, passage.last, 1);
        }
        int winding = atCorner;
        part.add(0, 0, 0);
        for (int side = Passages.TOP, next = 0; side <= Passages.LEFT; side++) {
            for (; next < gateCount && gates[next].side == side; next++) {
                part.add(points.x(gates[next].point), points.y(gates[next].point), winding);
                winding += gates[next].change;
            }
            part.add(
                    side <= Passages.RIGHT ? 1 : 0, side == Passages.RIGHT || side == Passages.BOTTOM ? 1 : 0, winding);
        }
        return part;
    }

    /** Keeps the gates in order. */
    private void addGate(int side, int point, int change) {
        if (side == Passages.NOWHERE) {
            return;
        }
        if (gateCount == gates.length) {
            gates = Arrays.copyOf(gates, 2 * gateCount + 4);
            for (int i = gateCount; i < gates.length; i++) {
                gates[i] = new Gate();
            }
        }
        double fromCorner = passages.points.x(point) + passages.points.y(point);
        Gate gate = gates[gateCount];
        gate.side = side;
        gate.point = point;
        gate.order = 8 * side + (side <= Passages.RIGHT ? fromCorner : -fromCorner);
        gate.change = change;
        int at = gateCount++;
        for (; at > 0 && gates[at - 1].order > gate.order; at--) {
            gates[at] = gates[at - 1];
        }
        gates[at] = gate;
    }
}
