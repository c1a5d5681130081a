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

    private RunningSums(int width, Row[] rows) {
        this.width = width;
        this.rows = rows;
        this.above = new double[rows.length + 1];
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
        private final long[] populated;
        private final int[] ranks;
        private final double[] sums;

        private Row(double[] counts) {
            populated = new long[counts.length / 64 + 1];
            ranks = new int[populated.length];
            for (int column = 0; column < counts.length; column++) {
                if (counts[column] != 0) {
                    populated[column >> 6] |= 1L << column;
                }
            }
            int size = 0;
            for (int word = 0; word < populated.length; word++) {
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

        /** How many populated pixels lie before the column, which may be the width. */
        public int rank(int column) {
            return ranks[column >> 6] + Long.bitCount(populated[column >> 6] & ((1L << column) - 1));
        }

        /** 1 if the pixel holds demand and else 0, for use without a branch. */
        int occupancy(int column) {
            return (int) (populated[column >> 6] >>> column) & 1;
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

        public double countAt(int column) {
            int rank = rank(column);
            return sums[rank + occupancy(column)] - sums[rank];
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
            for (int column = 0; column < width; column++) {
                if (!(counts[column] >= 0 && counts[column] <= Double.MAX_VALUE)) {
                    throw new InvalidInputException("The count in row " + row + ", column " + column + " is "
                            + counts[column] + "; it must be 0 or more. Use 0 for NoData.");
                }
            }
            rows[row] = new Row(counts);
        }

        public RunningSums build() {
            return new RunningSums(width, rows.clone());
        }
    }
}
