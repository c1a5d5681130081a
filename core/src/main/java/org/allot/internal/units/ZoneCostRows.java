package org.allot.internal.units;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.allot.internal.cells.CellLayout;
import org.allot.internal.cells.Network;
import org.allot.internal.cells.PathCosts;
import org.allot.internal.coverage.Coverages;
import org.allot.internal.raster.CentreRuns;
import org.locationtech.jts.geom.MultiPolygon;

/** For each row of a network's cells, the cost from each to the site of the zone that holds its centre, or else NaN. */
public final class ZoneCostRows implements IntFunction<double[]> {
    /** Borders are mapped onto the cells in steps of at most this share of the map's diagonal. */
    private static final double STEP = 1.0 / 512;

    private final Network network;
    private final List<MultiPolygon> zones;
    private final IntPredicate reaches;
    private double[] costs = {};

    /**
     * The work waits until a row is asked for.
     *
     * @param reaches whether a node has a path to any site; a search for one that has none would never stop early
     */
    public ZoneCostRows(Network network, MultiPolygon[] zones, IntPredicate reaches) {
        this.network = network;
        this.zones = List.of(zones);
        this.reaches = reaches;
    }

    @Override
    public synchronized double[] apply(int row) {
        CellLayout layout = network.cells().layout();
        if (costs.length == 0) {
            costs = search(layout);
        }
        return Arrays.copyOfRange(costs, row * layout.width(), (row + 1) * layout.width());
    }

    private double[] search(CellLayout layout) {
        double[] found = new double[layout.count()];
        Arrays.fill(found, Double.NaN);
        double step =
                STEP * network.cells().source().outline().getEnvelopeInternal().getDiameter();
        List<MultiPolygon> onCells = Coverages.transform(zones, step, layout.fromMap());
        PathCosts paths = new PathCosts(network.graph());
        for (int site = 0; site < zones.size(); site++) {
            IntStream.Builder inside = IntStream.builder();
            CentreRuns.find(
                    onCells.get(site),
                    layout.width(),
                    layout.height(),
                    (row, from, to) ->
                            IntStream.range(from, to).forEach(column -> inside.add(row * layout.width() + column)));
            int[] cells = inside.build()
                    .filter(cell -> network.node(cell) != Network.NO_NODE && reaches.test(network.node(cell)))
                    .toArray();
            double[] trips = paths.to(
                    network.siteNodes()[site],
                    IntStream.of(cells).map(network::node).toArray());
            for (int i = 0; i < cells.length; i++) {
                found[cells[i]] = trips[i];
            }
        }
        return found;
    }
}
