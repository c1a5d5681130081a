package org.allot.internal.terrain;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Follows lines through the cells of a grid, always across a side and never across a corner. */
final class Track {
    /** Hears of each cell that a segment passes, in order. Some lie just off the grid. */
    interface Follower {
        void pass(Coordinate from, Coordinate to, int column, int row);
    }

    private Track() {}

    /** Follows all lines and rings. */
    static void follow(Geometry lines, int width, int height, Follower follower) {
        for (Object line : LinearComponentExtracter.getLines(lines)) {
            Coordinate[] vertices = ((LineString) line).getCoordinates();
            for (int i = 1; i < vertices.length; i++) {
                follow(vertices[i - 1], vertices[i], width, height, follower);
            }
        }
    }

    static void follow(Coordinate from, Coordinate to, int width, int height, Follower follower) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double first = Math.max(0, Math.max(entry(from.x, dx, width), entry(from.y, dy, height)));
        double last = 1 - Math.max(0, Math.max(entry(to.x, -dx, width), entry(to.y, -dy, height)));
        if (!(first <= last)) {
            return;
        }
        int column = (int) Math.floor(from.x + first * dx);
        int row = (int) Math.floor(from.y + first * dy);
        int lastColumn = (int) Math.floor(to.x - (1 - last) * dx);
        int lastRow = (int) Math.floor(to.y - (1 - last) * dy);
        follower.pass(from, to, column, row);
        while (column != lastColumn || row != lastRow) {
            double nextX = (column + (dx > 0 ? 1 : 0) - from.x) / dx;
            double nextY = (row + (dy > 0 ? 1 : 0) - from.y) / dy;
            if (row == lastRow || (column != lastColumn && nextX < nextY)) {
                column += Integer.signum(lastColumn - column);
            } else {
                row += Integer.signum(lastRow - row);
            }
            follower.pass(from, to, column, row);
        }
    }

    /** The part of a move after which it is on the grid, along one axis. */
    private static double entry(double start, double move, int size) {
        if (start >= 0 && start <= size) {
            return 0;
        }
        double part = ((start < 0 ? 0 : size) - start) / move;
        return part > 0 ? part : Double.POSITIVE_INFINITY;
    }
}
