package org.allot.report.internal.page;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.allot.report.internal.style.Scale;
import org.jspecify.annotations.Nullable;

/** One figure for each site: a column of the table, a line of the map's details and, with a scale, a colouring. */
final class Measure {
    private final String title;
    private final Unit unit;
    private final double[] values;
    private final @Nullable Scale scale;

    private Measure(String title, Unit unit, double[] values, @Nullable Scale scale) {
        this.title = title;
        this.unit = unit;
        this.values = values;
        this.scale = scale;
    }

    /** A value that is not finite, such as the load of a site without capacity, counts as no value. */
    static Measure of(String title, Unit unit, int sites, IntToDoubleFunction valueOfSite) {
        double[] values = IntStream.range(0, sites)
                .mapToDouble(valueOfSite)
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
        return new Measure(title, unit.forAll(values), values, null);
    }

    Measure colouredBy(Scale classes) {
        return new Measure(title, unit, values, classes);
    }

    String title() {
        return title;
    }

    /** NaN if the site has no value. */
    double value(int site) {
        return values[site];
    }

    String text(int site) {
        return unit.format(values[site]);
    }

    /** The values that exist, ascending. */
    double[] known() {
        return Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    }

    double lowest() {
        return Arrays.stream(known()).min().orElse(Double.NaN);
    }

    double highest() {
        return Arrays.stream(known()).max().orElse(Double.NaN);
    }

    /** The same for every site. */
    Unit unit() {
        return unit;
    }

    @Nullable
    Scale scale() {
        return scale;
    }
}
