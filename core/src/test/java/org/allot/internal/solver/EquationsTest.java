package org.allot.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquationsTest {
    /** Each site is linked to the next and to the one a stride on. */
    @ParameterizedTest
    @CsvSource({"100, 10", "900, 30", "900, 300"})
    void theStepSatisfiesItsEquations(int size, int stride) {
        Random random = new Random(size);
        int[] firstLink = new int[size + 1];
        for (int j = 0; j < size; j++) {
            firstLink[j + 1] = firstLink[j] + (j + 1 < size ? 1 : 0) + (j + stride < size ? 1 : 0);
        }
        Loads loads = new Loads(new double[size], firstLink);
        boolean[] held = new boolean[size];
        for (int j = 0; j < size; j++) {
            held[j] = j % 37 == 0;
            for (int link = firstLink[j]; link < firstLink[j + 1]; link++) {
                loads.other[link] = j + (link == firstLink[j] ? 1 : stride);
                loads.flow[link] = Math.exp(2 * random.nextGaussian());
            }
        }
        double[] change = new double[size];
        Arrays.setAll(change, j -> held[j] ? 0 : random.nextGaussian());
        Laplacian laplacian = new Laplacian(loads.firstLink, loads.other);
        laplacian.weigh(loads.flow);
        double[] step = new Equations(laplacian).solve(change, held);
        for (int j = 0; j < size; j++) {
            assertThat(held[j] ? step[j] : laplacian.times(step, j)).isCloseTo(change[j], within(1e-8));
        }
    }
}
