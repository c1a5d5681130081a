package org.allot.formats.internal.raster;

import java.util.List;
import java.util.stream.IntStream;

/** A rectangle of pixels. */
record Patch(int column, int row, int width, int height) {
    /**
     * At most so many parts, no two of which share a block. They lie side by side if they can, so that each thread goes
     * on in its own tiles when the next rows are read.
     */
    List<Patch> split(int blockWidth, int blockHeight, int most) {
        int[] xs = cuts(column, width, blockWidth, most);
        if (xs.length > 2) {
            return IntStream.range(1, xs.length)
                    .mapToObj(i -> new Patch(xs[i - 1], row, xs[i] - xs[i - 1], height))
                    .toList();
        }
        int[] ys = cuts(row, height, blockHeight, most);
        return IntStream.range(1, ys.length)
                .mapToObj(i -> new Patch(column, ys[i - 1], width, ys[i] - ys[i - 1]))
                .toList();
    }

    /** The two ends of a stretch, and between them edges of blocks that divide it evenly. */
    private static int[] cuts(int start, int length, int block, int most) {
        int first = start / block;
        int blocks = (start + length - 1) / block - first + 1;
        return IntStream.rangeClosed(0, most)
                .map(i -> Math.max(start, Math.min(start + length, (first + blocks * i / most) * block)))
                .distinct()
                .toArray();
    }
}
