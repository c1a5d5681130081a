package org.allot;

import static org.allot.Grids.sites;
import static org.allot.Grids.wkt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Closed forms on even demand of one for each square metre. */
class QuestionsTest {
    private static final double CLOSE = 1e-6;

    /** The mean distance from the middle of a unit square. */
    private static final double FROM_MIDDLE = (Math.sqrt(2) + Math.log(1 + Math.sqrt(2))) / 6;

    private static DemandGrid even(int columns, int rows, double cell) {
        return Grids.of(columns, rows, cell, (x, y) -> cell * cell);
    }

    private static Geometry box(double west, double east) {
        return new GeometryFactory().toGeometry(new Envelope(west, east, -50, 150));
    }

    /** Two squares of 100 m, each with a site in its middle. */
    private static Zoning twoSquares() {
        return Allot.zones(even(8, 4, 25), sites(50, 50, 1, 150, 50, 1)).solve();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 40})
    void aLimitIsACircleWhateverThePixels(int pixels) {
        Zoning zoning = Allot.zones(even(pixels, pixels, 100.0 / pixels), sites(50, 50, 1))
                .solve();
        Answers answers = Allot.ask(zoning).within(60, 0, 10, 50, 71).solve();

        double segment = 3600 * Math.acos(50.0 / 60) - 50 * Math.sqrt(3600 - 2500);
        assertThat(IntStream.range(0, 5).mapToDouble(answers::within).toArray())
                .containsExactly(
                        new double[] {3600 * Math.PI - 4 * segment, 0, 100 * Math.PI, 2500 * Math.PI, 10_000},
                        within(CLOSE));
    }

    @Test
    void aDistrictCountsEachPersonsOwnTrip() {
        Tally middle = Allot.ask(twoSquares())
                .within(30)
                .districts(List.of(box(50, 150)))
                .solve()
                .districts()
                .get(0);

        assertThat(middle.demand()).isCloseTo(10_000, within(CLOSE));
        assertThat(middle.within(0)).isCloseTo(900 * Math.PI, within(CLOSE));
        assertThat(middle.meanCost().orElseThrow()).isCloseTo(100 * FROM_MIDDLE, within(1e-4));
    }

    @Test
    void districtsMayHoldUnservedDemandOrNone() {
        Zoning zoning = Allot.zones(even(8, 4, 25), sites(50, 50, 1e6))
                .rule(Rule.atMostWithin(40))
                .solve();
        List<Tally> districts = Allot.ask(zoning)
                .districts(List.of(box(50, 120), box(150, 200), box(300, 400)))
                .solve()
                .districts();

        assertThat(districts.get(0).served()).isCloseTo(800 * Math.PI, within(0.5));
        assertThat(districts.get(0).demand()).isCloseTo(7000, within(CLOSE));
        assertThat(districts.get(1).unserved()).isCloseTo(5000, within(CLOSE));
        assertThat(districts.get(1).meanCost()).isEmpty();
        assertThat(districts.get(2).demand()).isZero();
    }

    @Test
    void theZonesThemselvesMoveNoOne() {
        Zoning zoning = Allot.zones(Grids.town(), Grids.scattered(3, 12, 1)).solve();
        QuestionRequest request = Allot.ask(zoning);
        IntStream.range(0, 12)
                .forEach(site -> request.current(site, zoning.zones().get(site).geometry()));
        Redistricting same = request.solve().redistricting().orElseThrow();

        assertThat(same.changes()).isEmpty();
        assertThat(same.inGaps() + same.inOverlaps() + same.dropped()).isZero();
        assertThat(same.meanCost().orElseThrow()).isCloseTo(zoning.meanCost().orElseThrow(), within(CLOSE));
    }

    @Test
    void gapsOverlapsAndUnknownSitesAreCountedOnce() {
        Redistricting changed = Allot.ask(twoSquares())
                .current(0, box(10, 130))
                .current(1, box(120, 180))
                .current(-1, box(170, 200))
                .solve()
                .redistricting()
                .orElseThrow();

        assertThat(changed.inGaps()).isCloseTo(1000, within(CLOSE));
        assertThat(changed.inOverlaps()).isCloseTo(2000, within(CLOSE));
        assertThat(changed.demand(0)).isCloseTo(11_000, within(CLOSE));
        assertThat(changed.demand(1)).isCloseTo(6000, within(CLOSE));
        assertThat(changed.travels()).isCloseTo(17_000, within(CLOSE));
        assertThat(changed.changes())
                .extracting(change -> change.from() + ">" + change.to() + " " + Math.round(change.demand()))
                .containsExactly("0>1 2000", "2>1 2000");
    }

    @Test
    void aClosedSiteStillCostsWhatItDid() {
        Zoning zoning =
                Allot.zones(even(8, 4, 25), sites(50, 50, 1, 150, 50, 0)).solve();
        Redistricting changed = Allot.ask(zoning)
                .current(0, box(0, 100))
                .current(1, box(100, 200))
                .solve()
                .redistricting()
                .orElseThrow();

        assertThat(changed.moved()).isCloseTo(10_000, within(CLOSE));
        assertThat(changed.meanCost().orElseThrow()).isCloseTo(100 * FROM_MIDDLE, within(1e-4));
    }

    /** A road of ten cells of 100 m that take a minute each, with 100 people in each. */
    private static Zoning road(DemandGrid demand, double eastCapacity) {
        double[] paces = new double[10];
        Arrays.fill(paces, 0.01);
        Terrain road = Terrain.builder(10, 1, new AffineTransformation(100, 0, 0, 0, -100, 100))
                .row(0, paces)
                .build();
        return Allot.zones(demand, sites(50, 50, 1, 950, 50, eastCapacity))
                .travel(road)
                .solve();
    }

    @Test
    void withTravelEveryoneInACellHasItsCost() {
        Answers answers = Allot.ask(road(Grids.of(10, 1, 100, (x, y) -> 100), 1))
                .within(2.5)
                .districts(List.of(box(250, 630)))
                .solve();

        assertThat(answers.within(0)).isCloseTo(600, within(CLOSE));
        Tally middle = answers.districts().get(0);
        assertThat(middle.within(0)).isCloseTo(50, within(CLOSE));
        assertThat(middle.meanCost().orElseThrow())
                .isCloseTo((50 * 2 + 300 + 400 + 400 + 30 * 3) / 380.0, within(CLOSE));
    }

    @Test
    void aPartOfACellHoldsWhatTheFinerPixelsPutThere() {
        DemandGrid westernHalves = Grids.of(20, 2, 50, (x, y) -> x % 100 < 50 ? 50 : 0);
        Tally district = Allot.ask(road(westernHalves, 1))
                .within(2.5)
                .districts(List.of(box(250, 350)))
                .solve()
                .districts()
                .get(0);

        assertThat(district.within(0)).isCloseTo(0, within(CLOSE));
        assertThat(district.meanCost().orElseThrow()).isCloseTo(3, within(CLOSE));
    }

    @ParameterizedTest
    @CsvSource({"1, 300", "0, 200"})
    void zonesInForceCostTheWayToTheirOwnSite(double eastCapacity, double moved) {
        Redistricting changed = Allot.ask(road(Grids.of(10, 1, 100, (x, y) -> 100), eastCapacity))
                .current(0, box(0, 800))
                .current(1, box(800, 1000))
                .solve()
                .redistricting()
                .orElseThrow();

        assertThat(changed.meanCost().orElseThrow()).isCloseTo((28 + 1) / 10.0, within(CLOSE));
        assertThat(changed.moved()).isCloseTo(moved, within(1e-4));
    }

    @Test
    void refusesWhatIsNoPolygon() {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> Allot.ask(twoSquares()).current(0, wkt("POLYGON ((0 0, 9 9, 9 0, 0 9, 0 0))")))
                .withMessageContaining("Repair");
    }
}
