package org.allot;

import java.util.List;
import org.allot.internal.cells.CellLayout;
import org.allot.internal.cells.Network;
import org.allot.internal.raster.Demand;
import org.allot.internal.terrain.CrossCountry;
import org.allot.internal.terrain.Surface;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Travel in metres by the shortest way round barriers. It goes from cell to cell as over even {@link Terrain}, on a grid
 * that covers the demand and the sites with no margin, so a barrier that reaches the edge cannot be passed there.
 */
public final class Detours extends Travel {
    private final Geometry barriers;
    private final double cellSize;
    private final int neighbours;

    private Detours(Geometry barriers, double cellSize, int neighbours) {
        this.barriers = barriers;
        this.cellSize = cellSize;
        this.neighbours = neighbours;
    }

    /** Takes lines and polygons in the demand's coordinates. */
    public static Detours round(Geometry barriers) {
        return new Detours(barriers.copy(), Double.NaN, 16);
    }

    /** By default the cells are the demand's pixels. */
    public Detours withCellSize(double metres) {
        if (!(metres > 0 && Double.isFinite(metres))) {
            throw new InvalidInputException("The cell size is " + metres + "; it must be a positive number of metres.");
        }
        return new Detours(barriers, metres, neighbours);
    }

    /** 8, or with the knight's moves 16, which is the default. */
    public Detours withNeighbours(int count) {
        return new Detours(barriers, cellSize, CrossCountry.checked(count));
    }

    @Override
    public CostUnit unit() {
        return CostUnit.METRES;
    }

    @Override
    Network lay(Demand demand, List<Coordinate> sites, int[] rows, Job job) {
        CellLayout layout = CellLayout.dividing(demand, cellSize, sites);
        Surface surface = new Surface(layout.width(), layout.height());
        for (int cell = 0; cell < layout.count(); cell++) {
            surface.set(cell, 1, false);
        }
        surface.setBarriers(Demand.inverse(layout.toOwnMap()).transform(barriers));
        return new CrossCountry(surface, layout, neighbours, false).lay(demand, sites, rows, job);
    }
}
