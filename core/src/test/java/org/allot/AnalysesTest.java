package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every request that makes random choices. */
class AnalysesTest {
    private static final DemandGrid TOWN = Grids.town();
    private static final List<Site> SITES = Grids.scattered(1, 20, 20);

    record Analysis<T>(String name, Supplier<Request<?, T>> request, Function<T, Object> figures) {
        Object run(long seed, int threads) {
            return figures.apply(request.get().seed(seed).threads(threads).solve());
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Analysis<?>> analyses() {
        return Stream.of(
                new Analysis<Siting>(
                        "locate",
                        () -> Allot.locate(TOWN, SITES, 2).starts(1),
                        siting -> siting.newSites().toString()),
                new Analysis<Fit>(
                        "fit", () -> Allot.fit(TOWN, Positions.of(SITES)).simulations(20), Fit::simulatedDistances),
                new Analysis<Quantization>("quantize", () -> Allot.quantize(TOWN, 130), Quantization::error),
                new Analysis<Distance>(
                        "distance",
                        () -> Allot.distance(TOWN, Grids.of(3, 3, 90, (x, y) -> x))
                                .points(3),
                        Distance::metres));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void theSeedDecidesTheResultAndTheThreadsDoNot(Analysis<?> analysis) {
        assertThat(analysis.run(7, 1)).isEqualTo(analysis.run(7, 3)).isNotEqualTo(analysis.run(8, 1));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void progressRisesToOne(Analysis<?> analysis) {
        List<Double> reports = new ArrayList<>();

        analysis.request.get().progress(reports::add).solve();

        assertThat(reports).isSorted().hasSizeGreaterThan(2).endsWith(1.0);
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void stopsWhenCancelled(Analysis<?> analysis) {
        Progress impatient = new Progress() {
            private double done;

            @Override
            public void report(double fraction) {
                done = fraction;
            }

            @Override
            public boolean isCancelled() {
                return done >= 0.05;
            }
        };

        assertThatThrownBy(analysis.request.get().progress(impatient)::solve).isInstanceOf(CancellationException.class);
    }
}
