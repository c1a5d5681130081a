package org.allot.process;

import static org.allot.process.Execution.column;
import static org.allot.process.Fixtures.SOUTH;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.WEST;
import static org.allot.process.Fixtures.at;
import static org.allot.process.Fixtures.layer;
import static org.allot.process.Fixtures.raster;
import static org.allot.process.Fixtures.row;
import static org.allot.process.Fixtures.shapes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.StringJoiner;
import org.allot.process.option.DemandOption;
import org.allot.process.option.RuleOption;
import org.allot.process.option.StreetOption;
import org.allot.process.option.TravelOption;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One cell of demand goes to one site: 1,000 m by the direct street, or 1,800 m round. */
class StreetLayerTest {
    private static String line(double... eastNorth) {
        StringJoiner points = new StringJoiner(", ", "LINESTRING (", ")");
        for (int i = 0; i < eastNorth.length; i += 2) {
            points.add((WEST + eastNorth[i]) + " " + (SOUTH + eastNorth[i + 1]));
        }
        return points.toString();
    }

    /** The two streets have a value each in the field "f". */
    private static Execution trip(Object direct, Object round) {
        return new Execution(raster(11, 1, (column, row) -> column == 0 ? 7 : 0).build(), shapes(UTM, at(1050, 50)))
                .with(DemandOption.CELL_SIZE, "100m")
                .given(
                        StreetOption.STREETS,
                        layer(
                                UTM,
                                "f",
                                row(line(50, 50, 1050, 50), direct),
                                row(line(50, 50, 50, 450, 1050, 450, 1050, 50), round)));
    }

    private static void takes(Execution trip, double cost) {
        assertThat(trip.figure("mean_cost")).isCloseTo(cost, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "walk, , 12",
        "bike, , 4",
        "car, , 2",
        "car, 4km/h, 15",
        "walk, 1 m/s, 16.666667",
        "walk, 3mph, 12.427424"
    })
    void aModeHasItsSpeedUnlessOneIsGiven(String mode, String speed, double minutes) {
        takes(trip(0, 0).with(StreetOption.MODE, mode).with(StreetOption.SPEED, speed), minutes);
    }

    @ParameterizedTest
    @CsvSource({"6, 6, 10", "6, 60, 1.8", "0, 6, 18", "'', 6, 12", "30 mph, 6, 1.242742", "'7,5', 6, 8"})
    void theSpeedField(String direct, String round, double minutes) {
        takes(trip(direct, round).with(StreetOption.SPEED_FIELD, "F"), minutes);
    }

    @ParameterizedTest
    @CsvSource({
        "yes, no, 1000, 1800",
        "TRUE, false, 1000, 1800",
        "1.0, 0, 1000, 1800",
        "-1, '', 1800, 1000",
        "FT, '', 1000, 1800",
        "TF, '', 1800, 1000",
        "F, B, 1000, 1800",
        "T, B, 1800, 1000",
        "N, '', 1000, 1000"
    })
    void theOnewayField(String direct, String round, double there, double back) {
        Map.of("to-site", there, "from-site", back)
                .forEach((direction, metres) -> takes(
                        trip(direct, round)
                                .with(StreetOption.ONEWAY_FIELD, "f")
                                .with(StreetOption.COST, "distance")
                                .with(TravelOption.DIRECTION, direction),
                        metres));
    }

    @Test
    void aSiteDoesNotJoinALineThatTheNoJoinFieldMarks() {
        SimpleFeatureCollection streets =
                layer(UTM, "bridge", row(line(50, 50, 1350, 50), "T"), row(line(50, 50, 50, 250, 1050, 250), "F"));
        takes(trip(0, 0).given(StreetOption.STREETS, streets).with(StreetOption.NO_JOIN_FIELD, "bridge"), 1400 * 0.012);
    }

    @Test
    void barriersCloseStreets() {
        takes(trip(0, 0).given(TravelOption.BARRIERS, shapes(UTM, line(500, 0, 500, 100))), 1800 * 0.012);
    }

    @Test
    void theUsedStreetsHaveTimesAndFlows() {
        SimpleFeatureCollection used = trip("yes", "no")
                .with(StreetOption.ONEWAY_FIELD, "f")
                .solve()
                .outcome()
                .layer(StreetOption.USED_STREETS)
                .orElseThrow()
                .inDemandCrs();
        // The direct street is in ten stretches, from one cell's door to the next.
        assertThat(Execution.numbers(used, "minutes"))
                .hasSize(11)
                .startsWith(new double[] {1.2}, within(1e-6))
                .endsWith(new double[] {21.6}, within(1e-6));
        assertThat(column(used, "back_min").get(0)).isNull();
        assertThat(Execution.numbers(used, "flow"))
                .containsExactly(new double[] {7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 0}, within(1e-6));
    }

    @Test
    void nothingIsGuessedSilently() {
        assertThat(trip("", "6").with(StreetOption.SPEED_FIELD, "f").warnings())
                .contains("1 row without a speed, which got 5 km/h: row 1");
        assertThat(trip("0", "6").with(StreetOption.SPEED_FIELD, "f").warnings())
                .contains("1 row with the speed 0, which closes a street: row 1");
        assertThat(trip(0, 0)
                        .given(StreetOption.STREETS, layer(UTM, "ONEWAY", row(line(50, 50, 1050, 50), "yes")))
                        .with(StreetOption.MODE, "car")
                        .warnings())
                .contains("'ONEWAY', name it with --oneway-field");
        trip("-1", "6").with(StreetOption.SPEED_FIELD, "f").isRefusedWith("a speed", "row 1 ('-1')", "--skip-invalid");
        trip("T", "F").with(StreetOption.ONEWAY_FIELD, "f").isRefusedWith("2 rows with a one-way value");
        trip(0, 0).with(StreetOption.SPEED, "fast").isRefusedWith("--speed must be a speed");
        trip(0, 0).with(RuleOption.MAX_DISTANCE, "1km").isRefusedWith("--max-time", "--cost distance");
        trip(0, 0)
                .given(StreetOption.STREETS, shapes(UTM, Fixtures.box(WEST, SOUTH, WEST + 90, SOUTH + 90)))
                .isRefusedWith("centre lines, not polygons");
    }
}
