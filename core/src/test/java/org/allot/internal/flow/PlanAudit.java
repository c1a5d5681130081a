package org.allot.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks an assignment against the costs of all pairs, with none of the solver's code. */
final class PlanAudit {
    /** What the rounding of steps to ticks may add to a trip. */
    private static final double COST = 1e-5;

    record Trip(int node, int site, double amount) {}

    final List<Trip> trips = new ArrayList<>();
    final double[] loads;
    private final AllPairs problem;
    private final Assignment plan;
    private final double rounding;
    private double cost;

    /** Counts the plan anew, and checks its figures. */
    PlanAudit(AllPairs problem, Assignment plan) {
        this.problem = problem;
        this.plan = plan;
        rounding = 1e-8 * problem.total();
        Map<Integer, Split> splits = plan.splits().stream().collect(Collectors.toMap(Split::node, split -> split));
        assertThat(splits).hasSizeLessThanOrEqualTo(problem.sites);
        loads = new double[problem.sites];
        for (int node = 0; node < problem.demand.length; node++) {
            Split split = splits.get(node);
            for (Split.Portion portion : split != null
                    ? split.portions()
                    : List.of(new Split.Portion(plan.site(node), problem.demand[node], plan.cost(node)))) {
                add(node, portion);
            }
        }
        assertThat(trips.stream().mapToDouble(Trip::amount).sum()).isCloseTo(problem.total(), within(rounding));
        assertThat(IntStream.range(0, loads.length).mapToDouble(plan::load).toArray())
                .containsExactly(loads, within(rounding));
        assertThat(plan.unserved()).isCloseTo(problem.total() - served(), within(rounding));
        assertThat(IntStream.range(0, loads.length).mapToDouble(plan::totalCost).sum())
                .isCloseTo(cost, within(COST * problem.total()));
    }

    private void add(int node, Split.Portion portion) {
        int site = portion.site();
        trips.add(new Trip(node, site, portion.amount()));
        if (site != Assignment.NONE) {
            assertThat(portion.cost()).isCloseTo(problem.cost(node, site), within(COST));
            loads[site] += portion.amount();
            cost += portion.amount() * problem.cost(node, site);
        } else if (portion.amount() > rounding) {
            assertThat(problem.mayGoUnserved(node))
                    .as("node %d may go unserved", node)
                    .isTrue();
        }
    }

    double cost() {
        return cost;
    }

    double served() {
        return Arrays.stream(loads).sum();
    }

    /**
     * A plan within its bounds is optimal if no chain of moves from site to site, that ends where it began or leads from a site
     * that may lose to one that may gain, makes it cheaper.
     *
     * @param penalty the cost of leaving one unserved
     */
    PlanAudit isOptimal(double penalty) {
        int outside = problem.sites;
        double[][] chain = new double[outside + 1][outside + 1];
        Arrays.stream(chain).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        for (int site = 0; site < outside; site++) {
            assertThat(loads[site]).isBetween(problem.low(site) - rounding, problem.quota.high[site] + rounding);
            chain[site][outside] = loads[site] < problem.quota.high[site] - rounding ? COST : chain[site][outside];
            chain[outside][site] = loads[site] > problem.low(site) + rounding ? COST : chain[outside][site];
        }
        for (Trip trip : trips) {
            if (trip.amount > rounding) {
                double[] moves = chain[trip.site < 0 ? outside : trip.site];
                double now = (trip.site < 0 ? penalty : problem.cost(trip.node, trip.site)) - COST;
                problem.choices(trip.node)
                        .forEach(to -> moves[to] = Math.min(moves[to], problem.cost(trip.node, to) - now));
                moves[outside] =
                        problem.mayGoUnserved(trip.node) ? Math.min(moves[outside], penalty - now) : moves[outside];
            }
        }
        for (int via = 0; via <= outside; via++) {
            for (double[] from : chain) {
                for (int to = 0; to <= outside; to++) {
                    from[to] = Math.min(from[to], from[via] + chain[via][to]);
                }
            }
        }
        assertThat(IntStream.rangeClosed(0, outside).filter(site -> chain[site][site] < 0))
                .as("sites on a chain that gains")
                .isEmpty();
        assertThat(plan.gap()).isBetween(0.0, 1e-9);
        return this;
    }

    /** Every node, with demand or without, goes to the least cost − weight, and only within a reach where there is one. */
    PlanAudit followsWeights() {
        // The solver keeps a trip that passes the limit by 1e-7 of it, and reports a weight that high as the limit.
        double allowance = problem.hasLimit() ? 1e-7 * problem.quota.maxDistance : 0;
        for (Trip trip : trips) {
            double least = problem.choices(trip.node)
                    .mapToDouble(
                            site -> Math.min(net(trip.node, site), plan.hasReach(site) ? 0 : Double.POSITIVE_INFINITY))
                    .min()
                    .orElse(0);
            assertThat(trip.site < 0 ? 0 : net(trip.node, trip.site))
                    .as("%s", trip)
                    .isCloseTo(least, within(COST + allowance));
        }
        return this;
    }

    private double net(int node, int site) {
        return problem.cost(node, site) - plan.weight(site);
    }

    /** The named sites prove by themselves that no plan exists. */
    static void isProof(AllPairs problem, ImpossibleBoundsException refusal) {
        int[] named = refusal.sites();
        int[] others = IntStream.range(0, problem.sites)
                .filter(site -> Arrays.binarySearch(named, site) < 0)
                .toArray();
        double demand = refusal.overloaded()
                ? problem.reaching(IntStream.range(0, problem.sites).toArray()) - problem.reaching(others)
                : problem.reaching(named);
        double bound = IntStream.of(named)
                .mapToDouble(site -> refusal.overloaded() ? problem.quota.high[site] : problem.low(site))
                .sum();
        double rounding = 1e-9 * problem.total();
        assertThat(refusal.demand()).isCloseTo(demand, within(rounding));
        assertThat(refusal.bound()).isCloseTo(bound, within(rounding));
        assertThat(Math.abs(demand - bound)).isGreaterThan(rounding);
    }
}
