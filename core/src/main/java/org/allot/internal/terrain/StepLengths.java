package org.allot.internal.terrain;

import org.allot.internal.cells.CellLayout;
import org.allot.internal.cells.CellMetric;
import org.allot.internal.raster.PixelFrame;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * The metres of each step from each cell. In a plane or in degrees they are the same along a row. In other projections
 * they change slowly, and are interpolated between knots.
 */
final class StepLengths {
    private static final int STEPS = Step.ALL.size();
    private static final int KNOT_BITS = 6;
    private static final double SAME = 1e-9;

    /** For each row, the lengths of all steps at each knot. */
    private final double[][] rows;

    StepLengths(CellLayout layout, Job job) {
        rows = new double[layout.height()][];
        job.forEach(rows.length, () -> row -> rows[row] = measure(layout, row));
    }

    /** The lengths of all steps from any cell of a row, or null if they change along it. Not a copy. */
    double @Nullable [] ofRow(int row) {
        return rows[row].length == STEPS ? rows[row] : null;
    }

    double of(int row, int column, int step) {
        double[] knots = rows[row];
        if (knots.length == STEPS) {
            return knots[step];
        }
        int at = (column >> KNOT_BITS) * STEPS + step;
        double along = (column & ((1 << KNOT_BITS) - 1)) * (1.0 / (1 << KNOT_BITS));
        return knots[at] + along * (knots[at + STEPS] - knots[at]);
    }

    private static double[] measure(CellLayout layout, int row) {
        double[] first = atKnots(layout.metric(), row, 1, 0);
        double[] probes = atKnots(layout.metric(), row, 4, (layout.width() + 2) / 3);
        for (int i = 0; i < probes.length; i++) {
            if (!(Math.abs(probes[i] / first[i % STEPS] - 1) < SAME)) {
                return atKnots(layout.metric(), row, ((layout.width() - 1) >> KNOT_BITS) + 2, 1 << KNOT_BITS);
            }
        }
        return first;
    }

    /** A step is measured with the mean of the cells at its two ends. */
    private static double[] atKnots(CellMetric metric, int row, int knots, int spacing) {
        double[] lengths = new double[knots * STEPS];
        PixelFrame start = new PixelFrame();
        PixelFrame end = new PixelFrame();
        for (int knot = 0; knot < knots; knot++) {
            metric.sides(row, knot * spacing, start);
            for (int index = 0; index < STEPS; index++) {
                Step step = Step.ALL.get(index);
                metric.sides(row + step.down(), knot * spacing + step.right(), end);
                double east = (start.ax + end.ax) * step.right() + (start.bx + end.bx) * step.down();
                double north = (start.ay + end.ay) * step.right() + (start.by + end.by) * step.down();
                lengths[knot * STEPS + index] = Math.sqrt(east * east + north * north) / 2;
            }
        }
        return lengths;
    }
}
