package org.allot.internal.flow.graph;

import java.util.Arrays;

/** Values for nodes, each with a tag, which are kept for later in the order in which they came. */
public final class Letters {
    private static final long[] NONE = {};

    private long[] packed = NONE;
    private int length;
    private long least = Long.MAX_VALUE;

    /** Hears of one letter. */
    @FunctionalInterface
    public interface Reader {
        void read(int node, int tag, long value);
    }

    public void add(int node, int tag, long value) {
        if (length == packed.length) {
            packed = Arrays.copyOf(packed, Math.max(64, 2 * length));
        }
        packed[length++] = Numbering.pair(node, tag);
        packed[length++] = value;
        least = Math.min(least, value);
    }

    boolean isEmpty() {
        return length == 0;
    }

    long least() {
        return least;
    }

    /** Hands over all letters, and forgets them. */
    public void empty(Reader reader) {
        for (int i = 0; i < length; i += 2) {
            reader.read((int) (packed[i] >> 32), (int) packed[i], packed[i + 1]);
        }
        packed = NONE;
        length = 0;
        least = Long.MAX_VALUE;
    }
}
