package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class QuantizeTest {
    /** The paper's k-means has 0.030962, and plain k-medians reaches 0.03036. */
    @Test
    void beatsThePaperOnItsNormalDistribution() {
        Quantization quantized = Allot.quantize(Grids.normal(2.2, 0), 300).solve();

        assertThat(quantized.error()).isLessThan(0.03036);
        assertThat(quantized.points()).hasSize(300).allMatch(point -> point.capacity() > 0);
    }

    @Test
    void fourPointsOnASquareHaveTheClosedFormsError() {
        Quantization quantized = Allot.quantize(Grids.unitSquare(10), 4).solve();

        assertThat(quantized.error()).isCloseTo((Math.sqrt(2) + Math.log(1 + Math.sqrt(2))) / 12, within(1e-6));
    }

    @Test
    void theErrorIsTheTransportDistanceAndTheMassIsKept() {
        Geometry area = Grids.wkt("POLYGON ((130 120, 1910 260, 1020 720, 1700 1440, 80 1310, 130 120))");
        DemandGrid grid = Grids.town().within(area);

        Quantization quantized = Allot.quantize(grid, 12).solve();

        assertThat(quantized.points().stream().mapToDouble(Site::capacity).sum())
                .isCloseTo(grid.total(), withinPercentage(1e-7));
        assertThat(Allot.distance(grid, quantized.points()).solve().metres())
                .isCloseTo(quantized.error(), withinPercentage(1e-3));
        assertThat(Positions.of(quantized.points()))
                .allMatch(point -> area.covers(area.getFactory().createPoint(point)));
    }

    @Test
    void everyVillageGetsAPointHoweverSmallItIs() {
        DemandGrid villages =
                Grids.of(90, 90, 100, (x, y) -> x % 3000 == 1550 && y % 3000 == 1550 ? 1 + x * y / 2e6 : 0);

        assertThat(Allot.quantize(villages, 9).solve().error()).isCloseTo(38.26, within(0.01));
    }

    @Test
    void thereMayBeMorePointsThanPixels() {
        Quantization quantized = Allot.quantize(Grids.unitSquare(1), 40).solve();

        assertThat(quantized.points()).allMatch(point -> point.capacity() > 0.5 / 40);
        assertThat(quantized.error()).isLessThan(0.39 / Math.sqrt(40));
    }

    @Test
    void refusesNoPointsAndNoDemand() {
        assertThatThrownBy(() -> Allot.quantize(Grids.town(), 0)).hasMessageContaining("points is 0");
        assertThatThrownBy(
                        () -> Allot.quantize(Grids.of(2, 2, 1, (x, y) -> 0), 1).solve())
                .hasMessageContaining("no demand");
    }
}
