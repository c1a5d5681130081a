package org.allot.internal.cells;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.allot.internal.flow.Assignment;
import org.allot.internal.questions.Count;
import org.allot.internal.questions.TripCounter;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.PixelPart;
import org.allot.internal.raster.PixelSweep;
import org.allot.internal.raster.PlaneMap;
import org.allot.internal.raster.Points;
import org.allot.internal.raster.RingCounter;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryEditor;

/**
 * Trips over a network. Everyone in a cell has that cell's cost, and a part of a cell holds the demand that the original
 * pixels put there. Costs to a cell's own site are known; those to any other take a search from that site.
 */
public final class CellTrips {
    /** A smaller share of a cell is the rounding of a border that runs along its side, and is worth no search. */
    private static final double SLIVER = 1e-4;

    /** How many cells a straight edge may span where the cells' rows are curved on the map. */
    private static final double LONGEST_EDGE = 2;

    private final Routes routes;
    private final Cells cells;
    private final int width;
    private final int[] openIndex;
    private final int[] siteNodes;
    private final PlaneMap pixelToCell;

    /**
     * @param sites all of them, in map coordinates
     * @param rows each open site's place among those
     */
    public CellTrips(Routes routes, List<Coordinate> sites, int[] rows) {
        this.routes = routes;
        cells = routes.network().cells();
        CellLayout layout = cells.layout();
        width = layout.width();
        openIndex = new int[sites.size()];
        Arrays.fill(openIndex, Assignment.NONE);
        siteNodes = routes.network().nodesOfAll(sites, rows);
        for (int i = 0; i < rows.length; i++) {
            openIndex[rows[i]] = i;
        }
        Demand demand = cells.source();
        pixelToCell = PlaneMap.sample(
                new Envelope(0, demand.counts().width(), 0, demand.counts().height()),
                pixel -> layout.fromMap().apply(demand.pixelToMap().transform(pixel, new Coordinate())));
    }

    public TripCounter counter() {
        return new Counter();
    }

    private Geometry inCells(MultiPolygon region) {
        Geometry mapped = cells.source().mapToPixel().transform(region);
        if (!pixelToCell.isAffine()) {
            double cellsPerPixel =
                    Math.hypot(pixelToCell.x(1, 0) - pixelToCell.x(0, 0), pixelToCell.y(1, 0) - pixelToCell.y(0, 0));
            Densifier densifier = new Densifier(mapped);
            densifier.setDistanceTolerance(LONGEST_EDGE / cellsPerPixel);
            densifier.setValidate(false);
            mapped = densifier.getResultGeometry();
        }
        return new GeometryEditor().edit(mapped, new GeometryEditor.CoordinateOperation() {
            @Override
            public Coordinate[] edit(Coordinate[] ring, Geometry part) {
                return Arrays.stream(ring)
                        .map(at -> new Coordinate(pixelToCell.x(at.x, at.y), pixelToCell.y(at.x, at.y)))
                        .toArray(Coordinate[]::new);
            }
        });
    }

    private final class Counter implements TripCounter, PixelSweep.Visitor {
        private final PixelSweep sweep = new PixelSweep(cells.counts());
        private final RingCounter pixels = new RingCounter(cells.source());
        private final Points image = new Points();

        /** Demand by node, whose cost is still to be found. */
        private final Map<Integer, Double> strangers = new LinkedHashMap<>();

        private final PathCosts paths = new PathCosts(routes.network().graph());
        private Count count = new Count(new double[0]);
        private int open;

        @Override
        public void count(MultiPolygon region, int site, Count into) {
            count = into;
            open = openIndex[site];
            strangers.clear();
            sweep.sweep(inCells(region), new AffineTransformation(), this);
            int[] nodes =
                    strangers.keySet().stream().mapToInt(Integer::intValue).toArray();
            double[] costs = paths.to(siteNodes[site], nodes);
            for (int i = 0; i < nodes.length; i++) {
                into.add(strangers.getOrDefault(nodes[i], 0.0), costs[i]);
            }
        }

        @Override
        public double demand(MultiPolygon region) {
            return Math.max(0, pixels.count(region));
        }

        @Override
        public void whole(int row, int fromColumn, int toColumn) {
            for (int column = fromColumn; column < toColumn; column++) {
                add(row, column, cells.demand(row * width + column));
            }
        }

        @Override
        public void part(int row, int column, PixelPart part) {
            image.clear();
            for (int i = 0; i < part.size(); i++) {
                cells.addImage(column + part.x(i), row + part.y(i), image);
            }
            add(row, column, pixels.count(image, part::winding));
        }

        private void add(int row, int column, double amount) {
            if (amount == 0) {
                return;
            }
            int cell = row * width + column;
            for (Piece piece : routes.pieces(column, row)) {
                if (open != Assignment.NONE && piece.site() == open) {
                    count.add(amount, piece.cost());
                    return;
                }
            }
            int node = routes.network().node(cell);
            if (node == Network.NO_NODE || amount < SLIVER * cells.demand(cell)) {
                count.add(amount, routes.cost(cell));
            } else {
                strangers.put(node, amount);
            }
        }
    }
}
