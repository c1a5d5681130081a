package org.allot.process.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

class SharedBordersTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int SIDE = 60;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void squaresBorderThoseBesideThemAcrossAnyStripes(int threads) {
        List<MultiPolygon> squares = IntStream.range(0, SIDE * SIDE)
                .mapToObj(i -> square(i % SIDE, i / SIDE))
                .toList();

        int[][] neighbours = SharedBorders.neighbours(squares, threads);

        for (int i = 0; i < squares.size(); i++) {
            int[] beside = IntStream.of(i - SIDE, i % SIDE > 0 ? i - 1 : -1, (i + 1) % SIDE > 0 ? i + 1 : -1, i + SIDE)
                    .filter(other -> other >= 0 && other < squares.size())
                    .toArray();
            assertThat(neighbours[i]).isEqualTo(beside);
        }
    }

    private static MultiPolygon square(int x, int y) {
        return FACTORY.createMultiPolygon(
                new Polygon[] {(Polygon) FACTORY.toGeometry(new Envelope(x, x + 1, y, y + 1))});
    }
}
