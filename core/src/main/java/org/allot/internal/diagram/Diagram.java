package org.allot.internal.diagram;

import java.util.Arrays;
import org.allot.internal.solver.Weights;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Envelope;

/**
 * The cells of fixed sites under changing weights.
 *
 * <p>Each cell is first tried with the neighbours it had, and then cells {@linkplain Negotiation negotiate} until all
 * agree about their borders. Cells that agree everywhere tile the box a whole number of times, and a look at the box's
 * corners shows that it is once. Such a tiling is the diagram: distance minus weight is continuous across it and has
 * slope 1, so a site that beat the owner of some point would also beat the owner of its own position, which is itself.
 * No pair of sites is tested unless a third has introduced them.
 */
public final class Diagram {
    /** The first negotiations are between at most so many sites, and at least half as many. */
    private static final int DISTRICT = 512;

    /** If no more than one weight in so many changes, the cells far from those are left alone. */
    private static final int FEW = 5;

    private final Sites sites;
    private final Job job;
    private final Drafts drafts;
    private final Cell[] cells;
    private final Cell[] cutCells;
    private final boolean[] cut;
    private boolean reach;

    /** The tree's sites must lie strictly inside the box. */
    public Diagram(SiteTree tree, Envelope box, Job job) {
        this.sites = new Sites(tree.x, tree.y, box);
        this.job = job;
        drafts = new Drafts(tree);
        cells = drafts.cells;
        cutCells = new Cell[cells.length];
        cut = new boolean[cells.length];
    }

    public int size() {
        return cells.length;
    }

    /** Valid until the weights change. */
    public Cell cell(int j) {
        return cut[j] ? cutCells[j] : cells[j];
    }

    /** False if the last change of the weights has left a cell just as it was. */
    public boolean isRedrawn(int j) {
        return drafts.redrawn[j];
    }

    /** A tracer of this diagram's borders, for one thread. */
    public Border border() {
        return new Border(sites);
    }

    /** With {@code reach}, each cell also ends at the distance of its weight, which must be positive. */
    public void weigh(Weights weights, boolean reach) {
        if (weights.equals(sites.weights) && reach == this.reach) {
            return;
        }
        boolean[] moved = new boolean[size()];
        int count = 0;
        for (int j = 0; j < moved.length; j++) {
            moved[j] = cells[j].size() == 0 || reach != this.reach || !weights.agrees(j, sites.weights);
            count += moved[j] ? 1 : 0;
        }
        sites.weights = weights;
        this.reach = reach;
        if (count > size() / FEW) {
            redrawAll();
        } else {
            redrawRound(moved);
        }
        if (reach) {
            job.forEach(size(), () -> {
                CellBuilder builder = new CellBuilder(sites);
                return j -> cutToReach(j, builder);
            });
            job.forEach(size(), () -> this::findTwins);
        }
    }

    /** Sites are numbered along a k-d tree, so a range of numbers is a district. The ranges ignore the threads. */
    private void redrawAll() {
        Arrays.fill(cut, false);
        job.forEach(size(), () -> {
            CellBuilder builder = new CellBuilder(sites);
            return j -> drafts.restart(j, builder);
        });
        int smallest = 2 * Integer.highestOneBit(Math.max(1, size() / DISTRICT));
        for (int ranges = smallest; ranges > 1; ranges = ranges > 2 ? Math.max(2, ranges / 8) : 1) {
            long count = ranges;
            job.forFew(ranges, range -> {
                int from = (int) (range * (long) size() / count);
                int to = (int) ((range + 1L) * size() / count);
                new Negotiation(sites, drafts, from, to).settle();
            });
        }
        negotiateAll();
    }

    /** Cells that are left alone may yet be drawn into the negotiation, so that is not divided into districts. */
    private void redrawRound(boolean[] moved) {
        job.forEach(size(), () -> {
            CellBuilder builder = new CellBuilder(sites);
            return j -> {
                if (moved[j] || cells[j].borders(moved)) {
                    drafts.restart(j, builder);
                } else {
                    drafts.keep(j);
                }
            };
        });
        job.forEach(size(), () -> j -> drafts.unsettled[j] |= cells[j].borders(drafts.redrawn));
        negotiateAll();
    }

    private void negotiateAll() {
        Negotiation all = new Negotiation(sites, drafts, 0, size());
        do {
            all.settle();
        } while (all.introduceAtCorners());
    }

    private void findTwins(int j) {
        Cell cell = cell(j);
        for (int i = 0; i < cell.size(); i++) {
            if (cell.neighbour(i) >= 0) {
                cell.findTwin(j, i, cell(cell.neighbour(i)));
            }
        }
    }

    private void cutToReach(int j, CellBuilder builder) {
        if (!isRedrawn(j)) {
            return;
        }
        Cell cell = cells[j];
        cut[j] = false;
        // A border is farthest from its site at one of its ends.
        for (int i = 0; i < cell.size() && !cut[j]; i++) {
            cut[j] = sites.distance(j, cell.x(i), cell.y(i)) > sites.weights.get(j);
        }
        if (cut[j]) {
            builder.start(j);
            builder.clip(Sites.REACH);
            for (int i = 0; i < cell.size(); i++) {
                if (cell.neighbour(i) >= 0) {
                    builder.clip(cell.neighbour(i));
                }
            }
            cutCells[j] = cutCells[j] == null ? new Cell() : cutCells[j];
            builder.finish(cutCells[j]);
        }
    }
}
