package org.allot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RandomProblemsTest {
    static LongStream sample() {
        return LongStream.concat(
                LongStream.range(0, 40),
                LongStream.of(
                        308, // thin zones under a curved projection
                        338, // an empty wedge
                        390, // capacity that just meets the demand, and polygons that round it
                        431, // a needle at its minimum that the root law takes below the level
                        479, // gaps below the precision of one double
                        487, // a hole that touches its shell
                        812, // a close pair that must pass through the level together
                        1415, // a zone in two parts at the edge of a turned raster
                        1942, // everyone in a pixel of a metre, whose coordinates round a load past its ceiling
                        2149, // gaps that close while zones grow across empty land
                        3709)); // a close pair that jams at the level
    }

    static LongStream many() {
        return LongStream.range(0, Long.getLong("soak"));
    }

    @ParameterizedTest
    @MethodSource("sample")
    void convergesToAValidCoverage(long seed) {
        RandomProblem problem = new RandomProblem(seed);
        assertThat(Audit.solvedWithoutRecount(problem.grid, problem.sites, problem.rule)
                        .misassigned())
                .as("%s", problem)
                .isLessThan(1e-6);
    }

    /**
     * 400 zones in one pixel of a metre, too many slivers to audit quickly. Snapping them to the finest grid costs
     * 1.2e-7, which leaves the solver too little of this tolerance at first.
     */
    @Test
    void aRecountThatJustMissesIsSolvedAgain() {
        RandomProblem problem = new RandomProblem(789);
        assertThat(Allot.zones(problem.grid, problem.sites)
                        .tolerance(1.5e-7)
                        .solve()
                        .misassigned())
                .isLessThan(1.5e-7);
    }

    @ParameterizedTest
    @MethodSource("many")
    @EnabledIfSystemProperty(named = "soak", matches = "\\d+", disabledReason = "takes minutes; run with -Dsoak=2000")
    void soak(long seed) {
        convergesToAValidCoverage(seed);
    }
}
