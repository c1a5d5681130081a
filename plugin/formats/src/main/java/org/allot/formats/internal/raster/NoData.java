package org.allot.formats.internal.raster;

/** The value that marks a pixel as empty, with the roundings that programs put it through. */
record NoData(double value, double single, double slack) {
    /** @param stored the value as a pixel holds it; NaN matches nothing */
    static NoData of(double stored) {
        // A fraction may have passed through Float32 on its way into a wider type.
        double single = stored == Math.rint(stored) ? stored : (float) stored;
        // Programs print the lowest float with seven or so digits, which no longer equal it.
        double slack = Double.isFinite(stored) && Math.abs(stored) > 1e38 ? Math.abs(stored) * 1e-5 : 0;
        return new NoData(stored, single, slack);
    }

    boolean matches(double pixel) {
        return pixel == value || pixel == single || Math.abs(pixel - value) <= slack;
    }
}
