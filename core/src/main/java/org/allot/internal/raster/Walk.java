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
        int column = (int) x0;
        int row = (int) y0;
        int lastColumn = (int) x1;
        int lastRow = (int) y1;
        double dx = x1 - x0;
        double dy = y1 - y0;
        density = 0;
        double flux = 0;
        double t = 0;
        if (column != lastColumn || row != lastRow) {
            int right = dx > 0 ? 1 : 0;
            int down = dy > 0 ? 1 : 0;
            double perX = 1 / dx;
            double perY = 1 / dy;
            do {
                // Comparing with the last pixel, not with t = 1, ends the walk there whatever the rounding.
                double nextX = column == lastColumn ? 2 : (column + right - x0) * perX;
                double nextY = row == lastRow ? 2 : (row + down - y0) * perY;
                boolean sideways = nextX < nextY;
                double next = sideways ? nextX : nextY;
                flux += piece(row, column, x0 - column, y0 - row, dx, dy, t, next);
                t = next;
                column += sideways ? 2 * right - 1 : 0;
                row += sideways ? 0 : 2 * down - 1;
            } while (column != lastColumn || row != lastRow);
        }
        return flux + piece(row, column, x0 - column, y0 - row, dx, dy, t, 1);
    }

    /** The stretch of the segment from (x, y), in the pixel's own coordinates, between two of its parameters. */
    private double piece(int row, int column, double x, double y, double dx, double dy, double from, double to) {
        RunningSums.Row cells = sums.at(row);
        int rank = cells.rank(column);
        double before = cells.sum(rank);
        double count = cells.sum(rank + cells.occupancy(column)) - before;
        double flux = (before + count * (x + dx * (from + to) / 2)) * (to - from) * dy;
        CutPixel cut = area == null ? null : area.cutPixel(row, column);
        if (cut != null) {
            flux += cut.correction(x + from * dx, y + from * dy, x + to * dx, y + to * dy);
            count = cut.density(x + from * dx, y + from * dy, x + to * dx, y + to * dy);
        }
        density += count * (to - from);
        return flux;
    }
}
