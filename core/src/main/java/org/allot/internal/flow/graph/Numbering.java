package org.allot.internal.flow.graph;

/** Numbers keys from 0, in the order in which they first come. A hash table without boxing. */
public final class Numbering {
    /** A key and its number plus 1, in turn. */
    private long[] table = new long[64];

    private int size;

    /** Neighbours mostly ask for the same key. */
    private long lastKey;

    private int lastNumber = -1;

    public static long pair(int first, int second) {
        return ((long) first << 32) | (second & 0xffffffffL);
    }

    public int size() {
        return size;
    }

    /** A new key gets the number that {@link #size()} had before. */
    public int of(long key) {
        if (key != lastKey || lastNumber < 0) {
            lastKey = key;
            lastNumber = lookUp(key);
        }
        return lastNumber;
    }

    private int lookUp(long key) {
        int slot = find(table, key);
        if (table[slot + 1] != 0) {
            return (int) table[slot + 1] - 1;
        }
        table[slot] = key;
        table[slot + 1] = ++size;
        if (4L * size > table.length) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        long[] larger = new long[2 * table.length];
        for (int old = 0; old < table.length; old += 2) {
            if (table[old + 1] != 0) {
                int slot = find(larger, table[old]);
                larger[slot] = table[old];
                larger[slot + 1] = table[old + 1];
            }
        }
        table = larger;
    }

    private static int find(long[] table, long key) {
        int mask = table.length - 2;
        int slot = (int) ((key * 0x9e3779b97f4a7c15L) >>> Long.numberOfLeadingZeros(mask)) & mask;
        while (table[slot + 1] != 0 && table[slot] != key) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }
}
