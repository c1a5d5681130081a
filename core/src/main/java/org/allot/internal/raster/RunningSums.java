package org.allot.internal.raster;

import java.util.Arrays;
import org.allot.InvalidInputException;

/**
 * A raster stored as the running sum of each row. Only populated pixels have an entry; a bit for each pixel and a count
 * for each 64 find that entry in constant time.
 */
public final class RunningSums {
    private final int width;
    private final Row[] rows;
    private final double[] above;
    private final Tiles tiles;

    /** Those of the rows, within a walk's easy reach. */
    private final double[][] sums;

    private RunningSums(int width, Row[] rows) {
        this.width = width;
        this.rows = rows;
        this.above = new double[rows.length + 1];
        this.tiles = new Tiles(rows, width);
        this.sums = Arrays.stream(rows).map(row -> row.sums).toArray(double[][]::new);
        for (int row = 0; row < rows.length; row++) {
            above[row + 1] = above[row] + rows[row].total();
        }
        if (!Double.isFinite(total())) {
            throw new InvalidInputException("The demand is too large to add up. Is a NoData value undeclared?");
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return rows.length;
    }

    public double total() {
        return above[rows.length];
    }

    /** The demand between the first row's outer edge and the line at {@code y}, which lies on the raster. */
    double above(double y) {
        int row = Math.min((int) y, rows.length - 1);
        return above[row] + (y - row) * rows[row].total();
    }

    public double countAt(int row, int column) {
        int rank = tiles.rank(row, column);
        return sums[row][rank + tiles.occupancy(row, column)] - sums[row][rank];
    }

    Tiles tiles() {
        return tiles;
    }

    /** The demand in the first {@code rank} populated pixels of a row. */
    double sum(int row, int rank) {
        return sums[row][rank];
    }

    public Row at(int row) {
        return rows[row];
    }

    public double[] row(int row) {
        double[] counts = new double[width];
        Row sums = rows[row];
        int rank = 0;
        for (int column = sums.next(0, width); column < width; column = sums.next(column + 1, width)) {
            counts[column] = sums.count(rank++);
        }
        return counts;
    }

    /** One row. Its populated pixels are numbered from the left by their rank. */
    public static final class Row {
        private static final double[] NOTHING = new double[64];

        private final long[] populated;
        private final int[] ranks;
        private final double[] sums;

        private Row(double[] counts) {
            populated = new long[counts.length / 64 + 1];
            ranks = new int[populated.length];
            int size = 0;
            for (int word = 0; word < populated.length; word++) {
                populated[word] = bitsOf(counts, 64 * word, Math.min(counts.length, 64 * word + 64));
                ranks[word] = size;
                size += Long.bitCount(populated[word]);
            }
            sums = new double[size + 1];
            int rank = 0;
            for (int word = 0; word < populated.length; word++) {
                for (long bits = populated[word]; bits != 0; bits &= bits - 1) {
                    sums[rank + 1] = sums[rank] + counts[64 * word + Long.numberOfTrailingZeros(bits)];
                    rank++;
                }
            }
        }

        private static long bitsOf(double[] counts, int from, int to) {
            // Most words are empty, which the processor finds for many pixels at once.
            int first = Arrays.mismatch(counts, from, to, NOTHING, 0, to - from);
            long bits = 0;
            for (int column = first < 0 ? to : from + first; column < to; column++) {
                bits |= (counts[column] != 0 ? 1L : 0) << column;
            }
            return bits;
        }

        /** How many populated pixels lie before the column, which may be the width. */
        public int rank(int column) {
            return ranks[column >> 6] + Long.bitCount(populated[column >> 6] & ((1L << column) - 1));
        }

        /** A bit for each of the 32 pixels from a multiple of 32 on. */
        int bits(int column) {
            return (int) (populated[column >> 6] >>> column);
        }

        /** The first populated column from {@code from} on; {@code limit} or more if there is none before that. */
        public int next(int from, int limit) {
            int word = from >> 6;
            long bits = populated[word] & (-1L << from);
            while (bits == 0) {
                if (++word * 64 >= limit) {
                    return limit;
                }
                bits = populated[word];
            }
            return 64 * word + Long.numberOfTrailingZeros(bits);
        }

        /** The demand in the first {@code rank} populated pixels. */
        double sum(int rank) {
            return sums[rank];
        }

        public double count(int rank) {
            return sums[rank + 1] - sums[rank];
        }

        /** The number of populated pixels. */
        public int size() {
            return sums.length - 1;
        }

        public double total() {
            return sums[sums.length - 1];
        }
    }

    /** Gathers rows, from any thread. */
    public static final class Builder {
        private final int width;
        private final Row[] rows;

        public Builder(int width, int height) {
            if (width < 1 || height < 1) {
                throw new InvalidInputException(
                        "A grid of " + width + " by " + height + " pixels is empty; it needs at least one pixel.");
            }
            this.width = width;
            this.rows = new Row[height];
            Arrays.fill(rows, new Row(new double[width]));
        }

        public void set(int row, double[] counts) {
            if (row < 0 || row >= rows.length || counts.length != width) {
                throw new InvalidInputException("Row " + row + " with " + counts.length
                        + " counts does not fit a grid of " + rows.length + " rows of " + width + ".");
            }
            Row sums = new Row(counts);
            for (int column = sums.next(0, width); column < width; column = sums.next(column + 1, width)) {
                if (!(counts[column] >= 0 && counts[column] <= Double.MAX_VALUE)) {
                    throw new InvalidInputException("The count in row " + row + ", column " + column + " is "
                            + counts[column] + "; it must be 0 or more. Use 0 for NoData.");
                }
            }
            rows[row] = sums;
        }

        public RunningSums build() {
            return new RunningSums(width, rows.clone());
        }
    }
}
