package org.allot.process.internal.pixels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.allot.process.internal.layer.Polygons;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class ValidPixelsTest {
    @Test
    void theOutlineIsTheValidUnionOfThePixels() {
        Random random = new Random(5);
        for (int trial = 0; trial < 60; trial++) {
            int height = 1 + random.nextInt(12);
            double[] values = new double[1 + random.nextInt(12)];
            double filled = 0.3 + 0.6 * random.nextDouble();
            ValidPixels pixels = new ValidPixels(height);
            List<Geometry> squares = new ArrayList<>(List.of(Polygons.FACTORY.createPolygon()));
            for (int row = 0; row < height; row++) {
                for (int column = 0; column < values.length; column++) {
                    values[column] = random.nextDouble() < filled ? 0 : Double.NaN;
                    if (values[column] == 0) {
                        squares.add(Polygons.FACTORY.toGeometry(new Envelope(column, column + 1, row, row + 1)));
                    }
                }
                pixels.add(row, values);
            }
            Geometry outline = pixels.outline();
            assertThat(outline.isValid()).as("%s", outline).isTrue();
            assertThat(outline.symDifference(OverlayNGRobust.union(squares)).getArea())
                    .isZero();
        }
    }
}
