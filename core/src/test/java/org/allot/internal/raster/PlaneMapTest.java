package org.allot.internal.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class PlaneMapTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3})
    void aFrameHoldsTheMapAndItsDerivativesAtThePixelsCentre(double bend) {
        PlaneMap map = PlaneMap.sample(
                new Envelope(0, 90, 0, 70),
                at -> new Coordinate(
                        3 * at.x + at.y + bend * at.x * at.y, -2 * at.y + bend * at.x * at.x * at.y * at.y));
        PixelFrame frame = new PixelFrame();
        for (int row = 0; row < 70; row += 23) {
            for (int column = 0; column < 90; column += 11) {
                map.frame(row, column, frame);
                double u = column + 0.5;
                double v = row + 0.5;
                assertThat(new double[] {frame.x, frame.y, frame.ax, frame.ay, frame.bx, frame.by})
                        .containsExactly(
                                new double[] {
                                    3 * u + v + bend * u * v, -2 * v + bend * u * u * v * v,
                                    3 + bend * v, 2 * bend * u * v * v,
                                    1 + bend * u, -2 + 2 * bend * u * u * v
                                },
                                within(1e-8));
            }
        }
    }
}
