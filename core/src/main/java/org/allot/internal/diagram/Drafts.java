package org.allot.internal.diagram;

import java.util.Arrays;

/** The cells on their way to a diagram, and what each has been told. Threads may work on different cells at once. */
final class Drafts {
    /** How many of its nearest sites a cell tries before it has neighbours. */
    private static final int FIRST_GUESS = 12;

    final Cell[] cells;
    /** Whether a cell has yet to be seen to agree with all its neighbours. */
    final boolean[] unsettled;
    /** Whether a cell reaches the box. */
    final boolean[] outermost;

    /** Whether a cell may differ from what it was at the weights before. */
    final boolean[] redrawn;

    private final SiteTree tree;
    /** The sites that each cell has been, or is about to be, clipped by at these weights. */
    private final IntList[] rivals;
    /** How many of its rivals each cell has been clipped by; −1 if it was only refitted. */
    private final int[] clipped;

    Drafts(SiteTree tree) {
        this.tree = tree;
        cells = new Cell[tree.size()];
        unsettled = new boolean[cells.length];
        outermost = new boolean[cells.length];
        redrawn = new boolean[cells.length];
        rivals = new IntList[cells.length];
        clipped = new int[cells.length];
        Arrays.setAll(cells, j -> new Cell());
        Arrays.setAll(rivals, j -> new IntList());
    }

    /** Leaves a cell as it was, until it hears of a rival. */
    void keep(int j) {
        rivals[j].clear();
        clipped[j] = -1;
        redrawn[j] = false;
    }

    /** Tries a cell at new weights with the neighbours it had. */
    void restart(int j, CellBuilder builder) {
        keep(j);
        redrawn[j] = true;
        unsettled[j] = true;
        if (cells[j].size() == 0) {
            tree.nearest(j, FIRST_GUESS, rivals[j]);
        }
        if (!builder.refit(j, cells[j])) {
            rebuild(j, builder);
        }
    }

    /** True if the rival is new to the cell, which must then be rebuilt. */
    boolean tell(int j, int rival) {
        return rival >= 0 && rival != j && rivals[j].addIfAbsent(rival);
    }

    /** Clips the box by the cell's present neighbours and its new rivals; those that lost before would lose again. */
    void rebuild(int j, CellBuilder builder) {
        Cell cell = cells[j];
        redrawn[j] = true;
        builder.start(j);
        for (int i = 0; i < cell.size(); i++) {
            int k = cell.neighbour(i);
            if (k >= 0 && clipped[j] < 0) {
                rivals[j].addIfAbsent(k);
            } else if (k >= 0) {
                builder.clip(k);
            }
        }
        for (int i = Math.max(0, clipped[j]); i < rivals[j].size(); i++) {
            builder.clip(rivals[j].get(i));
        }
        clipped[j] = rivals[j].size();
        builder.finish(cell);
    }
}
