package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.coverage.CoverageValidator;
import org.locationtech.jts.geom.Geometry;

class ServeMostTest {
    /** Two houses of ten on a road. The western one can reach only the site beside the eastern one. */
    private static ZoningRequest road(boolean onCells, double westernPlaces, double easternPlaces) {
        double[][] row = new double[1][21];
        row[0][0] = 10;
        row[0][10] = 10;
        return way(
                Allot.zones(DemandGrid.of(row, 0, 10, 10), Grids.sites(95, 5, westernPlaces, 195, 5, easternPlaces)),
                onCells);
    }

    private static ZoningRequest way(ZoningRequest request, boolean onCells) {
        return onCells ? request.travel(Detours.round(Grids.wkt("LINESTRING EMPTY"))) : request;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void someTravelFartherSoThatAllAreServed(boolean onCells) {
        Zoning plain = road(onCells, 10, 10).rule(Rule.atMostWithin(100)).solve();
        Zoning most = road(onCells, 10, 10).rule(Rule.servingMostWithin(100)).solve();

        assertThat(plain.served()).isCloseTo(10, within(1e-4));
        assertThat(plain.couldServeMore()).isTrue();
        assertThat(most.served()).isCloseTo(20, within(1e-9));
        assertThat(most.meanCost().orElseThrow()).isCloseTo(90, within(0.1));
        assertThat(most.couldServeMore()).isFalse();
        assertThat(most.zones())
                .allMatch(zone -> zone.weight().isEmpty() && zone.saving().isEmpty());
        assertThat(plain.zones()).allMatch(zone -> zone.gain().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPlaceGainsOnlyWhereItReachesTheUnserved(boolean onCells) {
        Rule most = Rule.servingMostWithin(100);

        assertThat(road(onCells, 12, 4).rule(most).solve().zones())
                .extracting(zone -> zone.gain().orElseThrow())
                .containsExactly(1.0, 1.0);
        assertThat(road(onCells, 6, 15).rule(most).solve().zones())
                .extracting(zone -> zone.gain().orElseThrow())
                .containsExactly(1.0, 0.0);
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("soak", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theHintComesJustWhenMoreCanBeServed(long seed) {
        Random random = new Random(seed);
        DemandGrid grid = Grids.of(30, 30, 10, (x, y) -> random.nextInt(3));
        List<Site> sites = IntStream.range(0, 4)
                .mapToObj(i ->
                        Site.at(random.nextDouble(300), random.nextDouble(300)).withCapacity(random.nextInt(30, 250)))
                .toList();
        boolean onCells = seed % 2 == 0;
        ZoningRequest request = way(Allot.zones(grid, sites), onCells);

        Zoning plain = request.rule(Rule.atMostWithin(85)).solve();
        Zoning most = request.rule(Rule.servingMostWithin(85)).solve();

        // Straight lines serve the most on cells, which are a little off the circles.
        double rounding = onCells ? 1e-6 : 0.003 * plain.served();
        double more = most.served() - plain.served();
        assertThat(more).isGreaterThan(-rounding);
        if (onCells || more > rounding) {
            assertThat(plain.couldServeMore()).isEqualTo(more > rounding);
        }
        assertThat(most.zones())
                .allMatch(zone -> zone.demand() <= zone.site().capacity()
                        && zone.maxCost().orElse(0) <= 85);
        assertThat(CoverageValidator.isValid(
                        most.zones().stream().map(Zone::geometry).toArray(Geometry[]::new)))
                .isTrue();
    }

    @Test
    void emptyPlacesOutOfReachGiveNoHint() {
        assertThat(road(false, 10, 10).rule(Rule.atMostWithin(60)).solve().couldServeMore())
                .isFalse();
        assertThat(road(false, 5, 20).rule(Rule.atMostWithin(80)).solve().couldServeMore())
                .isFalse();
    }

    @Test
    void straightLinesSayThatTheyUseCells() {
        assertThat(road(false, 10, 10).rule(Rule.servingMostWithin(150)).solve().warnings())
                .singleElement()
                .asString()
                .contains("cells of 5 m");
    }

    @Test
    void theSearchForSitesRefusesIt() {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(
                        () -> Allot.locate(Grids.unitSquare(2), List.of(), 1).rule(Rule.servingMostWithin(1)));
    }
}
