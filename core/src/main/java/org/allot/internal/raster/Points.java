package org.allot.internal.raster;

import java.util.Arrays;

/** A growing list of points without an object for each, reused in the hot loops. As a ring, it has no closing point. */
public final class Points {
    private double[] xy;
    private int size;

    public Points() {
        xy = new double[64];
    }

    private Points(double[] xy) {
        this.xy = xy;
        this.size = xy.length / 2;
    }

    public int size() {
        return size;
    }

    public double x(int index) {
        return xy[2 * index];
    }

    public double y(int index) {
        return xy[2 * index + 1];
    }

    public void set(int index, double x, double y) {
        xy[2 * index] = x;
        xy[2 * index + 1] = y;
    }

    public void add(double x, double y) {
        if (2 * size == xy.length) {
            xy = Arrays.copyOf(xy, 2 * xy.length + 2);
        }
        set(size++, x, y);
    }

    /** Adds the point unless it repeats the last one. */
    public void addDistinct(double x, double y) {
        if (size == 0 || x != x(size - 1) || y != y(size - 1)) {
            add(x, y);
        }
    }

    public void clear() {
        size = 0;
    }

    public void removeLast() {
        size--;
    }

    public void reverse() {
        reverseFrom(0);
    }

    void reverseFrom(int first) {
        for (int i = first, j = size - 1; i < j; i++, j--) {
            double x = x(i);
            double y = y(i);
            set(i, x(j), y(j));
            set(j, x, y);
        }
    }

    public Points copy() {
        return new Points(Arrays.copyOf(xy, 2 * size));
    }

    /** The area of the ring, positive if it runs from the x axis towards the y axis. */
    public double signedArea() {
        double twice = 0;
        for (int i = 2; i < size; i++) {
            twice += (x(i - 1) - x(0)) * (y(i) - y(0)) - (x(i) - x(0)) * (y(i - 1) - y(0));
        }
        return twice / 2;
    }

    /**
     * Cuts the ring along the line x = {@code at}, or y = {@code at}, by Sutherland and Hodgman's method. A side that
     * falls into parts stays one ring, joined along the line by edges that enclose nothing. A segment is cut at the same
     * point whichever way it runs, so neighbours stay matched.
     */
    private void split(boolean alongX, double at, Points below, Points beyond) {
        below.clear();
        beyond.clear();
        int axis = alongX ? 0 : 1;
        for (int i = 0, previous = size - 1; i < size; previous = i++) {
            double from = xy[2 * previous + axis] - at;
            double to = xy[2 * i + axis] - at;
            if (from * to < 0) {
                double low = xy[2 * (from < 0 ? previous : i) + 1 - axis];
                double high = xy[2 * (from < 0 ? i : previous) + 1 - axis];
                double other = low - (high - low) * Math.min(from, to) / Math.abs(to - from);
                below.add(alongX ? at : other, alongX ? other : at);
                beyond.add(alongX ? at : other, alongX ? other : at);
            }
            if (to <= 0) {
                below.add(x(i), y(i));
            }
            if (to >= 0) {
                beyond.add(x(i), y(i));
            }
        }
    }

    /** The part of the ring on a raster of the given size, with the caveat of {@link #split}. */
    public Points clipped(int width, int height) {
        if (isWithin(width, height)) {
            return this;
        }
        Points first = new Points();
        Points second = new Points();
        Points outside = new Points();
        split(true, 0, outside, first);
        first.split(true, width, second, outside);
        second.split(false, 0, outside, first);
        first.split(false, height, second, outside);
        return second;
    }

    /** Whether all points are on a raster of the given size. */
    public boolean isWithin(int width, int height) {
        for (int i = 0; i < size; i++) {
            if (x(i) < 0 || x(i) > width || y(i) < 0 || y(i) > height) {
                return false;
            }
        }
        return true;
    }
}
