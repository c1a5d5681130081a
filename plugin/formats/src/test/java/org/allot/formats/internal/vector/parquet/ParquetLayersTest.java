package org.allot.formats.internal.vector.parquet;

import static org.allot.formats.testing.Layers.column;
import static org.allot.formats.testing.Layers.shapes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.testing.Layers;
import org.allot.process.data.CrsText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParquetLayersTest {
    private final Layers layers = new Layers();

    @TempDir
    Path folder;

    private Path file(String codec, String geo) throws IOException {
        return Parquets.write(folder.resolve("a.parquet"), codec, geo);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UNCOMPRESSED", "SNAPPY", "ZSTD", "LZ4_RAW"})
    void aTableWithCoordinates(String codec) throws IOException {
        Layer layer = layers.read(file(codec, ""));
        assertThat(shapes(layer)).containsExactly("POINT (9.5 53.125)", "none");
        assertThat(column(layer, "capacity")).containsExactly(120.5, null);
        assertThat(column(layer, "opened")).containsExactly("1971-01-01", null);
        assertThat(column(layer, "names.primary")).containsExactly("M\u00fchle", null);
        assertThat(column(layer, "grades")).containsExactly("[5]", null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            outline | 'encoding':'WKB'                                                  | 4326 | POLYGON ((0 0, 0 1, 1 1, 0 0))
            centre  | 'encoding':'point','crs':{'id':{'authority':'EPSG','code':3035}}  | 3035 | POINT (3 4)
            centre  | 'encoding':'point','crs':{'id':{'authority':'OGC','code':'CRS84'}} | 4326 | POINT (3 4)
            centre  | 'encoding':'point','crs':null                                     | 0    | POINT (3 4)
            """)
    void geoParquet(String name, String description, int code, String shape) throws IOException {
        Layer layer = layers.read(
                file("SNAPPY", "{'primary_column':'" + name + "','columns':{'" + name + "':{" + description + "}}}"));
        assertThat(shapes(layer)).containsExactly(shape, "none");
        assertThat(layer.crs() == null ? 0 : CrsText.epsg(layer.crs()).orElseThrow())
                .isEqualTo(code);
        assertThat(layers.warnings).isEmpty();
    }

    @Test
    void otherCodecsAreRefusedByName() {
        assertThatThrownBy(() -> layers.read(file("BROTLI", ""))).hasMessageContaining("compressed with BROTLI");
    }
}
