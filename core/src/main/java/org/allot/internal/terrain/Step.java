package org.allot.internal.terrain;

import java.util.List;

/** A move from one cell's centre to another's. */
record Step(int right, int down) {
    /** The king's eight moves and then the knight's. Each is followed by its reverse. */
    static final List<Step> ALL = List.of(
            new Step(1, 0),
            new Step(-1, 0),
            new Step(0, 1),
            new Step(0, -1),
            new Step(1, 1),
            new Step(-1, -1),
            new Step(-1, 1),
            new Step(1, -1),
            new Step(2, 1),
            new Step(-2, -1),
            new Step(-2, 1),
            new Step(2, -1),
            new Step(1, 2),
            new Step(-1, -2),
            new Step(-1, 2),
            new Step(1, -2));

    static final int KINGS = 8;
    static final int COUNT = 16;

    static int reverse(int step) {
        return step ^ 1;
    }

    /** The two cells that a knight's move passes over, or whose corners a diagonal one touches; else its two ends. */
    List<Step> beside() {
        if (Math.abs(right) == 2) {
            return List.of(new Step(right / 2, 0), new Step(right / 2, down));
        }
        return Math.abs(down) == 2
                ? List.of(new Step(0, down / 2), new Step(right, down / 2))
                : List.of(new Step(right, 0), new Step(0, down));
    }

    /** The change in a cell's number. */
    int offset(int width) {
        return down * width + right;
    }
}
