package org.allot.internal.flow.untie;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.allot.internal.flow.graph.Located;
import org.allot.internal.flow.lists.Cheapest;
import org.allot.internal.flow.lists.Choices;
import org.allot.internal.flow.lists.ListFlow;
import org.allot.internal.flow.master.Amounts;
import org.allot.internal.flow.master.Destinations;
import org.allot.internal.flow.master.Pricing;
import org.allot.internal.flow.master.Terms;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Envelope;

/**
 * Divides the nodes that tie by a second cost, the square of the distance as the crow flies. Borders through ties are then
 * straight, and what a site gets of a tie is convex, so there are no stripes and no speckle.
 */
public final class Untying implements Choices {
    /** The second cost need not be quite the least. After these rounds only a few nodes at borders would still move. */
    private static final int ROUNDS = 6;

    /** What the square of the map's diagonal costs. */
    private static final double DEAREST = 0x1p44;

    /** Sites move by this share of the diagonal, each in another direction, so that those in one place differ too. */
    private static final double NUDGE = 1e-5;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final Located nodes;
    private final Ties ties;
    private final double[] siteX;
    private final double[] siteY;
    private final double perSquare;

    private Untying(Located nodes, int nodeCount, Located sites, int siteCount, Ties ties) {
        this.nodes = nodes;
        this.ties = ties;
        Envelope box = new Envelope();
        for (int node = 0; node < nodeCount; node++) {
            if (ties.of(node) > siteCount) {
                box.expandToInclude(nodes.x(node), nodes.y(node));
            }
        }
        IntStream.range(0, siteCount).forEach(site -> box.expandToInclude(sites.x(site), sites.y(site)));
        double diagonal = box.getDiameter();
        perSquare = diagonal > 0 ? DEAREST / diagonal / diagonal : 0;
        siteX = new double[siteCount];
        siteY = new double[siteCount];
        Arrays.setAll(siteX, site -> sites.x(site) + NUDGE * diagonal * StrictMath.cos(GOLDEN_ANGLE * site));
        Arrays.setAll(siteY, site -> sites.y(site) + NUDGE * diagonal * StrictMath.sin(GOLDEN_ANGLE * site));
    }

    /**
     * Gives each node one of the sites that tie for it.
     *
     * @param loads of an optimal plan, by site
     */
    public static Destinations place(Located nodes, Located sites, Amounts amounts, Ties ties, long[] loads, Job job) {
        int sink = loads.length;
        Untying choices = new Untying(nodes, amounts.units(), sites, sink, ties);
        int[] site = new int[amounts.units()];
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
        ListFlow flow = new ListFlow(choices, nodes, amounts, tied, new Terms(left, left, 0, any -> false, 0), job);
        long[] weights = flow.solve(ROUNDS, done -> {}).weights();
        Cheapest cheapest = new Cheapest(choices, its -> its == sink ? 0 : -weights[its]);
        for (int node = 0; node < site.length; node++) {
            if (ties.of(node) > sink && amounts.of(node) == 0) {
                site[node] = cheapest.among(node, its -> its != sink);
            }
        }
        return flow.destinations(site);
    }

    @Override
    public void offer(int node, Pricing.Offers offers) {
        double x = nodes.x(node);
        double y = nodes.y(node);
        for (int site : ties.sites(ties.of(node))) {
            offers.add(site, site == siteX.length ? 0 : (long) (perSquare * square(x, y, site)));
        }
    }

    @Override
    public int kind(int node) {
        return ties.of(node);
    }

    private double square(double x, double y, int site) {
        return (x - siteX[site]) * (x - siteX[site]) + (y - siteY[site]) * (y - siteY[site]);
    }
}
