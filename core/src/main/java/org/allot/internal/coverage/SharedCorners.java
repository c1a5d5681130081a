package org.allot.internal.coverage;

import org.allot.internal.diagram.Cell;
import org.allot.internal.diagram.Diagram;
import org.allot.internal.raster.Points;
import org.allot.internal.raster.Snapper;
import org.allot.internal.work.Job;

/**
 * The corners of a diagram's cells. Where four or more cells meet, each has found the corner from other sites, so corners
 * that differ by rounding are made one.
 */
final class SharedCorners {
    private final Diagram diagram;
    private final Points[] corners;

    SharedCorners(Diagram diagram, double tolerance, Job job) {
        this.diagram = diagram;
        boolean[] crowded = new boolean[diagram.size()];
        job.forEach(crowded.length, () -> j -> crowded[j] = isCrowded(diagram.cell(j), tolerance));
        Snapper snapper = new Snapper(tolerance);
        for (int j = 0; j < crowded.length; j++) {
            for (int i = 0; crowded[j] && i < diagram.cell(j).size(); i++) {
                snapper.snap(diagram.cell(j).x(i), diagram.cell(j).y(i));
            }
        }
        corners = new Points[diagram.size()];
        job.forEach(corners.length, () -> {
            Points snapped = new Points();
            return j -> corners[j] = snap(diagram.cell(j), snapper, snapped).copy();
        });
    }

    /** One for each border of a cell, at its start. */
    Points of(int j) {
        return corners[j];
    }

    /** Whether each of the cell's borders has the same ends in the cell across it. */
    boolean isMatched(int j) {
        Cell cell = diagram.cell(j);
        for (int i = 0; i < cell.size(); i++) {
            if (cell.neighbour(i) >= 0 && !isSame(j, i, j, cell.next(i)) && !hasTwin(j, i)) {
                return false;
            }
        }
        return true;
    }

    /** Whether two corners may stand for one: a border is very short, or the cell across it has other ends. */
    private static boolean isCrowded(Cell cell, double tolerance) {
        for (int i = 0; i < cell.size(); i++) {
            if ((cell.neighbour(i) >= 0 && cell.twin(i) < 0)
                    || (Math.abs(cell.x(i) - cell.x(cell.next(i))) <= tolerance
                            && Math.abs(cell.y(i) - cell.y(cell.next(i))) <= tolerance)) {
                return true;
            }
        }
        return false;
    }

    private static Points snap(Cell cell, Snapper snapper, Points snapped) {
        Points anchors = snapper.anchors();
        snapped.clear();
        for (int i = 0; i < cell.size(); i++) {
            int anchor = anchors.size() == 0 ? -1 : snapper.find(cell.x(i), cell.y(i));
            snapped.add(anchor < 0 ? cell.x(i) : anchors.x(anchor), anchor < 0 ? cell.y(i) : anchors.y(anchor));
        }
        return snapped;
    }

    private boolean hasTwin(int j, int border) {
        Cell cell = diagram.cell(j);
        if (cell.twin(border) >= 0) {
            // Equal corners are snapped alike.
            return true;
        }
        int k = cell.neighbour(border);
        Cell across = diagram.cell(k);
        for (int i = 0; i < across.size(); i++) {
            if (across.neighbour(i) == j
                    && isSame(k, i, j, cell.next(border))
                    && isSame(k, across.next(i), j, border)) {
                return true;
            }
        }
        return false;
    }

    private boolean isSame(int j, int corner, int k, int other) {
        return corners[j].x(corner) == corners[k].x(other) && corners[j].y(corner) == corners[k].y(other);
    }
}
