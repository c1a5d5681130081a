package org.allot.internal.diagram;

import org.allot.internal.solver.Weights;
import org.locationtech.jts.geom.Envelope;

/**
 * Weighted sites in a box. A cell's neighbour is named by its index, or by one of the negative labels here.
 *
 * <p>Sites j and k at distance d, whose weights differ by δ, have the <em>spread</em> d² − δ². It falls to 0 as one cell
 * narrows to a needle, and it is the only quantity that suffers cancellation then. So every formula takes it from {@link
 * #spread}, and all agree with each other even where it is noisy.
 */
final class Sites {
    /** The sides of the box are −1 (east), −2 (north), −3 (west) and −4 (south). */
    static final int SIDES = 4;
    /** The circle whose radius is the cell's weight. */
    static final int REACH = -5;

    /** Below this share of d², the plain formula for the spread has lost too many digits. */
    private static final double NARROW = 1e-5;

    final double[] x;
    final double[] y;
    final Envelope box;
    Weights weights;

    Sites(double[] x, double[] y, Envelope box) {
        this.x = x;
        this.y = y;
        this.weights = Weights.of(new double[x.length]);
        this.box = box;
    }

    int size() {
        return x.length;
    }

    double spread(int j, int k) {
        double dx = x[k] - x[j];
        double dy = y[k] - y[j];
        double delta = weights.lead(j, k);
        double square = dx * dx + dy * dy;
        double spread = square - delta * delta;
        return spread > NARROW * square ? spread : narrowSpread(delta > 0 ? j : k, delta > 0 ? k : j, square);
    }

    private double narrowSpread(int light, int heavy, double square) {
        double distance = Math.sqrt(square);
        double gap = Math.max(weights.gap(light, heavy, distance), Weights.LEAST_GAP * distance);
        return gap * (2 * distance - gap);
    }

    double distance(int j, double toX, double toY) {
        double dx = toX - x[j];
        double dy = toY - y[j];
        return Math.sqrt(dx * dx + dy * dy);
    }
}
