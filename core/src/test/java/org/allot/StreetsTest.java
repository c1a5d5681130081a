package org.allot;

import static org.allot.Grids.wkt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** Closed forms. Unless a test says otherwise, ten people live at (25, 25) and go to a site at (1025, 25). */
class StreetsTest {
    private static final DemandGrid HOME = Grids.of(22, 10, 50, (x, y) -> x == 25 && y == 25 ? 10 : 0);
    private static final List<Site> SITE = List.of(Site.at(1025, 25));

    /** 1,800 m from home to the site. */
    private static final Street DETOUR = street("25 25, 25 425, 1025 425, 1025 25");

    private static Street street(String points) {
        return street(points, 6, 6, true);
    }

    private static Street street(String points, double speed, double back, boolean joinable) {
        return new Street((LineString) wkt("LINESTRING (" + points + ")"), speed, back, joinable);
    }

    private static Streets of(Street... streets) {
        return Streets.of(List.of(streets));
    }

    private static Zoning solve(Streets streets) {
        return Allot.zones(HOME, SITE).travel(streets).solve();
    }

    private static void takes(Streets streets, double cost) {
        assertThat(solve(streets).meanCost().orElseThrow()).isCloseTo(cost, within(1e-6 * cost));
    }

    private static void isLong(Streets streets, double metres) {
        takes(streets.withCost(CostUnit.METRES), metres);
    }

    @Test
    void bothEndsOfATripAreWalkedAtFiveKilometresAnHour() {
        takes(of(street("0 125, 2000 125", 60, 60, true)), 1.2 + 1 + 1.2);
    }

    @Test
    void theQuickestRouteIsNotTheShortest() {
        Streets streets = of(street("25 25, 1025 25"), new Street(DETOUR.line(), 60));
        takes(streets, 1.8);
        isLong(streets, 1000);
    }

    @Test
    void aOneWayStreetCountsInTheDirectionOfTheTrip() {
        Streets streets = of(DETOUR, street("25 25, 1025 25", 6, 0, true));
        takes(streets, 10);
        takes(streets.withDirection(Travel.Direction.FROM_SITE), 18);
        takes(of(DETOUR, street("25 25, 1025 25", 0, 6, true)), 18);
    }

    @Test
    void linesMeetAtASharedVertexButNotWhereTheyMerelyCross() {
        Street across = street("25 25, 525 25, 600 25");
        isLong(of(DETOUR, across, street("525 -75, 525 25, 525 425")), 1800);
        isLong(of(DETOUR, across, street("525 125, 525 25, 525 -75, 1025 -75, 1025 25")), 1200);
        isLong(of(DETOUR, across, street("525 125, 525 -75, 1025 -75, 1025 25")), 1800);
    }

    @ParameterizedTest
    @CsvSource({"525, 2, 1200", "523.5, 2, 1200", "526, 2, 1202", "522, 2, 1800", "522, 5, 1200", "525, 0, 1800"})
    void anEndThatAllButTouchesALineIsJoinedToIt(double end, double gap, double metres) {
        Street side = street("525 125, 525 -75, 1025 -75, 1025 25");
        isLong(of(DETOUR, street("25 25, " + end + " 25"), side).withEndsJoined(gap), metres);
    }

    @Test
    void fourEndsAtACrossingAllMeet() {
        isLong(
                of(
                        DETOUR,
                        street("25 25, 524.5 25"),
                        street("524.5 25.1, 524.5 99"),
                        street("525.5 25, 1025 25"),
                        street("525.5 24.9, 525.5 -99")),
                1000);
    }

    @Test
    void joiningOpensNoWayBackAlongAOneWayStreetOfShortLines() {
        List<Street> streets = new ArrayList<>(List.of(DETOUR, street("25 25, 520 25"), street("524 25, 1025 25")));
        for (int x = 520; x < 524; x++) {
            streets.add(street(x + " 25, " + (x + 1) + " 25", 0, 6, true));
        }
        isLong(Streets.of(streets), 1800);
    }

    @Test
    void nobodyJoinsABridgeFromTheSide() {
        Street bridge = street("0 35, 1100 35", 6, 6, false);
        isLong(of(bridge, street("0 35, 0 125, 1100 125, 1100 35")), Math.hypot(25, 10) + 1100 + Math.hypot(75, 10));
        isLong(of(DETOUR, street("25 25, 525 25"), street("525 125, 525 -75, 1025 -75, 1025 25", 6, 6, false)), 1800);
    }

    @Test
    void scrapsAndTrapsAreNotJoined() {
        Zoning zoning = solve(
                of(street("0 125, 25 125, 2000 125"), street("20 30, 40 30"), street("25 125, 25 35", 6, 0, true)));
        assertThat(zoning.meanCost().orElseThrow()).isCloseTo(12.4, within(1e-6));
        assertThat(Streets.usedBy(zoning).stream()
                        .mapToDouble(UsedStreet::metres)
                        .sum())
                .isCloseTo(2000, within(1e-6));
    }

    @Test
    void aOneWayStreetBetweenTwoSizeablePartsIsTravelled() {
        Street west = street("25 25, 425 25");
        Street east = street("625 25, 1025 25");
        takes(of(west, east, street("425 25, 625 25", 6, 0, true)), 10);
    }

    @Test
    void aNetworkThatFallsApartSaysHowBadly() {
        Zoning zoning = solve(of(street("25 25, 1025 25"), street("525 -475, 525 525")));
        assertThat(String.join("\n", zoning.warnings()))
                .contains("fall apart", "50 % of their 2 km", "2 such parts", "split the lines where they cross");
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> solve(of(street("25 25, 1025 25", 6, 0, true))))
                .withMessageContaining("all are one-way");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LINESTRING (500 0, 500 50)",
                "LINESTRING (300 0, 300 25)",
                "LINESTRING (400 25, 600 25)",
                "GEOMETRYCOLLECTION (POLYGON ((200 0, 600 0, 600 50, 200 0)), POLYGON ((250 0, 700 0, 700 50, 250 50, 250 0)))"
            })
    void aBarrierClosesTheStreetThatItMeets(String barrier) {
        isLong(of(DETOUR, street("25 25, 300 25, 1025 25")).withBarriers(wkt(barrier)), 1800);
    }

    @Test
    void aClosedStreetStaysOpenUpToTheBarrier() {
        isLong(of(street("-2000 25, 1025 25")).withBarriers(wkt("LINESTRING (0 0, 0 50)")), 1000);
    }

    @Test
    void nobodyStepsOverABarrierToReachAStreet() {
        Streets streets = of(street("0 -25, 1025 -25, 1025 125, 0 125"));
        isLong(streets, 50 + 1000 + 50);
        isLong(streets.withBarriers(wkt("LINESTRING (-100 0, 900 0)")), 100 + 1000 + 100);
    }

    @Test
    void demandFarFromStreetsIsReportedWithAmounts() {
        DemandGrid demand = Grids.of(1, 60, 50, (x, y) -> y == 25 ? 70 : y == 1025 ? 20 : y == 2575 ? 10 : 0);
        Streets street = of(street("-100 25, 100 25"));
        List<Site> site = List.of(Site.at(25, -375));
        Zoning zoning = Allot.zones(demand, site).travel(street).solve();
        assertThat(zoning.unreachable()).isCloseTo(10, within(1e-9));
        assertThat(String.join("\n", zoning.warnings()))
                .contains("Site 1 is more than 250 m", "at 400 m", "20 of the demand (20 %) is more than 500 m")
                .contains("10 of the demand (10 %) is more than 2,500 m");
        Streets flooded = street.withBarriers(wkt("POLYGON ((0 1000, 50 1000, 25 1100, 0 1000))"));
        assertThat(Allot.zones(demand, site).travel(flooded).solve().warnings())
                .anyMatch(warning -> warning.startsWith("20 of the demand (20 %) lies in or behind a barrier"));
    }

    @Test
    void aSiteWithoutAStreetIsRefusedUnlessItHasAHamletsOwn() {
        List<Site> sites = List.of(SITE.get(0), Site.at(1025, 9000));
        Street main = street("0 25, 9000 25");
        assertThatExceptionOfType(StrandedSitesException.class)
                .isThrownBy(() -> Allot.zones(HOME, sites).travel(of(main)).solve())
                .withMessageContaining("Site 2 has no usable street within 2,500 m");
        Zoning zoning = Allot.zones(HOME, sites)
                .travel(of(main, street("1000 9000, 1300 9000")))
                .solve();
        assertThat(zoning.zones().get(0).demand()).isCloseTo(10, within(1e-9));
    }

    @Test
    void farFromAnyStreetAndAnyDemandThereIsNoZone() {
        DemandGrid demand = Grids.of(60, 60, 50, (x, y) -> x == 25 && y == 2025 ? 1 : 0);
        Zone zone = Allot.zones(demand, SITE)
                .travel(of(street("0 25, 3000 25")))
                .solve()
                .zones()
                .get(0);
        assertThat(zone.geometry().covers(wkt("MULTIPOINT ((2900 200), (200 2100))")))
                .isTrue();
        assertThat(zone.geometry().intersects(wkt("MULTIPOINT ((2900 500), (1500 2025))")))
                .isFalse();
    }

    @Test
    void aNarrowGapBetweenStreetsIsNoHole() {
        DemandGrid demand = Grids.of(22, 18, 50, (x, y) -> x == 25 && y == 25 ? 1 : 0);
        Streets ring = of(street("0 0, 1100 0, 1100 900, 0 900, 0 0"));
        assertThat(Allot.zones(demand, SITE).travel(ring).solve().zones().get(0).area())
                .isCloseTo(1100 * 900, within(1e-3));
    }

    @Test
    void ofTwoStreetsBetweenTheSameJunctionsTheQuickerHasTheFlow() {
        DemandGrid one = Grids.of(1, 1, 50, (x, y) -> 10);
        Streets streets = of(DETOUR, street("1025 25, 25 25", 3, 4, true));
        for (Travel.Direction direction : Travel.Direction.values()) {
            List<UsedStreet> used = Streets.usedBy(Allot.zones(one, SITE)
                    .travel(streets.withDirection(direction))
                    .solve());
            assertThat(used.stream()
                            .mapToDouble(street -> street.flow() * street.metres())
                            .sum())
                    .isCloseTo(direction == Travel.Direction.TO_SITE ? 10_000 : 18_000, within(1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void flowsAndWalksAddUpToTheCost(int seed) {
        Random random = new Random(seed);
        List<Street> grid = new ArrayList<>();
        for (int at = 0; at <= 2000; at += 250) {
            grid.add(street(at + " 0, " + at + " 2000", 5, at % 500 == 0 ? 5 : 0, true));
            for (int from = 0; from < 2000; from += 250) {
                grid.add(street(from + " " + at + ", " + (from + 100) + " " + (at + random.nextInt(60)) + ", "
                        + (from + 250) + " " + at));
            }
        }
        DemandGrid demand = Grids.of(40, 30, 50, (x, y) -> random.nextInt(3));
        List<Site> sites = Grids.scattered(seed, 6, 100);
        Zoning zoning = Allot.zones(demand, sites)
                .travel(Streets.of(grid).withCost(CostUnit.METRES))
                .solve();

        double cost = Streets.usedBy(zoning).stream()
                .mapToDouble(street -> street.flow() * street.metres())
                .sum();
        for (Zone zone : zoning.zones()) {
            cost += zone.demand() * walk(grid, zone.site().x(), zone.site().y());
        }
        for (int row = 0; row < 30; row++) {
            for (int column = 0; column < 40; column++) {
                cost += demand.row(row)[column] * walk(grid, 50 * column + 25, 1475 - 50 * row);
            }
        }
        assertThat(zoning.totalCost()).isCloseTo(cost, within(1e-6 * cost));
    }

    /** To the nearest street, by trying all. */
    private static double walk(List<Street> streets, double x, double y) {
        return streets.stream()
                .map(Street::line)
                .mapToDouble(line -> line.distance(line.getFactory().createPoint(new Coordinate(x, y))))
                .min()
                .orElseThrow();
    }
}
