package org.allot.internal.raster;

import java.util.Arrays;

/**
 * Rings cut at the sides of the pixels. A passage is the stretch of a ring from where it enters a pixel to where it
 * leaves. The sides of a pixel are numbered as a ring of positive area runs round it.
 */
final class Passages {
    static final int TOP = 0;
    static final int RIGHT = 1;
    static final int BOTTOM = 2;
    static final int LEFT = 3;
    /** Stands for a side where a ring begins or ends. */
    static final int NOWHERE = -1;

    /** The points of all passages, each in its pixel's own coordinates. */
    final Points points = new Points();

    private final int width;
    private final int height;
    private final Tiles tiles;
    private Passage[] passages = new Passage[0];
    private Passage[] spare = new Passage[0];
    private int[] starts = new int[0];
    private int size;
    private int row;
    private int column;

    /** The points from {@code first} to {@code last}, both included. */
    static final class Passage {
        int row;
        int column;
        int first;
        int last;
        int entry;
        int exit;

        private int place(boolean byRow) {
            return byRow ? row : column;
        }
    }

    Passages(RunningSums counts) {
        width = counts.width();
        height = counts.height();
        tiles = counts.tiles();
    }

    void clear() {
        points.clear();
        size = 0;
    }

    int size() {
        return size;
    }

    /** Takes a ring on the raster, in pixel coordinates. */
    void add(Points ring) {
        if (ring.size() < 3) {
            return;
        }
        double x = ring.x(ring.size() - 1);
        double y = ring.y(ring.size() - 1);
        int firstColumn = pixel(x, false, width);
        int firstRow = pixel(y, false, height);
        column = firstColumn;
        row = firstRow;
        enter(NOWHERE, x - column, y - row);
        for (int i = 0; i < ring.size(); i++) {
            double dx = ring.x(i) - x;
            double dy = ring.y(i) - y;
            // An end on a side belongs to the pixel that it comes from, an edge along a side to the one that it bounds.
            int toColumn = pixel(ring.x(i), dx == 0 ? dy > 0 : dx > 0, width);
            int toRow = pixel(ring.y(i), dy == 0 ? dx < 0 : dy > 0, height);
            cross(x, y, dx, dy, toColumn, toRow);
            x = ring.x(i);
            y = ring.y(i);
            points.add(x - column, y - row);
        }
        cross(x, y, 0, 0, firstColumn, firstRow);
        leave(NOWHERE, x - column, y - row);
    }

    /** Orders the passages by row and then by column, for {@link #get}. */
    void sort() {
        deal(passages, spare, false);
        deal(spare, passages, true);
    }

    Passage get(int place) {
        return passages[place];
    }

    /** A stable counting sort. A ring passes through every row and column that it spans, so counting takes no longer than that did. */
    private void deal(Passage[] from, Passage[] to, boolean byRow) {
        int least = Integer.MAX_VALUE;
        int most = -1;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, from[i].place(byRow));
            most = Math.max(most, from[i].place(byRow));
        }
        int span = size == 0 ? 0 : most - least + 1;
        starts = starts.length > span ? starts : new int[2 * span + 1];
        Arrays.fill(starts, 0, span + 1, 0);
        for (int i = 0; i < size; i++) {
            starts[from[i].place(byRow) - least + 1]++;
        }
        for (int i = 1; i < span; i++) {
            starts[i] += starts[i - 1];
        }
        for (int i = 0; i < size; i++) {
            to[starts[from[i].place(byRow) - least]++] = from[i];
        }
    }

    /** Follows a segment into its last pixel. Counting pixels, not comparing points, ends there whatever the rounding. */
    private void cross(double x, double y, double dx, double dy, int toColumn, int toRow) {
        while (column != toColumn || row != toRow) {
            int right = toColumn > column ? 1 : 0;
            int down = toRow > row ? 1 : 0;
            double nextX = column == toColumn ? Double.POSITIVE_INFINITY : dx == 0 ? 0 : (column + right - x) / dx;
            double nextY = row == toRow ? Double.POSITIVE_INFINITY : dy == 0 ? 0 : (row + down - y) / dy;
            if (nextX < nextY || row == toRow) {
                double along = onSide(y - row + nextX * dy);
                leave(right == 1 ? RIGHT : LEFT, right, along);
                column += 2 * right - 1;
                enter(right == 1 ? LEFT : RIGHT, 1 - right, along);
            } else {
                double along = onSide(x - column + nextY * dx);
                leave(down == 1 ? BOTTOM : TOP, along, down);
                row += 2 * down - 1;
                enter(down == 1 ? TOP : BOTTOM, along, 1 - down);
            }
        }
    }

    private void enter(int side, double x, double y) {
        if (size == passages.length) {
            passages = Arrays.copyOf(passages, 2 * size + 64);
            spare = new Passage[passages.length];
            for (int i = size; i < passages.length; i++) {
                passages[i] = new Passage();
            }
        }
        Passage passage = passages[size];
        passage.row = row;
        passage.column = column;
        passage.entry = side;
        passage.first = points.size();
        points.add(x, y);
    }

    /** Without demand, a passage matters only if it changes what is inside the row, by passing through its top. */
    private void leave(int side, double x, double y) {
        Passage passage = passages[size];
        passage.exit = side;
        passage.last = points.size();
        points.add(x, y);
        size += side == TOP || passage.entry == TOP ? 1 : tiles.occupancy(row, column);
    }

    private static int pixel(double at, boolean lowerIfBetween, int count) {
        int floor = (int) at;
        return Math.max(0, Math.min(count - 1, at == floor && lowerIfBetween ? floor - 1 : floor));
    }

    private static double onSide(double along) {
        return along > 0 ? (along < 1 ? along : 1) : 0;
    }
}
