package org.allot.process;

import static org.allot.process.Execution.numbers;
import static org.allot.process.Fixtures.SOUTH;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.WEST;
import static org.allot.process.Fixtures.at;
import static org.allot.process.Fixtures.layer;
import static org.allot.process.Fixtures.raster;
import static org.allot.process.Fixtures.row;
import static org.allot.process.Fixtures.shapes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.allot.process.internal.wps.CommandProcess;
import org.allot.process.internal.wps.Signature;
import org.allot.process.option.Command;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.process.ProcessException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Travel as GeoServer's WPS asks for it: four cells of 100 m with a person each, and a site in the first. */
class TravelProcessTest {
    private static Map<String, Object> execute(Map<String, ?> more) {
        Map<String, Object> request = new HashMap<>(more);
        request.put("demand", raster(4, 1, (x, y) -> 1).build());
        request.put("sites", shapes(UTM, at(50, 50)));
        return new CommandProcess(Command.ZONES, true).execute(request, null);
    }

    private static double[] costs(Object coverage) {
        return ((GridCoverage2D) coverage).getRenderedImage().getData().getSamples(0, 0, 4, 1, 0, new double[4]);
    }

    @ParameterizedTest
    @CsvSource({"ZONES, zones summary unserved", "LOCATE, zones newSites summary unserved"})
    void theReleasedOutputsKeepTheirPlaces(Command command, String released) {
        assertThat(new Signature(command).outputs().keySet())
                .startsWith(released.split(" ", -1))
                .contains("travelRaster", "usedStreets");
    }

    @Test
    void straightLinesHaveATravelRaster() {
        assertThat(costs(execute(Map.of()).get("travelRaster")))
                .containsExactly(new double[] {0, 100, 200, 300}, within(1e-6));
    }

    @Test
    void theTravelRasterComesFirstOnRequestAndBecomesAGeoTiff(@TempDir Path folder) throws IOException {
        GridCoverage2D friction = raster(4, 1, (x, y) -> 0.01).origin(-7, 40).build();
        Map<String, Object> results = execute(
                Map.of("friction", friction, "rule", "nearest", "maxTime", "150s", "firstOutput", "travelRaster"));
        File tiff = folder.resolve("travel.tif").toFile();
        GeoTiffWriter writer = new GeoTiffWriter(tiff);
        writer.write((GridCoverage2D) results.values().iterator().next(), null);
        writer.dispose();

        GeoTiffReader reader = new GeoTiffReader(tiff);
        assertThat(reader.getOriginalEnvelope().getMinimum(0)).isEqualTo(WEST);
        double[] minutes = costs(reader.read(null));
        assertThat(minutes[2]).isCloseTo(2, within(1e-6));
        assertThat(minutes[3]).isNaN();
        reader.dispose();
    }

    @Test
    void aTableOfSpeedsIsFeaturesWithoutAShapeAndFaultsNameTheInputs() {
        GridCoverage2D cover = raster(4, 1, (x, y) -> 7).build();
        Map<String, Object> results =
                execute(Map.of("landCover", cover, "speeds", layer(null, "class speed", row(null, 7, 3))));
        assertThat(numbers((SimpleFeatureCollection) results.get("zones"), "mean_cost"))
                .containsExactly(new double[] {3}, within(1e-6));
        assertThatExceptionOfType(ProcessException.class)
                .isThrownBy(() ->
                        execute(Map.of("landCover", cover, "speeds", layer(null, "class speed", row(null, 8, 3)))))
                .withMessageContainingAll("(landCover)", "7 (4 cells)", "(speeds)")
                .withMessageNotContaining("--");
    }

    @Test
    void theUsedStreetsAreAnOutputThatIsEmptyWithoutStreets() {
        String street = "LINESTRING (%s %s, %s %s)".formatted(WEST + 50, SOUTH + 50, WEST + 350, SOUTH + 50);
        Map<String, Object> results = execute(Map.of("streets", shapes(UTM, street), "firstOutput", "usedStreets"));
        assertThat(results.keySet()).startsWith("usedStreets", "zones");
        double[] minutes = numbers((SimpleFeatureCollection) results.get("usedStreets"), "minutes");
        assertThat(Arrays.stream(minutes).sum()).isCloseTo(300 / (5000 / 60.0), within(1e-6));
        assertThat(((SimpleFeatureCollection) execute(Map.of()).get("usedStreets")).size())
                .isZero();
    }

    @Test
    void anAdministratorCanCapTheCells() {
        Map<String, ?> request = Map.of("friction", raster(4, 1, (x, y) -> 0.01).build());
        Map<String, ?> finely =
                Map.of("barriers", shapes(UTM, Fixtures.box(WEST, SOUTH, WEST + 9, SOUTH + 9)), "cellSize", "10m");
        System.setProperty("allot.maxCells", "3");
        try {
            assertThatExceptionOfType(ProcessException.class)
                    .isThrownBy(() -> execute(request))
                    .withMessageContainingAll("4 x 1 cells", "allot.maxCells");
            System.setProperty("allot.maxCells", "300");
            assertThatExceptionOfType(ProcessException.class)
                    .isThrownBy(() -> execute(finely))
                    .withMessageContainingAll("allot.maxCells", "cellSize");
        } finally {
            System.clearProperty("allot.maxCells");
        }
    }
}
