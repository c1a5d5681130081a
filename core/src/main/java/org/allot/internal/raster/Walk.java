package org.allot.internal.raster;

import org.jspecify.annotations.Nullable;

/**
 * Counts demand by Green's theorem. With R the running sum of a row, the demand inside a ring is ∮ R dy, and R is linear
 * within a pixel, so walking each segment through the pixels it crosses is exact. One instance serves one thread.
 */
final class Walk {
    private final RunningSums sums;
    private final @Nullable StudyArea area;
    private final int width;
    private final int height;
    private double density;

    // The pixel that the walk is in: the row's sum before it, and its count.
    private int row = -1;
    private int column = -1;
    private double before;
    private double count;
    private @Nullable CutPixel cut;

    Walk(Demand demand) {
        sums = demand.inside();
        area = demand.studyArea();
        width = sums.width();
        height = sums.height();
    }

    /** The mean count of the pixels along the last segment, by length. */
    double density() {
        return density;
    }

    /** ∫ R dy along a segment in pixel coordinates, which may leave the raster. */
    double flux(double x0, double y0, double x1, double y1) {
        if (x0 >= 0 && x1 >= 0 && y0 >= 0 && y1 >= 0 && x0 < width && x1 < width && y0 < height && y1 < height) {
            return onRaster(x0, y0, x1, y1);
        }
        density = 0;
        if ((x0 <= 0 && x1 <= 0) || (y0 <= 0 && y1 <= 0) || (y0 >= height && y1 >= height)) {
            return 0;
        }
        return x0 >= width && x1 >= width ? pastRaster(y0, y1) : acrossEdge(x0, y0, x1, y1);
    }

    private double acrossEdge(double x0, double y0, double x1, double y1) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double from = 0;
        double to = 1;
        double flux = 0;
        if (dx != 0) {
            from = Math.max(from, ((dx > 0 ? 0 : width) - x0) / dx);
            to = Math.min(to, ((dx > 0 ? width : 0) - x0) / dx);
            if (x0 > width) {
                flux = pastRaster(y0, y0 + from * dy);
            } else if (x1 > width) {
                flux = pastRaster(y0 + to * dy, y1);
            }
        }
        if (dy != 0) {
            from = Math.max(from, ((dy > 0 ? 0 : height) - y0) / dy);
            to = Math.min(to, ((dy > 0 ? height : 0) - y0) / dy);
        }
        if (from < to) {
            flux += onRaster(
                    clamp(x0 + from * dx, width),
                    clamp(y0 + from * dy, height),
                    clamp(x0 + to * dx, width),
                    clamp(y0 + to * dy, height));
            density *= to - from;
        }
        return flux;
    }

    /** Past the last column, R is the whole row. */
    private double pastRaster(double y0, double y1) {
        return sums.above(Math.max(0, Math.min(height, y1))) - sums.above(Math.max(0, Math.min(height, y0)));
    }

    private static double clamp(double value, int size) {
        return Math.max(0, Math.min(Math.nextDown((double) size), value));
    }

    private double onRaster(double x0, double y0, double x1, double y1) {
        // A border is walked segment by segment, and each begins where the last one ended.
        if ((int) x0 != column || (int) y0 != row) {
            enter((int) y0, (int) x0);
        }
        int lastColumn = (int) x1;
        int lastRow = (int) y1;
        double dx = x1 - x0;
        double dy = y1 - y0;
        density = 0;
        double flux = 0;
        double t = 0;
        if (((column ^ lastColumn) | (row ^ lastRow)) != 0) {
            int right = (column - lastColumn) >>> 31;
            int down = (row - lastRow) >>> 31;
            double perX = 1 / dx;
            double perY = 1 / dy;
            do {
                // Comparing with the last pixel, not with t = 1, ends the walk there whatever the rounding.
                double nextX = column == lastColumn ? 2 : (column + right - x0) * perX;
                double nextY = row == lastRow ? 2 : (row + down - y0) * perY;
                boolean sideways = nextX < nextY;
                double next = sideways ? nextX : nextY;
                flux += piece(x0 - column, y0 - row, dx, dy, t, next);
                t = next;
                enter(sideways ? row : row + 2 * down - 1, sideways ? column + 2 * right - 1 : column);
            } while (((column ^ lastColumn) | (row ^ lastRow)) != 0);
        }
        return flux + piece(x0 - column, y0 - row, dx, dy, t, 1);
    }

    private void enter(int nextRow, int nextColumn) {
        row = nextRow;
        column = nextColumn;
        RunningSums.Row cells = sums.at(row);
        int rank = cells.rank(column);
        before = cells.sum(rank);
        count = cells.sum(rank + cells.occupancy(column)) - before;
        if (area != null) {
            cut = area.cutPixel(row, column);
        }
    }

    /** The stretch of the segment from (x, y), in the pixel's own coordinates, between two of its parameters. */
    private double piece(double x, double y, double dx, double dy, double from, double to) {
        double flux = (before + count * (x + dx * (from + to) / 2)) * (to - from) * dy;
        if (cut == null) {
            density += count * (to - from);
            return flux;
        }
        density += cut.density(x + from * dx, y + from * dy, x + to * dx, y + to * dy) * (to - from);
        return flux + cut.correction(x + from * dx, y + from * dy, x + to * dx, y + to * dy);
    }
}
