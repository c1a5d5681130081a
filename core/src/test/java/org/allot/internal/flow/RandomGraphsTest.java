package org.allot.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.allot.Progress;
import org.allot.internal.flow.RandomGraph.Bounds;
import org.allot.internal.flow.graph.NodeRegions;
import org.allot.internal.work.Job;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The flow solver on seeded problems. {@code -Dsoak=5000} runs that many small ones, and a twentieth as many large ones. */
class RandomGraphsTest {
    private static final int SMALL_SIDE = 6;
    private static final int FEW_SITES = 5;
    private static final int LARGE_SIDE = 70;
    private static final int MANY_SITES = 40;
    private static final int VAST_SIDE = 320;

    @AutoClose
    private final Job job = new Job(1, Progress.NONE);

    static LongStream small() {
        // In the last two, a new hub once kept its flow on a way that was no longer its best.
        return LongStream.concat(LongStream.range(0, Long.getLong("soak", 100)), LongStream.of(365, 647));
    }

    static LongStream large() {
        return LongStream.range(0, Long.getLong("soak", 200) / 20);
    }

    static LongStream vast() {
        return LongStream.range(0, Math.max(2, Long.getLong("soak", 0) / 200));
    }

    @ParameterizedTest
    @MethodSource("small")
    void aGraphEqualsTheLinearProgramme(long seed) {
        RandomGraph graph = new RandomGraph(seed, SMALL_SIDE, FEW_SITES);
        AllPairs problem = graph.alongSteps(bounds(seed));
        OptionalDouble least = problem.leastCost(penalty(problem));
        try {
            Assignment plan = graph.transport(job).solve(problem.quota);
            assertThat(least).isPresent();
            assertCosts(optimal(problem, plan), penalty(problem), least.getAsDouble(), problem);
            assertTraced(graph, problem, plan);
        } catch (ImpossibleBoundsException refusal) {
            assertThat(least).isEmpty();
            PlanAudit.isProof(problem, refusal);
        }
    }

    @ParameterizedTest
    @MethodSource("large")
    void noChainOfMovesImprovesALargeGraph(long seed) {
        RandomGraph graph = new RandomGraph(seed, LARGE_SIDE, MANY_SITES);
        AllPairs problem = graph.alongSteps(bounds(seed));
        try {
            Assignment plan = graph.transport(job).solve(problem.quota);
            assertTraced(graph, problem, plan);
            optimal(problem, plan);
        } catch (ImpossibleBoundsException refusal) {
            PlanAudit.isProof(problem, refusal);
        }
    }

    /** Searches go region by region, and short cuts lead from any region to any other. */
    @ParameterizedTest
    @MethodSource("vast")
    void severalRegionsGiveTheOptimumOnAnyNumberOfThreads(long seed) {
        RandomGraph graph = new RandomGraph(seed, VAST_SIDE, FEW_SITES);
        AllPairs problem = graph.alongSteps(Bounds.LIMIT);
        assertThat(new NodeRegions(graph.demand.length).count()).isGreaterThan(1);
        try (Job several = new Job(3, Progress.NONE)) {
            Assignment plan = graph.transport(several).solve(problem.quota);
            optimal(problem, plan);
            assertThat(figures(problem, plan))
                    .isEqualTo(figures(problem, graph.transport(job).solve(problem.quota)));
        }
    }

    @ParameterizedTest
    @MethodSource("large")
    void noChainOfMovesImprovesManyPoints(long seed) {
        RandomGraph graph = new RandomGraph(seed, LARGE_SIDE, MANY_SITES);
        AllPairs problem = graph.alongLines(bounds(seed));

        Relaxation optimum = graph.points(job).relax(problem.quota, false, 1);

        optimal(problem, optimum.pricing(optimum.plan(), traffic -> {}));
    }

    @ParameterizedTest
    @MethodSource("small")
    void theMostServedAreAMaximumFlowAtTheLeastCost(long seed) {
        RandomGraph graph = new RandomGraph(seed, SMALL_SIDE, FEW_SITES);
        boolean straight = seed % 3 == 0;
        AllPairs problem = straight ? graph.alongLines(Bounds.LIMIT) : graph.alongSteps(Bounds.LIMIT);
        Assignment most = straight
                ? graph.points(job).serveMost(problem.quota)
                : graph.transport(job).serveMost(problem.quota);

        double dear = aboveAnyChain(problem);
        PlanAudit audit = new PlanAudit(problem, most).isOptimal(dear);
        assertThat(audit.served()).isCloseTo(problem.mostServed(), within(1e-9 * problem.total()));
        assertCosts(audit, dear, problem.leastCost(dear).orElseThrow(), problem);
        double step = 1e-8 * problem.total();
        for (int site = 0; site < problem.sites; site++) {
            double more =
                    problem.withCeiling(site, problem.quota.high[site] + step).mostServed() - problem.mostServed();
            assertThat(most.gain(site)).isCloseTo(more / step, within(1e-3));
        }
    }

    @ParameterizedTest
    @MethodSource("large")
    void noChainOfMovesServesMore(long seed) {
        RandomGraph graph = new RandomGraph(seed, LARGE_SIDE, MANY_SITES);
        boolean straight = seed % 3 == 0;
        AllPairs problem = straight ? graph.alongLines(Bounds.LIMIT) : graph.alongSteps(Bounds.LIMIT);
        Assignment most = straight
                ? graph.points(job).serveMost(problem.quota)
                : graph.transport(job).serveMost(problem.quota);

        new PlanAudit(problem, most).isOptimal(aboveAnyChain(problem));
        if (!straight) {
            assertTraced(graph, problem, most);
        }
    }

    @ParameterizedTest
    @MethodSource("large")
    void threadsChangeNothing(long seed) {
        RandomGraph graph = new RandomGraph(seed, LARGE_SIDE, MANY_SITES);
        AllPairs problem = graph.alongSteps(bounds(seed));

        try (Job several = new Job(3, Progress.NONE)) {
            assertThat(outcome(graph, problem, several)).isEqualTo(outcome(graph, problem, job));
        }
    }

    @Test
    void theSeedsHaveIslandsRefusalsAndSeveralRounds() {
        int islands = 0;
        int refusals = 0;
        int rounds = 0;
        for (long seed = 0; seed < 110; seed++) {
            RandomGraph graph = seed < 100
                    ? new RandomGraph(seed, SMALL_SIDE, FEW_SITES)
                    : new RandomGraph(seed - 100, LARGE_SIDE, MANY_SITES);
            GraphTransport transport = graph.transport(job);
            assertThat((long) transport.islands().count())
                    .isEqualTo(IntStream.of(graph.islands()).distinct().count());
            islands += transport.islands().count() > 1 ? 1 : 0;
            try {
                rounds = Math.max(
                        rounds,
                        transport.solve(graph.alongSteps(bounds(seed)).quota).rounds());
            } catch (ImpossibleBoundsException refusal) {
                refusals++;
            }
        }
        assertThat(List.of(islands, refusals, rounds)).allMatch(count -> count >= 4);
    }

    private static List<Object> outcome(RandomGraph graph, AllPairs problem, Job job) {
        try {
            Assignment plan = graph.transport(job).solve(problem.quota);
            return List.of(
                    figures(problem, plan),
                    problem.hasLimit()
                            ? new PlanAudit(problem, graph.transport(job).serveMost(problem.quota)).trips
                            : List.of());
        } catch (ImpossibleBoundsException refusal) {
            return List.of(refusal.toString());
        }
    }

    private static List<Object> figures(AllPairs problem, Assignment plan) {
        return List.of(
                IntStream.range(0, problem.demand.length).mapToObj(plan::site).toList(),
                IntStream.range(0, problem.sites).mapToObj(plan::weight).toList(),
                plan.splits());
    }

    private static PlanAudit optimal(AllPairs problem, Assignment plan) {
        return new PlanAudit(problem, plan).isOptimal(penalty(problem)).followsWeights();
    }

    private static void assertCosts(PlanAudit audit, double reward, double least, AllPairs problem) {
        assertThat(audit.cost() - reward * audit.served())
                .isCloseTo(least, within(1e-6 * (problem.total() + Math.abs(least))));
    }

    /** The traffic on the steps costs what the trips do. */
    private static void assertTraced(RandomGraph graph, AllPairs problem, Assignment plan) {
        Map<List<Integer>, Double> costs = new HashMap<>();
        graph.steps.forEach(step -> costs.merge(List.of(step.from(), step.to()), step.cost(), Math::min));
        double[] traffic = {0};
        plan.trace((from, to, amount) -> traffic[0] += amount * costs.getOrDefault(List.of(from, to), Double.NaN));
        assertThat(traffic[0])
                .isCloseTo(
                        IntStream.range(0, problem.sites)
                                .mapToDouble(plan::totalCost)
                                .sum(),
                        within(1e-5 * problem.total()));
    }

    private static Bounds bounds(long seed) {
        return List.of(Bounds.values()).get((int) (seed % Bounds.values().length));
    }

    private static double penalty(AllPairs problem) {
        return problem.hasLimit() ? problem.quota.maxDistance : 0;
    }

    private static double aboveAnyChain(AllPairs problem) {
        return (problem.sites + 1) * problem.quota.maxDistance;
    }
}
