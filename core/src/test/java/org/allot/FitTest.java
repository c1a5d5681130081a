package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class FitTest {
    private static final DemandGrid TOWN = Grids.town();

    /** With 9 simulations each of the ten p-values is as likely; 27.9 is chi-squared's 99.9 % point for 9 degrees. */
    @Test
    void pValueIsUniformForTrueSamples() {
        int[] ranks = new int[10];
        Random random = new Random(1);
        for (int test = 0; test < 200; test++) {
            Fit fit = Allot.fit(TOWN, trueSample(6, random))
                    .simulations(9)
                    .seed(test)
                    .threads(1)
                    .solve();
            ranks[(int) Math.round(10 * fit.pValue().orElseThrow()) - 1]++;
        }

        assertThat(Arrays.stream(ranks)
                        .mapToDouble(count -> (count - 20.0) * (count - 20.0) / 20)
                        .sum())
                .isLessThan(27.9);
    }

    @Test
    void aShiftedClusterHasASmallPValueAndLongCellsThatPointBack() {
        List<Coordinate> sample = trueSample(80, new Random(2));
        Fit unmoved = Allot.fit(TOWN, sample).simulations(39).solve();
        List<Coordinate> cluster = sample.stream()
                .filter(point -> point.distance(new Coordinate(600, 900)) < 450)
                .toList();
        cluster.forEach(point -> point.x += 700);

        Fit moved = Allot.fit(TOWN, sample).simulations(39).solve();

        assertThat(unmoved.pValue().orElseThrow()).isGreaterThan(0.05);
        assertThat(moved.pValue().orElseThrow()).isEqualTo(1.0 / 40);
        assertThat(moved.simulatedDistances()).hasSize(39).isSorted().allMatch(other -> other < moved.distance());
        assertThat(median(moved, Zone::elongation)).isGreaterThan(2 * median(unmoved, Zone::elongation));
        assertThat(median(moved, Zone::direction)).isCloseTo(90, within(20.0));
    }

    @Test
    void withoutSimulationsThereIsAPartitionAndNoPValue() {
        Fit fit = Allot.fit(Grids.unitSquare(10), List.of(new Coordinate(.25, .75), new Coordinate(.75, .25)))
                .simulations(0)
                .solve();

        assertThat(fit.pValue()).isEmpty();
        assertThat(fit.distance()).isCloseTo(0.3159707808963017, within(1e-6));
    }

    @Test
    void warnsOfPointsOutsideTheStudyArea() {
        DemandGrid west = Grids.unitSquare(10).within(Grids.wkt("POLYGON ((0 0, .45 0, .45 1, 0 1, 0 0))"));

        Fit fit = Allot.fit(west, List.of(new Coordinate(.2, .5), new Coordinate(.9, .5)))
                .simulations(3)
                .solve();

        assertThat(fit.warnings()).singleElement().asString().contains("1 of the 2 points");
    }

    /** By rejection, so that it shares nothing with the simulations' sampler. */
    private static List<Coordinate> trueSample(int size, Random random) {
        List<Coordinate> sample = new ArrayList<>();
        while (sample.size() < size) {
            Coordinate point = new Coordinate(random.nextDouble(2000), random.nextDouble(1500));
            if (random.nextDouble(45) < TOWN.row(14 - (int) (point.y / 100))[(int) (point.x / 100)]) {
                sample.add(point);
            }
        }
        return sample;
    }

    private static double median(Fit fit, Function<Zone, OptionalDouble> figure) {
        double[] values = fit.partition().zones().stream()
                .mapToDouble(zone -> figure.apply(zone).orElseThrow())
                .sorted()
                .toArray();
        return values[values.length / 2];
    }
}
