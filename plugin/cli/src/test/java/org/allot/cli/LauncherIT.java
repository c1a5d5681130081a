package org.allot.cli;

import static org.allot.cli.testing.Cli.POPULATION;
import static org.allot.cli.testing.Cli.SCHOOLS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Outside;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged command in a process of its own, started by the launcher of a checkout whose Maven is a stand-in. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static Path launcher;
    private static Path tools;
    private static Path classes;
    private static Cli firstUse;
    private static boolean firstUseWaited;

    @TempDir
    Path folder;

    @BeforeAll
    static void checkOut(@TempDir Path parent) throws IOException, InterruptedException {
        Path root = parent.resolve("my checkout");
        for (String module : List.of("core", "plugin/process", "plugin/formats", "plugin/report", "plugin/cli")) {
            Files.createDirectories(root.resolve(module + "/src/main"));
            Files.createFile(root.resolve(module + "/pom.xml"));
        }
        Files.createFile(root.resolve("pom.xml"));
        for (String file :
                List.of("allot", "dist/bin/allot", "test-data/town/population.tif", "test-data/town/schools.geojson")) {
            Files.createDirectories(root.resolve(file).getParent());
            Files.copy(Cli.ROOT.resolve(file), root.resolve(file));
        }
        tools = Files.createDirectory(parent.resolve("bin"));
        launcher = Files.createSymbolicLink(tools.resolve("allot"), Path.of("../my checkout/allot"));
        Path maven = Files.writeString(tools.resolve("mvn"), """
                #!/bin/sh
                echo "noise from Maven"
                mkdir -p plugin/cli/target && cp -R "$BUILT/allot-cli.jar" "$BUILT/lib" plugin/cli/target
                """);
        assertThat(maven.toFile().setExecutable(true)).isTrue();
        firstUse = Outside.run(in(parent, ""), launcher, "--version");
        classes = root.resolve("plugin/cli/target/classes.jsa");
        firstUseWaited = Files.exists(classes);
        Outside.run(in(parent, ""), launcher, "--version").succeeds(); // Overlaps the making of the archive.
        for (int i = 0; i < 1200 && (!Files.exists(classes) || Files.exists(lock())); i++) {
            Thread.sleep(100);
        }
    }

    private static Path lock() {
        return classes.resolveSibling("classes.lock");
    }

    private static ProcessBuilder in(Path folder, String javaOptions) {
        ProcessBuilder builder = new ProcessBuilder().directory(folder.toFile());
        builder.environment().put("PATH", tools + ":" + System.getenv("PATH"));
        builder.environment().put("BUILT", Cli.ROOT.resolve("plugin/cli/target").toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", javaOptions);
        builder.environment().put("LC_ALL", "C");
        return builder;
    }

    private Path sites(int count, int nameLength) throws IOException {
        StringBuilder table = new StringBuilder("x,y,name\n");
        Random random = new Random(1);
        for (int i = 0; i < count; i++) {
            table.append(3.01 + random.nextDouble() / 6 + "," + (55.05 + random.nextDouble() / 14) + ",")
                    .append("n".repeat(nameLength))
                    .append('\n');
        }
        return Files.writeString(folder.resolve("sites.csv"), table);
    }

    @Test
    void buildsOnFirstUseAndKeepsThatOffStandardOutput() {
        assertThat(firstUse.succeeds().out()).matches("allot \\d\\S*\n");
        assertThat(firstUse.err()).contains("noise from Maven");
    }

    @Test
    void theClassArchiveIsMadeBehindTheFirstRun() {
        assertThat(firstUseWaited).isFalse();
        assertThat(classes).isNotEmptyFile();
        assertThat(lock()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "--capacity=capacity --json -o z.csv, 1",
        "--friction f.tif, 4",
        "--land-cover=c.tif, 4",
        "--capacity c --streets s.pbf, 4",
        "--barriers b.gpkg, 4",
        "--not-yet-invented, 4"
    })
    void onlyCheapRunsGoWithoutTheOptimisingCompiler(String options, int level) {
        ProcessBuilder flagsOnly = in(folder, "-XX:+PrintCommandLineFlags -version");
        assertThat(Outside.run(flagsOnly, launcher, "zones", POPULATION, SCHOOLS, Cli.words(options))
                        .out())
                .contains("-XX:TieredStopAtLevel=" + level);
    }

    @Test
    void runsFromAnyFolderAndOnAnyName() {
        String script = "name=$(printf 'Z\\303\\274rich 1.gpkg'); \"$@\" -o \"$name\" && rm \"$name\"";
        Cli run =
                Outside.run(in(folder, ""), "sh", "-c", script, "sh", launcher, "zones", POPULATION, SCHOOLS, "--json");
        assertThat(run.figure("zones")).isEqualTo(14);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void startsFromSharedClassesAndLoadsOnlyWhatItNeeds() {
        String help = Outside.run(in(folder, "-Xlog:class+load"), launcher, "zones", "--help")
                .out();
        assertThat(help).contains("org.allot.cli.Main source");
        assertThat(help.lines())
                .noneMatch(line -> line.contains("org.geotools.referencing") || line.contains("org.sqlite"));
        Cli run = Outside.run(in(folder, "-Xlog:class+load"), launcher, "zones", POPULATION, SCHOOLS, "-o", "z.csv");
        // Not in the JDK's own archive. Our classes cannot show it: Java 17 archives none from a path with a space.
        assertThat(run.succeeds().out().lines())
                .anyMatch(line -> line.contains("java.awt.geom.AffineTransform source: shared"))
                .noneMatch(line -> line.contains("org.hsqldb") || line.contains("org.sqlite"));
    }

    @Test
    void anInterruptLeavesTheOldFileAndNothingElse() throws IOException, InterruptedException {
        Path zones = Files.writeString(folder.resolve("zones.geojson"), "old");
        Process process = in(folder, "")
                .command(
                        launcher.toString(),
                        "zones",
                        POPULATION.toString(),
                        sites(20_000, 1).toString(),
                        "-o",
                        "zones.geojson",
                        "--overwrite",
                        "--progress-lines")
                .start();
        try (BufferedReader err = process.errorReader(StandardCharsets.UTF_8)) {
            assertThat(err.lines().anyMatch("progress 5"::equals)).isTrue();
            assertThat(folder.toFile().list()).anyMatch(name -> name.startsWith(".allot-"));
        } finally {
            process.destroy();
        }
        assertThat(process.waitFor()).isNotZero();
        assertThat(zones).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("sites.csv", "zones.geojson");
    }

    /** A limit on the size of files makes writes fail as a full disk does. SQLite's own library must fit under it. */
    @ParameterizedTest
    @ValueSource(strings = {"zones.gpkg", "zones.geojson", "zones.csv"})
    void aFullDiskLeavesTheOldFileWhole(String name) throws IOException {
        Path zones = folder.resolve(name);
        Cli.zones(POPULATION, SCHOOLS, zones).succeeds();
        byte[] old = Files.readAllBytes(zones);
        Outside.run(
                        in(folder, ""),
                        "sh",
                        "-c",
                        "ulimit -f 4000; exec \"$@\"",
                        "sh",
                        launcher,
                        "zones",
                        POPULATION,
                        sites(50, 100_000),
                        "-o",
                        name,
                        "--overwrite")
                .isRefused(name + ": it cannot be written", "disk has room");
        assertThat(zones).hasBinaryContent(old);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("sites.csv", name);
    }

    @Test
    void aTableBeyondTheHeapIsRefusedWithTheRemedy() throws IOException {
        Outside.run(in(folder, "-Xmx64m"), launcher, "zones", POPULATION, sites(200, 100_000), "-o", "zones.csv")
                .isRefused("MB of memory", "JAVA_OPTS=-Xmx");
    }

    @Test
    void aHundredMillionMostlyEmptyPixelsNeedLittleHeap() {
        Path country = folder.resolve("country.tif");
        Outside.gdal(
                "gdal_translate",
                "-q",
                POPULATION,
                country,
                Cli.words(
                        "-srcwin -5000 -5000 10000 10000 -ot Float32 -co COMPRESS=DEFLATE -co ZLEVEL=1 -co BLOCKYSIZE=10000"));
        Cli run = Outside.run(
                in(folder, "-Xmx200m"), launcher, "zones", country, SCHOOLS, Cli.words("-o zones.gpkg --json"));
        assertThat(run.figure("demand")).isEqualTo(60_000);
    }

    @Test
    void aRasterBeyondTheLimitWorksThroughTheWindowOfAnArea() {
        Path world = folder.resolve("world.tif");
        Outside.gdal(
                "gdal_create",
                world,
                Cli.words("-outsize 80000 80000 -ot Int16 -a_srs EPSG:32631 -a_nodata -1"
                        + " -a_ullr -1500000 8000000 2500000 4000000 -co SPARSE_OK=YES -co TILED=YES -co BIGTIFF=YES"));
        Outside.gdal("gdalwarp", "-q", "-wo", "SKIP_NOSOURCE=YES", POPULATION, world);
        List<Object> command = List.of(launcher, "zones", world, SCHOOLS, "-o", "zones.gpkg", "--json");
        Outside.run(in(folder, "-Xmx100m"), command).isRefused("--area");
        assertThat(Outside.run(in(folder, "-Xmx100m"), command, "--area", Cli.BOUNDARY)
                        .figure("demand"))
                .isEqualTo(
                        Cli.zones(POPULATION, SCHOOLS, folder.resolve("town.csv"), "--area", Cli.BOUNDARY)
                                .figure("demand"),
                        within(1e-3));
    }
}
