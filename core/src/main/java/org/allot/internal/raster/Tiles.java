package org.allot.internal.raster;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An index of running sums by squares, for walks. A walk changes its row at almost every step, and here finds the next
 * row in the same cache line. In a square without demand each row's sum is the same in every column, so it is crossed in
 * one leap.
 */
final class Tiles {
    /** In pixels. The bits of a tile's row and the rank of its first pixel fill one long. */
    static final int SIDE = Integer.SIZE;

    private static final int SHIFT = Integer.numberOfTrailingZeros(SIDE);

    private final int across;

    /** Each tile's rows. Empty tiles side by side share one array, here and below. */
    private final long[][] words;

    private final double[] @Nullable [] above;

    Tiles(RunningSums.Row[] rows, int width) {
        across = (width + SIDE - 1) / SIDE;
        words = new long[across * ((rows.length + SIDE - 1) / SIDE)][];
        above = new double[words.length][];
        for (int top = 0; top < rows.length; top += SIDE) {
            fill(Arrays.copyOfRange(rows, top, Math.min(rows.length, top + SIDE)), tile(top, 0));
        }
    }

    /** 1 if a pixel holds demand and else 0, for use without a branch. */
    int occupancy(int row, int column) {
        return (int) word(row, column) >>> column & 1;
    }

    /** How many populated pixels of its row lie before a pixel. */
    int rank(int row, int column) {
        long word = word(row, column);
        return (int) (word >>> SIDE) + Integer.bitCount((int) word & ((1 << column) - 1));
    }

    /** For the tile of a pixel, the sums of its rows added up before each and after the last; null unless it is empty. */
    double @Nullable [] above(int row, int column) {
        return above[tile(row, column)];
    }

    /** ∫ R dy from the top of an empty tile down to {@code y}, which is counted from there. */
    static double downTo(double[] above, double y) {
        int row = Math.min(SIDE - 1, (int) y);
        return above[row] + (y - row) * (above[row + 1] - above[row]);
    }

    private long word(int row, int column) {
        return words[tile(row, column)][row & (SIDE - 1)];
    }

    private int tile(int row, int column) {
        return (row >> SHIFT) * across + (column >> SHIFT);
    }

    private void fill(RunningSums.Row[] rows, int first) {
        for (int tile = first, left = 0; tile < first + across; tile++, left += SIDE) {
            int any = 0;
            for (RunningSums.Row row : rows) {
                any |= row.bits(left);
            }
            boolean asBefore = any == 0 && left > 0 && above[tile - 1] != null;
            words[tile] = asBefore ? words[tile - 1] : words(rows, left);
            above[tile] = asBefore ? above[tile - 1] : any == 0 ? addUp(rows, left) : null;
        }
    }

    private static long[] words(RunningSums.Row[] rows, int left) {
        long[] words = new long[rows.length];
        for (int i = 0; i < rows.length; i++) {
            words[i] = (long) rows[i].rank(left) << SIDE | Integer.toUnsignedLong(rows[i].bits(left));
        }
        return words;
    }

    private static double[] addUp(RunningSums.Row[] rows, int left) {
        double[] above = new double[SIDE + 1];
        for (int i = 0; i < SIDE; i++) {
            above[i + 1] = above[i] + (i < rows.length ? rows[i].sum(rows[i].rank(left)) : 0);
        }
        return above;
    }
}
