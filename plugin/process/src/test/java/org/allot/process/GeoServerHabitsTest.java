package org.allot.process;

import static org.allot.process.Fixtures.SOUTH;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.WEST;
import static org.allot.process.Fixtures.square;
import static org.allot.process.Fixtures.twoSites;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.wps.CommandProcess;
import org.allot.process.internal.wps.Signature;
import org.allot.process.option.Command;
import org.geotools.api.coverage.Coverage;
import org.geotools.api.data.Parameter;
import org.geotools.api.util.InternationalString;
import org.geotools.coverage.processing.Operations;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What went wrong in a running GeoServer, and what its DescribeProcess and its request builder rely on. */
class GeoServerHabitsTest {
    private static Map<String, Object> request(Command command, Map<String, ?> more) {
        Map<String, Object> request = new HashMap<>(Map.of("demand", square(), "sites", twoSites()));
        request.putAll(
                switch (command) {
                    case LOCATE -> Map.of("new", 1, "starts", 1);
                    case FIT -> Map.of("simulations", 3);
                    case QUANTIZE -> Map.of("points", 2);
                    default -> Map.of();
                });
        request.putAll(more);
        return request;
    }

    private static Map<String, Object> run(Command command, Map<String, ?> more) {
        return new CommandProcess(command, true).execute(request(command, more), null);
    }

    private static String summary(Command command, Map<String, ?> more) {
        return ((String) run(command, more).get("summary")).replaceAll("\"solve_seconds\":[^,]*", "");
    }

    @Test
    void anyOutputCanComeFirstAndTheOthersRemain() {
        assertThat(run(Command.LOCATE, Map.of("firstOutput", "newSites")).keySet())
                .startsWith("newSites", "zones")
                .containsExactlyInAnyOrderElementsOf(
                        run(Command.LOCATE, Map.of()).keySet());
        assertThat(run(Command.DISTANCE, Map.of("firstOutput", "errorbound")).keySet())
                .containsExactly("errorBound", "distance", "summary");
    }

    @Test
    void anUnknownFirstOutputIsRefusedWithTheNamesAndWithoutAStraightQuote() {
        assertThatThrownBy(() -> run(Command.QUANTIZE, Map.of("firstOutput", "it's")))
                .hasMessage("firstOutput must be points or summary, not \u2018it\u2019s\u2019.");
    }

    @Test
    void theDescriptionHasTitlesDefaultsAndAllowedValues() {
        Map<String, Parameter<?>> inputs = new Signature(Command.ZONES).inputs();
        assertThat(inputs.values())
                .allSatisfy(
                        input -> assertThat(input.title.toString()).isNotBlank().isNotEqualTo(input.key));
        assertThat(inputs.get("tolerance").sample).isEqualTo("1e-6");
        assertThat(inputs.get("rule").sample).isEqualTo("share");
        assertThat(inputs.get("firstOutput").sample).isEqualTo("zones");
        assertThat(inputs.get("rule").metadata.get(Parameter.OPTIONS).toString())
                .startsWith("[share, at-most");
        assertThat(inputs.get("density").metadata).containsEntry(Parameter.OPTIONS, List.of("false", "true"));
    }

    @ParameterizedTest
    @EnumSource
    void aClientThatSendsEveryDefaultGetsWhatOneThatSendsNoneGets(Command command) {
        Map<String, Object> defaults = new HashMap<>();
        new Signature(command).inputs().forEach((name, input) -> defaults.put(name, input.sample));
        defaults.putAll(request(command, Map.of()));
        assertThat(summary(command, defaults)).isEqualTo(summary(command, Map.of()));
    }

    @ParameterizedTest
    @EnumSource
    void theRequestBuilderMayAskForEveryLayer(Command command) {
        Map<String, Object> results = run(command, Map.of());
        assertThat(new Signature(command).outputs().values())
                .filteredOn(output -> output.type.getSimpleName().endsWith("FeatureCollection"))
                .allSatisfy(output -> assertThat(results.get(output.key)).isInstanceOf(output.type));
    }

    @Test
    void theLayersHaveNamesThatGmlAllows() {
        Object sites = Fixtures.layer(UTM, "addr:street", Fixtures.row(Fixtures.at(1, 1), "High Street"));
        SimpleFeatureCollection zones = (SimpleFeatureCollection)
                run(Command.ZONES, Map.of("sites", sites)).get("zones");
        assertThat(zones.getSchema().getDescriptor("addr_street")).isNotNull();
    }

    @Test
    void theStatusTextFollowsTheSolve() {
        List<String> texts = new ArrayList<>();
        new CommandProcess(Command.ZONES, true)
                .execute(request(Command.ZONES, Map.of()), new DefaultProgressListener() {
                    @Override
                    public void setTask(InternationalString task) {
                        texts.add(task.toString());
                    }
                });
        assertThat(texts)
                .startsWith("Reading the inputs")
                .endsWith("Solving, 100 % done")
                .hasSizeGreaterThan(2)
                .doesNotHaveDuplicates();
    }

    /** These are the operations that GeoServer's WCS applies. */
    @Test
    void countsThatWereResampledOnTheWayAreNoticed() {
        Operations wcs = Operations.DEFAULT;
        Coverage warped = wcs.resample(square(), CrsCodes.parse("EPSG:3035"));
        Coverage scaled = wcs.scale(square(), 0.5, 0.5, 0, 0);
        ReferencedEnvelope part = new ReferencedEnvelope(WEST, WEST + 800, SOUTH, SOUTH + 800, CrsCodes.parse(UTM));
        String warning = "demand was reprojected or scaled";
        assertThat(summary(Command.ZONES, Map.of("demand", warped))).contains(warning);
        assertThat(summary(Command.ZONES, Map.of("demand", wcs.crop(scaled, part))))
                .contains(warning);
        assertThat(summary(Command.ZONES, Map.of("demand", wcs.crop(square(), part))))
                .doesNotContain(warning);
        assertThat(summary(Command.ZONES, Map.of("demand", warped, "density", true)))
                .doesNotContain(warning);
    }
}
