package org.allot.cli;

import static org.allot.cli.testing.Cli.POPULATION;
import static org.allot.cli.testing.Cli.SCHOOLS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.allot.cli.testing.Cli;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.testing.Layers;
import org.allot.formats.testing.Rasters;
import org.allot.process.option.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command on the synthetic town. */
class ZonesCommandTest {
    @TempDir
    Path folder;

    private Path zones() {
        return folder.resolve("zones.gpkg");
    }

    private Cli town(String options) {
        return Cli.zones(POPULATION, SCHOOLS, zones(), Cli.words(options));
    }

    @Test
    void writesOneZoneForEachSchoolWithItsShare() {
        town("--capacity=capacity --id id").succeeds();
        Layer layer = new Layers().read(zones(), Layers.named("zones"));
        assertThat(Layers.column(layer, "site_id")).hasSize(14).startsWith("01", "02");
        assertThat(Layers.column(layer, "load"))
                .allSatisfy(load -> assertThat((Double) load).isCloseTo(60_000 / 5400.0, within(1e-3)));
        assertThat(layer.rows().stream()
                        .mapToDouble(row -> row.shape().getArea())
                        .sum())
                .isCloseTo(12_000 * 9_000, within(1.0));
        assertThat(folder.toFile().list()).containsExactly("zones.gpkg");
    }

    @Test
    void tellsAPlannerWhatHappened() {
        Cli run = Cli.run(
                "zones",
                POPULATION,
                SCHOOLS,
                "-o",
                zones(),
                Cli.words("--capacity capacity --rule at-most --demand-scale 0.12"));
        assertThat(run.succeeds().out())
                .contains("14, with a capacity of 5,400", "7,200: 5,400 served, 1,800 (25 %) unserved")
                .contains("100 % of capacity at every site", "Nearest site", zones().toString());
        assertThat(run.err()).isEmpty();
    }

    @Test
    void saysWhenEveryCapacityIsOne() {
        assertThat(Cli.run("zones", POPULATION, SCHOOLS, "-o", zones())
                        .succeeds()
                        .out())
                .contains("each with capacity 1", "4,286 at every site");
    }

    @Test
    void statesADefaultCapacityThatAllSitesHave() {
        assertThat(Cli.run("zones", POPULATION, SCHOOLS, "-o", zones(), "--rule=at-most", "--default-capacity=400")
                        .succeeds()
                        .out())
                .contains("each with capacity 400", "100 % of capacity at every site");
    }

    @Test
    void warnsThatGeoJsonLeavesAnOldDatum() throws IOException {
        Path site = Files.writeString(folder.resolve("site.csv"), "x,y\n506000,6104000\n");
        String ed50 = "--demand-crs EPSG:23031 --sites-crs demand";
        assertThat(Cli.zones(POPULATION, site, zones(), Cli.words(ed50))
                        .succeeds()
                        .err())
                .doesNotContain("datum");
        assertThat(Cli.zones(POPULATION, site, folder.resolve("z.geojson"), Cli.words(ed50))
                        .succeeds()
                        .err())
                .contains("z.geojson: GeoJSON is written in WGS84", "European Datum 1950");
    }

    @Test
    void statesTheCellSizeOfDemandFromALayer() {
        Cli run = Cli.run("zones", SCHOOLS, SCHOOLS, "-o", zones(), "--demand-field", "capacity");
        assertThat(run.succeeds().out()).contains("5,400, all served", "--cell-size");
    }

    @Test
    void jsonIsOneAsciiLineWithTheWarningsOfFilesToo() throws IOException {
        Path sites = Files.write(
                folder.resolve("Muhle.csv"), "name,lon,lat\nM\u00fchle,3.09,55.09\n".getBytes("windows-1252"));
        Cli run = Cli.zones(POPULATION, sites, zones()).succeeds();
        assertThat(run.out().strip())
                .matches("\\{\\p{ASCII}*}")
                .doesNotContain("\n")
                .contains("Windows-1252");
        for (String key : Cli.words("sites zones demand served unserved total_cost mean_cost max_cost "
                + "nearest_mean_cost misassigned iterations evaluations solve_seconds")) {
            assertThat(run.figure(key)).isNotNegative();
        }
        assertThat(run.err()).startsWith("warning: Muhle.csv");
    }

    @Test
    void theUnservedRasterLiesOnTheInputsGridAndAddsUp() throws IOException {
        Path unserved = folder.resolve("unserved.tif");
        Cli run = Cli.zones(
                POPULATION,
                SCHOOLS,
                zones(),
                "--unserved",
                unserved,
                "--area",
                Cli.BOUNDARY,
                Cli.words("--capacity capacity --rule at-most --max-distance 0.8km --demand-scale 0.1"));
        Rasters raster = Rasters.read(unserved);
        assertThat(raster.placement()).isEqualTo(Rasters.read(POPULATION).placement());
        assertThat(raster.rows()).hasDimensions(180, 240);
        assertThat(Arrays.stream(raster.rows()).flatMapToDouble(Arrays::stream).sum())
                .isCloseTo(run.figure("unserved"), within(0.01));
        assertThat(run.figure("max_cost")).isLessThanOrEqualTo(800.001);
    }

    @Test
    void loadsFarOverCapacityComeWithAHint() {
        Cli run = Cli.run("zones", POPULATION, SCHOOLS, "-o", zones(), "--capacity", "capacity");
        assertThat(run.succeeds().out()).containsPattern("1,111 % of capacity.*--demand-scale");
    }

    @Test
    void loadsInAnotherUnitThanCapacityAreNoPercentages() {
        Cli run = Cli.run("zones", POPULATION, SCHOOLS, "-o", zones(), "--capacity", "capacity", "--demand-scale", 9);
        assertThat(run.succeeds().out())
                .contains("100 for each unit of capacity at every site")
                .doesNotContain("% of capacity");
    }

    @Test
    void minimumsAreKept() {
        Cli run = Cli.run(
                "zones",
                POPULATION,
                SCHOOLS,
                "-o",
                zones(),
                Cli.words("--capacity capacity --min-capacity minimum --rule at-most --demand-scale 0.05"));
        assertThat(run.succeeds().out()).contains("or less than its minimum").doesNotContain("--demand-scale");
        Layer layer = new Layers().read(zones());
        for (int i = 0; i < 14; i++) {
            assertThat((Double) Layers.column(layer, "demand").get(i))
                    .isGreaterThan((Integer) Layers.column(layer, "minimum").get(i) - 0.01);
        }
    }

    @Test
    void progressLinesRiseToAHundredUnlessQuiet() {
        List<Integer> percents = town("--progress-lines")
                .succeeds()
                .err()
                .lines()
                .map(line -> Integer.valueOf(line.substring("progress ".length())))
                .toList();
        assertThat(percents).isSorted().doesNotHaveDuplicates().startsWith(0).endsWith(100);
        assertThat(town("--progress-lines --quiet --overwrite").succeeds().err())
                .isEmpty();
    }

    @Test
    void aTerminalGetsABarThatIsWipedAtTheEnd() {
        System.setProperty("allot.terminal", "true");
        try {
            assertThat(town("").succeeds().err())
                    .contains("\r[====", "Drawing zones")
                    .endsWith("  \r")
                    .doesNotContain("\n");
        } finally {
            System.clearProperty("allot.terminal");
        }
    }

    @Test
    void aToleranceOutOfReachHasItsOwnStatusAndWritesNothing() {
        Cli run = town("--capacity capacity --tolerance 1e-300");
        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.err()).contains("misassigned", "--tolerance");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --capacity places                          | capacity, minimum
            --capacity name                            | Market Square
            --rule at-most                             | --capacity
            --rule best                                | at-most
            --capacty capacity                         | --capacity
            --slack lots                               | 10%
            --threads 0                                | --threads
            --encoding klingon                         | --encoding
            --area nowhere.gpkg                        | nowhere.gpkg: no such file
            --area-crs 4326                            | need --area
            --layer clinics                            | one of: schools
            --demand-layer people                      | a raster has no layers
            --x lon --y lat                            | are for tables
            --y lat                                    | --y needs --x
            --band 2                                   | --band
            --unserved left.png                        | must end in .tif
            --unserved nowhere/left.tif                | folder does not exist
            """)
    void badOptionsAreExplained(String options, String message) {
        town(options).isRefused(message);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lon,lat,capacity                           | no sites
            lon,lat,capacity/3.09,55.09,-5             | line 2
            lon,lat,capacity/3.09,55.09,5//3.1,55.1,   | line 4
            lon,lat,capacity/3.09,55.09,5/0,0,5        | --skip-invalid
            lon,lat,capacity/3.09,55.09,5/?,55.1,5     | '?' is not a number
            lon,lat,capacity/55.09,3.09,5              | --swap-axes
            x,y,capacity/505000,6105000,5              | --sites-crs EPSG:32631
            """)
    void badSitesAreNamed(String table, String message) throws IOException {
        Path sites = Files.writeString(folder.resolve("sites.csv"), table.replace('/', '\n'));
        Cli.zones(POPULATION, sites, zones(), "--capacity", "capacity").isRefused(message);
    }

    @Test
    void filesInTheWrongPlaceAreExplained() throws IOException {
        Cli.zones(SCHOOLS, POPULATION, zones()).isRefused("The demand comes first");
        Cli.zones(folder, SCHOOLS, zones()).isRefused("folder");
        Cli.zones(Files.createFile(folder.resolve("empty.tif")), SCHOOLS, zones())
                .isRefused("empty");
        Cli.zones(POPULATION, SCHOOLS, folder.resolve("zones.kml")).isRefused(".gpkg, .geojson");
        Cli.run("zones", POPULATION, SCHOOLS).isRefused("--output");
    }

    @Test
    void noDemandIsAnError() throws IOException {
        Path demand = Files.writeString(
                folder.resolve("none.asc"), "ncols 2 nrows 1 xllcorner 5e5 yllcorner 61e5 cellsize 6000 0 0");
        Cli.zones(demand, SCHOOLS, zones(), "--demand-crs", "32631").isRefused("no demand");
    }

    @Test
    void anOutputIsReplacedOnlyOnRequestAndAnInputNever() throws IOException {
        town("").succeeds();
        byte[] first = Files.readAllBytes(zones());
        town("").isRefused("--overwrite");
        town("--overwrite --capacity nothing").isRefused("nothing");
        Path link = Files.createSymbolicLink(folder.resolve("link.gpkg"), zones());
        Cli.zones(POPULATION, zones(), link, "--overwrite").isRefused("is an input");
        assertThat(zones()).hasBinaryContent(first);
        town("--overwrite --capacity capacity").succeeds();
        assertThat(Layers.column(new Layers().read(zones()), "capacity")).startsWith(420.0);
    }

    @Test
    void aShapefileDoesNotReplaceTheCrsOfAGridBesideIt() throws IOException {
        Path demand = Files.writeString(
                folder.resolve("town.asc"), "ncols 2 nrows 1 xllcorner 5e5 yllcorner 61e5 cellsize 6000 1 2");
        Path prj = Files.writeString(folder.resolve("town.prj"), "EPSG:32631");
        Cli.zones(demand, SCHOOLS, folder.resolve("town.shp"), "--overwrite").isRefused("town.prj", "is an input");
        assertThat(prj).hasContent("EPSG:32631");
    }

    @Test
    void helpAndTheManualExplainEveryOption() throws IOException {
        String help = Cli.run("zones", "--help").succeeds().out();
        String manual = Files.readString(Cli.ROOT.resolve("docs/options.md"));
        assertThat(new Subcommand(Command.ZONES).spec().options()).allSatisfy(option -> {
            assertThat(manual).contains("`" + option.longestName());
            assertThat(help.contains(option.longestName())).isNotEqualTo(option.hidden());
        });
        assertThat(Cli.run("--help").succeeds().out()).contains("zones");
        assertThat(Cli.run().status()).isEqualTo(2);
    }
}
