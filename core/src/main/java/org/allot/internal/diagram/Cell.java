package org.allot.internal.diagram;

import java.util.Arrays;

/** The borders of one cell, anticlockwise. Each runs from its own corner to the next border's. */
public final class Cell {
    private int[] labels = new int[8];
    private double[] corners = new double[16];
    private int size;

    public int size() {
        return size;
    }

    /** The site across a border; negative at the box or at the limit of the cell's reach. */
    public int neighbour(int border) {
        return labels[border];
    }

    /** Whether unserved land lies across the border. */
    public boolean isOpen(int border) {
        return labels[border] == Sites.REACH;
    }

    public double x(int border) {
        return corners[2 * border];
    }

    public double y(int border) {
        return corners[2 * border + 1];
    }

    public int next(int border) {
        return border + 1 == size ? 0 : border + 1;
    }

    int previous(int border) {
        return (border == 0 ? size : border) - 1;
    }

    /** The border of this cell that is the given border of site {@code j}'s cell, run backwards; −1 if there is none. */
    public int twin(int j, Cell other, int border) {
        int end = other.next(border);
        for (int i = 0; i < size; i++) {
            if (labels[i] == j
                    && x(i) == other.x(end)
                    && y(i) == other.y(end)
                    && x(next(i)) == other.x(border)
                    && y(next(i)) == other.y(border)) {
                return i;
            }
        }
        return -1;
    }

    void clear() {
        size = 0;
    }

    void add(int label, double x, double y) {
        if (size == labels.length) {
            labels = Arrays.copyOf(labels, 2 * size);
            corners = Arrays.copyOf(corners, 4 * size);
        }
        labels[size] = label;
        move(size++, x, y);
    }

    void move(int border, double x, double y) {
        corners[2 * border] = x;
        corners[2 * border + 1] = y;
    }
}
