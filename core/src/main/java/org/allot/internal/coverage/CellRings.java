package org.allot.internal.coverage;

import org.allot.internal.diagram.Border;
import org.allot.internal.diagram.Cell;
import org.allot.internal.diagram.Diagram;
import org.allot.internal.raster.Plane;
import org.allot.internal.raster.Points;
import org.allot.internal.work.Job;

/** The cells of a diagram as rings, not yet cut to the raster. They are traced on demand, while the weights stay. */
public final class CellRings {
    private final Diagram diagram;
    private final Plane plane;
    private final double tolerance;
    /** The tolerance in pixels. */
    private final double onEdge;

    private final SharedCorners corners;
    private final int handedness;

    public CellRings(Diagram diagram, Plane plane, Job job) {
        this.diagram = diagram;
        this.plane = plane;
        tolerance = plane.sameVertex();
        onEdge = tolerance * Math.sqrt(Math.abs(plane.pixelsPerArea(0, 0)));
        corners = new SharedCorners(diagram, tolerance, job);
        handedness = plane.handedness();
    }

    /** For one thread. */
    public Tracer tracer() {
        return new Tracer();
    }

    /** Whether each of the cell's borders has the same ends in the cell across it. */
    boolean isMatched(int j) {
        return corners.isMatched(j);
    }

    /** What a method returns is valid until its next call. */
    public final class Tracer {
        private final Border border = diagram.border();
        private final Points ring = new Points();
        private final Points image = new Points();

        private Tracer() {}

        /** For measuring: with a positive area, and without the vertices along straight borders. */
        public Points inPixels(int j) {
            return toPixels(trace(j, false));
        }

        /** Anticlockwise. */
        Points inPlane(int j) {
            return trace(j, true);
        }

        private Points trace(int j, boolean everyVertex) {
            Cell cell = diagram.cell(j);
            Points ends = corners.of(j);
            ring.clear();
            for (int i = 0; i < cell.size(); i++) {
                ring.addDistinct(ends.x(i), ends.y(i));
                if (!everyVertex && border.isStraight(j, cell, i)) {
                    continue;
                }
                Points line = border.trace(j, cell, i);
                for (int p = 1; p + 1 < line.size(); p++) {
                    if (!isNear(line, p, ends, i) && !isNear(line, p, ends, cell.next(i))) {
                        ring.add(line.x(p), line.y(p));
                    }
                }
            }
            if (ring.size() > 1 && ring.x(0) == ring.x(ring.size() - 1) && ring.y(0) == ring.y(ring.size() - 1)) {
                ring.removeLast();
            }
            return ring;
        }

        Points toPixels(Points inPlane) {
            image.clear();
            for (int i = 0, last = inPlane.size() - 1; i < inPlane.size(); last = i++) {
                plane.toPixel().addSegment(inPlane.x(last), inPlane.y(last), inPlane.x(i), inPlane.y(i), image);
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
    }

    private boolean isNear(Points line, int p, Points ends, int end) {
        return Math.abs(line.x(p) - ends.x(end)) < 4 * tolerance && Math.abs(line.y(p) - ends.y(end)) < 4 * tolerance;
    }

    /** A vertex that misses the raster's edge by rounding would leave a sliver there. */
    private double ontoEdge(double value, int size) {
        return Math.abs(value) < onEdge ? 0 : Math.abs(value - size) < onEdge ? size : value;
    }
}
