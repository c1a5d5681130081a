package org.allot.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.Progress;
import org.allot.internal.flow.RandomGraph.Bounds;
import org.allot.internal.work.Job;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The search for whole units against trying every plan. With {@code -Dsoak}, it prints how often the best is found. */
class WholeUnitsTest {
    private static final int MOST_PLANS = 100_000;
    private static final double ROUNDING = 1e-7;

    /** What the search may give away for zones in fewer pieces. */
    private static final double TIDINESS = 0.02;

    @AutoClose
    private final Job job = new Job(1, Progress.NONE);

    /** Plans compare by these in turn. Where the unserved have a price, they count in the cost alone. */
    private record Score(double missed, double unserved, double cost) {
        boolean isBetterThan(Score other) {
            if (Math.abs(missed - other.missed) > ROUNDING) {
                return missed < other.missed;
            }
            return Math.abs(unserved - other.unserved) > ROUNDING ? unserved < other.unserved : cost < other.cost;
        }
    }

    @Test
    void meetsTheBoundsAndIsNearlyAlwaysTheBest() {
        int tried = 0;
        int best = 0;
        int near = 0;
        int needless = 0;
        for (long seed = 0; seed < Long.getLong("soak", 120); seed++) {
            RandomGraph graph = new RandomGraph(seed, 4, 3);
            boolean servesMost = seed % 6 == 5;
            Bounds bounds = List.of(Bounds.values()).get((int) Math.min(4, seed % 6));
            boolean straight = seed / 6 % 2 == 0;
            AllPairs problem = straight ? graph.alongLines(bounds) : graph.alongSteps(bounds);
            int[][] choices = choices(problem);
            if (Arrays.stream(choices).mapToDouble(own -> Math.log(own.length)).sum() > Math.log(MOST_PLANS)
                    || problem.leastCost(0).isEmpty()) {
                continue;
            }
            int[] nodes = IntStream.range(0, choices.length).toArray();
            WholeUnits plans = straight
                    ? graph.points(job).wholeUnits(problem.quota, servesMost, graph.neighbours())
                    : graph.transport(job)
                            .wholeUnits(problem.quota, servesMost, nodes, problem.demand, graph.neighbours());

            assertThat(new PlanAudit(problem, plans.assignment()).trips).hasSameSizeAs(nodes);
            Score found = score(
                    problem,
                    servesMost,
                    IntStream.of(nodes).map(plans.assignment()::site).toArray());
            Score least = least(problem, servesMost, choices, new int[nodes.length], 0);
            assertThat(Arrays.stream(plans.misses()).map(Math::abs).sum()).isCloseTo(found.missed, within(ROUNDING));
            tried++;
            best += least.isBetterThan(new Score(found.missed, found.unserved, found.cost - ROUNDING)) ? 0 : 1;
            near += least.isBetterThan(new Score(found.missed, found.unserved, found.cost / (1 + TIDINESS) - ROUNDING))
                    ? 0
                    : 1;
            needless += found.missed > ROUNDING && least.missed < ROUNDING ? 1 : 0;
        }
        if (Long.getLong("soak") != null) {
            System.out.printf(
                    "Of %d problems, %d got the best plan, and %d one within 2 %% of its cost; %d missed bounds that a plan meets.%n",
                    tried, best, near, needless);
        }
        assertThat(needless).isLessThanOrEqualTo(tried / 500);
        assertThat(tried).isGreaterThan(60);
        assertThat(near).isGreaterThanOrEqualTo((int) (0.95 * tried));
    }

    private static int[][] choices(AllPairs problem) {
        return IntStream.range(0, problem.demand.length)
                .mapToObj(node -> problem.demand[node] == 0
                        ? IntStream.of(Assignment.NONE)
                        : IntStream.concat(
                                problem.choices(node),
                                IntStream.of(Assignment.NONE).filter(none -> problem.mayGoUnserved(node))))
                .map(IntStream::toArray)
                .toArray(int[][]::new);
    }

    private static Score least(AllPairs problem, boolean servesMost, int[][] choices, int[] plan, int node) {
        if (node == plan.length) {
            return score(problem, servesMost, plan);
        }
        Score best = new Score(Double.POSITIVE_INFINITY, 0, 0);
        for (int site : choices[node]) {
            plan[node] = site;
            Score score = least(problem, servesMost, choices, plan, node + 1);
            best = score.isBetterThan(best) ? score : best;
        }
        return best;
    }

    private static Score score(AllPairs problem, boolean servesMost, int[] plan) {
        double[] loads = new double[problem.sites];
        double unserved = 0;
        double cost = 0;
        for (int node = 0; node < plan.length; node++) {
            if (plan[node] == Assignment.NONE) {
                unserved += problem.demand[node];
            } else {
                loads[plan[node]] += problem.demand[node];
                cost += problem.demand[node] * problem.cost(node, plan[node]);
            }
        }
        double missed = 0;
        for (int site = 0; site < loads.length; site++) {
            missed += Math.max(
                    0, Math.max(problem.quota.low[site] - loads[site], loads[site] - problem.quota.high[site]));
        }
        return problem.hasLimit() && !servesMost
                ? new Score(missed, 0, cost + problem.quota.maxDistance * unserved)
                : new Score(missed, unserved, cost);
    }
}
