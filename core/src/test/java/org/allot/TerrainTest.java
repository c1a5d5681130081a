package org.allot;

import static org.allot.Grids.sites;
import static org.allot.Grids.wkt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Small terrains whose answers are known. Cells are 100 m, and a character gives the minutes to cross one. */
class TerrainTest {
    private static Terrain.Builder terrain(String... rows) {
        Terrain.Builder builder = Terrain.builder(
                rows[0].length(), rows.length, new AffineTransformation(100, 0, 0, 0, -100, 100 * rows.length));
        for (int row = 0; row < rows.length; row++) {
            builder.row(
                    row,
                    rows[row]
                            .chars()
                            .mapToDouble(c -> c == '#' ? Double.NaN : (c - '0') / 100.0)
                            .toArray());
        }
        return builder;
    }

    private static Zoning solve(Terrain.Builder terrain, int width, int height, double... xyCapacity) {
        return Allot.zones(Grids.of(width, height, 100, (x, y) -> 1), sites(xyCapacity))
                .travel(terrain.build())
                .solve();
    }

    private static double cost(Zoning zoning, int column, int row) {
        return zoning.costGrid().row(row)[column];
    }

    @Test
    void aStepCostsItsLengthTimesTheMeanPaceOfTheCellsItTouches() {
        Zoning zoning = solve(terrain("121", "211"), 3, 2, 50, 150, 1);
        assertThat(zoning.unit()).isEqualTo(CostUnit.MINUTES);
        assertThat(cost(zoning, 1, 0)).isCloseTo(1.5, within(1e-6));
        assertThat(cost(zoning, 1, 1)).isCloseTo(Math.sqrt(2), within(1e-6));
        assertThat(cost(solve(terrain("111", "111"), 3, 2, 50, 150, 1), 2, 1)).isCloseTo(Math.sqrt(5), within(1e-6));
        assertThat(cost(solve(terrain("111", "111").neighbours(8), 3, 2, 50, 150, 1), 2, 1))
                .isCloseTo(1 + Math.sqrt(2), within(1e-6));
    }

    @Test
    void aDiagonalSlipsBetweenClosedCellsButNotThroughABarrier() {
        assertThat(solve(terrain("1#", "#1"), 2, 2, 50, 150, 1).served()).isCloseTo(2, within(1e-9));
        Zoning walled = solve(terrain("11", "11").barriers(wkt("LINESTRING (0 60, 140 200)")), 2, 2, 20, 180, 1);
        assertThat(walled.unreachable()).isCloseTo(3, within(1e-9));
        assertThat(walled.warnings()).singleElement().asString().contains("3 of the demand (75 %)", "unreachable");
    }

    @Test
    void aBarrierThroughTheCentresOfCellsLeavesEachOnOneSide() {
        Zoning zoning =
                solve(terrain("111", "111").barriers(wkt("LINESTRING (150 -9, 150 209)")), 3, 2, 50, 50, 1, 250, 50, 1);
        assertThat(zoning.unreachable()).isZero();
        assertThat(zoning.warnings()).singleElement().asString().startsWith("Site 2 is cut off");
    }

    @Test
    void aRoadBridgesWaterAndBarriers() {
        Terrain.Builder ground = terrain("9#9", "9#9")
                .road(wkt("LINESTRING (0 50, 300 50)"), 0.02, false)
                .road(wkt("LINESTRING (0 40, 300 40)"), 0.05, false)
                .barriers(wkt("POLYGON ((110 -9, 190 -9, 190 209, 110 209, 110 -9))"));
        Zoning zoning = solve(ground, 3, 2, 50, 50, 1);
        assertThat(cost(zoning, 2, 1)).isCloseTo(4, within(1e-6));
        assertThat(cost(zoning, 2, 0)).isCloseTo(4 + 5.5, within(1e-6));
        assertThat(cost(zoning, 1, 0)).isNaN();
    }

    @Test
    void walkingUphillIsSlowerThanDown() {
        UnaryOperator<Terrain.Builder> hill =
                ground -> ground.row(0, new double[] {0.01, 0.01}, new boolean[] {true, true})
                        .heights(0, new double[] {10, 0});
        assertThat(cost(solve(hill.apply(terrain("11")), 2, 1, 50, 50, 1), 1, 0))
                .isCloseTo(Math.exp(0.35), within(1e-6));
        assertThat(cost(solve(hill.apply(terrain("11")).direction(Travel.Direction.FROM_SITE), 2, 1, 50, 50, 1), 1, 0))
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void aCliffDoesNotCoarsenOtherSteps() {
        Terrain.Builder ground = terrain("1111")
                .row(0, new double[] {0.01, 0.01, 0.01, 0.01}, new boolean[] {true, true, true, true})
                .heights(0, new double[] {0, 0, 0, 8000});
        assertThat(cost(solve(ground, 4, 1, 50, 50, 1), 2, 0)).isCloseTo(2, within(1e-3));
    }

    @Test
    void stepsInDegreesAreMeasuredOnTheEllipsoid() {
        AffineTransformation degrees = new AffineTransformation(0.01, 0, 0, 0, -0.01, 60.005);
        Terrain terrain = Terrain.builder(2, 2, degrees)
                .onEllipsoid(at -> at)
                .row(0, new double[] {1, 1})
                .row(1, new double[] {1, 1})
                .build();
        DemandGrid grid =
                DemandGrid.builder(2, 2, degrees).row(0, new double[] {1, 1}).build();
        Zoning zoning = Allot.zones(grid, sites(0.005, 60, 1)).travel(terrain).solve();
        // A degree at 60 degrees north is 55,800.0 m along the parallel and 111,412.3 m along the meridian.
        assertThat(cost(zoning, 1, 0)).isCloseTo(558.000, within(2e-3));
        assertThat(cost(zoning, 0, 1)).isCloseTo(1114.122, within(2e-3));
        assertThat(zoning.zones().get(0).area()).isCloseTo(4 * 558.04 * 1114.12, withinPercentage(0.01));
    }

    @Test
    void aSplitCellIsCutWhereItsOwnPixelsPutTheDemand() {
        DemandGrid fine = Grids.of(30, 10, 10, (x, y) -> x > 180 && x < 200 ? 1 : 0);
        Zoning zoning = Allot.zones(fine, sites(50, 50, 3, 250, 50, 1))
                .travel(terrain("111").build())
                .solve();
        assertThat(zoning.zones().get(0).geometry().getEnvelopeInternal().getMaxX())
                .isCloseTo(195, within(1e-6));
        assertThat(zoning.zones())
                .allSatisfy(zone -> assertThat(zone.geometry().getNumPoints()).isEqualTo(5));
    }

    @Test
    void aHoleThatTouchesItsShellIsARingOfItsOwn() {
        Zone zone = solve(terrain("11#", "1#1", "111"), 3, 3, 50, 50, 1).zones().get(0);
        assertThat(zone.geometry().isValid()).isTrue();
        assertThat(zone.geometry().getNumGeometries()).isOne();
        assertThat(zone.area()).isCloseTo(70_000, within(1e-6));
    }

    @Test
    void aSiteInWaterMovesAShortWayOnly() {
        assertThat(solve(terrain("11######"), 2, 1, 450, 50, 1).warnings())
                .singleElement()
                .asString()
                .startsWith("Site 1 stands in water");
        assertThatExceptionOfType(StrandedSitesException.class)
                .isThrownBy(() -> solve(terrain("11######"), 2, 1, 50, 50, 0, 50, 50, 1, 750, 50, 1))
                .satisfies(stranded -> assertThat(stranded.sites()).containsExactly(2));
    }

    @Test
    void aSiteStaysOnItsOwnBank() {
        Zoning zoning = solve(terrain("1111").barriers(wkt("LINESTRING (130 -9, 130 109)")), 4, 1, 120, 50, 1);
        assertThat(zoning.served()).isCloseTo(1, within(1e-9));
    }

    @Test
    void minimumsThatAnIslandCannotMeetAreRefusedWithTheAmounts() {
        List<Site> sites = List.of(
                Site.at(50, 50).withCapacity(9),
                Site.at(450, 50).withCapacity(9).withMinimum(2));
        ZoningRequest request = Allot.zones(Grids.of(5, 1, 100, (x, y) -> 1), sites)
                .travel(terrain("111#1").build())
                .rule(Rule.atMost());
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(request::solve)
                .withMessageStartingWith("Site 2 must take 2, but only a demand of 1 can reach it.");
    }

    @Test
    void evenGroundComesWithinThreePercentOfStraightLines() {
        List<Site> sites = Grids.scattered(1, 12, 100);
        Zoning straight = Allot.zones(Grids.town(), sites).solve();
        Travel open = Detours.round(wkt("LINESTRING EMPTY")).withCellSize(20);
        Zoning one = Allot.zones(Grids.town(), sites).travel(open).threads(1).solve();
        assertThat(one.totalCost()).isCloseTo(straight.totalCost(), withinPercentage(3));
        assertThat(one.nearestMeanCost()).isCloseTo(straight.nearestMeanCost(), withinPercentage(3));
        assertThat(one.gap().orElseThrow()).isLessThan(1e-9);
        assertThat(Allot.zones(Grids.town(), sites)
                        .travel(open)
                        .threads(3)
                        .solve()
                        .zones())
                .extracting(Zone::geometry)
                .isEqualTo(one.zones().stream().map(Zone::geometry).toList());
    }

    @Test
    void straightLinesHaveACostGridToo() {
        Zoning zoning = Allot.zones(Grids.of(4, 1, 100, (x, y) -> 1), sites(0, 50, 9))
                .rule(Rule.atMostWithin(300))
                .solve();
        assertThat(zoning.costGrid().row(0)).containsExactly(50, 150, 250, Double.NaN);
    }

    @Test
    void progressRisesToOneAndCanCancel() {
        List<Double> heard = new ArrayList<>();
        ZoningRequest request = Allot.zones(Grids.town(), Grids.scattered(1, 5, 100))
                .travel(Detours.round(wkt("LINESTRING (900 0, 900 1000)")));
        request.progress(heard::add).solve();
        assertThat(heard).isSorted().hasSizeGreaterThan(3).endsWith(1.0);
        assertThatExceptionOfType(CancellationException.class).isThrownBy(request.progress(new Progress() {
            private double done;

            @Override
            public void report(double fraction) {
                done = fraction;
            }

            @Override
            public boolean isCancelled() {
                return done > 0.1;
            }
        })::solve);
    }
}
