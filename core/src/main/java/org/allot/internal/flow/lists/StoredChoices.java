package org.allot.internal.flow.lists;

import java.util.Arrays;
import java.util.Locale;
import org.allot.InvalidInputException;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.LocalSearch;
import org.allot.internal.flow.master.Pricing;
import org.allot.internal.work.Job;

/** The sites within a limit of each node of a graph, in rising order. */
public final class StoredChoices implements Choices {
    /** What a choice takes while the lists are made, with room for the rest of the work. */
    private static final int BYTES = 32;

    private final int[] first;
    private final int[] sites;
    private final long[] costs;

    public StoredChoices(Graph graph, int[] siteNodes, long limit, Job job) {
        long room = Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / BYTES);
        LocalSearch search = new LocalSearch(graph);
        int[][] nodesBySite = new int[siteNodes.length][];
        long[][] costsBySite = new long[siteNodes.length][];
        first = new int[graph.size() + 1];
        long count = 0;
        for (int site = 0; site < siteNodes.length; site++) {
            job.checkCancelled();
            int[] nodes = new int[search.to(siteNodes[site], (node, ticks) -> ticks <= limit)];
            count += nodes.length;
            if (count > room) {
                throw new InvalidInputException(String.format(
                        Locale.ROOT,
                        "Serving the most needs every pair of a cell and a site within the limit, and there are more than"
                                + " the %,d that fit in memory. Choose a lower limit or larger cells, or allow more memory.",
                        room));
            }
            Arrays.setAll(nodes, search::inOrder);
            nodesBySite[site] = nodes;
            costsBySite[site] = Arrays.stream(nodes).mapToLong(search::cost).toArray();
            Arrays.stream(nodes).forEach(node -> first[node]++);
        }
        for (int node = 0; node < graph.size(); node++) {
            first[node + 1] += first[node];
        }
        sites = new int[(int) count];
        costs = new long[(int) count];
        for (int site = siteNodes.length - 1; site >= 0; site--) {
            for (int i = 0; i < nodesBySite[site].length; i++) {
                int place = --first[nodesBySite[site][i]];
                sites[place] = site;
                costs[place] = costsBySite[site][i];
            }
        }
    }

    @Override
    public void offer(int node, Pricing.Offers offers) {
        for (int i = first[node]; i < first[node + 1]; i++) {
            offers.add(sites[i], costs[i]);
        }
    }

    /** The cost to one of a node's choices. */
    public long ticks(int node, int site) {
        return costs[Arrays.binarySearch(sites, first[node], first[node + 1], site)];
    }
}
