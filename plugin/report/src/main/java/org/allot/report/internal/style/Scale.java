package org.allot.report.internal.style;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Classes of a number that between them hold every value: the first and the last are open-ended. */
public record Scale(List<Band> bands) {
    /** The values with {@code from <= value < to}; a null end is open. */
    public record Band(@Nullable Double from, @Nullable Double to, String label, String colour) {}

    /**
     * Demand over capacity. A narrow class round 1 takes the sites that are full to within the tolerance; it is yellow
     * and not white, which is the colour of land that no zone reaches.
     */
    public static final Scale LOAD = of(Palette.DIVERGING, Scale::percent, 0.5, 0.8, 0.995, 1.005, 1.2, 2)
            .with(3, "100 %", "#fff7a8");

    /**
     * Chance alone makes cells long: in a true sample of 300 points, about a quarter pass 4 and one in thirty passes 12.
     * So the colours stay pale up to there, and what stands out is a cluster that does not fit.
     */
    public static final Scale ELONGATION =
            of(List.of("#ffffff", "#fff3c4", "#fdc980", "#e0482b", "#67001f"), Scale::plain, 4, 7, 12, 25);

    /** 1 for a new site, and 0 for one that exists. */
    public static final Scale NEW =
            new Scale(List.of(new Band(null, 0.5, "Existing", "#d1e5f0"), new Band(0.5, null, "New", "#e0482b")));

    /** The demand that passes along a street. Those that hardly anyone takes are grey. */
    public static final Scale FLOW =
            of(Palette.WARM, Scale::plain, 1, 10, 30, 100, 300, 1000, 3000).with(0, "Under 1", "#a6a6a6");

    /** Classes split at ascending {@code breaks}, which {@code text} words for the legend. */
    public static Scale of(Palette palette, DoubleFunction<String> text, double... breaks) {
        return of(palette.colours(breaks.length + 1), text, breaks);
    }

    /** The same with one given colour for each class. */
    public static Scale of(List<String> colours, DoubleFunction<String> text, double... breaks) {
        List<String> ends = Arrays.stream(breaks).mapToObj(text).toList();
        int last = breaks.length;
        return new Scale(IntStream.rangeClosed(0, last)
                .mapToObj(i -> new Band(
                        i == 0 ? null : breaks[i - 1], i == last ? null : breaks[i], label(ends, i), colours.get(i)))
                .toList());
    }

    private static String label(List<String> ends, int band) {
        if (ends.isEmpty()) {
            return "All";
        }
        if (band == 0) {
            return "Under " + ends.get(0);
        }
        String from = ends.get(band - 1);
        if (band == ends.size()) {
            return from + " or more";
        }
        String to = ends.get(band);
        int space = from.indexOf(' ');
        boolean sameUnit = space > 0 && to.endsWith(from.substring(space));
        return (sameUnit ? from.substring(0, space) : from) + " to " + to;
    }

    /** The index of the class that holds a value, or -1 for NaN. */
    public int bandOf(double value) {
        for (int i = bands.size() - 1; i >= 0 && !Double.isNaN(value); i--) {
            Double from = bands.get(i).from();
            if (from == null || value >= from) {
                return i;
            }
        }
        return -1;
    }

    private Scale with(int index, String label, String colour) {
        List<Band> changed = new ArrayList<>(bands);
        Band band = bands.get(index);
        changed.set(index, new Band(band.from(), band.to(), label, colour));
        return new Scale(List.copyOf(changed));
    }

    /** A round distance, in metres or kilometres. */
    public static String distance(double metres) {
        String text = Math.abs(metres) < 1000 ? plain(metres) + " m" : plain(metres / 1000) + " km";
        return text.replace('-', '−');
    }

    /** A round time, in minutes or hours. */
    public static String time(double minutes) {
        boolean hours = Math.abs(minutes) >= 60 && minutes % 30 == 0;
        return (hours ? plain(minutes / 60) + " h" : plain(minutes) + " min").replace('-', '−');
    }

    /** A fraction as a percentage. */
    public static String percent(double fraction) {
        return plain(BigDecimal.valueOf(fraction).movePointRight(2).doubleValue()) + " %";
    }

    /** A number without exponent or trailing zeros. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
