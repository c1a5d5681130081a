package org.allot.formats.internal.osm;

import java.util.Arrays;

/** A map between numbers, at about 30 bytes an entry. A city has millions of nodes. */
final class LongTable {
    static final long ABSENT = Long.MIN_VALUE;

    private long[] keys = new long[16];
    private long[] values = new long[16];
    /** Each holds an entry's place plus 1. */
    private int[] slots = new int[32];

    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    long get(long key) {
        int entry = slots[slot(key)];
        return entry == 0 ? ABSENT : values[entry - 1];
    }

    /** Gives the value that the key has afterwards. */
    long putIfAbsent(long key, long value) {
        int slot = slot(key);
        if (slots[slot] > 0) {
            return values[slots[slot] - 1];
        }
        keys[size] = key;
        values[size] = value;
        slots[slot] = ++size;
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            slots = new int[4 * size];
            for (int entry = 0; entry < size; entry++) {
                slots[slot(keys[entry])] = entry + 1;
            }
        }
        return value;
    }

    private int slot(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(slots.length - 1L));
        while (slots[slot] > 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
