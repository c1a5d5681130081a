package org.allot.cli.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** GDAL, QGIS, and the real data and the audit beside the checkout. Without them a test is skipped, except in CI. */
public final class Outside {
    public static final String PYTHON = "/usr/bin/python3";

    private static final Path SHARED = Cli.ROOT.resolveSibling("shared");
    private static final boolean HAS_GDAL = hasGdal();

    private Outside() {}

    public static Path shared(String name) {
        require(Files.exists(SHARED.resolve(name)), SHARED.resolve(name) + " is missing");
        return SHARED.resolve(name);
    }

    /** Runs one of GDAL's programs, or Python with GDAL, which must succeed. */
    public static Cli gdal(Object... command) {
        require(HAS_GDAL, "GDAL and its Python packages are missing");
        return run(new ProcessBuilder(), command).succeeds();
    }

    /** Runs a Python script with QGIS and no screen, which must succeed. */
    public static Cli qgis(String script, Object... arguments) {
        ProcessBuilder builder = new ProcessBuilder();
        builder.environment().put("QT_QPA_PLATFORM", "offscreen");
        require(run(builder, PYTHON, "-c", "import qgis").status() == 0, "QGIS is missing");
        return run(builder, PYTHON, "-c", script, Cli.flatten(arguments)).succeeds();
    }

    /** Recounts the zones on the original pixels and tests their optimality, with none of our code. */
    public static Cli audit(Path demand, Path zones, Object... options) {
        return gdal(PYTHON, shared("check_zones.py"), demand, zones, "--json", Cli.flatten(options));
    }

    public static void validateGeoPackage(Path file) {
        gdal(PYTHON, "-m", "osgeo_utils.samples.validate_gpkg", "--extra", "--warning-as-error", file);
    }

    public static Cli run(ProcessBuilder builder, Object... command) {
        try {
            Path out = Files.createTempFile("allot", ".out");
            Path err = Files.createTempFile("allot", ".err");
            Process process = builder.command(Cli.flatten(command))
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                assertThat(process.waitFor(10, TimeUnit.MINUTES))
                        .as("ends: %s", builder.command())
                        .isTrue();
                return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean hasGdal() {
        try {
            return run(new ProcessBuilder(), "ogr2ogr", "--version").status() == 0
                    && run(new ProcessBuilder(), PYTHON, "-c", "import osgeo, shapely, pyproj, matplotlib")
                                    .status()
                            == 0;
        } catch (UncheckedIOException e) {
            return false;
        }
    }

    private static void require(boolean present, String reason) {
        if ("true".equals(System.getenv("CI"))) {
            assertThat(present).as(reason).isTrue();
        }
        assumeTrue(present, reason);
    }
}
