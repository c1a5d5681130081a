package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** Layouts on which geometric code tends to break. The audit checks coverage, loads and owners of each. */
class LayoutsTest {
    private static final DemandGrid EVEN = Grids.of(12, 12, 100, (x, y) -> 1);

    @Test
    void oneSiteHasTheWholeRaster() {
        Zone zone = Audit.solved(EVEN, Grids.sites(300, 400, 7)).zones().get(0);
        assertThat(zone.geometry().equalsTopo(Grids.wkt("POLYGON ((0 0, 1200 0, 1200 1200, 0 1200, 0 0))")))
                .isTrue();
        assertThat(zone.saving()).isEmpty();
    }

    @Test
    void twoUnequalSitesShareAHyperbola() {
        List<Zone> zones =
                Audit.solved(EVEN, Grids.sites(300, 600, 1, 900, 600, 3)).zones();
        double lead =
                zones.get(1).weight().orElseThrow() - zones.get(0).weight().orElseThrow();
        assertThat(Stream.of(zones.get(0).geometry().getCoordinates())
                        .filter(at -> at.x > 0 && at.y > 0 && at.y < 1200))
                .hasSizeGreaterThan(10)
                .allSatisfy(at -> assertThat(Math.hypot(at.x - 900, at.y - 600) - Math.hypot(at.x - 300, at.y - 600))
                        .isCloseTo(lead, within(1e-6)));
    }

    static Stream<List<Site>> awkwardLayouts() {
        return Stream.of(
                layout(9, i -> Site.at(100 + 120 * i, 600)),
                layout(9, i -> Site.at(100 + 120 * i, 100 + 120 * i).withCapacity(1 + i)),
                layout(36, i -> Site.at(100 + 200 * (i % 6), 100 + 200 * Math.floorDiv(i, 6))),
                layout(
                        24,
                        i -> Site.at(600 + 400 * Math.cos(i * Math.PI / 12), 600 + 400 * Math.sin(i * Math.PI / 12))),
                Grids.sites(300, 400, 1, 900, 400, 1, 900, 800, 1, 300, 800, 1),
                Grids.sites(0, 0, 1, 1200, 0, 1, 1200, 1200, 1, 0, 1200, 1),
                Grids.sites(0, 600, 1, 600, 0, 2, 1200, 300, 1, 500, 1200, 3, 400, 400, 1),
                Grids.sites(-900, 600, 1, 600, 2500, 2, 1300, -100, 1, 500, 500, 1, -950, 600, 1),
                Grids.sites(-100, 600, 1e-3, 100, 600, 1),
                layout(12, i -> Site.at(97 * i % 1200, 331 * i % 1200).withCapacity(Math.pow(10, i % 6))));
    }

    @ParameterizedTest
    @MethodSource("awkwardLayouts")
    void awkwardLayoutsAreExact(List<Site> sites) {
        assertThat(Audit.solved(EVEN, sites).misassigned()).isLessThan(1e-6);
        assertThat(Audit.solved(Grids.town(), sites).misassigned()).isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-13, 1e-11, 1e-9, 1e-8, 3e-8, 1e-7, 1e-6, 1e-4})
    void fourSitesNearlyOnACircle(double off) {
        List<Site> sites = Grids.sites(300, 300, 1, 900, 300, 1, 900 + off, 900 + off, 1, 300, 900, 1);
        assertThat(Audit.solved(EVEN, sites).zones())
                .allSatisfy(zone -> assertThat(zone.area()).isCloseTo(360_000, within(1.0)));
    }

    @Test
    void twoSitesHalfAMetreApartAtCoordinatesInTheMillions() {
        DemandGrid grid = DemandGrid.of(new double[][] {{1, 2, 3}, {4, 0, 6}, {7, 8, 9}}, 4_300_000, 6_203_000, 1000);
        List<Site> sites = Grids.sites(4_301_200, 6_201_700, 1, 4_301_200.5, 6_201_700, 4, 4_302_500, 6_200_100, 5);
        assertThat(Audit.solved(grid, sites).zones().get(0).demand()).isCloseTo(4, within(1e-4));
    }

    @Test
    void sitesAtOneAddressEachGetAWedge() {
        DemandGrid town = Grids.town();
        Zoning shared =
                Audit.solved(town, Grids.sites(600, 900, 1, 1500, 400, 2, 600, 900, 3, 600, 900, 0.01, 1500, 400, 2));
        Zoning merged = Audit.solved(town, Grids.sites(600, 900, 4.01, 1500, 400, 4));
        assertThat(shared.totalCost()).isCloseTo(merged.totalCost(), withinPercentage(1e-4));
        for (Zone zone : shared.zones()) {
            assertThat(zone.demand())
                    .isCloseTo(town.total() * zone.site().capacity() / 8.01, within(1e-6 * town.total()));
            assertThat(zone.geometry().getCoordinates())
                    .anyMatch(at -> at.equals2D(
                            new Coordinate(zone.site().x(), zone.site().y()), 1e-9));
        }
    }

    @Test
    void aSiteThatIsDueNothingLeavesItsWholeAddressToTheOther() {
        List<Site> sites = List.of(
                Site.at(100, 100).withCapacity(90).withMinimum(80),
                Site.at(100, 100).withCapacity(50),
                Site.at(600, 600).withCapacity(200));
        List<Zone> zones = Audit.solved(EVEN, sites, Rule.atMost()).zones();
        assertThat(zones.get(0).demand()).isCloseTo(80, within(1e-3));
        assertThat(zones.get(1).demand()).isCloseTo(0, within(1e-3));
    }

    @Test
    void sharesOverTenDecadesAreEachMet() {
        List<Site> sites = layout(
                11, i -> Site.at(50 + 397 * i % 1100, 50 + 331 * i % 1100).withCapacity(Math.pow(10, -i)));
        for (Zone zone : Allot.zones(EVEN, sites).tolerance(1e-9).solve().zones()) {
            assertThat(zone.demand()).isCloseTo(144 * 0.9 * zone.site().capacity(), within(144 * 2e-9));
        }
    }

    /** Steps that only halve a needle's load take more than twenty evaluations here. */
    @Test
    void tinyCapacitiesHoldNobodyUp() {
        List<Site> sites = new ArrayList<>(Grids.scattered(2, 30, 30));
        for (int i = 0; i < sites.size(); i += 5) {
            sites.set(i, sites.get(i).withCapacity(1e-5));
        }
        Zoning zoning = Allot.zones(Grids.town(), sites).tolerance(1e-8).solve();
        assertThat(zoning.evaluations()).isLessThan(16);
    }

    @Test
    void aDistantNormalIsReachedInSixtyEvaluations() {
        List<Site> sites = Allot.quantize(Grids.normal(2.2, 0), 100).solve().points();
        assertThat(Allot.zones(Grids.normal(0.8, 0), sites).solve().evaluations())
                .isLessThanOrEqualTo(60);
    }

    @Test
    void aClosedSiteKeepsItsRowAndChangesNothing() {
        Zoning zoning = Audit.solved(EVEN, Grids.sites(300, 600, 1, 500, 500, 0, 900, 600, 1));
        Zone closed = zoning.zones().get(1);
        assertThat(closed.geometry().isEmpty()).isTrue();
        assertThat(List.of(closed.weight(), closed.load(), closed.meanCost(), closed.saving()))
                .allMatch(value -> value.isEmpty());
        assertThat(zoning.zones().get(0).nearest()).isCloseTo(72, within(1e-9));
    }

    @Test
    void aPixelMayHoldMoreThanASitesShare() {
        DemandGrid tower = Grids.of(20, 15, 100, (x, y) -> x == 750 && y == 650 ? 3000 : 1);
        assertThat(Audit.solved(tower, Grids.scattered(1, 10, 1)).served()).isEqualTo(3299);
    }

    @Test
    void islandsAreServedAcrossEmptyLand() {
        DemandGrid islands = Grids.of(20, 15, 100, (x, y) -> x < 300 && y < 300 ? 9 : x > 1700 && y > 1200 ? 1 : 0);
        assertThat(Audit.solved(islands, Grids.scattered(2, 12, 1)).served()).isEqualTo(90);
    }

    @Test
    void aSinglePopulatedPixelIsDividedBetweenAll() {
        DemandGrid one = Grids.of(20, 15, 100, (x, y) -> x == 1250 && y == 350 ? 100 : 0);
        assertThat(Audit.solved(one, Grids.scattered(3, 20, 1)).zones()).allMatch(zone -> zone.demand() > 1);
    }

    private static List<Site> layout(int count, IntFunction<Site> site) {
        return IntStream.range(0, count).mapToObj(site).toList();
    }
}
