package org.allot.process;

import static org.allot.process.Execution.column;
import static org.allot.process.Execution.geometries;
import static org.allot.process.Execution.numbers;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.at;
import static org.allot.process.Fixtures.box;
import static org.allot.process.Fixtures.layer;
import static org.allot.process.Fixtures.row;
import static org.allot.process.Fixtures.shapes;
import static org.allot.process.Fixtures.square;
import static org.allot.process.Fixtures.twoSites;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.allot.process.internal.zones.ZonesResult;
import org.allot.process.option.DemandOption;
import org.allot.process.option.RuleOption;
import org.allot.process.option.SiteOption;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Point;

/** Whole units and serving the most, with sites of 30 and 10 places at 250 m and 750 m along a square kilometre. */
class UnitOptionsTest {
    private static Execution whole(SimpleFeatureCollection demand) {
        return new Execution(demand, twoSites())
                .with(SiteOption.ID, "code")
                .with(RuleOption.CAPACITY, "places")
                .with(DemandOption.DEMAND_FIELD, "n")
                .with(RuleOption.WHOLE_UNITS, true);
    }

    private static Execution tracts() {
        return whole(layer(
                UTM,
                "n cost",
                row(strip(0, 400), 20, "a"),
                row(strip(400, 800), 10, "b"),
                row(strip(800, 1000), 10, "c")));
    }

    private static Execution homes() {
        return whole(layer(UTM, "n", row(at(10, 500), 30), row(at(260, 500), 10), row(at(990, 100), 1)))
                .with(RuleOption.RULE, "at-most")
                .with(RuleOption.MAX_DISTANCE, "500m");
    }

    private static String strip(double west, double east) {
        return box(Fixtures.WEST + west, Fixtures.SOUTH, Fixtures.WEST + east, Fixtures.SOUTH + 1000);
    }

    private static SimpleFeatureCollection units(ZonesResult result) {
        return result.outcome().layer(RuleOption.UNITS).orElseThrow().inDemandCrs();
    }

    @Test
    void unitsHaveTheirSiteAndCostAndKeepTheirAttributes() {
        ZonesResult result = tracts().solve();

        assertThat(column(units(result), "site_id")).containsExactly("007", "007", "010");
        assertThat(numbers(units(result), "cost")).containsExactly(new double[] {50, 350, 150}, within(1e-6));
        assertThat(column(units(result), "unit_cost")).containsExactly("a", "b", "c");
        assertThat(numbers(result.inDemandCrs(), "area_km2")).containsExactly(new double[] {0.8, 0.2}, within(1e-9));
        assertThat(result.summary()).containsEntry("units", 3).containsEntry("missed", 0.0);
        assertThat((Double) result.summary().get("lower_bound")).isCloseTo(150, within(1e-6));
    }

    @Test
    void scaleDensityAndStudyAreaApply() {
        ZonesResult result = tracts().with(DemandOption.DENSITY, true)
                .with(DemandOption.DEMAND_SCALE, 2)
                .within(shapes(UTM, strip(200, 800)))
                .solve();

        assertThat(numbers(units(result), "demand")).containsExactly(new double[] {8, 8}, within(0.02));
        assertThat(tracts().within(shapes(UTM, strip(200, 800))).figure("demand"))
                .isCloseTo(20, within(1e-9));
    }

    @Test
    void anUnservedAddressHasNoSiteAndTheNoteNamesTheRemedy() {
        ZonesResult result = homes().solve();

        assertThat(geometries(units(result))).hasOnlyElementsOfType(Point.class);
        assertThat(column(units(result), "site_id")).containsNull();
        assertThat(column(units(result), "colour")).containsNull();
        assertThat(result.summary().get("notes").toString()).contains("--serve-most");
    }

    @Test
    void servingTheMostGivesGainsInPlaceOfWeights() {
        ZonesResult result = homes().with(RuleOption.SERVE_MOST, true).solve();

        assertThat(result.summary()).containsEntry("served", 40.0).containsEntry("serve_most", true);
        assertThat(column(result.inDemandCrs(), "gain")).containsExactly(1, 1);
        assertThat(column(result.inDemandCrs(), "weight")).containsOnlyNulls();
        assertThat(column(result.inDemandCrs(), "saving")).containsOnlyNulls();
    }

    @Test
    void aProcessTakesBothAndReturnsTheUnits() {
        Map<String, Object> inputs = Map.of(
                "demandFeatures",
                layer(UTM, "n", row(at(10, 500), 30), row(at(260, 500), 10)),
                "demandField",
                "n",
                "sites",
                twoSites(),
                "capacityAttribute",
                "places",
                "rule",
                "at-most",
                "maxDistance",
                "500",
                "serveMost",
                "true",
                "wholeUnits",
                "true");

        Map<String, Object> results =
                Processors.createProcess(new NameImpl("allot", "ServiceZones")).execute(new HashMap<>(inputs), null);

        assertThat(column((SimpleFeatureCollection) results.get("units"), "site_id"))
                .containsExactly(1, 2);
        assertThat((String) results.get("summary")).contains("\"serve_most\":true");
    }

    @Test
    void senselessCombinationsAreRefused() {
        new Execution(square(), twoSites()).with(RuleOption.WHOLE_UNITS, true).isRefusedWith("--whole-units", "raster");
        new Execution(square(), twoSites()).with(RuleOption.UNITS, "out").isRefusedWith("--units", "--whole-units");
        tracts().with(RuleOption.SERVE_MOST, true)
                .isRefusedWith("--serve-most needs --rule at-most and --max-distance");
        homes().with(RuleOption.RULE, "nearest")
                .with(RuleOption.SERVE_MOST, true)
                .isRefusedWith("--serve-most needs");
    }
}
