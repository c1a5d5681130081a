package org.allot.internal.flow.graph;

import java.util.Arrays;

/**
 * The queue of a shortest-path search: no key may be below the last one taken, until the queue has been empty. An entry
 * lies in the bucket of the highest byte in which its key differs from that one, so it moves only a few times.
 */
public final class NodeQueue {
    private static final int BUCKETS = 8 * 256;
    /** A longer bucket gives its memory back once it is empty, or each would in turn grow to hold the whole front. */
    private static final int KEPT = 1 << 13;

    private static final long[] EMPTY = {};

    /** Keys and nodes, in turn. Keys have their sign bit flipped, so that their bytes sort as they do. */
    private final long[][] buckets = new long[BUCKETS][];

    private final int[] lengths = new int[BUCKETS];
    private final long[] filled = new long[BUCKETS / 64];
    /** Which words of {@link #filled} are not 0. */
    private int filledWords;

    private long floor;
    private long key;

    public NodeQueue() {
        Arrays.fill(buckets, EMPTY);
    }

    public void add(long newKey, int node) {
        put(newKey ^ Long.MIN_VALUE, node);
    }

    /** Takes a node with the least key, or returns -1 if there is none. */
    public int poll() {
        while (filledWords != 0) {
            int word = Integer.numberOfTrailingZeros(filledWords);
            int bucket = 64 * word + Long.numberOfTrailingZeros(filled[word]);
            long[] entries = buckets[bucket];
            int length = lengths[bucket];
            if (bucket < 256 || length == 2) {
                floor = entries[length - 2];
                key = floor ^ Long.MIN_VALUE;
                shorten(bucket, length - 2);
                return (int) entries[length - 1];
            }
            floor = entries[0];
            for (int i = 2; i < length; i += 2) {
                floor = Math.min(floor, entries[i]);
            }
            shorten(bucket, 0);
            for (int i = 0; i < length; i += 2) {
                put(entries[i], (int) entries[i + 1]);
            }
        }
        floor = 0;
        return -1;
    }

    /** The key of the node last taken. */
    public long key() {
        return key;
    }

    private void put(long flipped, int node) {
        int level = (63 - Long.numberOfLeadingZeros((flipped ^ floor) | 1)) >> 3;
        int bucket = 256 * level + (int) ((flipped >>> (8 * level)) & 255);
        int length = lengths[bucket];
        long[] entries = buckets[bucket];
        if (length == entries.length) {
            entries = Arrays.copyOf(entries, Math.max(8, 2 * length));
            buckets[bucket] = entries;
        }
        entries[length] = flipped;
        entries[length + 1] = node;
        lengths[bucket] = length + 2;
        filled[bucket >> 6] |= 1L << bucket;
        filledWords |= 1 << (bucket >> 6);
    }

    private void shorten(int bucket, int length) {
        lengths[bucket] = length;
        if (length == 0) {
            filled[bucket >> 6] &= ~(1L << bucket);
            if (filled[bucket >> 6] == 0) {
                filledWords &= ~(1 << (bucket >> 6));
            }
            if (buckets[bucket].length > KEPT) {
                buckets[bucket] = EMPTY;
            }
        }
    }
}
