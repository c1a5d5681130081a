package org.allot.internal.streets;

import java.util.Arrays;
import java.util.List;
import org.allot.UsedStreet;
import org.allot.internal.flow.Assignment;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.StoredGraph;
import org.allot.internal.raster.Points;

/** Streets as a graph. Its nodes are junctions, doors, and the feet where doors join; mere bends are none. */
public final class StreetGraph implements Graph {
    private static final int NO_NODE = -1;

    private final StreetRules rules;
    private final Stretches stretches;
    private final int[] vertexNodes;
    private final int[] doorNodes;
    private final StoredGraph graph;

    StreetGraph(Segments streets, Doors doors, StreetRules rules) {
        this.rules = rules;
        Points places = doors.places();
        int[] feet = new int[places.size()];
        Segments pieces = streets.split(places, doors.targets(), feet);
        stretches = new Stretches(pieces, feet);
        vertexNodes = new int[pieces.vertices()];
        Arrays.fill(vertexNodes, NO_NODE);
        doorNodes = new int[feet.length];
        graph = build(pieces, places, feet);
    }

    int node(int door) {
        return doorNodes[door];
    }

    /** The streets with the demand that an assignment on this graph sends along them. */
    public List<UsedStreet> used(Assignment assignment) {
        int[] nodeVertices = new int[size()];
        Arrays.fill(nodeVertices, NO_NODE);
        for (int vertex = 0; vertex < vertexNodes.length; vertex++) {
            if (vertexNodes[vertex] != NO_NODE) {
                nodeVertices[vertexNodes[vertex]] = vertex;
            }
        }
        Segments chords = stretches.chords();
        Arms arms = new Arms(chords);
        double[] flows = new double[chords.size()];
        assignment.trace((from, to, amount) -> {
            int start = nodeVertices[rules.fromSites() ? to : from];
            int end = nodeVertices[rules.fromSites() ? from : to];
            if (start != NO_NODE && end != NO_NODE) {
                flows[cheapest(arms, start, end)] += amount;
            }
        });
        return stretches.with(flows);
    }

    /** Two stretches may run between the same vertices. */
    private int cheapest(Arms arms, int start, int end) {
        int cheapest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int arm = arms.first(start); arm < arms.first(start + 1); arm++) {
            int stretch = arms.segment(arm);
            if (arms.farEnd(arm) == end) {
                Segments chords = stretches.chords();
                double cost = cost(chords.going(stretch), stretches.length(stretch), chords.start(stretch) == start);
                cheapest = cost < least ? stretch : cheapest;
                least = Math.min(least, cost);
            }
        }
        return cheapest;
    }

    /** Nodes are numbered along a Hilbert curve, each door right after its foot, which keeps searches in the cache. */
    private StoredGraph build(Segments pieces, Points places, int[] feet) {
        int[] firstDoor = new int[vertexNodes.length];
        Arrays.fill(firstDoor, Doors.NONE);
        int[] nextDoor = new int[feet.length];
        for (int door = feet.length - 1; door >= 0; door--) {
            nextDoor[door] = firstDoor[feet[door]];
            firstDoor[feet[door]] = door;
        }
        StoredGraph.Builder built = new StoredGraph.Builder();
        Segments chords = stretches.chords();
        for (int stretch : SegmentTree.inOrder(chords, any -> true)) {
            int start = chords.start(stretch);
            int end = chords.end(stretch);
            for (int vertex : new int[] {start, end}) {
                if (vertexNodes[vertex] == NO_NODE) {
                    vertexNodes[vertex] = built.node(pieces.x(vertex), pieces.y(vertex));
                    for (int door = firstDoor[vertex]; door != Doors.NONE; door = nextDoor[door]) {
                        doorNodes[door] = built.node(places.x(door), places.y(door));
                        double walk = pieces.distance(vertex, places.x(door), places.y(door));
                        link(doorNodes[door], vertexNodes[vertex], Going.ON_FOOT, walk, built);
                    }
                }
            }
            link(vertexNodes[start], vertexNodes[end], chords.going(stretch), stretches.length(stretch), built);
        }
        return built.build();
    }

    /** The solver moves demand towards the sites, so for trips from them it goes against the traffic. */
    private void link(int start, int end, Going going, double metres, StoredGraph.Builder built) {
        boolean along = !rules.fromSites();
        if (going.isOpen(along)) {
            built.step(start, end, cost(going, metres, along));
        }
        if (going.isOpen(!along)) {
            built.step(end, start, cost(going, metres, !along));
        }
    }

    private double cost(Going going, double metres, boolean along) {
        return rules.inMetres() && going.isOpen(along) ? metres : going.minutes(metres, along);
    }

    @Override
    public int size() {
        return graph.size();
    }

    @Override
    public int maxSteps() {
        return graph.maxSteps();
    }

    @Override
    public int stepsInto(int node, int[] from, int[] ticks) {
        return graph.stepsInto(node, from, ticks);
    }

    @Override
    public double tick() {
        return graph.tick();
    }

    @Override
    public double x(int node) {
        return graph.x(node);
    }

    @Override
    public double y(int node) {
        return graph.y(node);
    }
}
