package org.allot.cli;

import static org.allot.cli.testing.Cli.BOUNDARY;
import static org.allot.cli.testing.Cli.POPULATION;
import static org.allot.cli.testing.Cli.SCHOOLS;
import static org.allot.cli.testing.Cli.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.allot.cli.testing.Cli;
import org.allot.formats.testing.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Closings, goals, candidates' attributes and travel, on the town. */
class LocateCommandTest {
    private static final Path STREETS = SCHOOLS.resolveSibling("streets.osm");

    @TempDir
    Path folder;

    @Test
    void allTheDemandOfAClosedSchoolMoves() {
        Path today = folder.resolve("today.gpkg");
        Path zones = folder.resolve("zones.gpkg");
        Path districts = folder.resolve("districts.gpkg");
        Path changes = folder.resolve("changes.gpkg");
        Path raster = folder.resolve("minutes.tif");
        List<Object> options = List.of(
                "--streets",
                STREETS,
                words("--rule nearest --cell-size 200m --id name --capacity capacity --where"),
                "capacity > 350");
        Cli before = Cli.zones(POPULATION, SCHOOLS, today, options).succeeds();

        Cli run = Cli.run(
                        "locate",
                        POPULATION,
                        SCHOOLS,
                        "-o",
                        zones,
                        options,
                        words("--close 1 --within 10min --json"),
                        List.of("--current", today, "--districts", BOUNDARY, "--by-district", districts),
                        List.of("--travel-raster", raster, "--changes", changes))
                .succeeds();

        assertThat(texts(zones, "site_id")).isEqualTo(texts(today, "site_id"));
        assertThat(texts(zones, "closed")).containsOnly("0", "1").containsOnlyOnce("1");
        int closed = texts(zones, "closed").indexOf("1");
        assertThat(number(zones, "demand", closed)).isZero();
        assertThat(number(zones, "site_capacity", closed)).isEqualTo(number(today, "capacity", closed));
        assertThat(run.out()).contains("\"global\"", texts(zones, "site_id").get(closed));
        List<String> from = texts(changes, "from_id");
        String id = texts(zones, "site_id").get(closed);
        assertThat(IntStream.range(0, from.size())
                        .filter(row -> from.get(row).equals(id))
                        .mapToDouble(row -> number(changes, "demand", row))
                        .sum())
                .isCloseTo(number(today, "demand", closed), withinPercentage(0.01));
        assertThat(run.figure("before_mean_cost")).isEqualTo(before.figure("mean_cost"));
        assertThat(run.figure("capacity")).isEqualTo(before.figure("capacity") - number(today, "capacity", closed));
        assertThat(number(districts, "within_1", 0)).isPositive();
        assertThat(raster).isNotEmptyFile();
    }

    @Test
    void aNewSiteKeepsItsCandidatesAttributesAndCapacity() throws IOException {
        Path zones = folder.resolve("zones.gpkg");
        Path points = folder.resolve("new.gpkg");

        Cli run = Cli.run(
                        "locate",
                        POPULATION,
                        SCHOOLS,
                        "-o",
                        zones,
                        "--new-sites",
                        points,
                        "--candidates",
                        plots(),
                        words(
                                "--new 1 --id name --capacity capacity --rule at-most --candidates-capacity beds --new-capacity 50 --json"))
                .succeeds();

        assertThat(run.figure("new_capacity")).isEqualTo(900);
        assertThat(run.err()).contains("default capacity of 50");
        assertThat(List.of("site_id", "candidate", "name", "beds", "minimum", "candidate_minimum"))
                .map(column -> texts(zones, column).get(14))
                .containsExactly("new-1", "2", "Gasworks", "900", "", "none");
        assertThat(texts(zones, "name").get(0)).isEqualTo("Market Square");
        assertThat(texts(zones, "beds").get(0)).isEmpty();
        assertThat(texts(points, "NAME")).containsExactly("Gasworks");
    }

    @Test
    void aGoalNeedsNoExistingSites() throws IOException {
        Path zones = folder.resolve("zones.gpkg");

        Cli run = Cli.run(
                        "locate",
                        POPULATION,
                        "-o",
                        zones,
                        "--candidates",
                        plots(),
                        words("--until 1.55% --rule at-most --candidates-capacity beds --new-capacity 50 --json"))
                .succeeds();

        assertThat(texts(zones, "NAME")).containsExactly("Orchard", "Gasworks");
        assertThat(run.figure("served")).isCloseTo(950, withinPercentage(1e-3));
    }

    @Test
    void aGoalThatIsMetAlreadyWritesTheZonesAsTheyAre() {
        Path report = folder.resolve("report.html");

        Cli run = Cli.run(
                        "locate",
                        POPULATION,
                        SCHOOLS,
                        "-o",
                        folder.resolve("zones.gpkg"),
                        "--report",
                        report,
                        "--new-sites",
                        folder.resolve("new.gpkg"),
                        words("--until 50% --rule nearest --max-distance 2km --json"))
                .succeeds();

        assertThat(run.figure("new_sites")).isZero();
        assertThat(run.figure("served")).isEqualTo(run.figure("before_served"));
        assertThat(report).isNotEmptyFile();
    }

    @Test
    void refusesWhatMakesNoSense() {
        refusal("").isRefused("--new is missing", "--until", "--close");
        refusal("--new 1 --until 90%").isRefused("--new and --until");
        refusal("--until 90%").isRefused("--rule at-most", "--max-distance");
        refusal("--until 0% --rule nearest").isRefused("--until must be");
        refusal("--new 1 --serve-most").isRefused("locate does not take --serve-most", "allot zones");
        refusal("--close 14").isRefused("14 open sites", "unless a new one opens");
        refusal("--close 1 --new-capacity 5").isRefused("--new-capacity is about new sites");
        refusal("--new 1 --candidates-capacity beds").isRefused("--candidates");
        Cli.run("locate", POPULATION, words("--close 1 -o"), folder.resolve("zones.gpkg"))
                .isRefused("--close is about the existing sites");
    }

    private Cli refusal(String options) {
        return Cli.run("locate", POPULATION, SCHOOLS, words((options + " -o").strip()), folder.resolve("zones.gpkg"));
    }

    private Path plots() throws IOException {
        String plot = """
                {"type": "Feature", "properties": {"NAME": "%s", "beds": %s, "minimum": "none"},
                 "geometry": {"type": "Point", "coordinates": [%s, 55.09]}}""";
        return Files.writeString(
                folder.resolve("plots.geojson"),
                "{\"type\": \"FeatureCollection\", \"features\": [" + plot.formatted("Orchard", "null", "3.09") + ","
                        + plot.formatted("Gasworks", "900", "3.10") + "," + plot.formatted("Yard", "10", "3.08")
                        + "]}");
    }

    private static List<String> texts(Path file, String column) {
        return Layers.column(new Layers().read(file), column).stream()
                .map(value -> Objects.toString(value, ""))
                .toList();
    }

    private static double number(Path file, String column, int row) {
        return Double.parseDouble(texts(file, column).get(row));
    }
}
