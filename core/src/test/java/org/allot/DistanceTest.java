package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

class DistanceTest {
    @Test
    void toPointsItIsTheClosedFormWhateverTheirTotalMass() {
        Distance distance = Allot.distance(Grids.unitSquare(10), Grids.sites(.25, .75, 7, .75, .25, 7))
                .solve();

        assertThat(distance.errorBound()).isLessThan(1e-5);
        assertThat(distance.metres()).isCloseTo(0.3159707808963017, within(distance.errorBound()));
    }

    /** The truncated normals' means lie 1.965271 apart, which no transport can beat; the paper has 1.965988. */
    @ParameterizedTest
    @CsvSource({"0, 1", "1, 10"})
    void reproducesTheNormalsOfThePaperWithAndWithoutCommonMass(double even, double mass) {
        Distance distance = Allot.distance(Grids.normal(0.8, even), Grids.normal(2.2, even))
                .points(300)
                .solve();

        assertThat(mass * distance.metres()).isBetween(1.9651, 1.965988);
        assertThat(mass * distance.errorBound()).isLessThan(0.030962);
        assertThat(distance.commonMass()).isCloseTo(1 - 1 / mass, within(0.003));
    }

    @Test
    void identicalGridsAreNoDistanceApart() {
        Geometry area = Grids.wkt("POLYGON ((130 120, 1910 260, 80 1310, 130 120))");
        for (DemandGrid grid : List.of(Grids.town(), Grids.town().within(area))) {
            Distance distance = Allot.distance(grid, grid).solve();

            assertThat(distance.metres()).isZero();
            assertThat(distance.errorBound()).isZero();
        }
    }

    @Test
    void soAreGridsInProportion() {
        assertThat(Allot.distance(Grids.of(9, 9, 1, (x, y) -> x + y), Grids.of(9, 9, 1, (x, y) -> 0.37 * (x + y)))
                        .solve()
                        .metres())
                .isZero();
    }

    /** A shifted copy lies exactly as far away as it was shifted. Only whole pixels let the overlap cancel. */
    @ParameterizedTest
    @CsvSource({"300, 400, 0.42", "-300, -400, 0.42", "330, 440, 0", "3000, 4000, 0"})
    void aShiftedCopyIsItsShiftAwayWithinTheBound(double east, double north, double common) {
        double[][] rows = new double[10][10];
        Arrays.stream(rows).forEach(row -> Arrays.fill(row, 1));

        Distance distance = Allot.distance(DemandGrid.of(rows, 0, 0, 100), DemandGrid.of(rows, east, north, 100))
                .points(40)
                .solve();

        assertThat(distance.commonMass()).isCloseTo(common, within(1e-9));
        assertThat(distance.metres()).isCloseTo(Math.hypot(east, north), within(distance.errorBound()));
        assertThat(distance.errorBound()).isLessThan(65 * (1 - common));
    }

    @Test
    void differentPartsOfOnePixelAreNotCommonMass() {
        DemandGrid pixel = Grids.unitSquare(1);
        DemandGrid west = pixel.within(Grids.wkt("POLYGON ((0 0, .5 0, .5 1, 0 1, 0 0))"));
        DemandGrid east = pixel.within(Grids.wkt("POLYGON ((.5 0, 1 0, 1 1, .5 1, .5 0))"));

        Distance distance = Allot.distance(west, east).points(20).solve();

        assertThat(distance.metres()).isCloseTo(0.5, within(distance.errorBound()));
    }
}
