package org.allot;

import static org.allot.RandomSiting.choices;
import static org.allot.RandomSiting.joined;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.allot.RandomSiting.Ground;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The search against zoning every choice, where those are just too many for the search to try them all itself. With
 * {@code -Dsoak=30} each test runs so many seeds, and prints how often the best was found.
 */
class RandomSitingsTest {
    private static final int SEEDS = 1;

    /** A smaller excess is the solver's tolerance. */
    private static final double SAME = 1e-5;

    @ParameterizedTest
    @EnumSource
    void closesThreeOfThirteen(Ground ground) {
        judge("close", ground, 0.05, seed -> {
            RandomSiting town = new RandomSiting(ground, seed, 10, false);
            List<Site> existing = town.sites(13);
            return excess(town, Allot.locate(town.demand, existing).close(3), choices(existing, 10));
        });
    }

    @ParameterizedTest
    @EnumSource
    void closesOneOfFiveAndOpensTwoOfElevenCandidates(Ground ground) {
        judge("close and open", ground, 0.05, seed -> {
            RandomSiting town = new RandomSiting(ground, seed + 2, 6, false);
            List<Site> existing = town.sites(5);
            List<Site> plots = town.sites(11);
            return excess(
                    town,
                    Allot.locate(town.demand, existing, 2).close(1).candidateSites(plots),
                    choices(existing, 4).flatMap(kept -> choices(plots, 2).map(added -> joined(kept, added))));
        });
    }

    /** No two candidates meet the goal, and some three do. */
    @ParameterizedTest
    @EnumSource
    void meetsAGoalWithTheFewestOfThirteenCandidates(Ground ground) {
        judge("until", ground, 1.0 / 3, seed -> {
            RandomSiting town = new RandomSiting(ground, seed + 1, 7, true);
            List<Site> existing = town.sites(2);
            List<Site> plots = town.sites(13);
            double goal = town.between(mostServed(town, existing, plots, 2), mostServed(town, existing, plots, 3));

            Siting siting = town.solve(
                    Allot.locate(town.demand, existing).candidateSites(plots).until(goal / town.demand.total()));

            assertThat(siting.isGlobalOptimum()).isFalse();
            assertThat(siting.after().served()).isGreaterThan(goal * (1 - SAME));
            return (siting.newSites().size() - 3) / 3.0;
        });
    }

    @Test
    void findsTheBestCellOfATerrain() {
        judge("anywhere", Ground.TERRAIN, 0.05, seed -> {
            RandomSiting town = new RandomSiting(Ground.TERRAIN, seed, 5, false);
            List<Site> existing = town.sites(4);
            double capacity = existing.get(0).capacity();
            return excess(
                    town,
                    Allot.locate(town.demand, existing, 1).capacity(capacity),
                    town.cells(capacity).stream().map(cell -> joined(existing, List.of(cell))));
        });
    }

    private static double mostServed(RandomSiting town, List<Site> existing, List<Site> plots, int count) {
        return choices(plots, count)
                .mapToDouble(added -> town.zones(joined(existing, added)).served())
                .max()
                .orElseThrow();
    }

    private static double excess(RandomSiting town, SitingRequest request, Stream<List<Site>> choices) {
        Siting siting = town.solve(request);
        assertThat(siting.isGlobalOptimum()).isFalse();
        double least = choices.map(town::zones).mapToDouble(town::cost).min().orElseThrow();
        return town.cost(siting.after()) / least - 1;
    }

    private static void judge(String question, Ground ground, double worst, LongToDoubleFunction excessOfSeed) {
        double[] excess = LongStream.range(0, SEEDS)
                .mapToDouble(seed -> excessOfSeed.applyAsDouble(
                        seed + List.of(Ground.values()).indexOf(ground)))
                .sorted()
                .toArray();
        long best = Arrays.stream(excess).filter(share -> share < SAME).count();
        System.out.printf(
                "%s, %s: the best in %d of %d; at worst %.2f %% above it%n",
                question, ground, best, SEEDS, 100 * excess[SEEDS - 1]);
        assertThat(excess[0]).isGreaterThan(-SAME);
        assertThat(excess[SEEDS - 1]).isLessThanOrEqualTo(worst);
        assertThat((double) best / SEEDS).isGreaterThanOrEqualTo(0.8);
    }
}
