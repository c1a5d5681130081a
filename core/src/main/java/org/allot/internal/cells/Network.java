package org.allot.internal.cells;

import java.util.List;
import org.allot.internal.flow.graph.Graph;
import org.locationtech.jts.geom.Coordinate;

/** Cells and sites on a graph: all that the solver, the polygons and the figures know of terrain or streets. */
public final class Network {
    /** In place of a node: the cell's demand is unreachable, and the cell lies in no zone. */
    public static final int NO_NODE = -1;

    /** In cells. A point on the grid's edge belongs to it, whichever way it was rounded. */
    private static final double EDGE = 1e-6;

    private final Cells cells;
    private final int[] cellNodes;
    private final int[] siteNodes;
    private final Graph graph;
    private final List<String> warnings;

    /**
     * @param cellNodes each cell's own node, which no other cell has, or {@link #NO_NODE}
     * @param siteNodes each site's node; several may share one
     * @param graph with its steps towards the sites, so turned round for trips from them
     * @param warnings sentences on what laying it has found, such as why some demand has no node. Islands, and the sum
     *     of all unreachable demand, are reported later.
     */
    public Network(Cells cells, int[] cellNodes, int[] siteNodes, Graph graph, List<String> warnings) {
        this.cells = cells;
        this.cellNodes = cellNodes;
        this.siteNodes = siteNodes;
        this.graph = graph;
        this.warnings = List.copyOf(warnings);
    }

    public Cells cells() {
        return cells;
    }

    public int node(int cell) {
        return cellNodes[cell];
    }

    /** That of the cell which holds a point on the demand's map. For the calling thread only. */
    public int nodeAt(Coordinate point) {
        CellLayout layout = cells.layout();
        Coordinate at = layout.fromMap().apply(point);
        boolean onGrid = at.x > -EDGE && at.y > -EDGE && at.x < layout.width() + EDGE && at.y < layout.height() + EDGE;
        int row = (int) Math.min(at.y, layout.height() - 1);
        int column = (int) Math.min(at.x, layout.width() - 1);
        return onGrid ? node(row * layout.width() + column) : NO_NODE;
    }

    /**
     * The nodes of all sites. A closed one has none of its own, so it stands in its cell.
     *
     * @param rows each open site's place among all
     */
    public int[] nodesOfAll(List<Coordinate> sites, int[] rows) {
        int[] nodes = sites.stream().mapToInt(this::nodeAt).toArray();
        for (int i = 0; i < rows.length; i++) {
            nodes[rows[i]] = siteNodes[i];
        }
        return nodes;
    }

    /** Not a copy. */
    public int[] siteNodes() {
        return siteNodes;
    }

    public Graph graph() {
        return graph;
    }

    public List<String> warnings() {
        return warnings;
    }

    public double[] demandByNode() {
        double[] demand = new double[graph.size()];
        for (int cell = 0; cell < cellNodes.length; cell++) {
            if (cellNodes[cell] != NO_NODE) {
                demand[cellNodes[cell]] = cells.demand(cell);
            }
        }
        return demand;
    }
}
