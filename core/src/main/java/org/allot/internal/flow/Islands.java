package org.allot.internal.flow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.allot.internal.transport.Quota;

/** The parts of a graph that hold sites and are connected if directions are ignored, in the order of their first sites. */
public final class Islands {
    private final int[] ofSite;
    private final int[][] sites;
    private final double[] demand;

    Islands(int[] ofSite, double[] nearestLoads) {
        this.ofSite = ofSite;
        int count = Arrays.stream(ofSite).max().orElse(-1) + 1;
        demand = new double[count];
        int[] sizes = new int[count];
        for (int site = 0; site < ofSite.length; site++) {
            demand[ofSite[site]] += nearestLoads[site];
            sizes[ofSite[site]]++;
        }
        sites = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int site = ofSite.length - 1; site >= 0; site--) {
            sites[ofSite[site]][--sizes[ofSite[site]]] = site;
        }
    }

    public int count() {
        return sites.length;
    }

    public int of(int site) {
        return ofSite[site];
    }

    /** In rising order. */
    public int[] sites(int island) {
        return sites[island].clone();
    }

    /** The demand on an island that can reach one of its sites. It may be 0. */
    public double demand(int island) {
        return demand[island];
    }

    /** The bounds under which each island's demand is shared among its own sites in proportion to their capacity. */
    public Quota shares(double[] capacity, double slack) {
        double[] low = new double[ofSite.length];
        double[] high = new double[ofSite.length];
        for (int island = 0; island < count(); island++) {
            double total = IntStream.of(sites[island])
                    .mapToDouble(site -> capacity[site])
                    .sum();
            for (int site : sites[island]) {
                double share = capacity[site] / total * demand[island];
                low[site] = share * Math.max(0, 1 - slack);
                high[site] = share * (1 + slack);
            }
        }
        return new Quota(low, high, Double.POSITIVE_INFINITY);
    }
}
