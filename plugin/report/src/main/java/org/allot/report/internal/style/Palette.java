package org.allot.report.internal.style;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Colours, as {@code #rrggbb}, that stay distinct under the three common kinds of colour blindness. */
public final class Palette {
    /** One for each value of a zone's {@code colour}, from Okabe and Ito's set. */
    public static final List<String> NEIGHBOURS =
            List.of("#e69f00", "#56b4e9", "#009e73", "#f0e442", "#0072b2", "#cc79a7");

    /** For a zone that has no value. */
    public static final String NO_VALUE = "#bdbdbd";

    // The ramps follow those of ColorBrewer (Cynthia Brewer, Pennsylvania State University).
    /** Pale yellow to dark blue. */
    public static final Palette COOL = new Palette("#ffffcc", "#a1dab4", "#1d9fbc", "#225ea8", "#081d58");
    /** Blue through white to red. */
    public static final Palette DIVERGING = new Palette("#2166ac", "#80b9d8", "#f7f7f7", "#f09c7b", "#b2182b");

    /** Pale orange to dark brown. */
    public static final Palette WARM = new Palette("#fee391", "#fe9929", "#cc4c02", "#662506");
    /** Pale to dark purple, which no zone has. */
    public static final Palette UNSERVED = new Palette("#f3dcef", "#d78fd0", "#97288f", "#3f073e");

    private final List<String> stops;

    private Palette(String... stops) {
        this.stops = List.of(stops);
    }

    /** Evenly spaced colours from one end of the ramp to the other; a single colour is its middle. */
    public List<String> colours(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> at(count == 1 ? 0.5 : i / (count - 1.0)))
                .toList();
    }

    /** A colour as it looks over white at this opacity. */
    public static String tint(String colour, double opacity) {
        return new Palette("#ffffff", colour).at(opacity);
    }

    private String at(double fraction) {
        double position = fraction * (stops.size() - 1);
        int below = Math.min((int) position, stops.size() - 2);
        int from = Integer.decode(stops.get(below));
        int to = Integer.decode(stops.get(below + 1));
        StringBuilder colour = new StringBuilder("#");
        for (int shift = 16; shift >= 0; shift -= 8) {
            int start = (from >> shift) & 0xff;
            int end = (to >> shift) & 0xff;
            colour.append(String.format(Locale.ROOT, "%02x", Math.round(start + (position - below) * (end - start))));
        }
        return colour.toString();
    }
}
