package org.allot.internal.cells;

import java.util.function.IntFunction;
import org.allot.internal.raster.Points;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Location;

/** For each row of cells, the cost from each to its site; NaN outside the zones. */
public final class CostRows implements IntFunction<double[]> {
    private final Routes routes;
    private final Cells cells;
    private final @Nullable PointOnGeometryLocator area;

    public CostRows(Routes routes) {
        this.routes = routes;
        cells = routes.network().cells();
        area = cells.source().hasStudyArea()
                ? new IndexedPointInAreaLocator(cells.source().outline())
                : null;
    }

    @Override
    public double[] apply(int row) {
        double[] costs = new double[cells.layout().width()];
        Points centre = new Points();
        for (int column = 0; column < costs.length; column++) {
            int cell = row * costs.length + column;
            costs[column] = routes.cost(cell);
            if (area != null && cells.demand(cell) == 0 && !Double.isNaN(costs[column])) {
                centre.clear();
                cells.addImage(column + 0.5, row + 0.5, centre);
                if (area.locate(cells.onMap(centre, 0)) == Location.EXTERIOR) {
                    costs[column] = Double.NaN;
                }
            }
        }
        return costs;
    }
}
