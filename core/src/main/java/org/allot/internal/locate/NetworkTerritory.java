package org.allot.internal.locate;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.allot.internal.cells.CellLayout;
import org.allot.internal.cells.Network;
import org.allot.internal.flow.Assignment;
import org.allot.internal.flow.GraphTransport;
import org.allot.internal.flow.ImpossibleBoundsException;
import org.allot.internal.flow.graph.PathForest;
import org.allot.internal.layout.Outline;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.MathUtil;

/** Sites that are reached over terrain or along streets. The free places are the cells, in their order. */
public final class NetworkTerritory implements Territory {
    /** One search solves about so many nodes in all. */
    private static final double NODES = 4e6;

    final Network network;
    final Regime regime;
    final Job job;
    final double[] demand;
    final double penalty;

    private final List<Coordinate> listed;
    private final CellLayout layout;
    private final Outline outline;
    private final double total;
    private @Nullable Trial present;

    /**
     * @param network laid for the listed places
     * @param listed the existing sites and the candidates, in map coordinates
     */
    public NetworkTerritory(Network network, List<Coordinate> listed, Regime regime, Job job) {
        this.network = network;
        this.listed = listed;
        this.regime = regime;
        this.job = job;
        layout = network.cells().layout();
        outline = new Outline(network.cells().source());
        demand = network.demandByNode();
        total = network.cells().source().total();
        penalty = Double.isFinite(regime.limit()) ? regime.limit() : 4 * longestTrip();
    }

    /** Takes the plan of the existing sites, if they have one. It may be from another laying of the same travel. */
    public NetworkTerritory knowing(int existing, @Nullable Assignment plan) {
        present = plan == null ? null : trial(IntStream.range(0, existing).toArray(), plan);
        return this;
    }

    @Override
    public Trial assess(int[] open) {
        if (open.length == 0) {
            return new Trial(open, penalty * total, total, new double[0]);
        }
        if (present != null && Arrays.equals(open, present.open)) {
            return present;
        }
        int[] nodes = Arrays.stream(open).map(this::node).toArray();
        try {
            return trial(open, regime.assign(open, new GraphTransport(network.graph(), demand, nodes, job)));
        } catch (ImpossibleBoundsException impossible) {
            return Trial.impossible(open, total);
        }
    }

    @Override
    public Outlook outlook(Trial trial, boolean coverage, SplittableRandom random) {
        return new NetworkOutlook(this, trial, coverage, random);
    }

    @Override
    public int beside(int place, double moves, double angle) {
        int cell = place - listed.size();
        long column = cell % layout.width() + Math.round(moves * Math.cos(angle));
        long row = cell / layout.width() + Math.round(moves * Math.sin(angle));
        return column < 0 || row < 0 || column >= layout.width() || row >= layout.height()
                ? -1
                : placeOf((int) (row * layout.width() + column));
    }

    @Override
    public Coordinate position(int place) {
        return place < listed.size() ? listed.get(place) : layout.centre(place - listed.size());
    }

    @Override
    public double servable() {
        return Arrays.stream(demand).sum();
    }

    @Override
    public int affordable(int sites) {
        return (int) MathUtil.clamp((regime.isUnbounded() ? 4 : 1) * NODES / demand.length, 4, 500);
    }

    int node(int place) {
        return place < listed.size() ? network.siteNodes()[place] : network.node(place - listed.size());
    }

    /** −1 if no site may stand on the cell. */
    int placeOf(int cell) {
        return network.node(cell) != Network.NO_NODE && outline.covers(layout.centre(cell)) ? listed.size() + cell : -1;
    }

    private Trial trial(int[] open, Assignment plan) {
        double unserved =
                total - IntStream.range(0, open.length).mapToDouble(plan::load).sum();
        unserved = unserved > 1e-9 * total ? unserved : 0;
        double[] prices = new double[open.length];
        Arrays.setAll(prices, i -> (plan.hasReach(i) ? penalty : plan.level(i)) - plan.weight(i));
        double travel =
                IntStream.range(0, open.length).mapToDouble(plan::totalCost).sum();
        return new Trial(open, travel + penalty * unserved, unserved, prices);
    }

    /** To the node with the most demand. Twice that is about as far as any two nodes are apart. */
    private double longestTrip() {
        int busiest = IntStream.range(0, demand.length)
                .reduce((one, other) -> demand[other] > demand[one] ? other : one)
                .orElseThrow();
        PathForest paths = new PathForest(network.graph(), new int[] {busiest}, new long[1], job);
        return Math.max(1, (double) paths.dearest() * network.graph().tick());
    }
}
