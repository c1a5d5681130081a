package org.allot.cli;

import static org.allot.cli.testing.Cli.BOUNDARY;
import static org.allot.cli.testing.Cli.POPULATION;
import static org.allot.cli.testing.Cli.SCHOOLS;
import static org.allot.cli.testing.Cli.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.allot.cli.testing.Cli;
import org.allot.formats.testing.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code locate}, {@code fit}, {@code quantize} and {@code distance} on the town. */
class AnalysisCommandsTest {
    @TempDir
    Path folder;

    @Test
    void locateMarksTheNewSitesAndComparesBeforeAndAfter() {
        Path zones = folder.resolve("zones.gpkg");
        Path points = folder.resolve("new.geojson");
        Path report = folder.resolve("report.html");

        Cli run = Cli.run(
                        "locate",
                        POPULATION,
                        SCHOOLS,
                        "-o",
                        zones,
                        "--new-sites",
                        points,
                        "--report",
                        report,
                        "--area",
                        BOUNDARY,
                        words(
                                "--json --capacity capacity --rule at-most --max-distance 1km --demand-scale 0.12 --new 2 --new-capacity 400 --starts 1"))
                .succeeds();

        assertThat(run.figure("served")).isGreaterThan(run.figure("before_served") + 700);
        assertThat(run.figure("objective"))
                .isLessThan(run.figure("before_objective"))
                .isCloseTo(run.figure("total_cost") + 1000 * run.figure("unserved"), within(1e-3));
        assertThat(Layers.column(new Layers().read(zones), "new"))
                .map(String::valueOf)
                .hasSize(16)
                .endsWith("0", "1", "1");
        assertThat(Layers.column(new Layers().read(points), "site_id"))
                .map(String::valueOf)
                .containsExactly("15", "16");
        assertThat(report)
                .content(StandardCharsets.UTF_8)
                .contains("Opening 2 sites takes", "A quite different layout might");
    }

    @Test
    void locateNeedsNoSitesAndTakesCandidates() {
        Cli run = Cli.run("locate", POPULATION, "--new", 1, "--candidates", SCHOOLS, "-o", folder.resolve("zones.csv"))
                .succeeds();

        assertThat(run.out()).contains("After", "every choice was tried").doesNotContain("Before");
    }

    @Test
    void fitRejectsPointsInOneCornerAndReportsWhy() throws IOException {
        Path points = folder.resolve("points.csv");
        Cli.run("quantize", POPULATION, "--points", 30, "-o", points).succeeds();
        List<String> lines = Files.readAllLines(points);
        Path sample = Files.write(
                folder.resolve("sample.csv"),
                Stream.concat(
                                lines.stream().limit(1),
                                lines.stream().skip(1).sorted().limit(10))
                        .toList());
        Path report = folder.resolve("fit.html");

        Cli run = Cli.run(
                        "fit",
                        POPULATION,
                        sample,
                        "-o",
                        folder.resolve("cells.gpkg"),
                        "--report",
                        report,
                        words("--sites-crs demand --simulations 19 --json"))
                .succeeds();

        assertThat(run.figure("p_value")).isEqualTo(0.05);
        assertThat(run.figure("distance")).isEqualTo(run.figure("mean_cost")).isGreaterThan(run.figure("simulated_95"));
        assertThat(report)
                .content(StandardCharsets.UTF_8)
                .contains("farther from the density than chance explains", "<svg");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpkg", "geojson", "shp", "fgb"})
    void theErrorOfQuantizeIsTheDistanceToTheWrittenPoints(String format) {
        Path points = folder.resolve("points." + format);

        Cli quantized = Cli.run("quantize", POPULATION, "--points", 2, "-o", points, "--json")
                .succeeds();
        Cli measured = Cli.run("distance", POPULATION, points, "--mass", "mass", "--json")
                .succeeds();

        assertThat(measured.figure("distance"))
                .isCloseTo(quantized.figure("error"), within(measured.figure("error_bound")));
        assertThat(measured.figure("error_bound")).isLessThan(0.02);
    }

    @Test
    void aRasterIsNoDistanceFromItself() {
        assertThat(Cli.run("distance", POPULATION, POPULATION, "--area", BOUNDARY)
                        .succeeds()
                        .out())
                .contains("0 m, give or take 0 m", "100 % of the mass");
    }

    @Test
    void mistakesAreNamedAndLeaveNoFile() {
        List<Object> out = List.of("-o", folder.resolve("out.gpkg"));

        Cli.run("locate", POPULATION, "--new", 0, out).isRefused("--new must be");
        Cli.run("locate", POPULATION, "--new", 2_000_000, out).isRefused("limit");
        Cli.run("locate", POPULATION, "--new", 2, "--rule", "at-most", out).isRefused("--new-capacity");
        Cli.run("locate", POPULATION, "--new", 2, "--capacity", "places", out)
                .isRefused("--capacity", "none were given");
        Cli.run("locate", POPULATION, "--new", 15, "--candidates", SCHOOLS, out).isRefused("for 15 there are 14");
        Cli.run("fit", POPULATION, SCHOOLS, "--simulations", -1, out).isRefused("--simulations must be");
        Cli.run("quantize", POPULATION, "--points", "many", out).isRefused("--points must be");
        Cli.run("distance", POPULATION, SCHOOLS, "--mass", "kg").isRefused("--mass", "capacity, minimum");
        Cli.run("distance", POPULATION, POPULATION, "--mass", "kg").isRefused("--mass is about points");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"zones", "locate", "fit", "quantize", "distance"})
    void helpListsTheOptionsForRunningLast(String command) {
        assertThat(Cli.run(command, "--help").succeeds().out().lines())
                .filteredOn(line -> line.matches("  (-\\w,|   ) --\\S+  .*"))
                .map(line -> line.substring(6).split("[= ]", 2)[0])
                .endsWith(Stream.of("--encoding", "--overwrite", "--json", "--quiet", "--threads", "--seed", "--help")
                        .filter(flag -> !(command.equals("distance") && flag.equals("--overwrite")))
                        .toArray(String[]::new));
    }

    @Test
    void distanceWritesNothingButStillAcceptsOverwrite() {
        assertThat(Cli.run("distance", POPULATION, SCHOOLS, "--overwrite", "--json")
                        .figure("distance"))
                .isPositive();
    }

    @Test
    void fitSpeaksOfItsOwnThings() {
        assertThat(Cli.run("fit", "--help").out())
                .contains("SAMPLE", "One cell for each point")
                .doesNotContain("zone", "capacity", "sites'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zones", "locate"})
    void briefHelpExplainsWhatMostRunsNeedAndOnlyNamesTheRest(String command) {
        String brief = Cli.run(command, "-h").succeeds().out();
        assertThat(brief)
                .containsSubsequence("Most runs need only", "--capacity=FIELD", "Examples", "--slack ")
                .doesNotContain("--slack=");
        assertThat(Cli.run(command, "--help").out()).containsSubsequence("--capacity=FIELD", "Examples", "--slack=");
    }

    @Test
    void helpIsACommandToo() {
        assertThat(Cli.run("help", "zones").succeeds().out())
                .isEqualTo(Cli.run("zones", "--help").out());
    }
}
