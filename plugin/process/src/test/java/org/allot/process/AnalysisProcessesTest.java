package org.allot.process;

import static org.allot.process.Execution.column;
import static org.allot.process.Execution.numbers;
import static org.allot.process.Fixtures.SOUTH;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.WEST;
import static org.allot.process.Fixtures.at;
import static org.allot.process.Fixtures.layer;
import static org.allot.process.Fixtures.raster;
import static org.allot.process.Fixtures.row;
import static org.allot.process.Fixtures.shapes;
import static org.allot.process.Fixtures.square;
import static org.allot.process.Fixtures.twoSites;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.process.option.Command;
import org.allot.process.option.Host;
import org.allot.process.option.Option;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Siting, fit, quantization and distance as a WPS host meets them. */
class AnalysisProcessesTest {
    private static final List<String> ANALYSES =
            List.of("LocateSites", "GoodnessOfFit", "Quantize", "TransportDistance");

    private static Map<String, Object> inputs(String process, Object... namesAndValues) {
        Map<String, Object> inputs = new HashMap<>(Map.of("demand", square()));
        inputs.putAll(
                switch (process) {
                    case "LocateSites" -> Map.of("sites", twoSites(), "new", 1, "starts", 1);
                    case "GoodnessOfFit" -> Map.of("sites", twoSites(), "simulations", 9);
                    case "Quantize" -> Map.of("points", 4);
                    default -> Map.of("sites", twoSites());
                });
        for (int i = 0; i < namesAndValues.length; i += 2) {
            inputs.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return inputs;
    }

    private static Name name(String process) {
        return new NameImpl("allot", process);
    }

    private static Map<String, Object> run(String process, Object... namesAndValues) {
        return Processors.createProcess(name(process)).execute(inputs(process, namesAndValues), null);
    }

    private static SimpleFeatureCollection features(Map<String, Object> results, String key) {
        return (SimpleFeatureCollection) results.get(key);
    }

    private static void isRefused(String phrase, String process, Object... namesAndValues) {
        assertThatExceptionOfType(ProcessException.class)
                .isThrownBy(() -> run(process, namesAndValues))
                .withMessageContaining(phrase)
                .withMessageNotContaining("--")
                .withNoCause();
    }

    @ParameterizedTest
    @CsvSource({
        "LocateSites, zones newSites summary unserved travelRaster",
        "GoodnessOfFit, zones summary",
        "Quantize, points summary",
        "TransportDistance, distance errorBound summary"
    })
    void hasTypesThatWpsDecodesAndItsMainResultFirst(String process, String results) {
        Collection<Parameter<?>> outputs =
                Processors.getResultInfo(name(process), null).values();
        assertThat(outputs.iterator().next().isRequired()).isTrue();
        assertThat(run(process).keySet()).containsExactly(results.split(" ", -1));
        assertThat(Stream.concat(outputs.stream(), Processors.getParameterInfo(name(process)).values().stream()))
                .allSatisfy(parameter -> {
                    assertThat(parameter.type)
                            .isIn(String.class, Double.class, GridCoverage2D.class, SimpleFeatureCollection.class);
                    assertThat(parameter.description.toString()).hasSizeGreaterThan(30);
                });
    }

    static Stream<Arguments> textInputs() {
        return ANALYSES.stream()
                .flatMap(process -> Processors.getParameterInfo(name(process)).values().stream()
                        .filter(parameter -> parameter.type == String.class)
                        .map(parameter -> Arguments.of(process, parameter.key)));
    }

    @ParameterizedTest
    @MethodSource("textInputs")
    void everyInputIsWiredAndATypoInItIsRefused(String process, String input) {
        isRefused(input, process, input, "1O");
    }

    @Test
    void everyOptionIsAnInputOfSomeProcess() {
        assertThat(ANALYSES.stream().flatMap(process -> Processors.getParameterInfo(name(process)).keySet().stream()))
                .containsAll(Option.all()
                        .filter(option -> !option.kind().isOutput()
                                && option.declaration().hosts().contains(Host.PROCESS)
                                && !option.declaration().commands().equals(Set.of(Command.ZONES)))
                        .map(Option::parameter)
                        .toList());
    }

    @Test
    void allOfThemCanBeDismissed() {
        for (String process : ANALYSES) {
            DefaultProgressListener listener = new DefaultProgressListener() {
                @Override
                public boolean isCanceled() {
                    return getProgress() > 20;
                }
            };
            assertThatThrownBy(() -> Processors.createProcess(name(process)).execute(inputs(process), listener))
                    .isInstanceOf(ProcessException.class)
                    .hasMessageContaining("cancelled");
        }
    }

    @Test
    void newSitesFollowTheExistingOnesAndAreMarked() {
        Map<String, Object> results = run("LocateSites", "id", "code", "capacityAttribute", "places", "new", 2);

        SimpleFeatureCollection zones = features(results, "zones");
        assertThat(column(zones, "site_id")).containsExactly("007", "010", "new-1", "new-2");
        assertThat(column(zones, "new")).containsExactly(0, 0, 1, 1);
        assertThat(numbers(zones, "demand")).containsExactly(new double[] {37.5, 12.5, 25, 25}, within(1e-4));
        assertThat(column(features(results, "newSites"), "x"))
                .isEqualTo(column(zones, "site_x").subList(2, 4));
        assertThat((String) results.get("summary"))
                .contains("\"skipped_sites\":0", "\"before_served\":100.0", "\"optimum\":\"local\"", "median capacity");
    }

    @Test
    void aSiteClosesAndOthersOpenUntilTheGoalIsMet() {
        Map<String, Object> inputs = inputs("LocateSites", "new", null, "close", 1, "until", "90%", "rule", "at-most");
        inputs.putAll(Map.of("id", "code", "defaultCapacity", 40));

        Map<String, Object> results =
                Processors.createProcess(name("LocateSites")).execute(inputs, null);

        assertThat(numbers(features(results, "zones"), "closed")).containsOnlyOnce(1);
        assertThat(column(features(results, "newSites"), "site_id")).containsExactly("new-1", "new-2");
        assertThat((String) results.get("summary")).contains("\"closed_sites\":1", "\"until\":0.9", "\"unserved\":0.0");
        isRefused("new is missing", "LocateSites", "new", null);
    }

    @Test
    void newIdsAreNeverTaken() {
        SimpleFeatureCollection sites =
                layer(UTM, "n text", row(at(100, 100), 41L, "new-1"), row(at(900, 100), 7L, "a"));

        assertThat(column(features(run("LocateSites", "sites", sites, "id", "n"), "zones"), "site_id"))
                .containsExactly(41, 7, 42);
        assertThat(column(features(run("LocateSites", "sites", sites, "id", "text"), "zones"), "site_id"))
                .endsWith("new-2");
    }

    @Test
    void withoutExistingSitesACeilingNeedsTheNewCapacity() {
        isRefused("newCapacity", "LocateSites", "sites", null, "rule", "at-most");
        isRefused("none were given", "LocateSites", "sites", null, "capacityAttribute", "places");

        Map<String, Object> results = run("LocateSites", "sites", null, "rule", "at-most", "newCapacity", 30);

        assertThat(numbers(features(results, "zones"), "demand")).containsExactly(new double[] {30}, within(1e-3));
        assertThat((String) results.get("summary")).contains("\"before_mean_cost\":null", "\"before_served\":0.0");
    }

    @Test
    void candidatesAreNamedByTheirRowAndHaveTheirOwnCrs() {
        SimpleFeatureCollection plots = shapes("EPSG:4326", at(10, 10), at(480, 510), at(990, 990));
        isRefused("candidatesCrs", "LocateSites", "sites", null, "candidates", plots);

        Map<String, Object> results = run("LocateSites", "sites", null, "candidates", plots, "candidatesCrs", UTM);

        assertThat(column(features(results, "zones"), "candidate")).containsExactly(2);
        assertThat((String) results.get("summary")).contains("\"optimum\":\"global\"");
    }

    @Test
    void fitGivesEqualCellsAndAPValue() {
        Map<String, Object> results =
                run("GoodnessOfFit", "sites", shapes(UTM, at(10, 10), at(20, 10), at(10, 20), at(30, 30)));

        assertThat(numbers(features(results, "zones"), "demand"))
                .containsExactly(new double[] {25, 25, 25, 25}, within(1e-4));
        assertThat((String) results.get("summary")).contains("\"p_value\":0.1,", "\"simulations\":9");
    }

    @Test
    void quantizeKeepsTheMassAndNeedsTheNumberOfPoints() {
        assertThat(numbers(features(run("Quantize"), "points"), "mass"))
                .containsExactly(new double[] {25, 25, 25, 25}, within(0.3));
        isRefused("points is missing", "Quantize", "points", null);
    }

    @Test
    void massesAreNotCalledCapacities() {
        SimpleFeatureCollection points = layer(UTM, "kg", row(at(100, 100), 1.0), row(at(900, 100), null));

        isRefused(
                "no mass in 'kg': row 2. Mend the data, give a mass with defaultMass",
                "TransportDistance",
                "sites",
                points,
                "mass",
                "kg");
    }

    @Test
    void distanceTakesPointsOrARaster() {
        assertThat(run("TransportDistance", "sites", null, "other", square())).containsEntry("distance", 0.0);
        isRefused("not both", "TransportDistance", "other", square());
        isRefused(
                "The second raster: otherBand must be at most 1",
                "TransportDistance",
                "sites",
                null,
                "other",
                square(),
                "otherBand",
                2);
    }

    @Test
    void distanceWarnsOfADatumBetweenItsRasters() {
        GridCoverage2D ed50 = raster(10, 10, (column, row) -> 1)
                .at("EPSG:23032", Fixtures.WEST, Fixtures.SOUTH + 1000, 100)
                .build();

        assertThat((String) run("TransportDistance", "sites", null, "other", ed50, "points", 4)
                        .get("summary"))
                .contains("without a grid file", "both rasters in one CRS");
    }

    /** These two CRSs differ only by a false northing, so this raster lies 3 km east of the square. */
    @Test
    void aRasterInAnotherCrsIsMeasuredWhereItReallyLies() {
        GridCoverage2D shifted = raster(10, 10, (column, row) -> 1)
                .at("EPSG:32732", WEST + 3000, SOUTH + 1e7 + 1000, 100)
                .build();

        Map<String, Object> results = run("TransportDistance", "sites", null, "other", shifted, "points", 50);

        assertThat((Double) results.get("distance")).isCloseTo(3000, within(3.0));
        assertThat((Double) results.get("errorBound")).isBetween(50.0, 60.0);
    }
}
