package org.allot.report.internal.page;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;

/** Round class limits fitted to the data, so that a legend suits a village and a country alike. */
final class Breaks {
    private static final double[] ROUND = {1, 1.5, 2, 3, 4, 5, 6, 8, 10};
    private static final double[] STEPS = {1, 2, 5, 10};

    private Breaks() {}

    /** Round numbers near these quantiles of the positive values; ascending and distinct, so possibly fewer. */
    static double[] near(double[] values, double... quantiles) {
        double[] sorted = Arrays.stream(values).filter(v -> v > 0).sorted().toArray();
        if (sorted.length == 0) {
            return sorted;
        }
        return Arrays.stream(quantiles)
                .map(quantile -> round(sorted[(int) (quantile * (sorted.length - 1))], ROUND))
                .distinct()
                .toArray();
    }

    /** Limits mirrored about zero, so that the middle class means "hardly any". Sizes under {@code least} are noise. */
    static double[] aboutZero(double[] values, double least) {
        double[] sizes = Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > least)
                .toArray();
        return Arrays.stream(sizes.length == 0 ? new double[] {least} : near(sizes, 0.15, 0.45, 0.8))
                .flatMap(limit -> DoubleStream.of(-limit, limit))
                .sorted()
                .toArray();
    }

    /** Round steps over the usual trips, all below the longest. They are even, since a wider class would get a longer bar. */
    static double[] across(double mean, double longest) {
        if (!(mean > 0)) {
            return new double[0];
        }
        double step = round(mean / 2.5, STEPS);
        return DoubleStream.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)
                .map(steps -> BigDecimal.valueOf(step)
                        .multiply(BigDecimal.valueOf(steps))
                        .doubleValue())
                .filter(limit -> limit < 0.99 * longest)
                .toArray();
    }

    private static double round(double value, double[] allowed) {
        int exponent = (int) Math.floor(Math.log10(value));
        return Arrays.stream(allowed)
                .mapToObj(digits ->
                        BigDecimal.valueOf(digits).scaleByPowerOfTen(exponent).doubleValue())
                .min(Comparator.comparingDouble(round -> Math.abs(Math.log(round / value))))
                .orElseThrow();
    }
}
