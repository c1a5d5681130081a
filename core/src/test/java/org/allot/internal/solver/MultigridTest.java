package org.allot.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultigridTest {
    private static final int SIDE = 50;
    private static final int SIZE = SIDE * SIDE;

    /** A lattice whose stiffness varies over decades. With half the sites held, many have no free neighbour. */
    @ParameterizedTest
    @CsvSource({"0, 0, false", "3, 0, false", "3, 0.5, false", "4, 0.02, false", "3, 0, true"})
    void aRoughStepMissesNoMoreThanItMayAndDoesAlmostWhatTheExactOneDoes(
            double spread, double heldShare, boolean grounded) {
        Random random = new Random(1);
        Laplacian laplacian = lattice(random, spread, grounded);
        boolean[] held = new boolean[SIZE];
        double[] change = new double[SIZE];
        for (int j = 0; j < SIZE; j++) {
            held[j] = (j == 77 && !grounded) || random.nextDouble() < heldShare;
            change[j] = held[j] ? 0 : random.nextGaussian() + (j < SIZE / 2 ? 0.3 : -0.3);
        }

        double[] rough = new Multigrid(laplacian, held).solve(change, 0.01);

        assertThat(rough).isNotNull();
        assertThat(IntStream.range(0, SIZE)
                        .filter(j -> held[j])
                        .mapToDouble(j -> Math.abs(rough[j]))
                        .sum())
                .isZero();
        assertThat(IntStream.range(0, SIZE)
                        .filter(j -> !held[j])
                        .mapToDouble(j -> Math.abs(laplacian.times(rough, j) - change[j]))
                        .sum())
                .isLessThan(0.01 * Arrays.stream(change).map(Math::abs).sum());
        double[] exact = new Equations(laplacian).solve(change, held);
        assertThat(work(rough, change) / work(exact, change)).isBetween(0.98, 1.02);
    }

    @Test
    void itGivesUpWhereNoStepCanMakeTheChange() {
        double[] change = new double[SIZE];
        Arrays.fill(change, 1);

        assertThat(new Multigrid(lattice(new Random(1), 1, false), new boolean[SIZE]).solve(change, 0.01))
                .isNull();
    }

    private static double work(double[] step, double[] change) {
        return IntStream.range(0, SIZE).mapToDouble(j -> step[j] * change[j]).sum();
    }

    private static Laplacian lattice(Random random, double spread, boolean grounded) {
        int[] firstLink = new int[SIZE + 1];
        int[] other = new int[3 * SIZE];
        double[] stiffness = new double[other.length];
        for (int j = 0, link = 0; j < SIZE; firstLink[++j] = link) {
            for (int k : new int[] {grounded ? j : SIZE, (j + 1) % SIDE > 0 ? j + 1 : SIZE, j + SIDE}) {
                if (k < SIZE) {
                    other[link] = k;
                    stiffness[link++] = (k == j ? 1e-4 : 1) * Math.exp(spread * random.nextGaussian());
                }
            }
        }
        Laplacian laplacian = new Laplacian(firstLink, other);
        laplacian.weigh(stiffness);
        return laplacian;
    }
}
