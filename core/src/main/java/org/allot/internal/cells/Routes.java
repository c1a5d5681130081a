package org.allot.internal.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.allot.internal.flow.Assignment;
import org.allot.internal.flow.Split;
import org.allot.internal.work.Job;

/** An assignment of a network's nodes, seen on its cells: which site each piece of the ground goes to, at what cost. */
public final class Routes {
    /** In place of a site: the cell has several pieces. */
    static final int SPLIT = -2;

    private final Network network;
    private final Assignment assignment;
    private final int width;
    private final int[] sites;
    private final Map<Integer, Split> splits = new HashMap<>();
    private final Map<Integer, List<Piece>> cut = new HashMap<>();

    public Routes(Network network, Assignment assignment, Job job) {
        this.network = network;
        this.assignment = assignment;
        Cells cells = network.cells();
        width = cells.layout().width();
        sites = new int[cells.layout().count()];
        Map<Integer, Split> byNode =
                assignment.splits().stream().collect(Collectors.toMap(Split::node, split -> split));
        for (int cell = 0; cell < sites.length; cell++) {
            int node = network.node(cell);
            sites[cell] = node == Network.NO_NODE || !cells.isOnRaster(cell) ? Assignment.NONE : assignment.site(node);
            Split split = cells.demand(cell) > 0 ? byNode.get(node) : null;
            if (split != null) {
                sites[cell] = SPLIT;
                splits.put(cell, split);
            }
        }
        CellCutter cutter = new CellCutter(cells);
        splits.forEach((cell, split) -> {
            job.checkCancelled();
            cut.put(cell, cutter.cut(cell % width, cell / width, split.portions(), site -> friends(cell, site)));
        });
    }

    public Network network() {
        return network;
    }

    public Assignment assignment() {
        return assignment;
    }

    /** The cost from a cell to its site, or to that of its largest portion; NaN if it lies in no zone. */
    public double cost(int cell) {
        return sites[cell] == Assignment.NONE ? Double.NaN : assignment.cost(network.node(cell));
    }

    /** A cell's site, {@link Assignment#NONE} or {@link #SPLIT}. Off the grid there is none. */
    int site(int column, int row) {
        int cell = row * width + column;
        return column < 0 || column >= width || row < 0 || cell >= sites.length ? Assignment.NONE : sites[cell];
    }

    /** The cell may lie off the grid. */
    List<Piece> pieces(int column, int row) {
        int site = site(column, row);
        int cell = row * width + column;
        if (site == SPLIT) {
            return cut.getOrDefault(cell, List.of());
        }
        return List.of(whole(column, row, site));
    }

    /** Tells of each piece that has a site, with its cell. */
    void forEachServed(ObjIntConsumer<Piece> listener) {
        for (int row = 0, cell = 0; cell < sites.length; row++) {
            for (int column = 0; column < width; column++, cell++) {
                if (sites[cell] == SPLIT) {
                    for (Piece piece : pieces(column, row)) {
                        if (piece.site() != Assignment.NONE) {
                            listener.accept(piece, cell);
                        }
                    }
                } else if (sites[cell] != Assignment.NONE) {
                    listener.accept(whole(column, row, sites[cell]), cell);
                }
            }
        }
    }

    private Piece whole(int column, int row, int site) {
        boolean served = site != Assignment.NONE;
        double demand = served ? network.cells().counts().countAt(row, column) : 0;
        return new Piece(
                column, row, column + 1, row + 1, site, demand, served ? cost(row * width + column) : Double.NaN);
    }

    private int friends(int cell, int site) {
        int sides = 0;
        for (int side = 0; side < CellCutter.SIDES; side++) {
            int column = cell % width + (side % 2 == 0 ? side - 1 : 0);
            int row = cell / width + (side % 2 == 1 ? side - 2 : 0);
            Split split = site(column, row) == SPLIT ? splits.get(row * width + column) : null;
            if (split == null
                    ? site(column, row) == site
                    : split.portions().stream().anyMatch(portion -> portion.site() == site)) {
                sides |= 1 << side;
            }
        }
        return sides;
    }
}
