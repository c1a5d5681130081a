package org.allot.bench;

import java.io.PrintWriter;
import java.util.List;
import org.allot.DemandGrid;
import org.allot.Networks;
import org.allot.Progress;
import org.allot.Site;
import org.allot.Travel;
import org.allot.internal.cells.Network;
import org.allot.internal.flow.Assignment;
import org.allot.internal.flow.GraphTransport;
import org.allot.internal.flow.Islands;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.Steps;
import org.allot.internal.work.Job;

/** A case by travel, once it has been laid on its graph: what a general solver would be given. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record GraphCase(Graph graph, double[] demand, int[] siteNodes, double[] capacities) {
    static GraphCase of(Travel travel, DemandGrid grid, List<Site> sites) {
        try (Job job = new Job(1, Progress.NONE)) {
            Network network = Networks.lay(travel, grid, sites, job);
            double[] capacities = sites.stream()
                    .mapToDouble(Site::capacity)
                    .filter(capacity -> capacity > 0)
                    .toArray();
            return new GraphCase(network.graph(), network.demandByNode(), network.siteNodes(), capacities);
        }
    }

    /** The certified, untied flow under the rule share. */
    Assignment share(int threads) {
        try (Job job = new Job(threads, Progress.NONE)) {
            GraphTransport transport = new GraphTransport(graph, demand, siteNodes, job);
            return transport.solve(transport.islands().shares(capacities, 0));
        }
    }

    /** The counts and the tick; each node's demand and island, or -1; the sites' nodes and shares; then the steps. */
    void write(PrintWriter out) {
        try (Job job = new Job(1, Progress.NONE)) {
            GraphTransport transport = new GraphTransport(graph, demand, siteNodes, job);
            Islands islands = transport.islands();
            Assignment nearest = transport.nearest(Double.POSITIVE_INFINITY);
            out.println(graph.size() + " " + siteNodes.length + " " + graph.tick());
            for (int node = 0; node < graph.size(); node++) {
                out.println(transport.reaches(node) ? demand[node] + " " + islands.of(nearest.site(node)) : "0 -1");
            }
            double[] shares = islands.shares(capacities, 0).high;
            for (int site = 0; site < shares.length; site++) {
                out.println(siteNodes[site] + " " + shares[site]);
            }
        }
        Steps steps = new Steps(graph);
        for (int node = 0; node < graph.size(); node++) {
            for (int i = 0, count = steps.into(node); i < count; i++) {
                out.println(steps.from[i] + " " + node + " " + steps.ticks[i]);
            }
        }
    }
}
