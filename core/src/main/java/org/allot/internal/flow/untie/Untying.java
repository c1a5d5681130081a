package org.allot.internal.flow.untie;

import java.util.stream.IntStream;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.master.*;
import org.allot.internal.work.Job;

/** Divides tied nodes by a second cost, the distance as the crow flies. */
public final class Untying {
    private Untying() {}

    public static Placement place(Graph graph, Amounts amounts, int[] siteNodes, Ties ties, long[] loads, Job job) {
        int sink = siteNodes.length;
        double power = 2;
        double[] sx = IntStream.of(siteNodes).mapToDouble(graph::x).toArray();
        double[] sy = IntStream.of(siteNodes).mapToDouble(graph::y).toArray();
        double span = 1e-9
                + IntStream.range(0, graph.size())
                        .mapToDouble(n -> Math.hypot(graph.x(n) - sx[0], graph.y(n) - sy[0]))
                        .max()
                        .orElse(0);
        Choices choices = (node, offers) -> {
            double x = graph.x(node), y = graph.y(node);
            for (int site : ties.sites(ties.of(node))) {
                double d = site == sink
                        ? 0
                        : ((x - sx[site]) * (x - sx[site]) + (y - sy[site]) * (y - sy[site])) / span / span;
                offers.add(site, (long) (1e11 * (power == 2 ? d : Math.sqrt(d))));
            }
        };
        Hubs hubs = new Hubs(new long[sink]);
        Parcels parcels = new Parcels(16);
        long[] load = new long[sink + 1];
        int[] site = new int[graph.size()];
        long[] best = new long[3];
        long entries = 0;
        for (int pass = 0; pass < 2; pass++) {
            for (int node = 0; node < site.length; node++) {
                if (ties.of(node) < 0) {
                    site[node] = -1;
                    continue;
                }
                if (pass == 1 && amounts.of(node) > 0) continue;
                best[0] = Long.MAX_VALUE;
                choices.offer(node, (s, t) -> {
                    if (t + hubs.potential(s) < best[0]) {
                        best[0] = t + hubs.potential(s);
                        best[1] = s;
                        best[2] = t;
                    }
                });
                site[node] = best[1] == sink ? -1 : (int) best[1];
                load[(int) best[1]] += amounts.of(node);
                if (ties.of(node) > sink && amounts.of(node) > 0) {
                    parcels.add(node, amounts.of(node), (int) best[1], best[2]);
                    entries += ties.sites(ties.of(node)).length;
                }
            }
            if (pass == 0) {
                Intake intake = new Intake(loads, loads, java.util.Arrays.copyOf(load, sink), 0, 0);
                new Master(hubs, parcels, intake, new ListPricing(choices, site.length, hubs), job)
                        .solve(sink + 10, f -> {});
            }
        }
        return Placement.of(site, parcels, hubs, amounts);
    }
}
