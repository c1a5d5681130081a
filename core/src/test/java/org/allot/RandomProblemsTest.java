package org.allot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RandomProblemsTest {
    /** With the seeds that need two-double weights (479), a meshed projection (308) and an empty wedge (338). */
    static LongStream sample() {
        return LongStream.concat(LongStream.range(0, 40), LongStream.of(308, 338, 479));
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

    @ParameterizedTest
    @MethodSource("many")
    @EnabledIfSystemProperty(named = "soak", matches = "\\d+", disabledReason = "takes minutes; run with -Dsoak=2000")
    void soak(long seed) {
        convergesToAValidCoverage(seed);
    }
}
