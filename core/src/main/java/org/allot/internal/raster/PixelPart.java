package org.allot.internal.raster;

import java.util.Arrays;

/**
 * The part of a polygon in one pixel, in the pixel's own coordinates from 0 to 1. It is given by its boundary, as a path
 * whose every edge has a winding: the number of times that the boundary runs along it, which is 0 where the path only
 * jumps from one stretch of the boundary to the next.
 */
public final class PixelPart {
    private final Points path = new Points();
    private int[] windings = new int[16];
    private double twiceArea;

    /** All of a pixel. */
    public static PixelPart whole() {
        PixelPart square = new PixelPart();
        square.add(0, 0, 0);
        square.add(1, 0, 1);
        square.add(1, 1, 1);
        square.add(0, 1, 1);
        square.add(0, 0, 1);
        return square;
    }

    public int size() {
        return path.size();
    }

    public double x(int point) {
        return path.x(point);
    }

    public double y(int point) {
        return path.y(point);
    }

    /** Of the edge that ends at a point; 0 for the first. */
    public int winding(int point) {
        return windings[point];
    }

    public double area() {
        return twiceArea / 2;
    }

    void clear() {
        path.clear();
        twiceArea = 0;
    }

    /** Continues the path, which must begin with a jump. */
    void add(double x, double y, int winding) {
        int last = path.size() - 1;
        if (winding != 0) {
            twiceArea += winding * (x + path.x(last)) * (y - path.y(last));
        } else if (last >= 0 && windings[last] == 0) {
            path.set(last, x, y);
            return;
        }
        if (last + 1 == windings.length) {
            windings = Arrays.copyOf(windings, 2 * windings.length);
        }
        windings[last + 1] = winding;
        path.add(x, y);
    }
}
