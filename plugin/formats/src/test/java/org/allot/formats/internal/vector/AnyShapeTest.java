package org.allot.formats.internal.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.allot.formats.internal.layer.Features;
import org.allot.formats.internal.layer.Field;
import org.allot.formats.internal.layer.Geometries;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.testing.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

/** Copies of a user's layer, whose geometries no schema describes. */
class AnyShapeTest {
    private final Layers layers = new Layers();

    @TempDir
    Path folder;

    private static Layer copy(String shapes) {
        List<Layer.Row> rows = Stream.of(shapes.split(";"))
                .map(wkt -> new Layer.Row(Layers.wkt(wkt), List.of("a"), null))
                .toList();
        return Features.toLayer(
                Features.of(new Layer(null, Geometry.class, List.of(new Field("name", Field.Type.TEXT)), rows)));
    }

    private static List<List<Geometry>> parts(Layer layer) {
        return layer.rows().stream()
                .map(row -> row.shape() == null
                        ? List.<Geometry>of()
                        : Geometries.parts(row.shape().norm()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LineString      | LINESTRING (0 0, 1 2, 3 1); LINESTRING EMPTY
            MultiLineString | LINESTRING (0 0, 1 2); MULTILINESTRING ((0 0, 1 1), (2 2, 3 5, 4 4))
            MultiPoint      | POINT (1 2); MULTIPOINT ((3 4), (5 6))
            Polygon         | POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))
            MultiPolygon    | POLYGON ((0 0, 1 0, 1 1, 0 0)); GEOMETRYCOLLECTION (POLYGON ((5 0, 6 0, 6 1, 5 0)))
            """)
    void everyFormatHoldsEveryKind(String type, String shapes) {
        Layer layer = copy(shapes);
        assertThat(layer.shape().getSimpleName()).isEqualTo(type);
        for (String name : List.of("a.gpkg", "a.geojson", "a.shp", "a.fgb")) {
            assertThat(parts(layers.read(layers.write(folder.resolve(name), "a", layer))))
                    .as(name)
                    .isEqualTo(parts(layer));
        }
    }

    @Test
    void onlyAShapefileCannotMixKinds() {
        Layer layer = copy("POINT (1 2); LINESTRING (0 0, 1 1); MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)))");
        for (String name : List.of("a.gpkg", "a.geojson", "a.fgb")) {
            assertThat(parts(layers.read(layers.write(folder.resolve(name), "a", layer))))
                    .isEqualTo(parts(layer));
        }
        assertThatThrownBy(() -> layers.write(folder.resolve("a.shp"), "a", layer))
                .hasMessageContaining("cannot mix");
    }

    @Test
    void linesKeepTheirCourseInATable() {
        assertThat(Layers.shapes(
                        layers.read(layers.write(folder.resolve("a.csv"), "a", copy("LINESTRING (0 0, 1 2)")))))
                .containsExactly("LINESTRING (0 0, 1 2)");
    }
}
