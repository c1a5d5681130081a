package org.allot.process.internal.travel;

import org.allot.Terrain;

/** What the values of a terrain's raster mean. */
interface Paces {
    /** Turns a row's values into minutes per metre, or NaN where closed, and marks the cells that slope affects. */
    void convert(double[] values, boolean[] onFoot);

    /** After the last row: refuses or warns of what the values have shown, and lays any roads. */
    void finish(Terrain.Builder terrain);

    static double ofSpeed(double kilometresPerHour) {
        return kilometresPerHour > 0 ? 0.06 / kilometresPerHour : Double.NaN;
    }
}
