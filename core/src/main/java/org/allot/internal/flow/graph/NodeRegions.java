package org.allot.internal.flow.graph;

import org.allot.internal.work.Job;

/** The nodes of a graph in stretches of numbers, each small enough to stay in a processor's cache while it is searched. */
public record NodeRegions(int nodes) {
    private static final int BITS = 14;

    public int count() {
        return ((nodes - 1) >> BITS) + 1;
    }

    public int of(int node) {
        return node >> BITS;
    }

    public static boolean together(int node, int other) {
        return (node ^ other) >> BITS == 0;
    }

    public int start(int region) {
        return region << BITS;
    }

    public int end(int region) {
        return Math.min(nodes, (region + 1) << BITS);
    }

    /** Looks at the steps into every node, in parallel, and then reads the notes on them in the order of the nodes. */
    public static void survey(Graph graph, Job job, Surveyor surveyor, Letters.Reader reader) {
        NodeRegions regions = new NodeRegions(graph.size());
        Letters[] notes = new Letters[regions.count()];
        job.forFew(notes.length, region -> {
            Steps steps = new Steps(graph);
            notes[region] = new Letters();
            for (int node = regions.start(region), end = regions.end(region); node < end; node++) {
                surveyor.look(node, steps, notes[region]);
            }
        });
        for (Letters each : notes) {
            each.empty(reader);
        }
    }

    /** Notes what it finds about one node. */
    @FunctionalInterface
    public interface Surveyor {
        void look(int node, Steps steps, Letters notes);
    }
}
