package org.allot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.internal.cells.CellLayout;
import org.allot.internal.cells.CellPolygons;
import org.allot.internal.cells.Cells;
import org.allot.internal.cells.Network;
import org.allot.internal.cells.Routes;
import org.allot.internal.flow.Assignment;
import org.allot.internal.flow.PointTransport;
import org.allot.internal.flow.graph.StoredGraph;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.PixelFrame;
import org.allot.internal.raster.Plane;
import org.allot.internal.raster.PlaneMap;
import org.allot.internal.text.Phrases;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.MultiPolygon;

/** Serves the most along straight lines. No weights describe such zones, so they are made of cells, each standing at its centre. */
final class StraightCells {
    /** Pixels are divided until the limit spans so many cells, or the raster has the most cells that are quick to solve. */
    private static final double CELLS_IN_LIMIT = 30;

    private static final double MOST_CELLS = 2e6;

    private final Demand demand;
    private final Network network;
    private final Assignment plan;
    private final double side;

    /** Solves, and fills the job's progress. The sites' positions are in the plane. */
    StraightCells(Plane plane, OpenSites sites, List<Coordinate> positions, Job job) {
        demand = plane.demand();
        double limit = sites.rule().maxDistance();
        PixelFrame pixel = new PixelFrame();
        plane.fromPixel().frame(demand.counts().height() / 2, demand.counts().width() / 2, pixel);
        double longer = Math.max(Math.hypot(pixel.ax, pixel.ay), Math.hypot(pixel.bx, pixel.by));
        double room = Math.floor(
                Math.sqrt(MOST_CELLS / demand.counts().width() / demand.counts().height()));
        int parts = (int) Math.max(1, Math.min(room, Math.ceil(CELLS_IN_LIMIT * longer / limit - 1e-3)));
        side = longer / parts;
        Cells cells = new Cells(demand, CellLayout.dividing(demand, parts), job);

        Envelope box = new Envelope();
        positions.forEach(box::expandToInclude);
        box.expandBy(limit + side);
        int width = cells.layout().width();
        int[] nodes = new int[cells.layout().count()];
        Arrays.fill(nodes, Network.NO_NODE);
        List<Coordinate> centres = new ArrayList<>();
        PlaneMap map = plane.fromPixel();
        for (int cell = 0; cell < nodes.length; cell++) {
            double column = (cell % width + 0.5) / parts;
            double row = (Math.floorDiv(cell, width) + 0.5) / parts;
            if (box.contains(map.x(column, row), map.y(column, row))) {
                nodes[cell] = centres.size();
                centres.add(new Coordinate(map.x(column, row), map.y(column, row)));
            }
        }
        double[] amounts = IntStream.range(0, nodes.length)
                .filter(cell -> nodes[cell] != Network.NO_NODE)
                .mapToDouble(cells::demand)
                .toArray();
        plan = PointTransport.of(centres, amounts, positions, job).serveMost(sites.quota());
        // Drawing takes no step, and does not ask where the sites are.
        network = new Network(cells, nodes, new int[sites.size()], new StoredGraph.Builder().build(), List.of());
    }

    Assignment plan() {
        return plan;
    }

    MultiPolygon[] polygons(Job job) {
        return CellPolygons.cut(CellPolygons.whole(new Routes(network, plan, job), job), demand, job);
    }

    String warning() {
        return "To serve the most along straight lines, zones are made of cells of " + Phrases.amount(side)
                + " m. A cell is within the limit if its centre is.";
    }
}
