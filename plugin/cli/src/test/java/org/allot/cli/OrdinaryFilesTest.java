package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.allot.cli.testing.Cli;
import org.allot.formats.testing.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files whose meaning only the reader and the job together can settle, and the limits that hold in what is written. */
class OrdinaryFilesTest {
    /** From the centre of a square to its points, on average, for a side of 1. */
    private static final double MEAN_IN_A_SQUARE = (Math.sqrt(2) + Math.log(1 + Math.sqrt(2))) / 6;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\\', '\n'));
    }

    private Path zones() {
        return folder.resolve("zones.gpkg");
    }

    /** Two by two pixels of 100 people. */
    private Path raster(double west, double south, double size) throws IOException {
        return file(
                "people.asc",
                "ncols 2\\nrows 2\\xllcorner " + west + "\\yllcorner " + south + "\\cellsize " + size
                        + "\\100 100\\100 100");
    }

    private double highest(String attribute) {
        return Layers.column(new Layers().read(zones(), Layers.named("zones")), attribute).stream()
                .mapToDouble(value -> value == null ? 0 : (Double) value)
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GRD_ID,people\\CRS3035RES1000mN3209000E4320000,40\\CRS3035RES1000mN3209000E4321000,-",
                "Cell;Values\\GRD_ID;people\\CRS3035RES1000mN3209000E4320000;40",
                "Gitter_ID_1km;x_mp_1km;y_mp_1km;people\\1kmN3209E4320;4320500;3209500;40",
                "x_mp_1km;y_mp_1km;people\\4320500;3209500;40"
            })
    void aCensusTableFillsItsCells(String table) throws IOException {
        Path site = file("site.csv", "x,y\\4320500,3209500");
        Cli run = Cli.zones(
                file("grid.csv", table), site, zones(), Cli.words("--demand-field people --sites-crs EPSG:3035"));
        assertThat(run.figure("demand")).isEqualTo(40);
        assertThat(run.figure("mean_cost")).isCloseTo(1000 * MEAN_IN_A_SQUARE, within(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"52.01, 9.01", "9.01, 52.01", "[9.01, 52.01]", "c(9.01, 52.01)"})
    void theDemandShowsTheOrderOfCoordinatesInOneColumn(String cell) throws IOException {
        Path sites = file("sites.csv", "name;place\\A;" + cell);
        Cli run = Cli.zones(raster(9, 52, 0.01), sites, zones(), "--demand-crs=EPSG:4326");
        assertThat(run.succeeds().err()).isEmpty();
        assertThat(highest("site_y")).isCloseTo(52.01, within(1e-9));
    }

    @Test
    void whereBothOrdersFitTheLatitudeComesFirstAloud() throws IOException {
        Path sites = file("sites.csv", "name;place\\A;9.2, 9.1");
        Cli run = Cli.zones(raster(9, 9, 0.2), sites, zones(), "--demand-crs=EPSG:4326");
        assertThat(run.succeeds().err()).contains("latitude, then longitude", "--swap-axes");
        assertThat(highest("site_y")).isCloseTo(9.2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.04, 300", "0.25, 5000"})
    void nobodyTravelsBeyondTheLimitOnLargePixelsInDegrees(double size, double limit) throws IOException {
        Path sites = file("sites.csv", "lon,lat,places\\25.013,65.021,500\\25.062,65.055,500");
        String options = "--demand-crs EPSG:4326 --capacity places --rule at-most --max-distance " + limit;
        Cli.zones(raster(25, 65, size), sites, zones(), Cli.words(options)).succeeds();
        assertThat(highest("max_cost")).isBetween(0.99 * limit, limit + 1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"8%", "12%", "50%"})
    void noLoadIsAboveItsCeiling(String scale) {
        Cli.zones(
                        Cli.POPULATION,
                        Cli.SCHOOLS,
                        zones(),
                        Cli.words("--capacity capacity --rule at-most --demand-scale " + scale))
                .succeeds();
        assertThat(highest("load")).isBetween(0.999, 1 + 1e-12);
    }

    @Test
    void aRasterInTheOutputIsNeverReplaced() throws IOException, SQLException {
        Cli.zones(Cli.POPULATION, Cli.SCHOOLS, zones()).succeeds();
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + zones());
                Statement statement = database.createStatement()) {
            statement.execute("UPDATE gpkg_contents SET data_type = 'tiles' WHERE table_name = 'zones'");
        }
        byte[] before = Files.readAllBytes(zones());
        Cli.zones(Cli.POPULATION, Cli.SCHOOLS, zones(), "--overwrite").isRefused("a raster named 'zones'");
        assertThat(zones()).hasBinaryContent(before);
    }
}
