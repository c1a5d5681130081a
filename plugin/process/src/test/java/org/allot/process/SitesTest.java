package org.allot.process;

import static org.allot.process.Execution.column;
import static org.allot.process.Execution.numbers;
import static org.allot.process.Fixtures.SOUTH;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.WEST;
import static org.allot.process.Fixtures.at;
import static org.allot.process.Fixtures.box;
import static org.allot.process.Fixtures.layer;
import static org.allot.process.Fixtures.layerIn;
import static org.allot.process.Fixtures.point;
import static org.allot.process.Fixtures.raster;
import static org.allot.process.Fixtures.row;
import static org.allot.process.Fixtures.shapes;
import static org.allot.process.Fixtures.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.allot.process.internal.zones.ZonesResult;
import org.allot.process.option.DemandOption;
import org.allot.process.option.RuleOption;
import org.allot.process.option.SiteOption;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;

class SitesTest {
    /** Two places on the square, in WGS84. */
    private static final String[] DEGREES = {point(9.003, 52.353), point(9.01, 52.355)};

    private static Execution withCapacities(Object... capacities) {
        List<?>[] rows = new List<?>[capacities.length];
        Arrays.setAll(rows, i -> row(at(100 + 200 * i, 500), capacities[i], "school " + i));
        return new Execution(square(), layer(UTM, "Places name", rows)).with(RuleOption.CAPACITY, "places");
    }

    @Test
    void readsCapacitiesFromText() {
        assertThat(numbers(withCapacities("1.200", "2,5", " 0 ").solve().inDemandCrs(), "capacity"))
                .containsExactly(1200, 2.5, 0);
    }

    @Test
    void tellsOfADatumShiftOnTheWayInAndOnTheWayOut() {
        ZonesResult shifted = new Execution(square(), layer("EPSG:4314", "", row(DEGREES[0]))).solve();
        assertThat(shifted.warnings()).singleElement().asString().contains("Hauptdreiecksnetz", "reproject the sites");
        assertThat(shifted.wgs84Warning()).isEmpty();

        ZonesResult kept = new Execution(square(), layer(UTM, "", row(at(100, 500))))
                .with(DemandOption.DEMAND_CRS, "EPSG:23032")
                .with(SiteOption.SITES_CRS, "demand")
                .solve();
        assertThat(kept.warnings()).isEmpty();
        assertThat(kept.wgs84Warning().orElseThrow()).contains("GeoJSON", "European Datum 1950");
    }

    @Test
    void anAmbiguousCapacityIsNeverSkipped() {
        withCapacities("1.200", "350").with(SiteOption.SKIP_INVALID, true).isRefusedWith("row 1", "1200 or 1.2");
    }

    @Test
    void aWrongAttributeListsTheNumericOnes() {
        withCapacities("5", "6")
                .with(RuleOption.CAPACITY, "beds")
                .isRefusedWith("'beds'", "--capacity", "are: Places.");
    }

    @Test
    void rowsWithoutACapacityAreNamedSkippedOrFilled() {
        Execution job = withCapacities("10", null, "n/a", "30").with(SiteOption.ID, "name");
        job.isRefusedWith(
                "2 rows with no capacity", "row 2 'school 1'", "'n/a'", "--default-capacity", "--skip-invalid");
        assertThat(column(
                        job.with(SiteOption.SKIP_INVALID, true)
                                .with(SiteOption.ID, null)
                                .solve()
                                .inDemandCrs(),
                        "site_id"))
                .containsExactly(1, 4);
        assertThat(job.figure("skipped_sites")).isEqualTo(2);
        assertThat(numbers(job.with(RuleOption.DEFAULT_CAPACITY, 5).solve().inDemandCrs(), "capacity"))
                .containsExactly(10, 5, 5, 30);
        assertThat(job.warnings()).contains("default capacity of 5 was used for 2 sites");
    }

    @Test
    void refusesNegativeCapacitiesAndNoneAtAll() {
        withCapacities(5, -1).with(RuleOption.DEFAULT_CAPACITY, 5).isRefusedWith("negative capacity", "row 2 (-1)");
        withCapacities(0, 0).isRefusedWith("capacity of 0");
        withCapacities().isRefusedWith("no sites");
    }

    @Test
    void minimumsAreKeptOrRefusedWithTheirSums() {
        Execution job = new Execution(
                        square(), layer(UTM, "most least", row(at(500, 500), 100, 20), row(at(0, 0), 100, 60)))
                .with(RuleOption.RULE, "at-most")
                .with(RuleOption.CAPACITY, "most")
                .with(RuleOption.MIN_CAPACITY, "least");
        assertThat(numbers(job.solve().inDemandCrs(), "demand")).containsExactly(new double[] {40, 60}, within(1e-3));
        job.with(DemandOption.DEMAND_SCALE, 0.5).isRefusedWith("add up to 80", "only 50");
        job.with(RuleOption.CAPACITY, "least")
                .with(RuleOption.MIN_CAPACITY, "most")
                .isRefusedWith("row 1 (100 > 20)");
    }

    @Test
    void takesHeightsSinglePointMultiPointsAndOutlines() {
        Execution job = new Execution(
                square(),
                shapes(
                        UTM,
                        "POINT Z (500100 5800100 35)",
                        "MULTIPOINT (500500 5800500)",
                        box(WEST + 700, SOUTH, WEST + 900, SOUTH + 50)));
        assertThat(numbers(job.solve().inDemandCrs(), "site_x")).containsExactly(500_100, 500_500, 500_800);
        assertThat(job.warnings()).contains("1 polygon", "row 3");
    }

    @Test
    void namesRowsWithoutOnePlace() {
        new Execution(
                        square(),
                        shapes(
                                "EPSG:4326",
                                point(0, 0),
                                DEGREES[0],
                                null,
                                "POINT EMPTY",
                                "MULTIPOINT (9 52, 9 53)",
                                point(9, 523)))
                .isRefusedWith(
                        "0, 0: row 1",
                        "no location: row 3, row 4",
                        "several points: row 5",
                        "row 6 at (9, 523)",
                        "--skip-invalid");
    }

    @Test
    void theOriginOfAPlaneIsAPlace() {
        GridCoverage2D demand =
                raster(10, 10, (column, row) -> 1).at("EPSG:3857", 0, 1000, 100).build();
        assertThat(new Execution(demand, shapes("EPSG:3857", point(0, 0))).figure("zones"))
                .isEqualTo(1);
    }

    @Test
    void degreesOnTheRasterNeedNoCrsButMetresDo() {
        assertThat(new Execution(square(), shapes(null, DEGREES)).warnings()).isEmpty();
        new Execution(square(), shapes(null, at(1, 1))).isRefusedWith("has no CRS", "--sites-crs EPSG:32632");
    }

    @Test
    void namesTheLikelyCauseWhenAllSitesAreFarAway() {
        new Execution(square(), shapes("EPSG:4326", at(1, 1)))
                .isRefusedWith("look like metres", "--sites-crs EPSG:32632");
        new Execution(square(), shapes(UTM, DEGREES)).isRefusedWith("--sites-crs EPSG:4326");
        new Execution(square(), shapes(UTM, at(3000, 0))).isRefusedWith("far outside", "2.55 km", "--sites-crs");
        Execution swapped = new Execution(square(), shapes("EPSG:4326", point(52.353, 9.003)));
        swapped.isRefusedWith("swapped axes", "--swap-axes");
        assertThat(swapped.with(SiteOption.SWAP_AXES, true).warnings()).isEmpty();
    }

    @Test
    void aCrsWithTheNorthingFirstIsBelievedUnlessItMisses() throws FactoryException {
        CoordinateReferenceSystem latitudeFirst = CRS.decode("EPSG:4326");
        Execution honest = new Execution(square(), layerIn(latitudeFirst, "", row(point(52.353, 9.003))));
        Execution careless = new Execution(square(), layerIn(latitudeFirst, "", row(DEGREES[0])));
        assertThat(careless.figure("mean_cost")).isEqualTo(honest.figure("mean_cost"));
        assertThat(honest.warnings()).isEmpty();
        assertThat(careless.warnings()).contains("easting first");
    }

    @Test
    void sitesOutsideTheRasterWorkWithAWarning() {
        Execution job = new Execution(square(), shapes(UTM, at(0, 1000), at(-100, 500), at(9500, 500)));
        assertThat(job.figure("zones")).isEqualTo(3);
        assertThat(job.warnings()).contains("Outside the demand's extent, but used: 1 site (row 2)", "row 3 at 9 km");
    }

    @Test
    void aStraySiteOnAnotherContinentIsNamed() {
        new Execution(
                        raster(10, 10, (column, row) -> 1)
                                .at("EPSG:4326", 9, 53, 0.1)
                                .build(),
                        shapes("EPSG:4326", DEGREES[0], point(50, 10)))
                .isRefusedWith("farthest site, row 2");
    }

    @Test
    void warnsOfRepeatedIds() {
        assertThat(new Execution(square(), layer(UTM, "code", row(at(1, 1), "07"), row(at(9, 9), "07")))
                        .with(SiteOption.ID, "code")
                        .warnings())
                .contains("repeated", "'07'");
    }

    @Test
    void theCoresWarningsCountSkippedRows() {
        Execution job = new Execution(square(), shapes(UTM, null, at(-500, 0), at(500, 500), at(1500, 0)))
                .with(SiteOption.SKIP_INVALID, true)
                .with(RuleOption.DEFAULT_CAPACITY, 9)
                .with(RuleOption.RULE, "at-most")
                .with(RuleOption.MAX_DISTANCE, 100);
        assertThat(job.warnings()).contains("Sites 2, 4 serve no one: within 100 m");
    }
}
