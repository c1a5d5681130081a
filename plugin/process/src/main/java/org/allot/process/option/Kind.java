package org.allot.process.option;

/** What an option's value is. This decides how it is parsed, and which widget or type a host gives it. */
public enum Kind {
    TEXT("TEXT"),
    NUMBER("N"),
    /** A number, or a percentage of any size. */
    FACTOR("F"),
    WHOLE("N"),
    /** In metres, once parsed. */
    DISTANCE("DISTANCE"),
    /** In minutes, once parsed. */
    DURATION("TIME"),
    /** From 0 to 1, once parsed. */
    SHARE("PERCENT"),
    SWITCH(""),
    CHOICE("WORD"),
    CRS("CRS"),
    /** An attribute of a layer. */
    FIELD("FIELD"),
    /** One or more bands of a raster. */
    BAND("N"),
    /** A layer or sheet of a file. */
    LAYER_NAME("NAME"),

    RASTER("FILE"),
    FEATURES("FILE"),

    LAYER_OUTPUT("FILE"),
    RASTER_OUTPUT("FILE.tif"),
    PAGE_OUTPUT("FILE.html"),
    /** The figure of the summary that has the option's name. */
    FIGURE_OUTPUT(""),
    SUMMARY_OUTPUT("");

    final String label;

    Kind(String label) {
        this.label = label;
    }

    /** Whether this is data that a host reads and hands over. */
    public boolean isLayer() {
        return this == RASTER || this == FEATURES;
    }

    public boolean isOutput() {
        return compareTo(LAYER_OUTPUT) >= 0;
    }
}
