package org.allot.internal.diagram;

import java.util.Arrays;

/**
 * Brings the cells in one range of numbers to agree with each other. Where two disagree about their border, they tell
 * each other of their neighbours and are clipped anew. No cell outside the range is read or written, so ranges negotiate
 * side by side; a cell with a neighbour outside stays unsettled until a range holds both.
 */
final class Negotiation {
    private final Drafts drafts;
    private final Cell[] cells;
    private final CellBuilder builder;
    /** Cells that have heard of a new rival. */
    private final Worklist stale;
    /** Cells to be compared with their neighbours. */
    private final Worklist doubtful;

    Negotiation(Sites sites, Drafts drafts, int from, int to) {
        this.drafts = drafts;
        cells = drafts.cells;
        builder = new CellBuilder(sites);
        stale = new Worklist(from, to);
        doubtful = new Worklist(from, to);
        for (int j = from; j < to; j++) {
            if (drafts.unsettled[j]) {
                examine(j);
            }
        }
    }

    /** Goes on until no cell has anything new to hear. Any that still disagree differ by rounding, or need a stranger. */
    void settle() {
        while (!stale.isEmpty()) {
            IntList changed = stale.drain();
            for (int i = 0; i < changed.size(); i++) {
                int j = changed.get(i);
                doubtful.add(j);
                doubtNeighbours(j);
                drafts.rebuild(j, builder);
                doubtNeighbours(j);
            }
            IntList suspects = doubtful.drain();
            for (int i = 0; i < suspects.size(); i++) {
                examine(suspects.get(i));
            }
        }
    }

    /**
     * For the range of all sites. Groups that know nothing of each other each tile the box, so they meet at its corners.
     * True if any did.
     */
    boolean introduceAtCorners() {
        int[] holders = new int[Sites.SIDES];
        Arrays.fill(holders, -1);
        for (int j = 0; j < cells.length; j++) {
            for (int i = 0; drafts.outermost[j] && i < cells[j].size(); i++) {
                if (cells[j].neighbour(i) < 0 && cells[j].neighbour(cells[j].previous(i)) < 0) {
                    int corner = -1 - cells[j].neighbour(i);
                    if (holders[corner] >= 0) {
                        introduce(holders[corner], j);
                        introduce(j, holders[corner]);
                    }
                    holders[corner] = j;
                }
            }
        }
        return !stale.isEmpty();
    }

    private void doubtNeighbours(int j) {
        for (int i = 0; i < cells[j].size(); i++) {
            doubtful.add(cells[j].neighbour(i));
        }
    }

    private void examine(int j) {
        Cell cell = cells[j];
        boolean settled = true;
        boolean outermost = false;
        for (int i = 0; i < cell.size(); i++) {
            int k = cell.neighbour(i);
            if (k < 0) {
                outermost = true;
            } else if (!stale.admits(k)) {
                settled = false;
            } else if (cell.findTwin(j, i, cells[k]) < 0) {
                settled = false;
                doubtful.add(j);
                compareNotes(j, i);
            }
        }
        drafts.unsettled[j] = !settled;
        drafts.outermost[j] = outermost;
    }

    private void compareNotes(int j, int border) {
        Cell cell = cells[j];
        int k = cell.neighbour(border);
        introduce(j, k);
        introduce(cell.neighbour(cell.previous(border)), k);
        introduce(cell.neighbour(cell.next(border)), k);
        if (!stale.contains(k)) {
            // The neighbour knew all that and still disagrees, so it knows more.
            for (int i = 0; i < cells[k].size(); i++) {
                introduce(cells[k].neighbour(i), j);
            }
        }
    }

    private void introduce(int rival, int j) {
        if (drafts.tell(j, rival)) {
            stale.add(j);
        }
    }
}
