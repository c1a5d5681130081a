package org.allot.formats.internal.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.allot.formats.internal.layer.Field;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.formats.testing.Layers;
import org.allot.formats.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Point;
import org.sqlite.SQLiteConfig;

class LayerOutputTest {
    private final Layers layers = new Layers();

    @TempDir
    Path folder;

    private static Layer texts(List<String> names, String... values) {
        return new Layer(
                null,
                Point.class,
                names.stream().map(name -> new Field(name, Field.Type.TEXT)).toList(),
                List.of(new Layer.Row(Layers.wkt("POINT (1 2)"), List.of((Object[]) values), null)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gpkg", "a.geojson", "a.shp", "a.fgb", "A.SHP", "a #1 100%?.gpkg"})
    void whatIsWrittenIsReadBack(String name) {
        for (Layer written : List.of(Samples.points(), Samples.polygons())) {
            Layer read = layers.read(layers.write(folder.resolve(name), "a", written));
            for (Field field : written.fields()) {
                assertThat(Layers.column(read, field.name())).isEqualTo(Layers.column(written, field.name()));
            }
            assertThat(read.rows())
                    .zipSatisfy(
                            written.rows(),
                            (actual, expected) -> assertThat(
                                            expected.shape() == null
                                                    ? actual.shape() == null
                                                    : expected.shape().equalsTopo(actual.shape()))
                                    .isTrue());
            assertThat(read.crs().getName().getCode()).contains("WGS");
        }
        assertThat(layers.warnings).isEmpty();
    }

    @Test
    void aSpreadsheetRunsNoneOfTheText() {
        Layer layer = texts(List.of("=a", "b", "c", "d", "e", "f"), "=1+1", "+49", " @x", "-5", "x;=1", "-a, b");
        assertThat(layers.write(folder.resolve("a.csv"), "a", layer))
                .usingCharset("UTF-8")
                .hasContent("\uFEFF'=a,b,c,d,e,f\r\n'=1+1,'+49,' @x,-5,\"x;'=1\",\"'-a, b\"\r\n");
    }

    @ParameterizedTest
    @CsvSource({"tiles, raster", "2d-gridded-coverage, raster", "attributes, table"})
    void overwritingReplacesOnlyFeatures(String type, String named) throws Exception {
        Path file = layers.write(folder.resolve("a.gpkg"), "Zones", Samples.points());
        try (var database = new SQLiteConfig().createConnection("jdbc:sqlite:" + file);
                var statement = database.createStatement()) {
            statement.execute("UPDATE gpkg_contents SET data_type = '" + type + "'");
        }
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(() -> layers.write(file, "zones", Samples.polygons()))
                .hasMessageContaining(named + " named 'zones'");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aGeoPackageRenamesColumnsThatSqliteWouldConfuse() {
        Layer layer = texts(List.of("FID", "geom", "a\"b", "name", "Name"), "1", "2", "3", "4", "5");
        assertThat(Layers.names(layers.read(layers.write(folder.resolve("a.gpkg"), "a", layer))))
                .containsExactly("fid", "FID_2", "geom_2", "a\"b", "name", "Name_2");
    }

    @Test
    void aShapefileSaysWhatItCuts() {
        Layer layer = texts(
                List.of("population_2020", "population", "gr\u00f6\u00dfenma\u00df"), "\u00e4".repeat(200), "b", "c");
        Layer read = layers.read(layers.write(folder.resolve("a.shp"), "a", layer));
        assertThat(Layers.names(read)).containsExactly("populati_2", "population", "gr\u00f6\u00dfenma");
        assertThat(read.rows().get(0).value(0)).isEqualTo("\u00e4".repeat(127));
        assertThat(String.join("\n", layers.warnings)).contains("population_2020 is populati_2", "254 bytes");
    }

    @Test
    void aShapefileLosesItsOldIndexButNotTheUsersStyle() throws IOException {
        Path index = Files.writeString(folder.resolve("a.qix"), "old");
        Path style = Files.writeString(folder.resolve("a.qml"), "mine");
        layers.write(folder.resolve("a.shp"), "a", Samples.points());
        assertThat(index).doesNotExist();
        assertThat(style).hasContent("mine");
    }

    @Test
    void aShapefileIsWrittenThroughLinksToItsParts() throws IOException {
        Path real = layers.write(folder.resolve("real.shp"), "a", Samples.points());
        for (String part : List.of("shp", "shx", "dbf")) {
            Files.createSymbolicLink(folder.resolve("link." + part), folder.resolve("real." + part));
        }
        layers.write(folder.resolve("link.shp"), "a", Samples.polygons());
        assertThat(layers.read(real).rows().get(0).shape().getArea()).isEqualTo(56.5);
        assertThat(folder.resolve("link.prj")).exists();
    }

    @Test
    void aGeoPackageKeepsItsOtherLayers() {
        Path file = folder.resolve("a.gpkg");
        layers.write(file, "schools", Samples.points());
        layers.write(file, "zones", Samples.points());
        assertThatThrownBy(() -> layers.read(file)).hasMessageContaining("--layer: schools, zones");
        layers.write(file, "zones", Samples.polygons());
        assertThat(Layers.shapes(layers.read(file, Layers.named("SCHOOLS"))))
                .isEqualTo(Layers.shapes(Samples.points()));
        assertThat(Layers.shapes(layers.read(file, LayerQuery.of(Layers.AREA))))
                .isEqualTo(Layers.shapes(Samples.polygons()));
    }

    @Test
    void aGeoPackageThatIsOpenElsewhereIsReadButNotReplaced() throws SQLException, IOException {
        Path file = layers.write(folder.resolve("a.gpkg"), "a", Samples.points());
        try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = other.createStatement()) {
            sql.execute("PRAGMA journal_mode = WAL");
            sql.execute("DELETE FROM a WHERE fid = 2");
            assertThat(layers.read(file).rows()).hasSize(2);
            assertThatThrownBy(() -> layers.write(file, "b", Samples.points())).hasMessageContaining("has it open");
        }
        layers.write(file, "b", Samples.points());
        assertThat(layers.read(file, Layers.named("a")).rows()).hasSize(2);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(file);
        }
    }
}
