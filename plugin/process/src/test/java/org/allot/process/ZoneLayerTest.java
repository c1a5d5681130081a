package org.allot.process;

import static org.allot.process.Execution.column;
import static org.allot.process.Execution.geometries;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.at;
import static org.allot.process.Fixtures.layer;
import static org.allot.process.Fixtures.row;
import static org.allot.process.Fixtures.shapes;
import static org.allot.process.Fixtures.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.allot.process.internal.zones.ZonesResult;
import org.allot.process.option.RuleOption;
import org.allot.process.text.Json;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class ZoneLayerTest {
    @Test
    void hasTheFiguresAndThenTheSitesOwnAttributes() {
        SimpleFeatureCollection sites = layer(
                UTM,
                "Capacity site_capacity site_id geom small large",
                row(at(500, 500), 50L, 0.1f, "a", "b", (short) 3, 1L << 60),
                row(at(1, 1), 0L, 1f, "c", "d", null, 1L));
        SimpleFeatureCollection zones = new Execution(square(), sites)
                .with(RuleOption.CAPACITY, "capacity")
                .solve()
                .inDemandCrs();
        assertThat(zones.getSchema().getTypeName()).isEqualTo("zones");
        assertThat(String.join(" ", DataUtilities.attributeNames(zones.getSchema())))
                .isEqualTo("geom site_id site_x site_y capacity demand load total_cost mean_cost max_cost weight saving"
                        + " nearest area_km2 elongation direction nearest_cost colour parts"
                        + " site_Capacity_2 site_capacity site_id_2 site_geom small large");
        assertThat(column(zones, "site_Capacity_2")).containsExactly(50, 0);
        assertThat(column(zones, "site_capacity")).containsExactly(0.1, 1.0);
        assertThat(column(zones, "small")).containsExactly(3, null);
        assertThat(column(zones, "large")).containsExactly(1L << 60, 1L);

        SimpleFeature open = DataUtilities.first(zones);
        double mean = 1000 * (Math.sqrt(2) + Math.log(1 + Math.sqrt(2))) / 6;
        Map.of(
                        "demand",
                        100.0,
                        "load",
                        2.0,
                        "mean_cost",
                        mean,
                        "total_cost",
                        100 * mean,
                        "nearest_cost",
                        100 * mean,
                        "max_cost",
                        500 * Math.sqrt(2),
                        "nearest",
                        100.0,
                        "area_km2",
                        1.0,
                        "elongation",
                        1.0)
                .forEach((name, value) ->
                        assertThat((Double) open.getAttribute(name)).as(name).isCloseTo(value, withinPercentage(1e-4)));
        assertThat(geometries(zones)[1].isEmpty()).isTrue();
        assertThat(column(zones, "mean_cost").get(1)).isNull();
    }

    @Test
    void neighboursDifferInColour() {
        Random random = new Random(4);
        String[] points = new String[150];
        Arrays.setAll(points, i -> at(1000 * random.nextDouble(), 1000 * random.nextDouble()));
        SimpleFeatureCollection zones =
                new Execution(square(), shapes(UTM, points)).solve().inDemandCrs();
        Geometry[] shapes = geometries(zones);
        List<Object> colours = column(zones, "colour");
        assertThat(colours).containsOnly(1, 2, 3, 4, 5, 6);
        for (int i = 0; i < shapes.length; i++) {
            for (int j = 0; j < i; j++) {
                if (colours.get(i).equals(colours.get(j))) {
                    assertThat(shapes[i].relate(shapes[j], "****1****")).isFalse();
                }
            }
        }
    }

    @Test
    void theSummaryHasNullForAMeanOfNobody() {
        ZonesResult result = new Execution(square(), layer(UTM, "places", row(at(-500, 0), 5)))
                .with(RuleOption.CAPACITY, "places")
                .with(RuleOption.RULE, "at-most")
                .with(RuleOption.MAX_DISTANCE, "10m")
                .solve();
        assertThat(Json.of(result.summary()))
                .startsWith("{\"sites\":1,\"zones\":0,")
                .contains("\"unserved\":100.0", "\"mean_cost\":null", "\"warnings\":[\"", "nobody is served");
    }
}
