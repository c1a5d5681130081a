package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
    private static final double NEVER_WORTH_LEAVING = 5000;

    private final DemandGrid town = Grids.town();

    @ParameterizedTest
    @CsvSource({
        "share, 1, 0",
        "share, 1, 0.15",
        "at-most, 1.2, 0",
        "at-most, 0.6, 0",
        "minimum, 1.3, 0.7",
        "within, 1.2, 600",
        "within, 0.5, 450"
    })
    void eachRuleCostsWhatALinearProgrammeFinds(String kind, double ratio, double option) {
        DemandGrid grid = Grids.of(8, 6, 250, (x, y) -> 9 * Math.rint(1 + x / 500 + (y > 1000 ? 4 : 0)));
        List<Site> sites = Grids.scattered(11, 4, ratio * grid.total()).stream()
                .map(site -> site.withMinimum(kind.equals("minimum") ? option * site.capacity() : 0))
                .toList();
        boolean share = kind.equals("share");
        Rule rule =
                share ? Rule.shareWithSlack(option) : kind.equals("within") ? Rule.atMostWithin(option) : Rule.atMost();
        double penalty = kind.equals("within") ? option : NEVER_WORTH_LEAVING;
        double[] low = sites.stream()
                .mapToDouble(site -> share ? site.capacity() * (1 - option) - 1e-7 : site.minimum())
                .toArray();
        double[] high = sites.stream()
                .mapToDouble(site -> site.capacity() * (share ? 1 + option : 1))
                .toArray();

        Zoning zoning = Audit.solved(grid, sites, rule);
        assertThat(zoning.totalCost() + penalty * zoning.unserved())
                .isCloseTo(
                        LinearProgramme.leastCost(grid, sites, low, high, penalty), within(0.003 * zoning.totalCost()));
    }

    @Test
    void ampleCapacityGivesTheNearestSite() {
        Zoning zoning = Audit.solved(town, Grids.scattered(1, 15, 50 * town.total()), Rule.atMost());
        assertThat(zoning.evaluations()).isEqualTo(1);
        for (Zone zone : zoning.zones()) {
            assertThat(zone.demand()).isCloseTo(zone.nearest(), within(1e-8));
            assertThat(zone.saving()).hasValue(0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 0.999, 0.9999999, 1, 1.0000001, 1.001, 1.1})
    void capacityNearTheDemandConvergesReadily(double ratio) {
        Zoning zoning = Audit.solved(town, Grids.scattered(4, 40, ratio * town.total()), Rule.atMost());
        assertThat(zoning.served()).isCloseTo(Math.min(1, ratio) * town.total(), within(2e-6 * town.total()));
        assertThat(zoning.evaluations()).isLessThan(60);
    }

    @Test
    void ceilingsHoldCloselyWhereOnlyFewCanBeServed() {
        Zoning zoning = Audit.solved(town, Grids.scattered(4, 40, 2e-4 * town.total()), Rule.atMost());
        assertThat(zoning.zones())
                .allSatisfy(zone -> assertThat(zone.load().orElseThrow()).isCloseTo(1, within(1e-4)));
    }

    @Test
    void shortCapacityServesADiscRoundALoneSite() {
        Zone zone = Audit.solved(Grids.of(10, 10, 100, (x, y) -> 1), Grids.sites(500, 500, 9 * Math.PI), Rule.atMost())
                .zones()
                .get(0);
        assertThat(zone.weight().orElseThrow()).isCloseTo(300, within(0.05));
        assertThat(zone.meanCost().orElseThrow()).isCloseTo(200, within(1e-3));
        assertThat(zone.saving()).isEmpty();
    }

    @Test
    void nobodyTravelsFartherThanAllowed() {
        Zoning zoning = Audit.solved(town, Grids.scattered(6, 12, town.total()), Rule.atMostWithin(300));
        assertThat(zoning.maxCost().orElseThrow()).isBetween(299.0, 300 + 1e-9);
    }

    @Test
    void sitesThatReachNoOneAreExplained() {
        Zoning some =
                Audit.solved(town, Grids.sites(600, 900, 50, 3000, 900, 50, 3000, 900, 9), Rule.atMostWithin(200));
        assertThat(some.warnings()).singleElement().asString().startsWith("Sites 2, 3 serve no one: within 200 m");
        assertThat(some.zones().get(1).weight()).hasValue(200);

        Zoning none = Audit.solved(town, Grids.sites(3000, 900, 50), Rule.atMostWithin(200));
        assertThat(none.warnings()).singleElement().asString().startsWith("No site has any demand within 200 m");
        assertThat(none.meanCost()).isEmpty();
        assertThat(none.unserved()).isEqualTo(town.total());
    }

    @Test
    void theUnservedGridAddsUpToTheUnservedDemand() {
        DemandGrid cut = town.within(Grids.wkt("POLYGON ((130 70, 1910 210, 1500 1430, 210 1320, 130 70))"));
        for (DemandGrid grid : List.of(town, cut)) {
            Zoning zoning = Audit.solved(grid, Grids.scattered(8, 9, 0.6 * grid.total()), Rule.atMost());
            assertThat(zoning.unservedGrid().total()).isCloseTo(zoning.unserved(), withinPercentage(1e-6));
            assertThat(Audit.solved(grid, Grids.scattered(8, 9, 1))
                            .unservedGrid()
                            .total())
                    .isZero();
        }
    }

    @Test
    void savingUnderShareIsWhatAUnitFromAllOthersSaves() {
        List<Site> sites = Grids.scattered(9, 8, town.total());
        Zoning before = exact(sites, Rule.share());
        for (Zone zone : before.zones()) {
            double others = 1 - 0.01 / (town.total() - zone.site().capacity());
            List<Site> moved = sites.stream()
                    .map(site -> site.withCapacity(
                            site.equals(zone.site()) ? site.capacity() + 0.01 : site.capacity() * others))
                    .toList();
            assertThat((before.totalCost() - exact(moved, Rule.share()).totalCost()) / 0.01)
                    .isCloseTo(zone.saving().orElseThrow(), within(1.0));
        }
    }

    @ParameterizedTest
    @CsvSource({"1.15, 0", "1.15, 500", "0.6, 500", "0.6, 100000"})
    void savingUnderCeilingsIsWhatAUnitOfCapacitySaves(double ratio, double limit) {
        Rule rule = limit > 0 ? Rule.atMostWithin(limit) : Rule.atMost();
        List<Site> sites = Grids.scattered(9, 8, ratio * town.total());
        Zoning before = exact(sites, rule);
        assertThat(before.zones()).anyMatch(zone -> zone.saving().orElseThrow() > 50);
        for (Zone zone : before.zones()) {
            Zoning after = exact(
                    sites.stream()
                            .map(site -> site.withCapacity(site.capacity() + (site.equals(zone.site()) ? 0.01 : 0)))
                            .toList(),
                    rule);
            double saved = before.totalCost() - after.totalCost() + limit * (before.unserved() - after.unserved());
            assertThat(saved / 0.01).isCloseTo(zone.saving().orElseThrow(), within(1.0));
        }
    }

    /** A band is a ceiling and a minimum, which can be moved for one site alone. */
    @Test
    void savingUnderSlackIsWhatShiftingTheBandSaves() {
        List<Site> sites = Grids.scattered(9, 8, town.total());
        Zoning before = exact(sites, Rule.shareWithSlack(0.2));
        assertThat(before.zones()).anyMatch(zone -> zone.saving().orElseThrow() < -50);
        for (Zone zone : before.zones()) {
            List<Site> shifted = new ArrayList<>();
            for (Site site : sites) {
                double shift = site.equals(zone.site()) ? 0.01 : 0;
                shifted.add(
                        site.withCapacity(1.2 * site.capacity() + shift).withMinimum(0.8 * site.capacity() + shift));
            }
            assertThat((before.totalCost() - exact(shifted, Rule.atMost()).totalCost()) / 0.01)
                    .isCloseTo(zone.saving().orElseThrow(), within(1.0));
        }
    }

    @Test
    void boundsThatCannotBeMetAreRefusedWithTheirSums() {
        DemandGrid grid = Grids.unitSquare(10);
        Site site = Site.at(0.5, 0.5).withCapacity(80).withMinimum(60);
        assertThatThrownBy(Allot.zones(grid, List.of(site, site)).rule(Rule.atMost())::solve)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("add up to 120, but the demand is only 100");
        assertThatThrownBy(
                        Allot.zones(grid, List.of(site, site.withCapacity(5))).rule(Rule.atMost())::solve)
                .hasMessageContaining("Site 2 has a minimum of 60 but a capacity of only 5");
        assertThatThrownBy(Allot.zones(grid, List.of(site)).rule(Rule.atMostWithin(1))::solve)
                .hasMessageContaining("Site 1 has a minimum, which only");
    }

    private Zoning exact(List<Site> sites, Rule rule) {
        return Allot.zones(town, sites).rule(rule).tolerance(1e-10).solve();
    }
}
