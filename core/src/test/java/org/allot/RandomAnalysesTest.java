package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;

/** The analyses on awkward grids. {@code -Danalyses=200} tries more of them. */
class RandomAnalysesTest {
    /** Its study area cuts pixels so that the search leaves a point without demand. */
    private static final long FIRST_SEED = 18;

    static Stream<RandomProblem> problems() {
        return LongStream.iterate(FIRST_SEED, seed -> seed + 1)
                .mapToObj(RandomProblem::new)
                .filter(problem -> problem.sites.size() <= 16)
                .limit(Integer.getInteger("analyses", 2));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void eachGivesASoundResult(RandomProblem problem) {
        DemandGrid grid = problem.grid;
        Geometry outline = grid.demand().outline();

        Siting siting = Allot.locate(grid, problem.sites, 2)
                .rule(problem.rule)
                .capacity(problem.sites.get(0).capacity())
                .starts(1)
                .threads(1)
                .solve();
        Quantization quantized = Allot.quantize(grid, 130).threads(1).solve();
        Fit fit = Allot.fit(grid, Positions.of(problem.sites))
                .simulations(4)
                .threads(1)
                .solve();

        assertThat(Positions.of(Stream.concat(siting.newSites().stream(), quantized.points().stream())
                        .toList()))
                .allMatch(point -> outline.covers(outline.getFactory().createPoint(point)));
        assertThat(siting.after().served())
                .isGreaterThanOrEqualTo(siting.before().orElseThrow().served() - 1e-4 * grid.total());
        assertThat(quantized.points()).allMatch(point -> point.capacity() > 0);
        assertThat(Allot.distance(grid, quantized.points()).solve().metres())
                .isCloseTo(quantized.error(), withinPercentage(0.01));
        assertThat(fit.simulatedDistances()).hasSize(4).allMatch(distance -> distance > 0);
    }
}
