package org.allot.internal.diagram;

import java.util.Arrays;

/** A short list of site indices, without boxing. */
final class IntList {
    private int[] values = new int[8];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return values[index];
    }

    void clear() {
        size = 0;
    }

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    /** True if the value was new. */
    boolean addIfAbsent(int value) {
        for (int i = 0; i < size; i++) {
            if (values[i] == value) {
                return false;
            }
        }
        add(value);
        return true;
    }
}
