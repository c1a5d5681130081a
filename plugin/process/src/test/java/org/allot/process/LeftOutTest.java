package org.allot.process;

import static org.allot.process.Execution.column;
import static org.allot.process.Fixtures.SOUTH;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.WEST;
import static org.allot.process.Fixtures.at;
import static org.allot.process.Fixtures.box;
import static org.allot.process.Fixtures.layer;
import static org.allot.process.Fixtures.point;
import static org.allot.process.Fixtures.raster;
import static org.allot.process.Fixtures.row;
import static org.allot.process.Fixtures.shapes;
import static org.allot.process.Fixtures.square;
import static org.allot.process.Fixtures.twoSites;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.allot.Progress;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.pixels.CoveragePixels;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Options;
import org.allot.process.option.SiteOption;
import org.allot.process.text.Words;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

class LeftOutTest {
    private static Execution homes(String crs, List<?>... rows) {
        return new Execution(layer(crs, "people", rows), twoSites()).with(DemandOption.DEMAND_FIELD, "people");
    }

    private static Map<String, Object> leftOut(Object demand, SimpleFeatureCollection area) {
        Run run = new Run(Options.forCommandLine().set(SiteOption.SKIP_INVALID, true), Progress.NONE);
        LocatedDemand located = LocatedDemand.locate(
                demand instanceof GridCoverage2D raster
                        ? DemandSource.of(new CoveragePixels(raster))
                        : DemandSource.of((SimpleFeatureCollection) demand),
                area,
                run);
        located.read(located.plane(List.of(), String::valueOf), Progress.NONE);
        return located.leftOut();
    }

    private static Execution town(String stray) {
        Random random = new Random(2);
        List<?>[] rows = new List<?>[41];
        Arrays.setAll(rows, i -> row(i == 40 ? stray : at(1000 * random.nextDouble(), 1000 * random.nextDouble()), 2));
        return homes(UTM, rows);
    }

    @Test
    void skippedRowsAreGivenAsAnAmount() {
        Execution job = homes(UTM, row(at(10, 10), 30), row(at(900, 900), 30), row(null, 20))
                .with(DemandOption.DEMAND_SCALE, "50%");
        job.isRefusedWith("a demand of 10 (25 % of 40)");
        assertThat(job.with(SiteOption.SKIP_INVALID, true).warnings()).contains("a demand of 10 (25 % of 40)");
        assertThat(leftOut(shapes(UTM, at(1, 1), at(900, 900), null), null)).containsEntry("skipped_demand", 1.0);
    }

    @Test
    void theDemandOutsideAnAreaIsCountedBeyondItsBoundingBox() {
        SimpleFeatureCollection corner = shapes(UTM, box(WEST, SOUTH, WEST + 250, SOUTH + 200));
        assertThat((double) leftOut(square(), corner).get("outside_area")).isCloseTo(95, within(1e-9));
        assertThat(new Execution(square(), twoSites()).within(corner).warnings())
                .doesNotContain("leaves out");
    }

    @Test
    void anOutlineThatCutsTheCoastalPixelsIsNoticed() {
        Execution job = new Execution(square(), twoSites())
                .within(shapes(UTM, box(WEST + 50, SOUTH + 50, WEST + 950, SOUTH + 950)));
        assertThat(job.warnings()).contains("19 (19 % of 100)", "--area demand");
    }

    @Test
    void anAreaBeyondTheRasterIsNoticed() {
        Execution job =
                new Execution(square(), twoSites()).within(shapes(UTM, box(WEST, SOUTH, WEST + 4000, SOUTH + 1000)));
        assertThat(job.warnings()).contains("does not cover", "75 %");
    }

    @Test
    void aPointIsInTheAreaOrNotWhateverItsCell() {
        String area = "POLYGON ((500000 5800000, 501000 5800000, 500000 5801000, 500000 5800000))";
        Execution job = homes(
                        UTM,
                        row(at(490, 490), 1),
                        row(at(500, 500), 2),
                        row(at(600, 400), 4),
                        row(at(200, 0), 8),
                        row(at(510, 510), 16),
                        row(at(900, 900), 32))
                .with(DemandOption.CELL_SIZE, "200m")
                .within(shapes(UTM, area));
        assertThat(job.figure("demand")).isCloseTo(15, within(1e-9));
        assertThat(job.figure("served")).isCloseTo(15, within(1e-6));
    }

    @Test
    void aStrayPointIsNamedAndOneAbroadCanBeSkipped() {
        assertThat(town(at(0, 40_000)).warnings())
                .contains("1 point far from the others: row 41 at 39.", "--cell-size");
        Execution abroad = town(at(0, -3e6)).with(SiteOption.SKIP_INVALID, true);
        assertThat(abroad.figure("demand")).isEqualTo(80);
        assertThat(abroad.figure("cell_size")).isEqualTo(5);
    }

    @Test
    void cellsThatAreCoarseForTheSitesAreNoticed() {
        Random random = new Random(4);
        List<?>[] rows = new List<?>[200];
        Arrays.setAll(rows, i -> row(at(i % 2 * 3e5 + random.nextInt(300), i % 2 * 3e5 + random.nextInt(300)), 1));
        assertThat(homes(UTM, rows).warnings()).contains("coarse for 2 sites", "--cell-size");
    }

    @Test
    void placeholdersForDegreesAreFaultsOfTheirRows() {
        Execution job = homes(
                "EPSG:4326", row(point(9.001, 52.351), 1), row(point(9.01, 52.355), 1), row(point(9, 99.999999), 5));
        job.isRefusedWith("latitude beyond 90 degrees: row 3");
        assertThat(job.with(SiteOption.SKIP_INVALID, true).figure("demand")).isEqualTo(2);

        Execution sites = new Execution(
                square(),
                shapes("EPSG:4326", point(9.001, 52.351), point(9.01, 52.355), point(9, 99.99), point(-9999, 52)));
        sites.isRefusedWith("latitude beyond 90 degrees: row 3", "longitude beyond 360 degrees: row 4");
    }

    @Test
    void aSiteAbroadIsSkippedButOneOutOfTownIsUsed() {
        Execution job = new Execution(square(), shapes(UTM, at(500, 500), at(30_000, 0), at(0, -2e6)))
                .with(SiteOption.SKIP_INVALID, true);
        assertThat(column(job.solve().inDemandCrs(), "site_id")).containsExactly(1, 2);
    }

    @ParameterizedTest
    @CsvSource({
        "2147483647, 99",
        "2147483648, 99",
        "4294967295, 99",
        "65535, 99",
        "32767, 99",
        "9999, 10098",
        "255, 354"
    })
    void oneExtremeValueIsNoticed(double value, double demand) {
        Execution job = new Execution(
                raster(10, 10, (column, row) -> column + row == 0 ? value : 1).build(), twoSites());
        assertThat(job.figure("demand")).isEqualTo(demand);
        assertThat(job.warnings()).contains("1 pixel of", Words.number(value), "NoData");
    }

    @Test
    void anExtremeValueAmongOthersOfItsSizeIsACount() {
        Execution job = new Execution(
                raster(10, 10, (column, row) -> column + row == 0 ? 32_767 : 20_000)
                        .build(),
                twoSites());
        assertThat(job.figure("demand")).isEqualTo(32_767 + 99 * 20_000);
        assertThat(job.warnings()).contains("counted as demand");
    }

    @Test
    void aDashOrAWordForNothingHoldsNoDemand() {
        Execution job = homes(UTM, row(at(0, 0), "12"), row(at(900, 0), "\u2013"), row(at(0, 900), "NA"));
        assertThat(job.figure("demand")).isEqualTo(12);
        assertThat(job.warnings()).contains("2 rows with an empty or negative value: row 2, row 3");
    }

    @Test
    void bandsAddUpWhereAnyHasData() {
        Execution job = new Execution(
                raster(10, 10, (column, row) -> row == 0 ? Double.NaN : 1)
                        .band((column, row) -> 1000)
                        .band((column, row) -> row == 1 ? -9999 : 10)
                        .build(),
                twoSites());
        assertThat(job.with(DemandOption.BAND, "1,3").figure("demand")).isEqualTo(90 + 900);
        job.with(DemandOption.BAND, "2-4").isRefusedWith("at most 3");
    }

    @Test
    void zonesCanBeCutToTheValidPixels() {
        Execution job = new Execution(
                        raster(10, 10, (column, row) -> column == 4 || row > 6 ? Double.NaN : row % 2)
                                .build(),
                        twoSites())
                .with(DemandOption.AREA, "demand");
        assertThat(job.figure("demand")).isCloseTo(27, within(1e-9));
        assertThat(Arrays.stream(Execution.geometries(job.solve().inDemandCrs()))
                        .mapToDouble(Geometry::getArea)
                        .sum())
                .isCloseTo(63e4, within(1e-3));
        town(at(5, 5)).with(DemandOption.AREA_FROM_DEMAND, true).isRefusedWith("points, which cover no area");
    }
}
