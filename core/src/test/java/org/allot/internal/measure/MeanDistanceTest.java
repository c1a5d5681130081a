package org.allot.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;

class MeanDistanceTest {
    /** The segments lie on both sides of the change from the closed form to the series. */
    @Test
    void matchesSimpsonsRule() {
        Random random = new Random(1);
        int steps = 2000;
        for (int trial = 0; trial < 200; trial++) {
            double along = random.nextDouble(-3, 3);
            double across = random.nextDouble(0.1, 3);
            double sum = 0;
            for (int i = 0; i <= steps; i++) {
                sum += (i % steps == 0 ? 1 : 2 + 2 * (i % 2)) * Math.hypot(along + (double) i / steps, across);
            }
            assertThat(MeanDistance.along(Math.hypot(along, across), Math.hypot(along + 1, across), 1))
                    .isCloseTo(sum / (3 * steps), withinPercentage(1e-9));
        }
    }

    @Test
    void takesSegmentsThroughTheOriginAndWithoutLength() {
        assertThat(MeanDistance.along(1, 3, 16)).isEqualTo(1.25);
        assertThat(MeanDistance.along(0, 2, 4)).isEqualTo(1);
        assertThat(MeanDistance.along(5, 5, 0)).isEqualTo(5);
        assertThat(MeanDistance.along(0, 0, 0)).isZero();
    }
}
