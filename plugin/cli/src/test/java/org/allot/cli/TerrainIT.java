package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Outside;
import org.allot.cli.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Zones over terrain against the independent audit. */
class TerrainIT {
    private static final Path COVER = Cli.POPULATION.resolveSibling("land_cover.tif");
    private static final Path SPEEDS = Cli.POPULATION.resolveSibling("speeds.csv");

    @TempDir
    Path folder;

    private Cli audited(Path demand, Path sites, Object... options) {
        Path audit = Outside.shared("check_travel.py");
        Path zones = folder.resolve("zones.gpkg");
        Cli run = Cli.zones(demand, sites, zones, "--capacity", "capacity", List.of(options))
                .succeeds();
        Outside.gdal(Outside.PYTHON, "-B", audit, demand, zones, List.of(options));
        return run;
    }

    @Test
    @Slow
    void madagascarMeetsItsReferenceValues() {
        Path demand = Outside.shared("data/madagascar/population_2015.tif");
        Cli run = audited(
                demand,
                demand.resolveSibling("synthetic_clinics.csv"),
                "--friction",
                demand.resolveSibling("friction_min_per_m.tif"));
        assertThat(run.figure("nearest_mean_cost")).isCloseTo(59.462020, within(1e-6));
        assertThat(run.figure("unreachable")).isCloseTo(32_602.2, within(0.05));
        assertThat(run.figure("gap")).isLessThan(1e-9);
        String mainIsland = "SELECT round(sum(total_cost) / sum(demand), 4) AS minutes FROM zones"
                + " GROUP BY round(load, 4) ORDER BY count(*) DESC LIMIT 1";
        assertThat(Outside.gdal("ogrinfo", "-q", "-sql", mainIsland, folder.resolve("zones.gpkg"))
                        .out())
                .contains("= 142.4435");
    }

    /** AccessMod exports rasters as compressed ERDAS images, and tables as workbooks. */
    @Test
    void whatAccessModExportsGivesTheSameZones() {
        Path cover = folder.resolve("raster_land_cover_merged.img");
        Path scenario = folder.resolve("table_scenario.xlsx");
        Path zones = folder.resolve("zones.gpkg");
        Outside.gdal("gdal_translate", "-co", "COMPRESSED=YES", COVER, cover);
        Outside.gdal("ogr2ogr", "-oo", "AUTODETECT_TYPE=YES", scenario, SPEEDS);
        Cli exported = Cli.zones(Cli.POPULATION, Cli.SCHOOLS, zones, "--land-cover", cover, "--speeds", scenario);
        Cli plain = Cli.zones(
                Cli.POPULATION, Cli.SCHOOLS, folder.resolve("plain.gpkg"), "--land-cover", COVER, "--speeds", SPEEDS);
        assertThat(exported.figure("total_cost")).isEqualTo(plain.figure("total_cost"));
        assertThat(exported.err()).isEmpty();
    }

    @Test
    void aResultThatCannotBeCertifiedExitsWithThreeAndWritesNothing() {
        Path zones = folder.resolve("zones.gpkg");
        Path river = Cli.POPULATION.resolveSibling("river.geojson");
        Cli run = Cli.zones(Cli.POPULATION, Cli.SCHOOLS, zones, "--barriers", river, "--tolerance", "1e-17");
        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(zones).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--slack 10%", "--rule at-most", "--rule at-most --max-time 15 --neighbours 8"})
    void theTownUnderEveryRule(String rule) {
        Cli run = audited(
                Cli.POPULATION,
                Cli.SCHOOLS,
                "--land-cover",
                COVER,
                "--speeds",
                SPEEDS,
                "--demand-scale",
                0.1,
                Cli.words(rule));
        assertThat(run.figure("unreachable")).isZero();
    }

    /** The land cover is in degrees, and the heights in a third CRS. Any raster will do for those. */
    @Test
    void threeRastersOnThreeGrids() {
        Path cover = folder.resolve("cover.tif");
        Path heights = folder.resolve("heights.tif");
        Outside.gdal("gdalwarp", Cli.words("-t_srs EPSG:4326 -tr 0.0011 0.0007"), COVER, cover);
        Outside.gdal(
                "gdalwarp", Cli.words("-t_srs EPSG:3857 -tr 400 400 -r average -ot Float32"), Cli.POPULATION, heights);
        Cli run =
                audited(Cli.POPULATION, Cli.SCHOOLS, "--land-cover", cover, "--speeds", SPEEDS, "--elevation", heights);
        assertThat(run.figure("misassigned")).isLessThan(1e-8);
    }
}
