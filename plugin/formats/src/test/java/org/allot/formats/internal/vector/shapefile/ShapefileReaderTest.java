package org.allot.formats.internal.vector.shapefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.formats.internal.layer.RingNesting;
import org.allot.formats.testing.Layers;
import org.allot.formats.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.LinearRing;

class ShapefileReaderTest {
    private static final int FIRST_ROW = 32 * 6 + 1;

    private final Layers layers = new Layers();

    @TempDir
    Path folder;

    private Path shp;
    private Path dbf;

    @BeforeEach
    void write() {
        shp = layers.write(folder.resolve("a.shp"), "a", Samples.points());
        dbf = folder.resolve("a.dbf");
    }

    private void patch(int position, int value) throws IOException {
        byte[] bytes = Files.readAllBytes(dbf);
        bytes[position] = (byte) value;
        Files.write(dbf, bytes);
    }

    @Test
    void aDeletedRowTakesItsOwnShapeAlong() throws IOException {
        patch(FIRST_ROW, '*');
        Layer layer = layers.read(shp);
        assertThat(Layers.shapes(layer)).containsExactly("none", "POINT (-3.25 4)");
        assertThat(Layers.column(layer, "name")).containsExactly(null, "007");
    }

    @ParameterizedTest
    @CsvSource({
        "1251, 0, \u0436, 0",
        "ANSI 1250, 0, \u0107, 0",
        "88592, 0, \u0107, 0",
        "'', 201, \u0436, 0",
        "'', 87, \u00e6, 1"
    })
    void theCodePageComesFromTheCpgOrTheHeader(String cpg, int driver, String letter, int warnings) throws IOException {
        Files.writeString(folder.resolve("a.cpg"), cpg);
        patch(29, driver);
        patch(Files.readString(dbf, StandardCharsets.ISO_8859_1).indexOf("007"), 0xE6);
        assertThat(Layers.column(layers.read(shp), "name")).endsWith(letter + "07");
        assertThat(layers.warnings).hasSize(warnings);
    }

    @Test
    void onlyTheDbfIsIndispensable() throws IOException {
        for (String part : List.of("a.shx", "a.prj", "a.cpg")) {
            Files.delete(folder.resolve(part));
        }
        Layer layer = layers.read(shp);
        assertThat(layer.crs()).isNull();
        assertThat(Layers.shapes(layer)).isEqualTo(Layers.shapes(Samples.points()));
        assertThat(Layers.column(layer, "name")).isEqualTo(Layers.column(Samples.points(), "name"));
        Files.delete(dbf);
        assertThatThrownBy(() -> layers.read(shp))
                .hasMessageContaining("a.dbf, which holds its attributes, is missing");
    }

    @Test
    void aDbfOfAnotherLengthIsRefused() throws IOException {
        patch(4, 2);
        assertThatThrownBy(() -> layers.read(shp)).hasMessageContaining("3 shapes, but its .dbf has 2 rows");
    }

    @Test
    void anArchiveMayHoldFoldersAndSeveralLayers() throws IOException {
        layers.write(folder.resolve("b.shp"), "b", Samples.polygons());
        Map<String, byte[]> entries = new TreeMap<>(Map.of("__MACOSX/data/._a.shp", new byte[1]));
        for (String name : folder.toFile().list()) {
            entries.put("data/" + name.replace("dbf", "DBF"), Files.readAllBytes(folder.resolve(name)));
        }
        Path zip = Layers.zip(folder.resolve("all.zip"), entries);
        assertThatThrownBy(() -> layers.read(zip, Layers.named("c"))).hasMessageContaining("one of: a, b.");
        assertThat(Layers.shapes(layers.read(zip, Layers.named("a")))).isEqualTo(Layers.shapes(Samples.points()));
        assertThat(Layers.shapes(layers.read(zip, LayerQuery.of(Layers.AREA))))
                .isEqualTo(Layers.shapes(Samples.polygons()));
    }

    @Test
    void ringsNestWhateverTheirOrderAndDirection() {
        List<LinearRing> rings = Stream.of("4 4, 5 4, 5 5, 4 4", "0 0, 7 2, 7 7, 2 7, 0 0", "0 0, 9 0, 9 9, 0 9, 0 0")
                .map(ring -> (LinearRing) Layers.wkt("LINEARRING (" + ring + ")"))
                .toList();
        assertThat(RingNesting.polygons(rings).toText())
                .isEqualTo(
                        "MULTIPOLYGON (((4 4, 5 4, 5 5, 4 4)), ((0 0, 9 0, 9 9, 0 9, 0 0), (0 0, 7 2, 7 7, 2 7, 0 0)))");
    }
}
