package org.allot.process.internal.census;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Evenly spaced points, one of them at (x, y), in the units of a CRS. */
public record Lattice(double x, double y, double dx, double dy) {
    /** Coordinates closer than this are one, apart from the rounding of a reprojection. */
    private static final double NOISE_METRES = 2;

    /** No census has smaller cells, but addresses are rounded to such steps. */
    private static final double SMALLEST_METRES = 9;

    /** How far from its node a point may lie, in steps: four decimals of a degree do for cells of 100 m. */
    private static final double TOLERANCE = 0.08;

    /** In a small or thin grid, the nearest two cells may be so many steps apart. */
    private static final int MOST_STEPS_APART = 5;

    private static final int FEWEST_POINTS = 12;
    private static final double FEWEST_NEIGHBOURS = 0.15;

    private record Ticks(double origin, double step) {}

    /**
     * The coarsest lattice that has all the points on it.
     *
     * @param degrees whether the units are degrees, in which the steps need not be equal
     */
    static Optional<Lattice> through(List<Coordinate> points, double metresPerUnit, boolean degrees) {
        double[] xs = points.stream().mapToDouble(point -> point.x).sorted().toArray();
        double[] ys = points.stream().mapToDouble(point -> point.y).sorted().toArray();
        double gapX = smallestGap(xs, NOISE_METRES / metresPerUnit);
        double gapY = smallestGap(ys, NOISE_METRES / metresPerUnit);
        double gap = Math.min(gapX, gapY);
        boolean alike = !degrees || Double.isInfinite(gapX + gapY);
        for (int parts = 1; parts <= MOST_STEPS_APART && Double.isFinite(gap); parts++) {
            Ticks across = ticks(xs, (alike ? gap : gapX) / parts, degrees);
            Ticks up = ticks(ys, (alike ? gap : gapY) / parts, degrees);
            if (across != null && up != null && gap / parts * metresPerUnit >= SMALLEST_METRES) {
                return Optional.of(new Lattice(across.origin, up.origin, across.step, up.step));
            }
        }
        return Optional.empty();
    }

    /** Whether enough of the points are neighbours, in both directions, to show that they are cells. */
    boolean isFilledBy(List<Coordinate> points) {
        long[] nodes = nodes(points);
        return nodes.length >= FEWEST_POINTS
                && LongStream.of(1, 1L << 32)
                        .allMatch(offset -> Arrays.stream(nodes)
                                        .filter(node -> Arrays.binarySearch(nodes, node + offset) >= 0)
                                        .count()
                                >= FEWEST_NEIGHBOURS * nodes.length);
    }

    int repeatsAmong(List<Coordinate> points) {
        return points.size() - nodes(points).length;
    }

    /** Whether rounding could have put points on the nodes: they lie at whole multiples of a step with few digits. */
    boolean isRound() {
        return Math.abs(Math.IEEEremainder(x / dx, 1)) < 0.01
                && Math.abs(Math.IEEEremainder(y / dy, 1)) < 0.01
                && Math.abs(threeDigits(dy) / dy - 1) < 1e-5;
    }

    private static double threeDigits(double value) {
        return new BigDecimal(value).round(new MathContext(3)).doubleValue();
    }

    /** The cell that has a point's node as its lower left corner, or else as its centre. */
    Envelope cell(Coordinate point, boolean corner) {
        double back = corner ? 0 : 0.5;
        double west = x + (Math.rint((point.x - x) / dx) - back) * dx;
        double south = y + (Math.rint((point.y - y) / dy) - back) * dy;
        return new Envelope(west, west + dx, south, south + dy);
    }

    private long[] nodes(List<Coordinate> points) {
        return points.stream()
                .mapToLong(point -> (Math.round((point.x - x) / dx) << 32) + Math.round((point.y - y) / dy))
                .sorted()
                .distinct()
                .toArray();
    }

    private static double smallestGap(double[] sorted, double noise) {
        return IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > noise)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Counts the steps from value to value, and so learns their size better as it goes. */
    private static @Nullable Ticks ticks(double[] sorted, double guess, boolean degrees) {
        double step = guess;
        double steps = 0;
        for (int i = 1; i < sorted.length; i++) {
            steps += Math.rint((sorted[i] - sorted[i - 1]) / step);
            step = steps == 0 ? step : (sorted[i] - sorted[0]) / steps;
        }
        double decimal = threeDigits(step);
        double seconds = degrees ? Math.rint(step * 3600) / 3600 : decimal;
        Ticks measured = new Ticks(sorted[0], step);
        // Round figures are right unless the measured ones fit clearly better.
        double allowed = Math.min(TOLERANCE, 5 * worst(sorted, measured) + 1e-6);
        Stream<Ticks> round = Stream.of(seconds, decimal)
                .flatMap(size -> Stream.of(
                        new Ticks(Math.rint(2 * sorted[0] / size) * size / 2, size), new Ticks(sorted[0], size)));
        return Stream.concat(round, Stream.of(measured))
                .filter(ticks -> Math.abs(ticks.step / guess - 1) < 2 * TOLERANCE && worst(sorted, ticks) <= allowed)
                .findFirst()
                .orElse(null);
    }

    private static double worst(double[] values, Ticks ticks) {
        return Arrays.stream(values)
                .map(value -> (value - ticks.origin) / ticks.step)
                .map(steps -> Math.abs(steps - Math.rint(steps)))
                .max()
                .orElseThrow();
    }
}
