package org.allot.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

/** The solver on a model that is not the Apollonius diagram: even demand along a road, with sites at ⅙, ½ and ⅚. */
class NewtonTest {
    private static final LoadModel ROAD = new LoadModel() {
        @Override
        public Loads loads(Weights weights) {
            double first = 1.0 / 3 + weights.lead(1, 0) / 2;
            double second = 2.0 / 3 + weights.lead(2, 1) / 2;
            Loads loads = new Loads(new double[] {first, second - first, 1 - second}, new int[] {0, 1, 2, 2});
            for (int link = 0; link < 2; link++) {
                loads.other[link] = link + 1;
                loads.flow[link] = 0.5;
                loads.evenFlow[link] = 0.5;
                loads.span[link] = 1.0 / 3;
            }
            return loads;
        }

        @Override
        public void keepGaps(Weights weights, double[] step, double kept, IntPredicate suspects) {}
    };

    @Test
    void fixedLoadsAreMet() {
        double[] weights = solve(Bounds.exactly(new double[] {0.25, 0.35, 0.4}));
        assertThat(weights[1] - weights[0]).isCloseTo(1.0 / 6, within(1e-10));
        assertThat(weights[2] - weights[1]).isCloseTo(2.0 / 15, within(1e-10));
    }

    @Test
    void fullSitesLieBelowTheLevelAndSitesAtTheirMinimumAboveIt() {
        double[] weights = solve(Bounds.between(new double[] {0, 0, 0.4}, new double[] {0.25, 1, 1}, 0));
        assertThat(weights).containsExactly(new double[] {-1.0 / 6, 0, 2.0 / 15}, within(1e-10));
        assertThat(weights[1]).isZero();
    }

    private static double[] solve(Bounds bounds) {
        return new Newton().solve(ROAD, bounds, new double[3], 1e-12, error -> {}).weights;
    }
}
