package org.allot.process;

import static org.allot.process.Inputs.SOUTH;
import static org.allot.process.Inputs.UTM;
import static org.allot.process.Inputs.WEST;
import static org.allot.process.Inputs.at;
import static org.allot.process.Inputs.box;
import static org.allot.process.Inputs.layer;
import static org.allot.process.Inputs.layerIn;
import static org.allot.process.Inputs.point;
import static org.allot.process.Inputs.raster;
import static org.allot.process.Inputs.row;
import static org.allot.process.Inputs.shapes;
import static org.allot.process.Inputs.square;
import static org.allot.process.Job.column;
import static org.allot.process.Job.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.zones.ZonesResult;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;

class SitesTest {
    /** Two places on the square, in WGS84. */
    private static final String[] DEGREES = {point(9.003, 52.353), point(9.01, 52.355)};

    private static Job withCapacities(Object... capacities) {
        List<?>[] rows = new List<?>[capacities.length];
        Arrays.setAll(rows, i -> row(at(100 + 200 * i, 500), capacities[i], "school " + i));
        return new Job(square(), layer(UTM, "Places name", rows)).with(Option.CAPACITY, "places");
    }

    @Test
    void readsCapacitiesFromText() {
        assertThat(numbers(withCapacities("1.200", "2,5", " 0 ").solve().zones(), "capacity"))
                .containsExactly(1200, 2.5, 0);
    }

    @Test
    void tellsOfADatumShiftOnTheWayInAndOnTheWayOut() {
        ZonesResult shifted = new Job(square(), layer("EPSG:4314", "", row(DEGREES[0]))).solve();
        assertThat(shifted.warnings()).singleElement().asString().contains("Hauptdreiecksnetz", "reproject the sites");
        assertThat(shifted.wgs84Warning()).isEmpty();

        ZonesResult kept = new Job(square(), layer(UTM, "", row(at(100, 500))))
                .with(Option.DEMAND_CRS, "EPSG:23032")
                .with(Option.SITES_CRS, "demand")
                .solve();
        assertThat(kept.warnings()).isEmpty();
        assertThat(kept.wgs84Warning().orElseThrow()).contains("GeoJSON", "European Datum 1950");
    }

    @Test
    void anAmbiguousCapacityIsNeverSkipped() {
        withCapacities("1.200", "350").with(Option.SKIP_INVALID, true).isRefusedWith("row 1", "1200 or 1.2");
    }

    @Test
    void aWrongAttributeListsTheNumericOnes() {
        withCapacities("5", "6").with(Option.CAPACITY, "beds").isRefusedWith("'beds'", "--capacity", "are: Places.");
    }

    @Test
    void rowsWithoutACapacityAreNamedSkippedOrFilled() {
        Job job = withCapacities("10", null, "n/a", "30").with(Option.ID, "name");
        job.isRefusedWith(
                "2 rows with no capacity", "row 2 'school 1'", "'n/a'", "--default-capacity", "--skip-invalid");
        assertThat(column(
                        job.with(Option.SKIP_INVALID, true)
                                .with(Option.ID, null)
                                .solve()
                                .zones(),
                        "site_id"))
                .containsExactly(1, 4);
        assertThat(job.figure("skipped_sites")).isEqualTo(2);
        assertThat(numbers(job.with(Option.DEFAULT_CAPACITY, 5).solve().zones(), "capacity"))
                .containsExactly(10, 5, 5, 30);
        assertThat(job.warnings()).contains("default capacity of 5 was used for 2 sites");
    }

    @Test
    void refusesNegativeCapacitiesAndNoneAtAll() {
        withCapacities(5, -1).with(Option.DEFAULT_CAPACITY, 5).isRefusedWith("negative capacity", "row 2 (-1)");
        withCapacities(0, 0).isRefusedWith("capacity of 0");
        withCapacities().isRefusedWith("no sites");
    }

    @Test
    void minimumsAreKeptOrRefusedWithTheirSums() {
        Job job = new Job(square(), layer(UTM, "most least", row(at(500, 500), 100, 20), row(at(0, 0), 100, 60)))
                .with(Option.RULE, "at-most")
                .with(Option.CAPACITY, "most")
                .with(Option.MIN_CAPACITY, "least");
        assertThat(numbers(job.solve().zones(), "demand")).containsExactly(new double[] {40, 60}, within(1e-3));
        job.with(Option.DEMAND_SCALE, 0.5).isRefusedWith("add up to 80", "only 50");
        job.with(Option.CAPACITY, "least").with(Option.MIN_CAPACITY, "most").isRefusedWith("row 1 (100 > 20)");
    }

    @Test
    void takesHeightsSinglePointMultiPointsAndOutlines() {
        Job job = new Job(
                square(),
                shapes(
                        UTM,
                        "POINT Z (500100 5800100 35)",
                        "MULTIPOINT (500500 5800500)",
                        box(WEST + 700, SOUTH, WEST + 900, SOUTH + 50)));
        assertThat(numbers(job.solve().zones(), "site_x")).containsExactly(500_100, 500_500, 500_800);
        assertThat(job.warnings()).contains("1 polygon", "row 3");
    }

    @Test
    void namesRowsWithoutOnePlace() {
        new Job(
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
        assertThat(new Job(demand, shapes("EPSG:3857", point(0, 0))).figure("zones"))
                .isEqualTo(1);
    }

    @Test
    void degreesOnTheRasterNeedNoCrsButMetresDo() {
        assertThat(new Job(square(), shapes(null, DEGREES)).warnings()).isEmpty();
        new Job(square(), shapes(null, at(1, 1))).isRefusedWith("has no CRS", "--sites-crs EPSG:32632");
    }

    @Test
    void namesTheLikelyCauseWhenAllSitesAreFarAway() {
        new Job(square(), shapes("EPSG:4326", at(1, 1))).isRefusedWith("look like metres", "--sites-crs EPSG:32632");
        new Job(square(), shapes(UTM, DEGREES)).isRefusedWith("--sites-crs EPSG:4326");
        new Job(square(), shapes(UTM, at(3000, 0))).isRefusedWith("far outside", "2.55 km", "--sites-crs");
        Job swapped = new Job(square(), shapes("EPSG:4326", point(52.353, 9.003)));
        swapped.isRefusedWith("swapped axes", "--swap-axes");
        assertThat(swapped.with(Option.SWAP_AXES, true).warnings()).isEmpty();
    }

    @Test
    void aCrsWithTheNorthingFirstIsBelievedUnlessItMisses() throws FactoryException {
        CoordinateReferenceSystem latitudeFirst = CRS.decode("EPSG:4326");
        Job honest = new Job(square(), layerIn(latitudeFirst, "", row(point(52.353, 9.003))));
        Job careless = new Job(square(), layerIn(latitudeFirst, "", row(DEGREES[0])));
        assertThat(careless.figure("mean_cost")).isEqualTo(honest.figure("mean_cost"));
        assertThat(honest.warnings()).isEmpty();
        assertThat(careless.warnings()).contains("easting first");
    }

    @Test
    void sitesOutsideTheRasterWorkWithAWarning() {
        Job job = new Job(square(), shapes(UTM, at(0, 1000), at(-100, 500), at(9500, 500)));
        assertThat(job.figure("zones")).isEqualTo(3);
        assertThat(job.warnings()).contains("Outside the demand's extent, but used: 1 site (row 2)", "row 3 at 9 km");
    }

    @Test
    void aStraySiteOnAnotherContinentIsNamed() {
        new Job(
                        raster(10, 10, (column, row) -> 1)
                                .at("EPSG:4326", 9, 53, 0.1)
                                .build(),
                        shapes("EPSG:4326", DEGREES[0], point(50, 10)))
                .isRefusedWith("farthest site, row 2");
    }

    @Test
    void warnsOfRepeatedIds() {
        assertThat(new Job(square(), layer(UTM, "code", row(at(1, 1), "07"), row(at(9, 9), "07")))
                        .with(Option.ID, "code")
                        .warnings())
                .contains("repeated", "'07'");
    }

    @Test
    void theCoresWarningsCountSkippedRows() {
        Job job = new Job(square(), shapes(UTM, null, at(-500, 0), at(500, 500), at(1500, 0)))
                .with(Option.SKIP_INVALID, true)
                .with(Option.DEFAULT_CAPACITY, 9)
                .with(Option.RULE, "at-most")
                .with(Option.MAX_DISTANCE, 100);
        assertThat(job.warnings()).contains("Sites 2, 4 serve no one: within 100 m");
    }
}
