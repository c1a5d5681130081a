package org.allot.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.flow.graph.StoredGraph;
import org.allot.internal.transport.Quota;
import org.allot.internal.work.Job;

/**
 * A seeded problem on a grid of nodes with missing steps, one-way steps and short cuts, so that it has islands and dead ends.
 * Sites may share nodes. Half the problems have whole costs and amounts, which tie everywhere.
 */
final class RandomGraph {
    enum Bounds {
        SHARE,
        SLACK,
        CEILINGS,
        MINIMUMS,
        LIMIT
    }

    record Step(int from, int to, double cost) {}

    final List<Step> steps = new ArrayList<>();
    final double[] demand;
    final int[] siteNodes;
    final Graph graph;
    private final SplittableRandom random;
    private final boolean whole;
    private final int width;

    RandomGraph(long seed, int longestSide, int mostSites) {
        random = new SplittableRandom(seed);
        whole = random.nextBoolean();
        width = random.nextInt(longestSide / 2, longestSide + 1);
        int nodes = width * random.nextInt(longestSide / 3, longestSide + 1);
        lay(nodes);
        StoredGraph.Builder builder = new StoredGraph.Builder();
        IntStream.range(0, nodes).forEach(node -> builder.node(x(node), y(node)));
        steps.forEach(step -> builder.step(step.from, step.to, step.cost));
        graph = builder.build();
        siteNodes = new int[random.nextInt(1, mostSites + 1)];
        int crowded = random.nextInt(4) == 0 ? 1 + nodes / 4 : nodes;
        Arrays.setAll(
                siteNodes, site -> site > 0 && random.nextInt(6) == 0 ? siteNodes[site - 1] : random.nextInt(crowded));
        double empty = oneOf(0, 0.3, 0.8);
        double spread = oneOf(1, 1, 6);
        demand = new double[nodes];
        Arrays.setAll(demand, node -> random.nextDouble() < empty ? 0 : amount(Math.exp(random.nextDouble(spread))));
        demand[siteNodes[0]] += 1;
    }

    private void lay(int nodes) {
        double missing = oneOf(0, 0, 0.1, 0.4);
        double oneWay = oneOf(0, 0, 0.1, 0.5);
        double dearest = oneOf(1, 3, 20);
        for (int node = 0; node < nodes; node++) {
            int far = random.nextInt(30) == 0 ? random.nextInt(nodes) : nodes;
            for (int other : new int[] {(node + 1) % width == 0 ? nodes : node + 1, node + width, far}) {
                if (other < nodes && random.nextDouble() >= missing) {
                    double cost = cost(dearest);
                    int only = random.nextDouble() < oneWay ? random.nextInt(2) : -1;
                    if (only != 0) {
                        steps.add(new Step(node, other, cost));
                    }
                    if (only != 1) {
                        steps.add(new Step(other, node, oneWay > 0 ? cost(dearest) : cost));
                    }
                }
            }
        }
    }

    GraphTransport transport(Job job) {
        return new GraphTransport(graph, demand, siteNodes, job);
    }

    /** The same nodes, with straight lines between them. */
    PointTransport points(Job job) {
        return new PointTransport(
                IntStream.range(0, demand.length).mapToDouble(this::x).toArray(),
                IntStream.range(0, demand.length).mapToDouble(this::y).toArray(),
                demand,
                IntStream.of(siteNodes).mapToDouble(this::x).toArray(),
                IntStream.of(siteNodes).mapToDouble(this::y).toArray(),
                job);
    }

    /** Those beside each node on the grid. */
    int[][] neighbours() {
        return IntStream.range(0, demand.length)
                .mapToObj(node -> IntStream.of(node - width, node - 1, node + 1, node + width)
                        .filter(other -> other >= 0 && other < demand.length && distance(node, other) == 1)
                        .toArray())
                .toArray(int[][]::new);
    }

    AllPairs alongSteps(Bounds bounds) {
        return problem(IntStream.of(siteNodes).mapToObj(this::costsTo).toArray(double[][]::new), islands(), bounds);
    }

    AllPairs alongLines(Bounds bounds) {
        double[][] costs = new double[siteNodes.length][demand.length];
        for (int site = 0; site < costs.length; site++) {
            int at = siteNodes[site];
            Arrays.setAll(costs[site], node -> distance(node, at));
        }
        return problem(costs, new int[siteNodes.length], bounds);
    }

    private AllPairs problem(double[][] costs, int[] island, Bounds bounds) {
        double[] capacity =
                random.doubles(costs.length, 0.5, 4).map(this::amount).toArray();
        double slack = bounds == Bounds.SLACK ? oneOf(0.01, 0.2, 1.5) : 0;
        double supply = bounds == Bounds.MINIMUMS ? oneOf(1.2, 2) : oneOf(0.4, 0.9, 1, 1.1, 3);
        double[] low = new double[costs.length];
        double[] high = new double[costs.length];
        for (int site = 0; site < costs.length; site++) {
            int[] here = AllPairs.sitesWith(site, island);
            double share = AllPairs.reaching(demand, costs, here)
                    * capacity[site]
                    / IntStream.of(here).mapToDouble(i -> capacity[i]).sum();
            if (bounds == Bounds.SHARE || bounds == Bounds.SLACK) {
                low[site] = share * Math.max(0, 1 - slack);
                high[site] = share * (1 + slack);
            } else {
                high[site] = amount(share > 0 ? share * supply : 1);
                low[site] = bounds == Bounds.MINIMUMS ? high[site] * oneOf(0, 0.3, 0.7, 1) : 0;
            }
        }
        double longest = Arrays.stream(costs)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        double limit = bounds == Bounds.LIMIT
                ? amount((1 + longest) * random.nextDouble(0.05, 0.7))
                : Double.POSITIVE_INFINITY;
        return new AllPairs(demand, costs, island, new Quota(low, high, limit));
    }

    /** By Bellman and Ford's method. */
    private double[] costsTo(int goal) {
        double[] costs = new double[demand.length];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        costs[goal] = 0;
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Step step : steps) {
                changed |= step.cost + costs[step.to] < costs[step.from];
                costs[step.from] = Math.min(costs[step.from], step.cost + costs[step.to]);
            }
        }
        return costs;
    }

    /** For each site, the lowest node that it is joined to if directions are ignored. */
    int[] islands() {
        int[] lowest = IntStream.range(0, demand.length).toArray();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Step step : steps) {
                changed |= lowest[step.from] != lowest[step.to];
                lowest[step.from] = Math.min(lowest[step.from], lowest[step.to]);
                lowest[step.to] = lowest[step.from];
            }
        }
        return IntStream.of(siteNodes).map(node -> lowest[node]).toArray();
    }

    private double distance(int node, int other) {
        return Math.hypot(x(node) - x(other), y(node) - y(other));
    }

    private double x(int node) {
        return node % width;
    }

    private double y(int node) {
        return Math.floorDiv(node, width);
    }

    /** A whole number of ticks, so that the solver and the audit have the same graph. */
    private double cost(double dearest) {
        return Math.ceil(0x1p20 * amount(random.nextDouble(dearest))) / 0x1p20;
    }

    private double amount(double value) {
        return whole ? Math.ceil(value) : value;
    }

    private double oneOf(double... values) {
        return values[random.nextInt(values.length)];
    }
}
