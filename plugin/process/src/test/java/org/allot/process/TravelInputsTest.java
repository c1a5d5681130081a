package org.allot.process;

import static org.allot.process.Fixtures.SOUTH;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.WEST;
import static org.allot.process.Fixtures.at;
import static org.allot.process.Fixtures.layer;
import static org.allot.process.Fixtures.raster;
import static org.allot.process.Fixtures.row;
import static org.allot.process.Fixtures.shapes;
import static org.allot.process.option.TravelOption.BARRIERS;
import static org.allot.process.option.TravelOption.DIRECTION;
import static org.allot.process.option.TravelOption.ELEVATION;
import static org.allot.process.option.TravelOption.FRICTION;
import static org.allot.process.option.TravelOption.FRICTION_UNIT;
import static org.allot.process.option.TravelOption.LAND_COVER;
import static org.allot.process.option.TravelOption.MAX_TIME;
import static org.allot.process.option.TravelOption.NEIGHBOURS;
import static org.allot.process.option.TravelOption.ROADS;
import static org.allot.process.option.TravelOption.ROAD_CLASS;
import static org.allot.process.option.TravelOption.SPEEDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.allot.process.option.DemandOption;
import org.allot.process.option.RuleOption;
import org.allot.process.option.SiteOption;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A strip of ten cells of 100 m, with one person in each and a site in the first: 450 m on average. */
class TravelInputsTest {
    private static GridCoverage2D strip(DoubleBinaryOperator values) {
        return raster(10, 1, values).build();
    }

    private static Execution run() {
        return new Execution(strip((x, y) -> 1), shapes(UTM, at(50, 50)));
    }

    private static Execution friction(DoubleBinaryOperator values) {
        return run().given(FRICTION, strip(values));
    }

    /** Class 1, and class 2 in the sixth cell. */
    private static Execution landCover(List<?>... speeds) {
        return run().given(LAND_COVER, strip((x, y) -> x == 5 ? 2 : 1))
                .given(SPEEDS, layer(null, "Class label Speed mode", speeds));
    }

    private static List<Object> speed(String number, String speed, String mode) {
        return row(null, number, "label " + number, speed, mode);
    }

    private static String line(double... eastNorth) {
        return "LINESTRING (" + (WEST + eastNorth[0]) + " " + (SOUTH + eastNorth[1]) + ", " + (WEST + eastNorth[2])
                + " " + (SOUTH + eastNorth[3]) + ")";
    }

    @ParameterizedTest
    @CsvSource({"min/m, 0.01", "s/m, 0.6", "km/h, 6"})
    void frictionComesInThreeUnits(String unit, double value) {
        var result = friction((x, y) -> value).with(FRICTION_UNIT, unit).solve();
        assertThat((Double) result.summary().get("mean_cost")).isCloseTo(4.5, within(1e-6));
        assertThat(result.summary()).containsEntry("cost_unit", "min").containsEntry("travel", "terrain");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void frictionInAnotherUnitIsPointedOut() {
        assertThat(friction((x, y) -> 6).warnings()).contains("another unit", "--friction-unit km/h (6 km/h)");
        assertThat(friction((x, y) -> x == 9 ? -9999 : 0.01).warnings())
                .contains("1 cell of 0, below 0", "1 of the demand (10 %) lies on closed cells");
    }

    @Test
    void aTerrainInDegreesKeepsTheDemandOfAProjectedRaster() {
        Execution run = new Execution(Fixtures.square(), Fixtures.twoSites())
                .with(RuleOption.CAPACITY, "places")
                .given(
                        FRICTION,
                        raster(60, 60, (x, y) -> 0.01)
                                .at("EPSG:4326", 8.99, 52.37, 0.0005)
                                .build());
        assertThat(Execution.numbers(run.solve().inDemandCrs(), "demand"))
                .containsExactly(new double[] {75, 25}, within(1e-6));
        assertThat(run.solve().summary()).containsEntry("plane", "the WGS84 ellipsoid");
    }

    @Test
    void aTerrainThatMissesDemandSaysHowMuch() {
        assertThat(run().given(FRICTION, raster(7, 1, (x, y) -> 0.01).build()).warnings())
                .contains("3 of the demand (30 %) lies outside the travel raster");
        run().given(
                        FRICTION,
                        raster(7, 1, (x, y) -> 0.01)
                                .at(UTM, 300_000, SOUTH, 100)
                                .build())
                .isRefusedWith("friction raster (--friction) misses the demand", "--terrain-crs");
        friction((x, y) -> Double.NaN).isRefusedWith("None of the demand of 10 is on open ground");
    }

    @Test
    void cellsTooLargeToTellTripsApartArePointedOut() {
        GridCoverage2D coarse =
                raster(2, 1, (x, y) -> 0.01).at(UTM, WEST, SOUTH + 800, 800).build();
        assertThat(run().given(FRICTION, coarse).warnings())
                .contains("8 of the demand (80 %) shares a cell with a site");
    }

    /** Four cells of half a degree along the equator, two on each side of the meridian. */
    private static Execution acrossTheMeridian() {
        return new Execution(
                raster(4, 1, (x, y) -> 1).at("EPSG:4326", 179, 0.25, 0.5).build(),
                shapes("EPSG:4326", Fixtures.point(179.25, 0)));
    }

    private static GridCoverage2D fromTheMeridian(int columns) {
        return raster(columns, 1, (x, y) -> x < 2 ? 3 : 1)
                .at("EPSG:4326", -180, 0.25, 0.5)
                .build();
    }

    @Test
    void aWorldRasterIsJoinedAtItsEdge() {
        assertThat(acrossTheMeridian().given(FRICTION, fromTheMeridian(720)).figure("max_cost"))
                .isCloseTo((1 + 2 + 3) * 55_659.745, within(0.1));
        acrossTheMeridian().given(FRICTION, fromTheMeridian(719)).isRefusedWith("180th meridian", "study area");
    }

    @Test
    void aBarrierBeyondTheMeridianCountsAndOneOnTheFarSideDoesNot() {
        GridCoverage2D demand = raster(10, 1, (x, y) -> 1)
                .at("EPSG:32660", 829_000, 10_000, 1000)
                .build();
        Execution run = new Execution(demand, shapes("EPSG:32660", Fixtures.point(829_500, 9500)));
        assertThat(run.given(
                                BARRIERS,
                                shapes(
                                        "EPSG:4326",
                                        "LINESTRING (-179.973 0, -179.973 0.2)",
                                        "LINESTRING (-10 0.085, 95 0.085)"))
                        .figure("unreachable"))
                .isEqualTo(2);
    }

    @Test
    void aSiteFarFromOpenGroundIsAnInvalidRow() {
        SimpleFeatureCollection sites = shapes(UTM, at(950, 50), at(50, 50), at(250, 50));
        Execution run =
                new Execution(strip((x, y) -> 1), sites).given(FRICTION, strip((x, y) -> x < 2 ? 0.01 : Double.NaN));
        run.isRefusedWith("1 row with no open ground within 5 cells", "raster): row 1", "--skip-invalid");
        run.with(SiteOption.SKIP_INVALID, true);
        assertThat(run.figure("skipped_sites")).isOne();
        assertThat(run.warnings()).contains("Site 3 stands in water");
    }

    @Test
    void classesTakeTheirSpeedsFromTheTable() {
        assertThat(landCover(speed("1", "6", "WALKING"), speed("2.0", "1,5", "WALKING"))
                        .figure("total_cost"))
                .isCloseTo(45 + 1.5 + 4 * 3, within(1e-5));
        assertThat(landCover(speed("1", "6", ""), speed("2", "0", "")).figure("unreachable"))
                .isEqualTo(5);
    }

    @Test
    void faultsOfTheTableAreNamed() {
        landCover(speed("1", "6", "")).isRefusedWith("a class without a speed: 2 (1 cell)", "--speeds");
        landCover(speed("1", "fast", "")).isRefusedWith("row 1 has the speed 'fast'");
        landCover(speed("1", "6", ""), speed("1", "5", "")).isRefusedWith("row 2 has the class 1 again");
        landCover(speed("1", "6", "flying"))
                .given(ELEVATION, strip((x, y) -> 0))
                .isRefusedWith("the mode 'flying'");
        landCover().given(SPEEDS, layer(null, "class mph", row(null, 1, 3))).isRefusedWith("no column 'speed'", "mph");
    }

    @ParameterizedTest
    @CsvSource({"WALKING, to-site, 0", "walking, from-site, 0.35", "MOTORIZED, from-site, 0"})
    void slopeSlowsWalkersOnly(String mode, String direction, double exponent) {
        GridCoverage2D coarse = raster(7, 1, (x, y) -> 20 * x)
                .at(UTM, WEST - 200, SOUTH + 150, 200)
                .build();
        assertThat(landCover(speed("1", "6", mode), speed("2", "6", mode))
                        .given(ELEVATION, coarse)
                        .with(DIRECTION, direction)
                        .figure("mean_cost"))
                .isCloseTo(4.5 * Math.exp(exponent), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"1001", "1", "Label 1001"})
    void roadsBridgeWhatIsClosed(String roadClass) {
        Execution run = landCover(speed("1", "6", ""), speed("2", "0", ""), speed("1001", "60", ""))
                .given(BARRIERS, shapes(UTM, line(300, -50, 300, 150)))
                .with(ROAD_CLASS, "kind");
        assertThat(run.given(ROADS, layer(UTM, "kind", row(line(0, 50, 999, 50), roadClass)))
                        .figure("mean_cost"))
                .isCloseTo(0.45, within(1e-6));
        run.given(ROADS, layer(UTM, "kind", row(line(0, 50, 999, 50), "track"))).isRefusedWith("'track' (1 line)");
    }

    @Test
    void barriersAloneGiveMetres() {
        Execution run = run().given(BARRIERS, shapes(UTM, line(700, -50, 700, 150)));
        assertThat(run.solve().summary()).containsEntry("cost_unit", "m").containsEntry("unreachable", 3.0);
        assertThat(run.figure("max_cost")).isEqualTo(600);
        assertThat(run.with(DemandOption.CELL_SIZE, "20m").figure("max_cost")).isBetween(640.0, 660.0);
        run.given(BARRIERS, shapes(UTM, at(1, 1))).isRefusedWith("no lines or polygons in the barriers layer");
    }

    @Test
    void aLimitIsInTheUnitOfTheTravel() {
        Execution run =
                friction((x, y) -> 0.01).with(RuleOption.RULE, "at-most").with(RuleOption.DEFAULT_CAPACITY, 99);
        assertThat(run.with(MAX_TIME, "150s").solve().summary())
                .containsEntry("max_time", 2.5)
                .containsEntry("max_distance", null)
                .containsEntry("served", 3.0);
        run.with(RuleOption.MAX_DISTANCE, "1km").isRefusedWith("--max-distance does not apply", "--max-time");
        run().with(MAX_TIME, 5).isRefusedWith("--max-time does not apply", "--friction");
    }

    @Test
    void optionsThatMakeNoSenseTogetherAreRefused() {
        landCover().given(FRICTION, strip((x, y) -> 1)).isRefusedWith("--friction and --land-cover are two ways");
        run().given(LAND_COVER, strip((x, y) -> 1)).isRefusedWith("--land-cover needs --speeds");
        friction((x, y) -> 1).given(ELEVATION, strip((x, y) -> 1)).isRefusedWith("--elevation you need --land-cover");
        run().with(NEIGHBOURS, 8).isRefusedWith("--neighbours is about");
    }
}
