package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Closings, goals and travel, on cases whose answers are plain. */
class ReplanningTest {
    /** 3 km by 300 m, with villages of 30 at x = 250, 20 at 1,050 and 10 at 2,750. */
    private static final DemandGrid VILLAGES =
            Grids.of(30, 3, 100, (x, y) -> y != 150 ? 0 : x == 250 ? 30 : x == 1050 ? 20 : x == 2750 ? 10 : 0);

    @Test
    void aClosedSiteKeepsItsPlaceAmongSitesThatWereClosedAlready() {
        List<Site> existing = Grids.sites(250, 150, 1, 600, 150, 0, 1900, 150, 1, 1050, 150, 1, 2750, 150, 1);

        Siting siting =
                Allot.locate(VILLAGES, existing).rule(Rule.nearest()).close(1).solve();

        assertThat(siting.closedSites()).containsExactly(2);
        assertThat(siting.newSites()).isEmpty();
        assertThat(siting.isGlobalOptimum()).isTrue();
        assertThat(siting.after().zones().stream().map(zone -> zone.site().capacity()))
                .containsExactly(1., 0., 0., 1., 1.);
    }

    @Test
    void theOnlySiteMayCloseIfANewOneOpens() {
        Siting siting = Allot.locate(VILLAGES, Grids.sites(2000, 150, 1), 3)
                .rule(Rule.nearest())
                .close(1)
                .starts(1)
                .solve();

        assertThat(siting.closedSites()).containsExactly(0);
        // The mean distance from a square's centre is 0.3826 of its side.
        assertThat(siting.after().meanCost().orElseThrow()).isCloseTo(38.26, within(0.05));
    }

    @Test
    void whereCapacityIsShortTheSmallestSiteCloses() {
        List<Site> existing = Grids.sites(250, 150, 5, 1900, 150, 20, 1050, 150, 10);

        assertThat(Allot.locate(VILLAGES, existing)
                        .rule(Rule.atMost())
                        .close(1)
                        .solve()
                        .closedSites())
                .containsExactly(0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aGoalThatCapacityJustMeetsTakesNoSiteMore(boolean limited) {
        Siting siting = Allot.locate(Grids.unitSquare(10), List.of())
                .rule(limited ? Rule.atMostWithin(0.5) : Rule.atMost())
                .capacity(30)
                .until(0.9)
                .starts(1)
                .solve();

        assertThat(siting.newSites()).hasSize(3);
        assertThat(siting.after().served()).isCloseTo(90, within(1e-3));
    }

    @Test
    void aGoalOfEveryoneFindsTheHamletThatASampleWouldMiss() {
        DemandGrid grid = Grids.of(30, 3, 100, (x, y) -> y != 150 ? 0 : x == 250 ? 1e5 : x == 2750 ? 1 : 0);

        Siting siting = Allot.locate(grid, List.of())
                .rule(Rule.nearestWithin(200))
                .until(1)
                .starts(1)
                .solve();

        assertThat(siting.newSites()).hasSize(2);
        assertThat(siting.after().unserved()).isCloseTo(0, within(1e-6));
    }

    @Test
    void aGoalThatIsMetAlreadyChangesNothing() {
        Siting siting = Allot.locate(VILLAGES, Grids.sites(250, 150, 1))
                .rule(Rule.nearestWithin(200))
                .until(0.5)
                .solve();

        assertThat(siting.newSites()).isEmpty();
        assertThat(siting.isGlobalOptimum()).isTrue();
        assertThat(siting.after().served()).isCloseTo(30, within(1e-6));
    }

    @Test
    void aGoalBeyondTheCandidatesIsRefusedWithTheMostThatTheyServe() {
        SitingRequest request = Allot.locate(VILLAGES, List.of())
                .rule(Rule.nearestWithin(200))
                .candidates(List.of(new Coordinate(250, 150), new Coordinate(1900, 150), new Coordinate(1050, 150)))
                .until(0.9);

        assertThatThrownBy(request::solve)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("54 of the demand (90 %)", "50 of the demand (83 %)", "with 2 new sites");
    }

    @Test
    void aCandidateWithMoreCapacityBeatsANearerOne() {
        Siting siting = Allot.locate(VILLAGES, List.of(), 1)
                .rule(Rule.atMostWithin(1000))
                .candidateSites(Grids.sites(650, 150, 0, 250, 150, 5, 500, 150, 40))
                .solve();

        assertThat(siting.chosenCandidates()).containsExactly(2);
        assertThat(siting.after().served()).isCloseTo(40, within(1e-3));
        assertThat(siting.warnings()).containsExactly("Without capacity, and not used: 1 of the 3 candidates.");
    }

    @Test
    void newSitesOnATerrainStandInTheVillages() {
        Siting siting = Allot.locate(VILLAGES, List.of(), 3)
                .rule(Rule.nearest())
                .travel(land(0, 0))
                .solve();

        assertThat(siting.newSites().stream().map(Site::x)).containsExactlyInAnyOrder(250., 1050., 2750.);
        assertThat(siting.after().totalCost()).isZero();
    }

    @Test
    void anIslandGetsASiteFirstAndLosesItLast() {
        Terrain strait = land(20, 24);
        List<Site> mainland = Grids.sites(650, 150, 1);

        Siting opened = Allot.locate(VILLAGES, mainland, 1).travel(strait).solve();
        Siting closed = Allot.locate(VILLAGES, Grids.sites(2950, 150, 1, 250, 150, 3, 1050, 150, 2))
                .travel(strait)
                .close(1)
                .solve();

        assertThat(opened.before().orElseThrow().unreachable()).isCloseTo(10, within(1e-9));
        assertThat(opened.newSites().get(0).x()).isEqualTo(2750);
        assertThat(closed.closedSites()).containsExactly(2);
    }

    @Test
    void aCandidateAtSeaIsLeftOutAndAGoalAtSeaRefused() {
        Terrain flooded = land(12, 30);
        List<Coordinate> plots = List.of(new Coordinate(2750, 150), new Coordinate(50, 50), new Coordinate(250, 150));

        Siting siting = Allot.locate(VILLAGES, List.of(), 1)
                .travel(flooded)
                .candidates(plots)
                .solve();

        assertThat(siting.chosenCandidates()).containsExactly(2);
        assertThat(siting.warnings().get(0)).contains("not used: 1 of the 3 candidates");
        assertThatThrownBy(Allot.locate(VILLAGES, List.of(), 3).travel(flooded).candidates(plots)::solve)
                .hasMessageContainingAll("for 3 there are 2", "no open ground");
        assertThatThrownBy(Allot.locate(VILLAGES, List.of())
                        .travel(flooded)
                        .rule(Rule.nearestWithin(5))
                        .until(0.9)::solve)
                .hasMessageContaining("10 of the demand (17 %) is on closed ground");
    }

    @Test
    void theChoiceDoesNotDependOnTheThreads() {
        SitingRequest request =
                Allot.locate(Grids.town(), Grids.scattered(1, 6, 6), 1).close(1).starts(1);

        Siting one = request.threads(1).solve();
        Siting three = request.threads(3).solve();

        assertThat(three.closedSites()).isEqualTo(one.closedSites());
        assertThat(three.newSites()).hasToString(one.newSites().toString());
    }

    @Test
    void refusesRequestsWithoutAnAnswer() {
        List<Site> two = Grids.sites(250, 150, 1, 1050, 150, 1);

        assertThatThrownBy(Allot.locate(VILLAGES, two)::solve).hasMessageContaining("Ask for a number");
        assertThatThrownBy(Allot.locate(VILLAGES, two).close(2)::solve).hasMessageContaining("unless a new one opens");
        assertThatThrownBy(Allot.locate(VILLAGES, two, 1).close(3)::solve).hasMessageContaining("are 2 open sites");
        assertThatThrownBy(Allot.locate(VILLAGES, two, 1).until(0.5)::solve).hasMessageContaining("not for both");
        assertThatThrownBy(Allot.locate(VILLAGES, two).until(0.5)::solve).hasMessageContaining("serves everyone");
        assertThatThrownBy(() -> Allot.locate(VILLAGES, two).until(90)).hasMessageContaining("at most 1");
    }

    /** Under the villages, with water from one column up to another. */
    private static Terrain land(int shore, int farShore) {
        Terrain.Builder terrain = Terrain.builder(30, 3, new AffineTransformation(100, 0, 0, 0, -100, 300));
        double[] paces = IntStream.range(0, 30)
                .mapToDouble(column -> column >= shore && column < farShore ? 0 : 0.01)
                .toArray();
        IntStream.range(0, 3).forEach(row -> terrain.row(row, paces));
        return terrain.build();
    }
}
