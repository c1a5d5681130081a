package org.allot.internal.coverage;

import java.util.Arrays;
import org.allot.internal.diagram.Border;
import org.allot.internal.diagram.Cell;
import org.allot.internal.diagram.Diagram;
import org.allot.internal.raster.Plane;
import org.allot.internal.raster.Points;
import org.allot.internal.raster.Snapper;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;

/**
 * The cells of a diagram as rings, not yet cut to the raster. Where four or more
 * cells meet, each has found the corner from other sites, so corners that differ by rounding are made one.
 */
public final class CellRings {
    private final Diagram diagram;
    private final Plane plane;
    private final double tolerance;
    /** The tolerance in pixels. */
    private final double onEdge;

    private final Coordinate[][] corners;
    private final Points[] rings;
    private final int handedness;

    public CellRings(Diagram diagram, Plane plane, Job job) {
        this.diagram = diagram;
        this.plane = plane;
        tolerance = plane.sameVertex();
        onEdge = tolerance * Math.sqrt(Math.abs(plane.pixelsPerArea(0, 0)));
        Snapper snapper = new Snapper(tolerance);
        corners = new Coordinate[diagram.size()][];
        for (int j = 0; j < corners.length; j++) {
            Cell cell = diagram.cell(j);
            corners[j] = new Coordinate[cell.size()];
            Arrays.setAll(corners[j], i -> snapper.snap(new Coordinate(cell.x(i), cell.y(i))));
        }
        rings = new Points[diagram.size()];
        handedness = plane.handedness();
        job.forEach(rings.length, () -> {
            Border border = diagram.border();
            Points ring = new Points();
            return j -> rings[j] = trace(j, border, ring).copy();
        });
    }

    /** In pixel coordinates, with a positive area. */
    public Points ring(int j) {
        return toPixels(rings[j]);
    }

    /** Anticlockwise. */
    Points inPlane(int j) {
        return rings[j];
    }

    Points toPixels(Points ring) {
        Points image = new Points();
        for (int i = 0, previous = ring.size() - 1; i < ring.size(); previous = i++) {
            plane.toPixel().addSegment(ring.x(previous), ring.y(previous), ring.x(i), ring.y(i), image);
        }
        int width = plane.demand().counts().width();
        int height = plane.demand().counts().height();
        for (int p = 0; p < image.size(); p++) {
            image.set(p, ontoEdge(image.x(p), width), ontoEdge(image.y(p), height));
        }
        if (handedness < 0) {
            image.reverse();
        }
        return image;
    }

    /** Whether each of the cell's borders has the same ends in the cell across it. */
    boolean isMatched(int j) {
        Cell cell = diagram.cell(j);
        for (int i = 0; i < cell.size(); i++) {
            Coordinate from = corners[j][i];
            Coordinate to = corners[j][cell.next(i)];
            if (cell.neighbour(i) >= 0 && !from.equals2D(to) && !hasBorder(cell.neighbour(i), j, to, from)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasBorder(int j, int neighbour, Coordinate from, Coordinate to) {
        Cell cell = diagram.cell(j);
        for (int i = 0; i < cell.size(); i++) {
            if (cell.neighbour(i) == neighbour
                    && corners[j][i].equals2D(from)
                    && corners[j][cell.next(i)].equals2D(to)) {
                return true;
            }
        }
        return false;
    }

    private Points trace(int j, Border border, Points ring) {
        Cell cell = diagram.cell(j);
        ring.clear();
        for (int i = 0; i < cell.size(); i++) {
            Coordinate from = corners[j][i];
            Coordinate to = corners[j][cell.next(i)];
            ring.addDistinct(from.x, from.y);
            Points line = border.trace(j, cell, i);
            for (int p = 1; p + 1 < line.size(); p++) {
                if (!isAt(line, p, from) && !isAt(line, p, to)) {
                    ring.add(line.x(p), line.y(p));
                }
            }
        }
        if (ring.size() > 1 && ring.x(0) == ring.x(ring.size() - 1) && ring.y(0) == ring.y(ring.size() - 1)) {
            ring.removeLast();
        }
        return ring;
    }

    private boolean isAt(Points line, int p, Coordinate corner) {
        return Math.abs(line.x(p) - corner.x) < 4 * tolerance && Math.abs(line.y(p) - corner.y) < 4 * tolerance;
    }

    /** A vertex that misses the raster's edge by rounding would leave a sliver there. */
    private double ontoEdge(double value, int size) {
        return Math.abs(value) < onEdge ? 0 : Math.abs(value - size) < onEdge ? size : value;
    }
}
