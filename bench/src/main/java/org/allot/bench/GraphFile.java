package org.allot.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import org.allot.Networks;
import org.allot.Progress;
import org.allot.Site;
import org.allot.internal.cells.Network;
import org.allot.internal.flow.GraphTransport;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.Steps;
import org.allot.internal.work.Job;

/** Writes a case's graph, and its supplies under the rule share, for {@code simplex.cpp}. Takes a folder and a file. */
public final class GraphFile {
    private GraphFile() {}

    public static void main(String[] args) throws IOException {
        Case input = new Case(args[0]);
        try (Job job = new Job(1, Progress.NONE);
                PrintWriter out = new PrintWriter(Path.of(args[1]).toFile(), "UTF-8")) {
            var sites = input.problem.sites().sites();
            Network network = Networks.lay(Objects.requireNonNull(input.problem.travel()), input.grid, sites, job);
            double[] capacities = sites.stream()
                    .mapToDouble(Site::capacity)
                    .filter(capacity -> capacity > 0)
                    .toArray();
            write(network, capacities, job, out);
        }
    }

    /** The nodes and the tick; each node's demand and island, or -1; the sites' nodes and loads; then the steps. */
    private static void write(Network network, double[] capacities, Job job, PrintWriter out) {
        Graph graph = network.graph();
        double[] demand = network.demandByNode();
        GraphTransport transport = new GraphTransport(graph, demand, network.siteNodes(), job);
        double[] loads = transport.islands().shares(capacities, 0).high;
        var nearest = transport.nearest(Double.POSITIVE_INFINITY);
        out.println(graph.size() + " " + loads.length + " " + graph.tick());
        for (int node = 0; node < graph.size(); node++) {
            out.println(
                    transport.reaches(node)
                            ? demand[node] + " " + transport.islands().of(nearest.site(node))
                            : "0 -1");
        }
        for (int site = 0; site < loads.length; site++) {
            out.println(network.siteNodes()[site] + " " + loads[site]);
        }
        Steps steps = new Steps(graph);
        for (int node = 0; node < graph.size(); node++) {
            for (int i = 0, count = steps.into(node); i < count; i++) {
                out.println(steps.from[i] + " " + node + " " + steps.ticks[i]);
            }
        }
    }
}
