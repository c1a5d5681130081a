package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Outside;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The town's streets and demand in other forms give the same trips. */
class TownStreetsIT {
    private static final Path OSM = Cli.POPULATION.resolveSibling("streets.osm");
    private static final String COARSE = "--capacity capacity --id id --cell-size 150m --overwrite";

    @TempDir
    static Path folder;

    private static double minutes;

    private static Cli zones(Path demand, Path streets, Object... options) {
        return Cli.zones(
                demand,
                Cli.SCHOOLS,
                folder.resolve("zones.gpkg"),
                Cli.words(COARSE),
                "--streets",
                streets,
                List.of(options));
    }

    private static double query(Path file, String sql) {
        String csv = Outside.gdal("ogr2ogr", "-f", "CSV", "/vsistdout/", file, "-sql", sql)
                .out();
        return Double.parseDouble(csv.lines().toList().get(1).replaceAll("[\",]", ""));
    }

    @BeforeAll
    static void walk() throws IOException {
        minutes = zones(Cli.POPULATION, OSM).figure("mean_cost");
        Files.copy(folder.resolve("zones.gpkg"), folder.resolve("plan.gpkg"));
    }

    @ParameterizedTest
    @CsvSource({"lines.gpkg, EPSG:4326", "lines.shp, EPSG:3035", "lines.fgb, EPSG:3857"})
    void aLayerOfLinesInAnyCrs(String name, String crs) {
        Path lines = folder.resolve(name);
        Outside.gdal("ogr2ogr", "-t_srs", crs, "-select", "other_tags", lines, OSM, "lines");
        // Only the bridge has other tags.
        assertThat(zones(Cli.POPULATION, lines, "--no-join-field", "other_tags").figure("mean_cost"))
                .isCloseTo(minutes, withinPercentage(0.01));
    }

    @Test
    void aCompressedExtract() throws IOException {
        Path packed = folder.resolve("streets.osm.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(OSM, out);
        }
        assertThat(zones(Cli.POPULATION, packed).figure("mean_cost")).isEqualTo(minutes);
    }

    @Test
    void coarseDemandInDegreesCutToAnArea() {
        Path degrees = folder.resolve("degrees.tif");
        Outside.gdal(
                "gdalwarp", Cli.words("-t_srs EPSG:4326 -tr 0.003 0.003 -r sum -ot Float32"), Cli.POPULATION, degrees);
        assertThat(zones(degrees, OSM).figure("mean_cost")).isCloseTo(minutes, withinPercentage(3));
        assertThat(zones(degrees, OSM, "--area", Cli.BOUNDARY).figure("misassigned"))
                .isLessThan(1e-8);
    }

    @Test
    void aPlanComparedWithItselfMovesNobodyAndItsDistrictsAddUp() {
        Path plan = folder.resolve("plan.gpkg");
        Path districts = folder.resolve("districts.gpkg");
        Cli run = zones(Cli.POPULATION, OSM, "--current", plan, "--districts", plan, "--by-district", districts);
        assertThat(run.figure("moved")).isCloseTo(0, within(1e-3));
        assertThat(run.figure("current_mean_cost")).isCloseTo(minutes, withinPercentage(1));
        assertThat(query(districts, "SELECT SUM(served * mean_cost) / SUM(served) FROM by_district"))
                .isCloseTo(minutes, withinPercentage(1e-4));
    }

    @Test
    void eachAddressLiesInTheZoneThatCountsIt() throws IOException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("x,y\n");
        for (int i = 0; i < 3000; i++) {
            table.append(random.nextDouble(501_000, 511_000) + "," + random.nextDouble(6_101_000, 6_108_000) + "\n");
        }
        Path homes = Files.writeString(folder.resolve("homes.csv"), table);
        zones(homes, OSM, "--demand-crs", "EPSG:32631", "--rule", "nearest").succeeds();
        Path zones = folder.resolve("zones.gpkg");
        Outside.gdal("ogr2ogr", "-update", "-oo", "AUTODETECT_TYPE=YES", zones, homes);
        String inside = "SELECT COUNT(*) FROM homes WHERE ST_Contains(geom, MakePoint(x, y, 32631))";
        assertThat(query(zones, "SELECT SUM(ABS(demand - (" + inside + "))) FROM zones"))
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void anExtractOfAnotherPlaceIsRefused() throws IOException {
        Path elsewhere = folder.resolve("elsewhere.osm");
        Files.writeString(elsewhere, Files.readString(OSM).replace("lon=\"", "lon=\"1"));
        zones(Cli.POPULATION, elsewhere).isRefused("elsewhere.osm", "it lies around (13.", "the demand around (3.");
    }
}
