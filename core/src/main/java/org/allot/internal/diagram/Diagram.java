package org.allot.internal.diagram;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.allot.internal.solver.Weights;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Envelope;

/**
 * The cells of fixed sites under changing weights.
 *
 * <p>Each cell is first tried with the neighbours it had. Where two cells then disagree about their border, they tell
 * each other of their neighbours and are clipped anew, until all agree. Cells that agree everywhere tile the box a whole
 * number of times, and a look at the box's corners shows that it is once. Such a tiling is the diagram: distance minus
 * weight is continuous across it and has slope 1, so a site that beat the owner of some point would also beat the owner
 * of its own position, which is itself. No pair of sites is tested unless a third has introduced them.
 */
public final class Diagram {
    /** How many of its nearest sites a cell tries before it has neighbours. */
    private static final int FIRST_GUESS = 7;

    private final Sites sites;
    private final SiteTree tree;
    private final Job job;
    private final Cell[] cells;
    private final Cell[] cutCells;
    private final boolean[] cut;
    /** The sites that each cell has been, or is about to be, clipped by at these weights. */
    private final IntList[] rivals;
    /** How many of its rivals each cell has been clipped by; −1 if it was only refitted. */
    private final int[] clipped;

    private final int[] everyone;
    private final Worklist stale;
    private final Worklist doubtful;
    private boolean reach;

    /** The tree's sites must lie strictly inside the box. */
    public Diagram(SiteTree tree, Envelope box, Job job) {
        int count = tree.size();
        this.sites = new Sites(tree.x, tree.y, box);
        this.tree = tree;
        this.job = job;
        cells = new Cell[count];
        cutCells = new Cell[count];
        cut = new boolean[count];
        rivals = new IntList[count];
        clipped = new int[count];
        everyone = IntStream.range(0, count).toArray();
        stale = new Worklist(count);
        doubtful = new Worklist(count);
        Arrays.setAll(cells, j -> new Cell());
        Arrays.setAll(rivals, j -> new IntList());
    }

    public int size() {
        return cells.length;
    }

    /** Valid until the weights change. */
    public Cell cell(int j) {
        return cut[j] ? cutCells[j] : cells[j];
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
        sites.weights = weights;
        this.reach = reach;
        Arrays.fill(cut, false);
        job.forEach(size(), () -> {
            CellBuilder builder = new CellBuilder(sites);
            return j -> {
                rivals[j].clear();
                clipped[j] = -1;
                if (cells[j].size() == 0) {
                    tree.nearest(j, FIRST_GUESS, rivals[j]);
                }
                if (!builder.refit(j, cells[j])) {
                    rebuild(j, builder);
                }
            };
        });
        examine(everyone);
        do {
            settle();
        } while (introduceRivalsForCorners());
        // What is still in doubt differs by rounding alone.
        doubtful.drain();
        if (reach) {
            job.forEach(size(), () -> {
                CellBuilder builder = new CellBuilder(sites);
                return j -> cutToReach(j, builder);
            });
            job.forEach(size(), () -> this::findTwins);
        }
    }

    private void settle() {
        while (!stale.isEmpty()) {
            int[] changed = stale.drain();
            for (int j : changed) {
                doubtful.add(j);
                doubtNeighbours(j);
            }
            job.forEach(changed.length, () -> {
                CellBuilder builder = new CellBuilder(sites);
                return i -> rebuild(changed[i], builder);
            });
            for (int j : changed) {
                doubtNeighbours(j);
            }
            examine(doubtful.drain());
        }
    }

    private void doubtNeighbours(int j) {
        for (int i = 0; i < cells[j].size(); i++) {
            doubtful.add(cells[j].neighbour(i));
        }
    }

    /** Clips the box by the cell's present neighbours and its new rivals; those that lost before would lose again. */
    private void rebuild(int j, CellBuilder builder) {
        Cell cell = cells[j];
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

    /** True if every border with a neighbour has one. */
    private boolean findTwins(int j) {
        Cell cell = cell(j);
        boolean all = true;
        for (int i = 0; i < cell.size(); i++) {
            all &= cell.neighbour(i) < 0 || cell.findTwin(j, i, cell(cell.neighbour(i))) >= 0;
        }
        return all;
    }

    /** Keeps those of the cells in doubt that disagree with a neighbour, and has them compare notes. */
    private void examine(int[] suspects) {
        boolean[] agreed = new boolean[suspects.length];
        job.forEach(suspects.length, () -> i -> agreed[i] = findTwins(suspects[i]));
        for (int i = 0; i < suspects.length; i++) {
            if (!agreed[i]) {
                doubtful.add(suspects[i]);
                compareNotes(suspects[i]);
            }
        }
    }

    private void compareNotes(int j) {
        Cell cell = cells[j];
        for (int i = 0; i < cell.size(); i++) {
            int k = cell.neighbour(i);
            if (k < 0 || cell.twin(i) >= 0) {
                continue;
            }
            introduce(j, k);
            introduce(cell.neighbour(cell.previous(i)), k);
            introduce(cell.neighbour(cell.next(i)), k);
            if (!stale.contains(k)) {
                // The neighbour knew all that and still disagrees, so it knows more.
                for (int m = 0; m < cells[k].size(); m++) {
                    introduce(cells[k].neighbour(m), j);
                }
            }
        }
    }

    private void introduce(int rival, int j) {
        if (rival >= 0 && rival != j && rivals[j].addIfAbsent(rival)) {
            stale.add(j);
        }
    }

    /** Groups of sites that know nothing of each other each tile the box. They meet at its corners. */
    private boolean introduceRivalsForCorners() {
        int[] holders = new int[Sites.SIDES];
        Arrays.fill(holders, -1);
        for (int j = 0; j < size(); j++) {
            Cell cell = cells[j];
            for (int i = 0; i < cell.size(); i++) {
                if (cell.neighbour(i) < 0 && cell.neighbour(cell.previous(i)) < 0) {
                    int corner = -1 - cell.neighbour(i);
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

    private void cutToReach(int j, CellBuilder builder) {
        Cell cell = cells[j];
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

    /** A set of sites in the order of their arrival, which ignores the labels of the box. */
    private static final class Worklist {
        private final boolean[] listed;
        private final int[] order;
        private int size;

        Worklist(int count) {
            listed = new boolean[count];
            order = new int[count];
        }

        void add(int j) {
            if (j >= 0 && !listed[j]) {
                listed[j] = true;
                order[size++] = j;
            }
        }

        boolean contains(int j) {
            return listed[j];
        }

        boolean isEmpty() {
            return size == 0;
        }

        int[] drain() {
            int[] all = Arrays.copyOf(order, size);
            for (int j : all) {
                listed[j] = false;
            }
            size = 0;
            return all;
        }
    }
}
