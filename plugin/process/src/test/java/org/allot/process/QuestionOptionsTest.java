package org.allot.process;

import static org.allot.process.Execution.column;
import static org.allot.process.Execution.numbers;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.at;
import static org.allot.process.Fixtures.box;
import static org.allot.process.Fixtures.layer;
import static org.allot.process.Fixtures.row;
import static org.allot.process.Fixtures.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.allot.process.data.Outcome;
import org.allot.process.internal.zones.ZonesResult;
import org.allot.process.option.Option;
import org.allot.process.option.OutputOption;
import org.allot.process.option.QuestionOption;
import org.allot.process.option.SiteOption;
import org.allot.process.text.Json;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a square kilometre of 100 people, whose halves each have a site. */
class QuestionOptionsTest {
    private static Execution halves() {
        return new Execution(square(), sites()).with(SiteOption.ID, "code");
    }

    private static SimpleFeatureCollection sites() {
        return layer(UTM, "code", row(at(250, 500), "007"), row(at(750, 500), "010"));
    }

    private static String strip(double west, double east) {
        return box(Fixtures.WEST + west, Fixtures.SOUTH, Fixtures.WEST + east, Fixtures.SOUTH + 1000);
    }

    private static SimpleFeatureCollection output(Outcome outcome, Option option) {
        return outcome.layer(option).orElseThrow().inDemandCrs();
    }

    @Test
    void withinGivesColumnsAndAList() {
        ZonesResult result = halves().with(QuestionOption.WITHIN, "0.2km, 5mi").solve();

        assertThat(numbers(result.inDemandCrs(), "within_1"))
                .containsExactly(new double[] {4 * Math.PI, 4 * Math.PI}, within(1e-9));
        assertThat(numbers(result.inDemandCrs(), "within_2")).containsExactly(numbers(result.inDemandCrs(), "demand"));
        assertThat(Json.of(result.summary())).containsPattern("\"within\":\\[\\{\"cost\":200.0,\"demand\":25.1327");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5km", "30min", "500m,", "0", "-1km", "1,2,3,4,5,6,7,8,9,10"})
    void withinRefusesWhatCouldMislead(String text) {
        halves().with(QuestionOption.WITHIN, text).isRefusedWith("--within must be", "metres", text);
    }

    @Test
    void districtsKeepTheirAttributesAndSayWhatTheyMiss() {
        Outcome outcome = halves().given(
                        QuestionOption.DISTRICTS,
                        layer(UTM, "name demand", row(strip(0, 250), "West", 1), row(strip(250, 900), "Rest", 2)))
                .with(QuestionOption.BY_DISTRICT, "out")
                .with(QuestionOption.WITHIN, "200")
                .solve()
                .outcome();
        SimpleFeatureCollection districts = output(outcome, QuestionOption.BY_DISTRICT);

        assertThat(numbers(districts, "demand")).containsExactly(new double[] {25, 65}, within(1e-9));
        assertThat(numbers(districts, "within_1")[0]).isCloseTo(2 * Math.PI, within(1e-9));
        assertThat(column(districts, "name")).containsExactly("West", "Rest");
        assertThat(column(districts, "district_demand")).containsExactly(1, 2);
        assertThat(outcome.warnings()).singleElement().asString().contains("90 in all, of 100", "none of them");
    }

    @Test
    void districtsNeedAPlaceToGo() {
        halves().given(QuestionOption.DISTRICTS, layer(UTM, "n", row(strip(0, 250), 1)))
                .isRefusedWith("--by-district");
        halves().with(QuestionOption.CHANGES, "out").isRefusedWith("need --current");
    }

    @Test
    void zonesInForceAreMatchedByIdAndTheirFaultsHaveAmounts() {
        Outcome outcome = halves().given(
                        QuestionOption.CURRENT,
                        layer(
                                UTM,
                                "Site_ID",
                                row(strip(50, 700), 7.0),
                                row(strip(600, 900), 10.0),
                                row(strip(900, 1000), 99.0)))
                .solve()
                .outcome();
        SimpleFeatureCollection changes = output(outcome, QuestionOption.CHANGES);

        assertThat(column(changes, "from_id")).containsExactly(7.0, 99.0);
        assertThat(column(changes, "to_id")).containsExactly("010", "010");
        assertThat(numbers(changes, "demand")).containsExactly(new double[] {10, 10}, within(1e-4));
        assertThat(numbers(output(outcome, OutputOption.OUTPUT), "current_demand"))
                .containsExactly(new double[] {55, 30}, within(1e-4));
        assertThat((Double) outcome.summary().get("moved")).isCloseTo(20, within(1e-4));
        assertThat(String.join("\n", outcome.warnings()))
                .contains(
                        "5 (5 %) lies in no zone",
                        "10 (10 %) lies where zones in force overlap", "not among the sites: '99.0'");
    }

    @Test
    void idsThatMatchNothingOrTooMuchAreRefused() {
        halves().given(QuestionOption.CURRENT, layer(UTM, "site_id", row(strip(0, 500), "A")))
                .isRefusedWith("--current-id", "'A'", "--id", "'007'");
        halves().given(QuestionOption.CURRENT, layer(UTM, "school", row(strip(0, 500), "A")))
                .isRefusedWith("'site_id'", "--current-id", "school");
        new Execution(square(), layer(UTM, "code", row(at(250, 500), "A"), row(at(750, 500), "A")))
                .with(SiteOption.ID, "code")
                .given(QuestionOption.CURRENT, layer(UTM, "site_id", row(strip(0, 500), "A")))
                .isRefusedWith("row 1", "several sites");
    }

    @Test
    void aProcessGivesTheLayersAfterItsOwn() {
        Map<String, Object> results = Processors.createProcess(new NameImpl("allot", "ServiceZones"))
                .execute(
                        Map.of(
                                "demand",
                                square(),
                                "sites",
                                sites(),
                                "rule",
                                "nearest",
                                "currentId",
                                "site_id",
                                "districts",
                                layer(UTM, "n", row(strip(0, 1000), 1)),
                                "current",
                                layer(UTM, "site_id", row(strip(0, 1000), 1))),
                        null);

        assertThat(results.keySet()).startsWith("zones").endsWith("byDistrict", "changes");
        assertThat(numbers((SimpleFeatureCollection) results.get("changes"), "demand"))
                .containsExactly(new double[] {50}, within(1e-6));
    }
}
