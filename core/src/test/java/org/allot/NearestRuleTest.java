package org.allot;

import static org.allot.Grids.sites;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NearestRuleTest {
    private static final Travel DETOURS = Detours.round(Grids.wkt("LINESTRING (1000 0, 1000 1150)"));

    private static Zoning solve(List<Site> sites, Rule rule, boolean straight) {
        ZoningRequest request = Allot.zones(Grids.town(), sites).rule(rule);
        return (straight ? request : request.travel(DETOURS)).solve();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyLoadIsTheNearestDemandWhateverTheCapacity(boolean straight) {
        Zoning zoning =
                solve(sites(310, 420, 1e-3, 1520, 380, 5, 640, 1210, 1e4, 1730, 1330, 0), Rule.nearest(), straight);

        assertThat(zoning.zones())
                .allSatisfy(zone -> assertThat(zone.demand()).isCloseTo(zone.nearest(), within(1e-6)));
        assertThat(zoning.zones().subList(0, 3))
                .allSatisfy(zone -> assertThat(zone.weight().orElseThrow()).isZero());
        assertThat(zoning.meanCost().orElseThrow()).isCloseTo(zoning.nearestMeanCost(), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void sitesAtOneAddressDivideItsDemandByCapacity(boolean straight) {
        List<Zone> zones = solve(sites(610, 920, 1, 610, 920, 3, 1620, 380, 1), Rule.nearest(), straight)
                .zones();

        assertThat(zones.get(1).demand() / zones.get(0).demand()).isCloseTo(3, within(1e-5));
        assertThat(zones.get(2).demand()).isCloseTo(zones.get(2).nearest(), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLimitServesThoseWithinItOfAnySite(boolean straight) {
        List<Site> sites = sites(310, 420, 1, 1520, 380, 1, 640, 1210, 1);
        Zoning limited = solve(sites, Rule.nearestWithin(470), straight);
        double near = Allot.ask(solve(sites, Rule.nearest(), straight))
                .within(470)
                .solve()
                .within(0);

        assertThat(limited.served()).isCloseTo(near, within(2e-4 * near)).isLessThan(limited.demand());
        assertThat(limited.maxCost().orElseThrow()).isLessThanOrEqualTo(470);
        assertThat(limited.zones()).allSatisfy(zone -> assertThat(zone.weight()).hasValue(470));
    }
}
