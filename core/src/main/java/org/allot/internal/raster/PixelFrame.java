package org.allot.internal.raster;

/** A pixel as a parallelogram in the plane: its centre, and its sides along a row (a) and down a column (b). */
public final class PixelFrame {
    public double x;
    public double y;
    public double ax;
    public double ay;
    public double bx;
    public double by;

    /** Negative if the pixels' axes turn the other way than the plane's. */
    public double signedArea() {
        return ax * by - ay * bx;
    }

    /** Maps a point from the pixel's own coordinates, which run from 0 to 1. */
    public double x(double u, double v) {
        return x + (u - 0.5) * ax + (v - 0.5) * bx;
    }

    public double y(double u, double v) {
        return y + (u - 0.5) * ay + (v - 0.5) * by;
    }
}
