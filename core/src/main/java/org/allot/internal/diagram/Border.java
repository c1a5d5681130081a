package org.allot.internal.diagram;

import java.util.Arrays;
import org.allot.internal.raster.Points;

/**
 * Traces a border as a polyline: its two corners, and between them the points at fixed values of the
 * curve's own parameter. So the polyline moves continuously with the weights, and both neighbours get the same points.
 * As these go round each site in order, every cell is a simple polygon however thin it is. One instance serves one
 * thread.
 */
public final class Border {
    /**
     * In the t of a cosh t, b sinh t, at the apex. A chord strays from its hyperbola by a·step²/(8 cosh t) at most, so the
     * step grows with the root of cosh t and keeps the bound that it has there.
     */
    private static final double STEP = 0.1;

    /** Longer steps would blur the derivative, which is taken in the middle of each. */
    private static final double LONGEST_STEP = 0.4;

    /** To each side: enough for the thinnest needle between the closest sites. {@link #stepAfter} needs 2ⁿ − 1. */
    private static final int STEPS = 127;

    private static final int CIRCLE_STEPS = 256;
    private static final double SAME_ANGLE = 1e-7;
    /** The sides of the box are divided so that they stay clear of the raster under a curved map. */
    private static final int SIDE_STEPS = 16;

    private static final double[] SINH = new double[2 * STEPS + 1];
    private static final double[] COSH = new double[2 * STEPS + 1];
    private static final double[] COS = new double[CIRCLE_STEPS];
    private static final double[] SIN = new double[CIRCLE_STEPS];

    static {
        double t = 0;
        for (int i = 0; i <= STEPS; i++) {
            SINH[STEPS - i] = -StrictMath.sinh(t);
            SINH[STEPS + i] = StrictMath.sinh(t);
            COSH[STEPS - i] = StrictMath.cosh(t);
            COSH[STEPS + i] = StrictMath.cosh(t);
            t += Math.min(LONGEST_STEP, STEP * Math.sqrt(COSH[STEPS + i]));
        }
        Arrays.setAll(COS, i -> StrictMath.cos(2 * Math.PI * i / CIRCLE_STEPS));
        Arrays.setAll(SIN, i -> StrictMath.sin(2 * Math.PI * i / CIRCLE_STEPS));
    }

    private final Sites sites;
    private final Points points = new Points();
    private final double[] sweep = new double[2 * STEPS + 3];

    Border(Sites sites) {
        this.sites = sites;
    }

    /** The polyline of a border of site {@code j}'s cell, which the caller may change until the next call. */
    public Points trace(int j, Cell cell, int border) {
        int k = cell.neighbour(border);
        int end = cell.next(border);
        points.clear();
        if (k > j) {
            hyperbola(j, k, cell.x(border), cell.y(border), cell.x(end), cell.y(end));
        } else if (k >= 0) {
            hyperbola(k, j, cell.x(end), cell.y(end), cell.x(border), cell.y(border));
            reverse();
        } else if (k == Sites.REACH) {
            arc(j, cell, cell.x(border), cell.y(border), cell.x(end), cell.y(end));
        } else {
            side(k == -1 || k == -3, cell.x(border), cell.y(border), cell.x(end), cell.y(end));
        }
        return points;
    }

    /** Whether a border lies between two sites of equal weight. */
    public boolean isStraight(int j, Cell cell, int border) {
        return cell.neighbour(border) >= 0 && sites.weights.lead(j, cell.neighbour(border)) == 0;
    }

    /** The area that a segment of the last polyline sweeps for each metre that its cell's weight rises. */
    public double sweep(int segment) {
        return sweep[segment];
    }

    private void hyperbola(int j, int k, double x0, double y0, double x1, double y1) {
        double midX = (sites.x[j] + sites.x[k]) / 2;
        double midY = (sites.y[j] + sites.y[k]) / 2;
        double c = sites.distance(j, sites.x[k], sites.y[k]) / 2;
        double ex = (sites.x[k] - sites.x[j]) / (2 * c);
        double ey = (sites.y[k] - sites.y[j]) / (2 * c);
        double a = sites.weights.lead(k, j) / 2;
        double b = Math.sqrt(sites.spread(j, k)) / 2;
        double first = (ex * (y0 - midY) - ey * (x0 - midX)) / b;
        double last = (ex * (y1 - midY) - ey * (x1 - midX)) / b;
        // The sweep is ∫ (b² + c² sinh² t) / 2b dt, and sinh t is the offset from the axis over b.
        double flat = b / 2;
        double curved = c * c / (2 * b);
        double sinh = first;
        double cosh = Math.sqrt(1 + first * first);
        points.add(x0, y0);
        for (int i = stepAfter(first); i < SINH.length && SINH[i] < last; i++) {
            sweep[points.size() - 1] = sweep(flat, curved, sinh, cosh, SINH[i], COSH[i]);
            sinh = SINH[i];
            cosh = COSH[i];
            points.add(midX + a * cosh * ex - b * sinh * ey, midY + a * cosh * ey + b * sinh * ex);
        }
        sweep[points.size() - 1] = Math.max(0, sweep(flat, curved, sinh, cosh, last, Math.sqrt(1 + last * last)));
        points.add(x1, y1);
    }

    private static double sweep(double flat, double curved, double sinh0, double cosh0, double sinh1, double cosh1) {
        double sinh = (sinh0 + sinh1) / 2;
        return (flat + curved * sinh * sinh) * 2 * (sinh1 - sinh0) / (cosh0 + cosh1);
    }

    /** The first entry of the table above the given sinh. */
    private static int stepAfter(double sinh) {
        int i = 0;
        for (int half = STEPS + 1; half > 0; half /= 2) {
            i += SINH[i + half - 1] <= sinh ? half : 0;
        }
        return i;
    }

    private void arc(int j, Cell cell, double x0, double y0, double x1, double y1) {
        double radius = sites.weights.get(j);
        double perStep = CIRCLE_STEPS / (2 * Math.PI);
        double from = Math.atan2(y0 - sites.y[j], x0 - sites.x[j]) * perStep;
        double to = Math.atan2(y1 - sites.y[j], x1 - sites.x[j]) * perStep;
        double turn = Math.IEEEremainder(to - from, CIRCLE_STEPS);
        boolean wraps = Math.abs(turn) < SAME_ANGLE * perStep ? isAlmostDisc(j, cell) : turn < 0;
        to = from + turn + (wraps ? CIRCLE_STEPS : 0);
        points.add(x0, y0);
        for (int i = (int) Math.floor(from) + 1; i < to; i++) {
            sweep[points.size() - 1] = radius * (i - from) / perStep;
            from = i;
            points.add(
                    sites.x[j] + radius * COS[Math.floorMod(i, CIRCLE_STEPS)],
                    sites.y[j] + radius * SIN[Math.floorMod(i, CIRCLE_STEPS)]);
        }
        sweep[points.size() - 1] = radius * Math.max(0, to - from) / perStep;
        points.add(x1, y1);
    }

    /** An arc whose ends coincide is nothing or the whole circle, and rounding may have swapped them. */
    private boolean isAlmostDisc(int j, Cell cell) {
        double oppositeX = 2 * sites.x[j] - cell.x(0);
        double oppositeY = 2 * sites.y[j] - cell.y(0);
        for (int i = 0; i < cell.size(); i++) {
            int k = cell.neighbour(i);
            if (Math.hypot(cell.x(i) - cell.x(0), cell.y(i) - cell.y(0)) > 100 * SAME_ANGLE * sites.weights.get(j)
                    || (k >= 0 && sites.distance(k, oppositeX, oppositeY) < sites.weights.get(k))) {
                return false;
            }
        }
        return sites.box.contains(oppositeX, oppositeY);
    }

    private void side(boolean upright, double x0, double y0, double x1, double y1) {
        double start = upright ? sites.box.getMinY() : sites.box.getMinX();
        double step = (upright ? sites.box.getHeight() : sites.box.getWidth()) / SIDE_STEPS;
        double from = upright ? y0 : x0;
        double to = upright ? y1 : x1;
        points.add(x0, y0);
        for (int i = 1; i < SIDE_STEPS; i++) {
            double at = start + step * (from < to ? i : SIDE_STEPS - i);
            if ((at - from) * (at - to) < 0) {
                points.add(upright ? x0 : at, upright ? at : y0);
            }
        }
        points.add(x1, y1);
        Arrays.fill(sweep, 0, points.size(), 0);
    }

    private void reverse() {
        points.reverse();
        for (int i = 0, j = points.size() - 2; i < j; i++, j--) {
            double swept = sweep[i];
            sweep[i] = sweep[j];
            sweep[j] = swept;
        }
    }
}
