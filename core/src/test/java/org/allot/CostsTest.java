package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

class CostsTest {
    /** The mean distance from the centre of a unit square. */
    private static final double FROM_CENTRE = (Math.sqrt(2) + Math.log(1 + Math.sqrt(2))) / 6;

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 10, 64, 300})
    void twoSitesOnTheDiagonalMatchTheClosedForm(int pixels) {
        Zoning zoning = Allot.zones(Grids.unitSquare(pixels), Grids.sites(0.25, 0.75, 1, 0.75, 0.25, 1))
                .solve();
        assertThat(zoning.meanCost().orElseThrow()).isCloseTo(0.3159707808963017, within(3e-8));
        assertThat(zoning.nearestMeanCost()).isCloseTo(0.3159707808963017, within(3e-8));
        assertThat(zoning.maxCost().orElseThrow()).isCloseTo(Math.hypot(0.25, 0.75), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 33, 200})
    void sixteenSquaresMatchTheClosedForm(int pixels) {
        List<Site> sites = IntStream.range(0, 16)
                .mapToObj(i -> Site.at((i % 4 + 0.5) / 4, (Math.floorDiv(i, 4) + 0.5) / 4))
                .toList();
        Zoning zoning = Allot.zones(Grids.unitSquare(pixels), sites).solve();
        assertThat(zoning.meanCost().orElseThrow()).isCloseTo(FROM_CENTRE / 4, within(1e-8));
        for (Zone zone : zoning.zones()) {
            assertThat(zone.area()).isCloseTo(1.0 / 16, within(1e-12));
            assertThat(zone.elongation().orElseThrow()).isCloseTo(1, within(1e-6));
            assertThat(zone.nearest()).isCloseTo(pixels * pixels / 16.0, withinPercentage(1e-8));
        }
    }

    @Test
    void costsMatchFineSamplingOnShearedPixels() {
        Random random = new Random(3);
        AffineTransformation pixelToMap = new AffineTransformation(30, 8, 500, -5, -50, 900);
        DemandGrid.Builder builder = DemandGrid.builder(14, 9, pixelToMap);
        IntStream.range(0, 9).forEach(row -> builder.row(row, random.doubles(14).toArray()));
        DemandGrid grid = builder.build();
        int fine = 120;
        double cost = 0;
        for (int row = 0; row < 9 * fine; row++) {
            double[] counts = grid.row(row / fine);
            for (int column = 0; column < 14 * fine; column++) {
                Coordinate at = new Coordinate((column + 0.5) / fine, (row + 0.5) / fine);
                cost += counts[column / fine] * pixelToMap.transform(at, at).distance(new Coordinate(610, 700));
            }
        }
        assertThat(Allot.zones(grid, Grids.sites(610, 700, 1)).solve().totalCost())
                .isCloseTo(cost / fine / fine, withinPercentage(1e-4));
    }

    @Test
    void theFarthestDemandIsNotTheFarthestLand() {
        DemandGrid grid = Grids.of(10, 10, 1, (x, y) -> x < 4 && y < 5 ? 1 : 0);
        assertThat(Allot.zones(grid, Grids.sites(1, 1, 1)).solve().maxCost().orElseThrow())
                .isCloseTo(5, within(1e-12));
    }

    @Test
    void theFarthestDemandIsAVertexOfItsZoneOnAFullRaster() {
        for (Zone zone : Allot.zones(Grids.of(8, 6, 250, (x, y) -> 1 + x), Grids.scattered(5, 60, 1))
                .solve()
                .zones()) {
            Coordinate site = new Coordinate(zone.site().x(), zone.site().y());
            double farthest = Stream.of(zone.geometry().getCoordinates())
                    .mapToDouble(site::distance)
                    .max()
                    .orElseThrow();
            assertThat(zone.maxCost().orElseThrow()).isCloseTo(farthest, within(0.05));
        }
    }

    @Test
    void elongationAndDirectionFollowTheDemand() {
        Zone zone = Allot.zones(Grids.of(12, 4, 1, (x, y) -> 1), Grids.sites(6, 2, 1))
                .solve()
                .zones()
                .get(0);
        assertThat(zone.elongation().orElseThrow()).isCloseTo(3, within(1e-9));
        assertThat(zone.direction().orElseThrow()).isCloseTo(90, within(1e-6));
        DemandGrid rising = Grids.of(9, 9, 1, (x, y) -> x == y ? 1 : 0);
        assertThat(Allot.zones(rising, Grids.sites(4.5, 4.5, 1))
                        .solve()
                        .zones()
                        .get(0)
                        .direction()
                        .orElseThrow())
                .isCloseTo(45, within(1e-6));
    }

    @Test
    void feetAreConvertedToMetres() {
        DemandGrid grid = DemandGrid.builder(1, 1, AffineTransformation.scaleInstance(1000, 1000))
                .projection(Projection.scaled(0.3048))
                .row(0, new double[] {5})
                .build();
        Zone zone = Allot.zones(grid, Grids.sites(500, 500, 1)).solve().zones().get(0);
        assertThat(zone.meanCost().orElseThrow()).isCloseTo(304.8 * FROM_CENTRE, within(1e-9));
        assertThat(zone.area()).isCloseTo(304.8 * 304.8, within(1e-6));
        assertThat(zone.geometry().getArea()).isCloseTo(1e6, within(1e-6));
    }

    @Test
    void aCurvedProjectionKeepsTheTotalAndMeasuresOnTheGround() {
        AffineTransformation pixelToMap = new AffineTransformation(10_000, 0, 4_000_000, 0, -10_000, 6_000_000);
        DemandGrid.Builder builder = DemandGrid.builder(20, 20, pixelToMap).projection(RandomProblem.curved());
        double[] row = new double[20];
        row[17] = 1;
        DemandGrid grid = builder.row(18, row).build();
        Zoning zoning = Audit.solved(grid, Grids.sites(4_010_000, 5_990_000, 1));
        Projection projection = grid.projection();
        double centre = projection
                .toMetres(new Coordinate(4_175_000, 5_815_000))
                .distance(projection.toMetres(new Coordinate(4_010_000, 5_990_000)));
        assertThat(zoning.meanCost().orElseThrow()).isCloseTo(centre, withinPercentage(0.02));
        double area = 200_000 * 6_371_000.0 * (Math.sin(6_000_000 / 6_371_000.0) - Math.sin(5_800_000 / 6_371_000.0));
        assertThat(zoning.zones().get(0).area()).isCloseTo(area, withinPercentage(1e-4));
    }
}
