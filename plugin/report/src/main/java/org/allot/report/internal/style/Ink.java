package org.allot.report.internal.style;

/** What QML and SLD must agree on for a style to look the same in both. */
final class Ink {
    static final String BORDER = "#404040";
    static final String SITE = "#1a1a1a";
    static final String CLOSED = "#b2182b";
    static final String UNSERVED_LABEL = "Unserved";
    static final String NO_VALUE_LABEL = "No value";

    /** Zones by site only tell zones apart, so a base map may show through more than under a scale. */
    static final double NEIGHBOUR_OPACITY = 0.55;

    static final double SCALE_OPACITY = 0.85;

    private Ink() {}

    /** The width of a line in the given class, in the same pixels as a point's size. */
    static double lineWidth(int band) {
        return (band * band + 3 * band + 4) / 8.0;
    }

    /** The diameter of a point in the given class, in the standard pixels of SLD (0.28 mm). */
    static int pointSize(int band) {
        return 5 + 2 * band;
    }
}
