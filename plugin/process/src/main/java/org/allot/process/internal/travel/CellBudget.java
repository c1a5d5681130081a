package org.allot.process.internal.travel;

import org.allot.process.internal.run.Limits;
import org.allot.support.Bridge;

/**
 * Refuses a grid to travel over that is past the limit, or that the heap cannot hold.
 *
 * @param name such as "friction raster (--friction)"
 */
record CellBudget(double width, double height, String name, String remedy) {
    /** The least that a run needs for any cell, and what the solver adds for an open one. */
    private static final double BYTES_PER_CELL = 22;

    private static final double BYTES_PER_OPEN_CELL = 70;

    CellBudget {
        Limits.checkCells(width, height, Bridge.MOST_CELLS, "The " + name, remedy);
    }

    /** @param open how many cells are known to be open so far */
    void checkHeap(double open) {
        Limits.checkHeap(
                BYTES_PER_CELL * width * height + BYTES_PER_OPEN_CELL * open, "The cells of the " + name, remedy);
    }
}
