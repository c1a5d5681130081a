package org.allot.internal.diagram;

import java.util.Arrays;

/** The borders of one cell, anticlockwise. Each runs from its own corner to the next border's. */
public final class Cell {
    private int[] labels = new int[8];
    private int[] twins = new int[8];
    private double[] corners = new double[16];
    private int size;

    public int size() {
        return size;
    }

    /** The site across a border; negative at the box or at the limit of the cell's reach. */
    public int neighbour(int border) {
        return labels[border];
    }

    /** Whether any neighbour is among the marked sites. */
    boolean borders(boolean[] marked) {
        for (int i = 0; i < size; i++) {
            if (labels[i] >= 0 && marked[labels[i]]) {
                return true;
            }
        }
        return false;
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

    /** The border of the cell across that is this border of site {@code j} run backwards; −1 if there is none. */
    int findTwin(int j, int border, Cell across) {
        int hint = twins[border];
        int twin = hint >= 0 && hint < across.size && isTwin(j, border, across, hint) ? hint : -1;
        for (int i = 0; twin < 0 && i < across.size; i++) {
            twin = isTwin(j, border, across, i) ? i : -1;
        }
        twins[border] = twin;
        return twin;
    }

    private boolean isTwin(int j, int border, Cell across, int other) {
        return across.labels[other] == j
                && across.x(other) == x(next(border))
                && across.y(other) == y(next(border))
                && across.x(across.next(other)) == x(border)
                && across.y(across.next(other)) == y(border);
    }

    /** The index of the same border in the cell across it; −1 if there is none, or the two differ by rounding. */
    public int twin(int border) {
        return twins[border];
    }

    void clear() {
        size = 0;
    }

    void add(int label, double x, double y) {
        if (size == labels.length) {
            labels = Arrays.copyOf(labels, 2 * size);
            twins = Arrays.copyOf(twins, 2 * size);
            corners = Arrays.copyOf(corners, 4 * size);
        }
        twins[size] = -1;
        labels[size] = label;
        move(size++, x, y);
    }

    void move(int border, double x, double y) {
        corners[2 * border] = x;
        corners[2 * border + 1] = y;
    }
}
