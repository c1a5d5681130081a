package org.allot.internal.raster;

import org.locationtech.jts.geom.Envelope;

/**
 * A curved map made affine on each triangle of a mesh. A segment that is cut where it passes from one triangle to the
 * next is then mapped exactly, so lines that do not cross in the plane do not cross on the raster, however close they
 * run. Mapping only their vertices would turn thin zones inside out.
 */
final class Mesh extends PlaneMap {
    /** How far the mesh may stray from the curved map, as a share of the image's size. */
    private static final double ERROR = 5e-7;

    private static final int MOST_SQUARES = 512;

    private final int squares;
    private final double minU;
    private final double minV;
    private final double perU;
    private final double perV;
    /** The image of each node, as x and y. */
    private final double[] nodes;

    Mesh(Envelope domain, PlaneMap curved) {
        squares = squaresAcross(domain, curved);
        minU = domain.getMinX();
        minV = domain.getMinY();
        perU = squares / domain.getWidth();
        perV = squares / domain.getHeight();
        nodes = new double[2 * (squares + 1) * (squares + 1)];
        for (int j = 0, at = 0; j <= squares; j++) {
            for (int i = 0; i <= squares; i++) {
                nodes[at++] = curved.x(minU + i / perU, minV + j / perV);
                nodes[at++] = curved.y(minU + i / perU, minV + j / perV);
            }
        }
    }

    @Override
    public double x(double u, double v) {
        return interpolate(0, u, v);
    }

    @Override
    public double y(double u, double v) {
        return interpolate(1, u, v);
    }

    @Override
    public boolean isAffine() {
        return false;
    }

    /** The cuts are found from the same end whichever way the segment runs, so that neighbours get the same points. */
    @Override
    public void addSegment(double u0, double v0, double u1, double v1, Points image) {
        boolean forward = u0 < u1 || (u0 == u1 && v0 < v1);
        double u = forward ? u0 : u1;
        double v = forward ? v0 : v1;
        double du = (forward ? u1 : u0) - u;
        double dv = (forward ? v1 : v0) - v;
        double s = (u - minU) * perU;
        double t = (v - minV) * perV;
        int first = image.size();
        for (double along = 0; ; ) {
            along = Math.min(
                    nextLine(s - t, du * perU - dv * perV, along),
                    Math.min(nextLine(s, du * perU, along), nextLine(t, dv * perV, along)));
            if (along > 1 - 1e-9) {
                break;
            }
            image.add(x(u + along * du, v + along * dv), y(u + along * du, v + along * dv));
        }
        if (!forward) {
            image.reverseFrom(first);
        }
        image.add(x(u1, v1), y(u1, v1));
    }

    /** The next parameter at which start + parameter · change is a whole number; 1 if there is none before that. */
    private static double nextLine(double start, double change, double after) {
        double from = start + (after + 1e-9) * change;
        double line = change > 0 ? Math.floor(from) + 1 : Math.ceil(from) - 1;
        return Math.abs(line - start) < Math.abs(change) ? Math.max(after + 1e-9, (line - start) / change) : 1;
    }

    /** Each square is two triangles, on either side of its rising diagonal. */
    private double interpolate(int axis, double u, double v) {
        double s = (u - minU) * perU;
        double t = (v - minV) * perV;
        int i = Math.max(0, Math.min(squares - 1, (int) s));
        int j = Math.max(0, Math.min(squares - 1, (int) t));
        s -= i;
        t -= j;
        int row = 2 * (squares + 1);
        int at = j * row + 2 * i + axis;
        double via = nodes[s > t ? at + 2 : at + row];
        return nodes[at] + (s > t ? s : t) * (via - nodes[at]) + (s > t ? t : s) * (nodes[at + row + 2] - via);
    }

    /** A chord's error goes as the square of its length, so chords across the whole domain tell how short they must be. */
    private static int squaresAcross(Envelope domain, PlaneMap curved) {
        double[] us = {domain.getMinX(), domain.getMaxX(), domain.getMaxX(), domain.getMinX()};
        double[] vs = {domain.getMinY(), domain.getMinY(), domain.getMaxY(), domain.getMaxY()};
        double sag = 0;
        double size = 0;
        for (int a = 0; a < 4; a++) {
            for (int b = 0; b < a; b++) {
                double dx = curved.x(us[b], vs[b]) - curved.x(us[a], vs[a]);
                double dy = curved.y(us[b], vs[b]) - curved.y(us[a], vs[a]);
                double u = (us[a] + us[b]) / 2;
                double v = (vs[a] + vs[b]) / 2;
                size = Math.max(size, Math.hypot(dx, dy));
                sag = Math.max(
                        sag,
                        Math.hypot(
                                curved.x(u, v) - curved.x(us[a], vs[a]) - dx / 2,
                                curved.y(u, v) - curved.y(us[a], vs[a]) - dy / 2));
            }
        }
        return (int) Math.min(MOST_SQUARES, 1 + Math.sqrt(sag / (ERROR * size)));
    }
}
