package org.allot.internal.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.allot.InvalidInputException;
import org.allot.StrandedSitesException;
import org.allot.internal.cells.CellLayout;
import org.allot.internal.cells.Cells;
import org.allot.internal.cells.Network;
import org.allot.internal.raster.Demand;
import org.allot.internal.text.Phrases;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;

/** Travel over a surface, to 8 or 16 neighbours. It puts demand and sites on the cells, and says what does not fit. */
public record CrossCountry(Surface surface, CellLayout layout, int neighbours, boolean fromSites) {
    /** A site on the side of a cell belongs to the next one, whatever the rounding. */
    private static final double HAIR = 1e-9;

    /** A smaller share of the demand is rounding. */
    private static final double NOTHING = 1e-9;

    public static int checked(int neighbours) {
        if (neighbours != 8 && neighbours != 16) {
            throw new InvalidInputException("The number of neighbours is " + neighbours + "; it must be 8 or 16.");
        }
        return neighbours;
    }

    /** See {@code Travel.lay}. */
    public Network lay(Demand demand, List<Coordinate> sites, int[] rows, Job job) {
        Cells cells = new Cells(demand, layout, job);
        List<String> warnings = new ArrayList<>();
        checkDemand(cells, warnings);
        int[] siteCells = place(sites, rows, warnings);
        checkCellSize(cells, siteCells, warnings);
        TerrainGraph graph = new TerrainGraph(surface, layout, neighbours, fromSites, job);
        int[] nodes = graph.nodeOfCell();
        return new Network(
                cells, nodes, Arrays.stream(siteCells).map(cell -> nodes[cell]).toArray(), graph, warnings);
    }

    private void checkDemand(Cells cells, List<String> warnings) {
        double total = cells.source().total();
        double open = 0;
        double closed = 0;
        for (int cell = 0; cell < layout.count(); cell++) {
            if (surface.isOpen(cell)) {
                open += cells.demand(cell);
            } else {
                closed += cells.demand(cell);
            }
        }
        double outside = total - open - closed;
        if (open == 0) {
            throw new InvalidInputException("None of the demand of " + Phrases.amount(total) + " is on open ground: "
                    + (closed > 0
                            ? "its cells are NoData, have speed 0 or lie in a barrier."
                            : "the travel raster misses it.")
                    + " Check that the inputs are of one place, and their CRSs.");
        }
        if (outside > NOTHING * total) {
            warnings.add(Phrases.ofDemand(outside, total) + " lies outside the travel raster, so it is unreachable."
                    + " Use a raster that covers it, or a study area.");
        }
        if (closed > NOTHING * total) {
            warnings.add(Phrases.ofDemand(closed, total) + " lies on closed cells (NoData, speed 0 or inside a"
                    + " barrier), so it is unreachable. Along a shore, finer cells often lessen this.");
        }
    }

    private static void checkCellSize(Cells cells, int[] siteCells, List<String> warnings) {
        double total = cells.source().total();
        double atSites =
                Arrays.stream(siteCells).distinct().mapToDouble(cells::demand).sum();
        if (atSites > total / 2) {
            warnings.add(Phrases.ofDemand(atSites, total) + " shares a cell with a site, so its trips there cost"
                    + " nothing. Use smaller cells.");
        }
    }

    private int[] place(List<Coordinate> sites, int[] rows, List<String> warnings) {
        List<Coordinate> points = sites.stream()
                .map(layout.fromMap())
                .map(point -> new Coordinate(point.x + HAIR, point.y + HAIR))
                .toList();
        int[] cells = points.stream().mapToInt(surface::standing).toArray();
        int[] stranded = rowsOf(rows, site -> cells[site] < 0);
        if (stranded.length > 0) {
            throw new StrandedSitesException(
                    "no open ground within " + Surface.FARTHEST_MOVE + " cells (in water, or off the travel raster)",
                    stranded);
        }
        int[] moved = rowsOf(rows, site -> cells[site] != surface.cellAt(points.get(site)));
        if (moved.length > 0) {
            warnings.add(Phrases.sites(moved) + (moved.length == 1 ? " stands" : " stand")
                    + " in water, by a barrier or off the travel raster, and " + (moved.length == 1 ? "was" : "were")
                    + " moved to the nearest open cell, at most " + Surface.FARTHEST_MOVE + " cells away.");
        }
        return cells;
    }

    private static int[] rowsOf(int[] rows, IntPredicate sites) {
        return IntStream.range(0, rows.length)
                .filter(sites)
                .map(site -> rows[site])
                .toArray();
    }
}
