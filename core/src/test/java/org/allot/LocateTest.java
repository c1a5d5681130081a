package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

class LocateTest {
    private static final DemandGrid TOWN = Grids.town();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void fourSitesOnASquareLandOnTheQuadrantsCentres(long seed) {
        Siting siting =
                Allot.locate(Grids.unitSquare(10), List.of(), 4).seed(seed).solve();

        assertThat(siting.before()).isEmpty();
        assertThat(siting.isGlobalOptimum()).isFalse();
        assertThat(siting.newSites().stream().map(site -> (site.x() < 0.5) + " " + (site.y() < 0.5)))
                .doesNotHaveDuplicates();
        for (Site site : siting.newSites()) {
            assertThat(Math.abs(site.x() - 0.5)).isCloseTo(0.25, within(1e-3));
            assertThat(Math.abs(site.y() - 0.5)).isCloseTo(0.25, within(1e-3));
        }
    }

    @Test
    void oneSiteGoesToTheMedianAndNotTheMean() {
        DemandGrid villages = Grids.of(30, 3, 100, (x, y) -> y != 150 ? 0 : x == 250 ? 3 : x == 2750 ? 1 : 0);

        Site site = Allot.locate(villages, List.of(), 1).solve().newSites().get(0);

        assertThat(site.x()).isBetween(250.0, 300.0);
        assertThat(site.y()).isCloseTo(150, within(0.5));
    }

    static Stream<Arguments> rules() {
        return Stream.of(
                Arguments.of(Rule.share(), 1.0),
                Arguments.of(Rule.shareWithSlack(0.2), 1.0),
                Arguments.of(Rule.atMost(), 1.1),
                Arguments.of(Rule.atMost(), 0.5),
                Arguments.of(Rule.atMostWithin(300), 1.1));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void neitherANudgeNorARandomLayoutIsBetter(Rule rule, double supply) {
        List<Site> existing = Grids.scattered(5, 6, 0.75 * supply * TOWN.total());
        double capacity = 0.125 * supply * TOWN.total();

        Siting siting =
                Allot.locate(TOWN, existing, 2).capacity(capacity).rule(rule).solve();

        assertThat(siting.after().zones().stream().map(Zone::site)).startsWith(existing.toArray(Site[]::new));
        assertThat(siting.before().orElseThrow().totalCost())
                .isEqualTo(Allot.zones(TOWN, existing).rule(rule).solve().totalCost());
        List<Coordinate> found = Positions.of(siting.newSites());
        Random random = new Random(1);
        for (int i = 0; i < 8; i++) {
            List<Coordinate> nudged = new ArrayList<>(found);
            nudged.set(i / 4, Angle.project(found.get(i / 4), i * Math.PI / 2, 15));
            for (List<Coordinate> other : List.of(nudged, anywhere(random, 2))) {
                assertThat(cost(existing, other, capacity, rule)).isGreaterThan(cost(siting.after(), rule));
            }
        }
    }

    @Test
    void withAGreatestDistanceTheNewSiteGoesWherePeopleAreLeftOut() {
        DemandGrid grid = Grids.of(60, 10, 100, (x, y) -> x < 1000 ? 10 : x > 5500 && y < 500 ? 10 : 0);

        Siting siting = Allot.locate(grid, Grids.sites(500, 500, 2000), 1)
                .capacity(2000)
                .rule(Rule.atMostWithin(1000))
                .solve();

        assertThat(siting.before().orElseThrow().unserved()).isCloseTo(250, within(1e-6));
        assertThat(siting.after().unserved()).isCloseTo(0, within(1e-6));
        assertThat(siting.newSites().get(0).x()).isCloseTo(5750, within(2.0));
    }

    @Test
    void staysInsideTheAreaThoughTheMedianLiesInItsHole() {
        Geometry ring = Grids.wkt("POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0), (.23 .23, .77 .23, .77 .77, .23 .77, .23 .23))");

        Site site = Allot.locate(Grids.unitSquare(20).within(ring), List.of(), 1)
                .solve()
                .newSites()
                .get(0);

        Point point = ring.getFactory().createPoint(new Coordinate(site.x(), site.y()));
        assertThat(ring.contains(point)).isTrue();
        assertThat(point.getCoordinate().distance(new Coordinate(0.5, 0.5))).isCloseTo(0.27, within(0.005));
    }

    @Test
    void triesEveryChoiceAmongFewCandidates() {
        List<Site> existing = Grids.scattered(2, 3, 3);
        List<Coordinate> plots = anywhere(new Random(3), 6);
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < plots.size(); i++) {
            for (int j = 0; j < i; j++) {
                best = Math.min(best, cost(existing, List.of(plots.get(i), plots.get(j)), 1, Rule.share()));
            }
        }

        Siting siting = Allot.locate(TOWN, existing, 2).candidates(plots).solve();

        assertThat(siting.isGlobalOptimum()).isTrue();
        assertThat(siting.after().totalCost()).isCloseTo(best, withinPercentage(1e-3));
    }

    @Test
    void findsTheBestAmongManyCandidates() {
        List<Coordinate> centres = Positions.of(Grids.sites(.25, .25, 1, .25, .75, 1, .75, .25, 1, .75, .75, 1));
        List<Coordinate> plots = new ArrayList<>(centres);
        Random random = new Random(4);
        while (plots.size() < 60) {
            plots.add(new Coordinate(random.nextDouble(), random.nextDouble()));
        }

        Siting siting = Allot.locate(Grids.unitSquare(10), List.of(), 4)
                .candidates(plots)
                .solve();

        assertThat(siting.isGlobalOptimum()).isFalse();
        assertThat(Positions.of(siting.newSites())).containsExactlyInAnyOrderElementsOf(centres);
    }

    @Test
    void leavesOutCandidatesOutsideTheAreaAndSaysSo() {
        DemandGrid west = Grids.unitSquare(10).within(Grids.wkt("POLYGON ((0 0, .5 0, .5 1, 0 1, 0 0))"));
        List<Coordinate> plots =
                List.of(new Coordinate(0.51, 0.5), new Coordinate(0.01, 0.01), new Coordinate(0.01, 0.01));

        Siting siting = Allot.locate(west, List.of(), 1).candidates(plots).solve();

        assertThat(Positions.of(siting.newSites())).containsExactly(plots.get(1));
        assertThat(siting.warnings()).singleElement().asString().contains("1 of the 3 candidates");
        assertThatThrownBy(
                        () -> Allot.locate(west, List.of(), 2).candidates(plots).solve())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("for 2 there is 1 with different positions inside the study area");
    }

    @Test
    void refusesImpossibleRequests() {
        assertThatThrownBy(() -> Allot.locate(TOWN, List.of(), 0)).hasMessageContaining("new sites is 0");
        assertThatThrownBy(() -> Allot.locate(TOWN, List.of(), 1).capacity(0)).hasMessageContaining("more than 0");
        assertThatThrownBy(() ->
                        Allot.locate(TOWN, List.of(), 1).candidates(List.of()).solve())
                .hasMessageContaining("there are 0");
    }

    private static List<Coordinate> anywhere(Random random, int count) {
        return Stream.generate(() -> new Coordinate(random.nextDouble(2000), random.nextDouble(1500)))
                .limit(count)
                .toList();
    }

    private static double cost(List<Site> existing, List<Coordinate> added, double capacity, Rule rule) {
        List<Site> all = new ArrayList<>(existing);
        all.addAll(Positions.sites(added, capacity));
        return cost(Allot.zones(TOWN, all).rule(rule).solve(), rule);
    }

    private static double cost(Zoning zoning, Rule rule) {
        return zoning.totalCost() + (Double.isFinite(rule.maxDistance()) ? rule.maxDistance() * zoning.unserved() : 0);
    }
}
