package org.allot.process;

import static org.allot.process.Execution.column;
import static org.allot.process.Execution.geometries;
import static org.allot.process.Execution.numbers;
import static org.allot.process.Fixtures.SOUTH;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.WEST;
import static org.allot.process.Fixtures.at;
import static org.allot.process.Fixtures.layer;
import static org.allot.process.Fixtures.point;
import static org.allot.process.Fixtures.raster;
import static org.allot.process.Fixtures.row;
import static org.allot.process.Fixtures.shapes;
import static org.allot.process.Fixtures.square;
import static org.allot.process.Fixtures.twoSites;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.run.Limits;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.RuleOption;
import org.allot.process.option.RunOption;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.feature.collection.DecoratingSimpleFeatureCollection;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** What GeoServer's WPS does with a process, and so what the process must bear. */
class WpsContractTest {
    private static final Name NAME = new NameImpl("allot", "ServiceZones");

    private static Map<String, Object> inputs(Object... namesAndValues) {
        Map<String, Object> inputs =
                new HashMap<>(Map.of("demand", square(), "sites", twoSites(), "capacityAttribute", "places"));
        for (int i = 0; i < namesAndValues.length; i += 2) {
            inputs.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return inputs;
    }

    private static Map<String, Object> execute(Map<String, Object> inputs, ProgressListener listener) {
        return Processors.createProcess(NAME).execute(inputs, listener);
    }

    private static SimpleFeatureCollection zones(Object... namesAndValues) {
        return (SimpleFeatureCollection) execute(inputs(namesAndValues), null).get("zones");
    }

    private static void isRefused(Map<String, Object> inputs, String... phrases) {
        assertThatExceptionOfType(ProcessException.class)
                .isThrownBy(() -> execute(inputs, null))
                .withMessageContainingAll(phrases)
                .withMessageNotContaining("--")
                .withNoCause();
    }

    @Test
    void isFoundByNameAndGivesTheZonesOfTheCommandLine() {
        SimpleFeatureCollection zones = zones("id", "code");
        assertThat(column(zones, "site_id")).containsExactly("007", "010");
        assertThat(numbers(zones, "demand")).containsExactly(new double[] {75, 25}, within(1e-4));
        assertThat(geometries(zones))
                .isEqualTo(geometries(new Execution(square(), twoSites())
                        .with(RuleOption.CAPACITY, "places")
                        .solve()
                        .inDemandCrs()));
    }

    @Test
    void everyParameterHasATypeThatWpsDecodesAndExplainsItself() {
        List<Parameter<?>> parameters =
                new ArrayList<>(Processors.getParameterInfo(NAME).values());
        parameters.addAll(Processors.getResultInfo(NAME, null).values());
        assertThat(parameters).allSatisfy(parameter -> {
            assertThat(parameter.type).isIn(String.class, GridCoverage2D.class, SimpleFeatureCollection.class);
            assertThat(parameter.description.toString()).hasSizeGreaterThan(30);
        });
        assertThat(Processors.createProcessFactory(NAME).getTitle(NAME).toString())
                .isEqualTo("Service zones");
    }

    static Stream<Option> options() {
        return Option.all()
                .filter(option -> !option.kind().isLayer()
                        && Processors.getParameterInfo(NAME).containsKey(option.parameter()));
    }

    @ParameterizedTest
    @MethodSource("options")
    void everyOptionIsWiredAndATypoInItIsRefused(Option option) {
        isRefused(inputs(option.parameter(), "1O"), option.parameter());
    }

    @Test
    void rangesAreEnforced() {
        isRefused(inputs("tolerance", Double.NaN), "tolerance must be", "NaN");
        isRefused(inputs("demandScale", -1), "demandScale must be");
    }

    @Test
    void nullAndBlankSelectTheDefault() {
        assertThat((String) execute(inputs("tolerance", null, "rule", "", "slack", " "), null)
                        .get("summary"))
                .contains("\"tolerance\":1.0E-6", "\"rule\":\"share\"", "\"slack\":null");
    }

    @Test
    void javaCallersMayPassTypedValues() {
        SimpleFeatureCollection zones =
                zones("demandScale", 0.5, "density", false, "band", 1, "slack", 0.1, "sitesCrs", CrsCodes.parse(UTM));
        assertThat(numbers(zones, "demand")).containsExactly(new double[] {36.25, 13.75}, within(1e-4));
    }

    @Test
    void zonesComeFirstAndAreRequired() {
        assertThat(execute(inputs(), null).keySet()).containsExactly("zones", "summary", "unserved", "travelRaster");
        Parameter<?> first =
                Processors.getResultInfo(NAME, null).values().iterator().next();
        assertThat(first.key).isEqualTo("zones");
        assertThat(first.isRequired()).isTrue();
    }

    @Test
    void demandIsARasterOrALayer() {
        SimpleFeatureCollection homes = shapes(UTM, at(0, 0), at(900, 900), at(900, 100), at(10, 800));
        assertThat(numbers(zones("demand", null, "demandFeatures", homes), "demand"))
                .containsExactly(new double[] {3, 1}, within(1e-5));
        isRefused(inputs("demandFeatures", homes), "not both");
        isRefused(inputs("demand", null), "Give either demand");
    }

    @Test
    void aShiftedImageOriginGivesIdenticalZones() {
        Fixtures.Raster slope = raster(10, 10, (column, row) -> 1 + column * row);
        assertThat(geometries(zones("demand", slope.build())))
                .isEqualTo(geometries(zones("demand", slope.origin(-13, 1002).build())));
    }

    @Test
    void sitesMayComeInAnotherCrs() {
        Coordinate degrees = Frame.of(CrsCodes.parse(UTM)).toDegrees(new Coordinate(WEST + 250, SOUTH + 500));
        SimpleFeatureCollection zones =
                zones("sites", layer("EPSG:4326", "places", row(point(degrees.x, degrees.y), 1)));
        assertThat(numbers(zones, "site_y")[0]).isCloseTo(SOUTH + 500, within(1e-3));
    }

    @Test
    void whatGeoJsonInputDoesToLayersFailsClearly() {
        isRefused(
                inputs("sites", layer(UTM, "places", row(at(1, 1), 20), row(at(9, 9), null))),
                "row 2",
                "defaultCapacity",
                "skipInvalid");
        isRefused(inputs("sites", layer("EPSG:4326", "places", row(at(1, 1), 20))), "metres", "sitesCrs=EPSG:32632");
    }

    @Test
    void numbersAreIntegerOrDouble() {
        SimpleFeatureCollection zones =
                zones("id", "code", "sites", layer(UTM, "places code share", row(at(1, 1), 2f, 7L, BigDecimal.ONE)));
        assertThat(DataUtilities.first(zones).getAttributes())
                .filteredOn(Number.class::isInstance)
                .hasSizeGreaterThan(15)
                .hasOnlyElementsOfTypes(Integer.class, Double.class);
    }

    @Test
    void warningsReachTheClient() {
        Map<String, Object> inputs = inputs("sites", layer(UTM, "places", row(at(-9, 1), 1)));
        assertThat((String) execute(inputs, null).get("summary")).contains("\"warnings\":[\"Outside the demand");
    }

    @Test
    void progressRisesTo100() {
        List<Float> heard = new ArrayList<>();
        execute(inputs(), listener(heard::add));
        assertThat(heard).hasSizeGreaterThan(3).isSorted().endsWith(100f).allMatch(percent -> percent >= 0);
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 20, 99})
    void aCancelledRunThrows(float percent) {
        ProgressListener cancelling = new DefaultProgressListener() {
            @Override
            public boolean isCanceled() {
                return getProgress() >= percent;
            }
        };
        assertThatExceptionOfType(ProcessException.class)
                .isThrownBy(() -> execute(inputs(), cancelling))
                .withMessageContaining("cancelled");
    }

    @Test
    void whatTheListenerThrowsPassesThrough() {
        RuntimeException dismissal = new IllegalStateException("dismissed");
        ProgressListener throwing = listener(percent -> {
            if (percent > 20) {
                throw dismissal;
            }
        });
        assertThatExceptionOfType(ProcessException.class)
                .isThrownBy(() -> execute(inputs(), throwing))
                .withCause(dismissal);
    }

    @Test
    void aFailingStoreRevealsNoPath() {
        SimpleFeatureCollection broken = new DecoratingSimpleFeatureCollection(twoSites()) {
            @Override
            public SimpleFeatureIterator features() {
                throw new UncheckedIOException(new IOException("/srv/secret/sites.shp"));
            }
        };
        assertThatExceptionOfType(ProcessException.class)
                .isThrownBy(() -> zones("sites", broken))
                .withMessageNotContaining("secret")
                .withNoCause();
    }

    @ParameterizedTest
    @CsvSource({
        "allot.maxPixels, 99, 10 x 10 pixels",
        "allot.maxSites, 1, more than 1 site",
        "allot.maxThreads, many, whole number"
    })
    void anAdministratorCanCapTheWork(String property, String value, String message) {
        System.setProperty(property, value);
        try {
            isRefused(inputs(), property, message);
        } finally {
            System.clearProperty(property);
        }
    }

    @Test
    void aClientCannotRaiseTheThreads() {
        Options greedy = Options.forProcess().set(RunOption.THREADS, 10_000);
        assertThat(Limits.threads(greedy)).isEqualTo(Runtime.getRuntime().availableProcessors());
    }

    @Test
    void concurrentRequestsShareNoState() {
        Function<Integer, List<Geometry>> run =
                scale -> List.of(geometries(zones("demandScale", scale, "rule", "at-most")));
        List<Integer> scales = List.of(1, 2, 3, 4, 5, 6);
        List<CompletableFuture<List<Geometry>>> together = scales.stream()
                .map(scale -> CompletableFuture.supplyAsync(() -> run.apply(scale), task -> new Thread(task).start()))
                .toList();
        assertThat(together.stream().map(CompletableFuture::join).toList())
                .isEqualTo(scales.stream().map(run).toList());
    }

    private static ProgressListener listener(Consumer<Float> onProgress) {
        return new DefaultProgressListener() {
            @Override
            public void progress(float percent) {
                onProgress.accept(percent);
            }
        };
    }
}
