package org.allot.internal.solver;

import org.jspecify.annotations.Nullable;

/**
 * Solves a large system in a Laplacian roughly, in a time that grows only as its size. Sweeps settle what neighbours owe
 * each other. Between two sweeps the sites move in {@link StiffGroups}, whose smaller system is treated in the same way. That
 * gives a direction for conjugate gradients, whose every round lowers the model, so they may stop at any.
 */
final class Multigrid {
    /** A handful is usual. More than this, and factoring would have been quicker. */
    private static final int ROUNDS = 40;

    private final Laplacian laplacian;
    private final boolean[] held;
    private final StiffGroups groups;
    private final @Nullable Multigrid coarser;
    private final double[] owed;

    /** The last cycle's step, and the change that it makes. */
    private final double[] direction;

    private final double[] response;

    /** Some site must be held or grounded. */
    Multigrid(Laplacian laplacian, boolean[] held) {
        this.laplacian = laplacian;
        this.held = held;
        groups = new StiffGroups(laplacian, held);
        owed = new double[groups.count()];
        coarser = owed.length == 0 ? null : new Multigrid(groups.laplacian(), new boolean[owed.length]);
        direction = new double[laplacian.size()];
        response = new double[laplacian.size()];
    }

    /** A step that misses the changes by at most a share of their sum, or null if none is found in good time. */
    double @Nullable [] solve(double[] change, double share) {
        double[] step = new double[change.length];
        double[] missed = change.clone();
        double[] way = new double[change.length];
        double[] made = new double[change.length];
        double allowed = share * Bounds.sumOfSizes(change);
        double work = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS && work > 0; round++) {
            cycle(missed);
            double overlap = dot(direction, made) / work;
            blend(-overlap, way, 1, direction);
            blend(-overlap, made, 1, response);
            work = dot(way, made);
            double length = dot(way, missed) / work;
            blend(1, step, length, way);
            blend(1, missed, -length, made);
            if (length > 0 && Bounds.sumOfSizes(missed) <= allowed) {
                return step;
            }
        }
        return null;
    }

    private void cycle(double[] change) {
        laplacian.sweepUp(change, held, direction, response);
        if (coarser != null) {
            groups.gather(response, owed);
            groups.move(coarser.bestAlongCycle(owed), direction);
        }
        laplacian.sweepDown(change, held, direction, response);
    }

    /** Rigid groups are too stiff, so a cycle's step falls short by a factor that grows from level to level. */
    private double[] bestAlongCycle(double[] change) {
        cycle(change);
        double work = dot(direction, response);
        blend(work > 0 ? dot(direction, change) / work : 1, direction, 0, response);
        return direction;
    }

    /** Replaces the first vector by a sum of multiples of both. */
    private static void blend(double a, double[] one, double b, double[] other) {
        for (int j = 0; j < one.length; j++) {
            one[j] = a * one[j] + b * other[j];
        }
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int j = 0; j < one.length; j++) {
            sum += one[j] * other[j];
        }
        return sum;
    }
}
