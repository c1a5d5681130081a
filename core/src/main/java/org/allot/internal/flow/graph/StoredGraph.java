package org.allot.internal.flow.graph;

import java.util.Arrays;

/** A graph whose steps are listed, at 8 bytes each. */
public final class StoredGraph implements Graph {
    private final double[] x;
    private final double[] y;
    /** The steps into a node lie from its entry here to the next node's. */
    private final int[] first;

    private final int[] starts;
    private final int[] costs;
    private final double tick;
    private final int maxSteps;

    private StoredGraph(Builder built) {
        x = Arrays.copyOf(built.x, built.nodes);
        y = Arrays.copyOf(built.y, built.nodes);
        tick = Graph.tickFor(Arrays.stream(built.cost, 0, built.steps).max().orElse(0));
        first = new int[built.nodes + 1];
        for (int step = 0; step < built.steps; step++) {
            first[built.to[step]]++;
        }
        maxSteps = Arrays.stream(first).max().orElseThrow();
        for (int node = 0; node < built.nodes; node++) {
            first[node + 1] += first[node];
        }
        starts = new int[built.steps];
        costs = new int[built.steps];
        for (int step = built.steps - 1; step >= 0; step--) {
            int place = --first[built.to[step]];
            starts[place] = built.from[step];
            costs[place] = Graph.round(built.cost[step] / tick);
        }
    }

    @Override
    public int size() {
        return x.length;
    }

    @Override
    public int maxSteps() {
        return maxSteps;
    }

    @Override
    public int stepsInto(int node, int[] from, int[] ticks) {
        int start = first[node];
        int count = first[node + 1] - start;
        for (int i = 0; i < count; i++) {
            from[i] = starts[start + i];
            ticks[i] = costs[start + i];
        }
        return count;
    }

    @Override
    public double tick() {
        return tick;
    }

    @Override
    public double x(int node) {
        return x[node];
    }

    @Override
    public double y(int node) {
        return y[node];
    }

    /** Collects nodes and steps. Searches are fastest if nodes that are near each other have numbers that are too. */
    public static final class Builder {
        private double[] x = new double[16];
        private double[] y = new double[16];
        private int[] from = new int[16];
        private int[] to = new int[16];
        private double[] cost = new double[16];
        private int nodes;
        private int steps;

        /** Adds a node, and returns its number. They count from 0. */
        public int node(double atX, double atY) {
            if (nodes == x.length) {
                x = Arrays.copyOf(x, nodes + nodes / 2);
                y = Arrays.copyOf(y, x.length);
            }
            x[nodes] = atX;
            y[nodes] = atY;
            return nodes++;
        }

        /** Adds a one-way step between two nodes that have been added. Its cost is finite, and may be 0. */
        public Builder step(int start, int end, double stepCost) {
            if (Math.min(start, end) < 0
                    || Math.max(start, end) >= nodes
                    || stepCost < 0
                    || !Double.isFinite(stepCost)) {
                throw new IllegalArgumentException("A step from " + start + " to " + end + " at " + stepCost);
            }
            if (steps == from.length) {
                from = Arrays.copyOf(from, steps + steps / 2);
                to = Arrays.copyOf(to, from.length);
                cost = Arrays.copyOf(cost, from.length);
            }
            from[steps] = start;
            to[steps] = end;
            cost[steps++] = stepCost;
            return this;
        }

        public StoredGraph build() {
            return new StoredGraph(this);
        }
    }
}
