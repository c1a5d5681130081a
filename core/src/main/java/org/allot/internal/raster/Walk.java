package org.allot.internal.raster;

import org.jspecify.annotations.Nullable;

/**
 * Counts demand by Green's theorem. With R the running sum of a row, the demand inside a ring is ∮ R dy, and R is linear
 * within a pixel, so walking each segment through the pixels it crosses is exact. One instance serves one thread.
 */
final class Walk {
    private static final int SIDE = Tiles.SIDE;

    /** A segment of fewer pixels is not worth cutting into tiles. */
    private static final int SHORT = 8;

    private final RunningSums sums;
    private final Tiles tiles;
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
        tiles = sums.tiles();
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
        return value < 0 ? 0 : value < size ? value : Math.nextDown((double) size);
    }

    /** Leaps over empty tiles, and walks what lies between them. */
    private double onRaster(double x0, double y0, double x1, double y1) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        if (Math.abs(dx) + Math.abs(dy) < SHORT) {
            return byPixels(x0, y0, x1, y1);
        }
        int left = (int) x0 & -SIDE;
        int top = (int) y0 & -SIDE;
        int lastLeft = (int) x1 & -SIDE;
        int lastTop = (int) y1 & -SIDE;
        double perX = 1 / dx;
        double perY = 1 / dy;
        double flux = 0;
        double counted = 0;
        double x = x0;
        double y = y0;
        for (double t = 0; t < 1; ) {
            double nextX = left == lastLeft ? 1 : (left + (dx > 0 ? SIDE : 0) - x0) * perX;
            double nextY = top == lastTop ? 1 : (top + (dy > 0 ? SIDE : 0) - y0) * perY;
            double next = nextX < nextY ? nextX : nextY;
            double toX = next < 1 ? clamp(x0 + next * dx, width) : x1;
            double toY = next < 1 ? clamp(y0 + next * dy, height) : y1;
            double[] above = tiles.above(top, left);
            if (above != null) {
                flux += Tiles.downTo(above, toY - top) - Tiles.downTo(above, y - top);
            } else {
                flux += byPixels(x, y, toX, toY);
                counted += density * (next - t);
            }
            left += nextX < nextY ? (dx > 0 ? SIDE : -SIDE) : 0;
            top += nextX < nextY ? 0 : (dy > 0 ? SIDE : -SIDE);
            t = next;
            x = toX;
            y = toY;
        }
        density = counted;
        return flux;
    }

    private double byPixels(double x0, double y0, double x1, double y1) {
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
        int rank = tiles.rank(row, column);
        before = sums.sum(row, rank);
        count = sums.sum(row, rank + tiles.occupancy(row, column)) - before;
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
