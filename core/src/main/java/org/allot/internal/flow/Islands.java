package org.allot.internal.flow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.allot.internal.flow.graph.DisjointSets;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.Numbering;
import org.allot.internal.flow.graph.PathForest;
import org.allot.internal.flow.graph.Steps;
import org.allot.internal.flow.master.Amounts;
import org.allot.internal.transport.Quota;

/** The parts of a graph that hold sites and are connected if directions are ignored, in the order of their first sites. */
public final class Islands {
    private final int[] ofSite;
    private final int[][] sites;
    private final double[] demand;

    /** @param loads what each site would take under some plan that serves all who can be */
    Islands(int[] ofSite, double[] loads) {
        this.ofSite = ofSite;
        int count = Arrays.stream(ofSite).max().orElse(-1) + 1;
        demand = new double[count];
        int[] sizes = new int[count];
        for (int site = 0; site < ofSite.length; site++) {
            demand[ofSite[site]] += loads[site];
            sizes[ofSite[site]]++;
        }
        sites = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int site = ofSite.length - 1; site >= 0; site--) {
            sites[ofSite[site]][--sizes[ofSite[site]]] = site;
        }
    }

    static Islands of(Graph graph, Amounts amounts, int[] siteNodes, PathForest nearest) {
        // A node counts as its nearest site. Those that have none may still join two islands, and are numbered after
        // the sites.
        int[] member = new int[graph.size()];
        int members = siteNodes.length;
        long[] loads = new long[members];
        for (int node = 0; node < member.length; node++) {
            member[node] = nearest.root(node) < 0 ? members++ : nearest.root(node);
            if (nearest.root(node) >= 0) {
                loads[member[node]] += amounts.of(node);
            }
        }
        DisjointSets parts = new DisjointSets(members);
        Steps steps = new Steps(graph);
        for (int node = 0; node < member.length; node++) {
            for (int i = 0, count = steps.into(node); i < count; i++) {
                if (member[steps.from[i]] != member[node]) {
                    parts.join(member[steps.from[i]], member[node]);
                }
            }
        }
        Numbering numbers = new Numbering();
        return new Islands(
                IntStream.of(siteNodes)
                        .map(node -> numbers.of(parts.of(member[node])))
                        .toArray(),
                Arrays.stream(loads).mapToDouble(amounts::toDemand).toArray());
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
