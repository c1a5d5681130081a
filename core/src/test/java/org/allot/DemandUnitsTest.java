package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.coverage.CoverageValidator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

class DemandUnitsTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final List<Site> ENDS = Grids.sites(0, 50, 6, 400, 50, 4);

    /** Four blocks of 100 m in a row, with 1, 2, 3 and 4 people. */
    private static DemandUnits blocks() {
        return DemandUnits.of(
                IntStream.range(0, 4)
                        .mapToObj(i -> strip(100 * i, 100 * i + 100))
                        .toList(),
                new double[] {1, 2, 3, 4});
    }

    private static Geometry strip(double west, double east) {
        return FACTORY.toGeometry(new Envelope(west, east, 0, 100));
    }

    private static Geometry point(double x, double y) {
        return FACTORY.createPoint(new Coordinate(x, y));
    }

    private static int[] sitesOf(Zoning zoning, int units) {
        return IntStream.range(0, units)
                .map(unit -> zoning.units().orElseThrow().site(unit).orElse(-1))
                .toArray();
    }

    @Test
    void zonesAreUnionsOfBlocks() {
        Zoning zoning = Allot.zones(blocks(), ENDS).solve();

        assertThat(sitesOf(zoning, 4)).containsExactly(0, 0, 0, 1);
        assertThat(zoning.zones().get(0).geometry().equalsTopo(strip(0, 300))).isTrue();
        assertThat(zoning.totalCost()).isCloseTo(50 + 2 * 150 + 3 * 250 + 4 * 50, within(1e-6));
        assertThat(zoning.nearestMeanCost()).isCloseTo((50 + 2 * 150 + 3 * 150 + 4 * 50) / 10.0, within(1e-6));
        assertThat(zoning.units().orElseThrow().lowerBound().orElseThrow()).isCloseTo(130, within(1e-6));
        assertThat(zoning.warnings()).isEmpty();
    }

    @Test
    void theClosestPlanSaysByHowMuchItMisses() {
        Zoning zoning =
                Allot.zones(blocks(), Grids.sites(0, 50, 6.2, 400, 50, 3.8)).solve();

        assertThat(sitesOf(zoning, 4)).containsExactly(0, 0, 0, 1);
        assertThat(zoning.units().orElseThrow().missed()).isCloseTo(0.4, within(1e-9));
        assertThat(zoning.misassigned()).isCloseTo(0.02, within(1e-9));
        assertThat(zoning.warnings())
                .singleElement()
                .asString()
                .startsWith("Sites 1, 2 miss their share by 0.4 of the demand (4 %)");
    }

    @Test
    void theUnservedLieInNoZone() {
        Zoning zoning = Allot.zones(blocks(), Grids.sites(200, 50, 0, 0, 50, 6))
                .rule(Rule.atMostWithin(200))
                .solve();

        assertThat(sitesOf(zoning, 4)).containsExactly(1, 1, -1, -1);
        assertThat(zoning.zones().get(1).area()).isCloseTo(20_000, within(1e-6));
        assertThat(zoning.unservedGrid().total()).isEqualTo(7);
        assertThat(zoning.couldServeMore()).isFalse();
    }

    @Test
    void servingTheMostMakesRoom() {
        DemandUnits homes = DemandUnits.of(List.of(point(-90, 0), point(10, 0)), new double[] {1, 1});
        ZoningRequest request = Allot.zones(homes, Grids.sites(0, 0, 1, 100, 0, 1));

        Zoning plain = request.rule(Rule.atMostWithin(100)).solve();
        Zoning most = request.rule(Rule.servingMostWithin(100)).solve();

        assertThat(sitesOf(plain, 2)).containsExactly(-1, 0);
        assertThat(plain.couldServeMore()).isTrue();
        assertThat(sitesOf(most, 2)).containsExactly(0, 1);
        assertThat(most.zones().get(0).gain()).hasValue(0);
    }

    @Test
    void questionsCountEachUnitWhereItsPointIs() {
        Zoning zoning = Allot.zones(blocks(), ENDS).solve();

        Answers answers = Allot.ask(zoning)
                .within(160)
                .districts(List.of(strip(0, 150), strip(150, 400)))
                .current(0, strip(0, 200))
                .current(1, strip(200, 400))
                .solve();

        assertThat(answers.within(0)).isEqualTo(7);
        assertThat(answers.districts().stream().mapToDouble(Tally::demand).sum())
                .as("a point on a border counts once")
                .isEqualTo(10);
        assertThat(answers.redistricting().orElseThrow().moved()).isEqualTo(3);
        assertThat(answers.redistricting().orElseThrow().meanCost().orElseThrow())
                .isCloseTo(100, within(1e-6));
    }

    @Test
    void pupilsAtOneAddressMayGoToDifferentSites() {
        double[] ones = new double[10];
        Arrays.fill(ones, 1);
        Zoning zoning = Allot.zones(DemandUnits.of(Collections.nCopies(10, point(150, 50)), ones), ENDS)
                .solve();

        assertThat(zoning.zones()).extracting(Zone::demand).containsExactly(6.0, 4.0);
        assertThat(Allot.ask(zoning).within(200).solve().within(0)).isEqualTo(6);
    }

    @Test
    void overlappingUnitsGiveACoverageAndAWarning() {
        Zoning zoning = Allot.zones(DemandUnits.of(List.of(strip(0, 300), strip(100, 400)), new double[] {6, 4}), ENDS)
                .solve();

        assertThat(CoverageValidator.isValid(geometries(zoning))).isTrue();
        assertThat(zoning.warnings()).singleElement().asString().contains("overlap");
    }

    @Test
    void streetsCarryWholeUnits() {
        Streets street = Streets.of(List.of(new Street((LineString) Grids.wkt("LINESTRING (0 50, 400 50)"), 5)))
                .withCost(CostUnit.METRES)
                .withCellSize(4);

        Zoning zoning = Allot.zones(blocks(), ENDS).travel(street).solve();

        assertThat(sitesOf(zoning, 4)).containsExactly(0, 0, 0, 1);
        assertThat(zoning.meanCost().orElseThrow()).isCloseTo(130, within(5.0));
        assertThat(Streets.usedBy(zoning).stream()
                        .mapToDouble(UsedStreet::flow)
                        .max()
                        .orElseThrow())
                .isEqualTo(6);
        assertThat(zoning.costGrid().row(12)[70]).isCloseTo(281, within(5.0));
    }

    @Test
    void badUnitsAreRefused() {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> DemandUnits.of(List.of(Grids.wkt("LINESTRING (0 0, 1 1)")), new double[] {1}))
                .withMessageContaining("Unit 1 is neither");
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> DemandUnits.of(List.of(point(0, 0)), new double[] {-1}))
                .withMessageContaining("0 or more");
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> DemandUnits.on(Grids.unitSquare(2), List.of(point(5, 5)), new double[] {1}))
                .withMessageContaining("off the grid");
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("soak", 15));
    }

    /** Scattered, on a lattice with repeats, or on one line; in straight lines or round a wall; under every rule. */
    @ParameterizedTest
    @MethodSource("seeds")
    void addressesLieInTheirZonesWhichAreACoverage(long seed) {
        Random random = new Random(seed);
        List<Geometry> homes = new ArrayList<>();
        double[] demand =
                random.doubles(10 + random.nextInt(60), 0, 3).map(Math::ceil).toArray();
        while (homes.size() < demand.length) {
            double step = seed % 3 == 0 ? 1e-9 : 100;
            homes.add(point(
                    step * Math.rint(random.nextDouble(1000) / step),
                    seed % 3 == 2 ? 500 : step * Math.rint(random.nextDouble(1000) / step)));
        }
        List<Site> sites = IntStream.range(0, 4)
                .mapToObj(i -> Site.at(random.nextDouble(1000), random.nextDouble(1000))
                        .withCapacity(25))
                .toList();
        Rule rule = List.of(
                        Rule.shareWithSlack(0.2),
                        Rule.atMost(),
                        Rule.nearest(),
                        Rule.atMostWithin(500),
                        Rule.servingMostWithin(500))
                .get((int) (seed % 5));
        ZoningRequest request = Allot.zones(DemandUnits.on(Grids.of(20, 20, 50, (x, y) -> 0), homes, demand), sites)
                .rule(rule);
        if (seed % 2 == 1) {
            request.travel(Detours.round(Grids.wkt("LINESTRING (440 100, 440 800)")));
        }

        Zoning zoning = request.threads(1).solve();

        int[] site = sitesOf(zoning, demand.length);
        assertThat(sitesOf(request.threads(3).solve(), demand.length)).isEqualTo(site);
        assertThat(geometries(zoning)).allMatch(Geometry::isValid);
        assertThat(CoverageValidator.isValid(geometries(zoning))).isTrue();
        Answers counted =
                Allot.ask(zoning).districts(List.of(geometries(zoning))).solve();
        double[] loads = new double[sites.size()];
        for (int unit = 0; unit < site.length; unit++) {
            if (site[unit] >= 0) {
                loads[site[unit]] += demand[unit];
                assertThat(zoning.zones().get(site[unit]).geometry().distance(homes.get(unit)))
                        .isLessThan(0.01);
            }
        }
        assertThat(zoning.zones().stream().mapToDouble(Zone::demand).toArray()).isEqualTo(loads);
        assertThat(counted.districts().stream().mapToDouble(Tally::demand).toArray())
                .isEqualTo(loads);
        if (zoning.unserved() == 0) {
            assertThat(zoning.zones().stream().mapToDouble(Zone::area).sum()).isCloseTo(1e6, within(1e-3));
        }
    }

    private static Geometry[] geometries(Zoning zoning) {
        return zoning.zones().stream().map(Zone::geometry).toArray(Geometry[]::new);
    }
}
