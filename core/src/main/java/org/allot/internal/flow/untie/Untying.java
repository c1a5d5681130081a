package org.allot.internal.flow.untie;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.lists.Cheapest;
import org.allot.internal.flow.lists.Choices;
import org.allot.internal.flow.lists.ListFlow;
import org.allot.internal.flow.master.Amounts;
import org.allot.internal.flow.master.Placement;
import org.allot.internal.flow.master.Pricing;
import org.allot.internal.flow.master.Terms;
import org.allot.internal.work.Job;

/**
 * Divides the nodes that tie by a second cost, the square of the distance as the crow flies. Borders through ties are then
 * straight, and what a site gets of a tie is convex, so there are no stripes and no speckle.
 */
public final class Untying implements Choices {
    /** The second cost need not be quite the least. After these rounds only a few nodes at borders would still move. */
    private static final int ROUNDS = 6;

    /** What the square of the graph's diagonal costs. */
    private static final double DEAREST = 0x1p44;

    private final Graph graph;
    private final Ties ties;
    private final double[] siteX;
    private final double[] siteY;
    private final double perSquare;

    private Untying(Graph graph, int[] siteNodes, Ties ties) {
        this.graph = graph;
        this.ties = ties;
        siteX = IntStream.of(siteNodes).mapToDouble(graph::x).toArray();
        siteY = IntStream.of(siteNodes).mapToDouble(graph::y).toArray();
        double farthest = IntStream.range(0, graph.size())
                .mapToDouble(node -> square(graph.x(node), graph.y(node), 0))
                .reduce(0, Math::max);
        perSquare = farthest > 0 ? DEAREST / 4 / farthest : 0;
    }

    /** @param loads of an optimal plan, by site */
    public static Placement place(Graph graph, Amounts amounts, int[] siteNodes, Ties ties, long[] loads, Job job) {
        Untying choices = new Untying(graph, siteNodes, ties);
        int sink = siteNodes.length;
        int[] site = new int[graph.size()];
        long[] left = loads.clone();
        for (int node = 0; node < site.length; node++) {
            int set = ties.of(node);
            site[node] = set < sink ? set : -1;
            if (site[node] >= 0) {
                left[set] -= amounts.of(node);
            }
        }
        // Evening the sites of one node may have left a load short by a rounding.
        Arrays.setAll(left, i -> Math.max(0, left[i]));
        int[] tied = IntStream.range(0, site.length)
                .filter(node -> ties.of(node) > sink && amounts.of(node) > 0)
                .toArray();
        ListFlow flow = new ListFlow(choices, amounts, tied, new Terms(left, left, 0, any -> false), job);
        long[] weights = flow.solve(ROUNDS, done -> {}).weights();
        Cheapest cheapest = new Cheapest(choices, its -> its == sink ? 0 : -weights[its]);
        for (int node = 0; node < site.length; node++) {
            if (ties.of(node) > sink && amounts.of(node) == 0) {
                site[node] = cheapest.among(node, its -> its != sink);
            }
        }
        return flow.placement(site);
    }

    @Override
    public void offer(int node, Pricing.Offers offers) {
        double x = graph.x(node);
        double y = graph.y(node);
        for (int site : ties.sites(ties.of(node))) {
            offers.add(site, site == siteX.length ? 0 : (long) (perSquare * square(x, y, site)));
        }
    }

    @Override
    public double x(int node) {
        return graph.x(node);
    }

    @Override
    public double y(int node) {
        return graph.y(node);
    }

    @Override
    public int kind(int node) {
        return ties.of(node);
    }

    private double square(double x, double y, int site) {
        return (x - siteX[site]) * (x - siteX[site]) + (y - siteY[site]) * (y - siteY[site]);
    }
}
