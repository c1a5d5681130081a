package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

class InvarianceTest {
    private final DemandGrid town = Grids.town();

    static Stream<AffineTransformation> motions() {
        return Stream.of(
                AffineTransformation.rotationInstance(Math.PI / 2),
                AffineTransformation.rotationInstance(0.7),
                AffineTransformation.reflectionInstance(1, 0),
                AffineTransformation.reflectionInstance(3, 1),
                AffineTransformation.translationInstance(4_300_000, -7_000_000),
                AffineTransformation.scaleInstance(1e-3, 1e-3),
                AffineTransformation.scaleInstance(500, 500));
    }

    /** To a millimetre, not to the bit: a border's last chord ends on the solver's box, which does not turn along. */
    @ParameterizedTest
    @MethodSource("motions")
    void zonesMoveWithTheirInputs(AffineTransformation motion) {
        double scale = Math.sqrt(Math.abs(motion.getDeterminant()));
        DemandGrid.Builder builder =
                DemandGrid.builder(20, 15, town.pixelToMap().compose(motion));
        IntStream.range(0, 15).forEach(row -> builder.row(row, town.row(row)));
        for (long seed = 0; seed < 3; seed++) {
            List<Site> sites = Grids.scattered(seed, 25, 1);
            List<Site> moved = new ArrayList<>();
            for (Site site : sites) {
                Coordinate at = motion.transform(new Coordinate(site.x(), site.y()), new Coordinate());
                moved.add(Site.at(at.x, at.y).withCapacity(site.capacity()));
            }
            List<Zone> before = Allot.zones(town, sites).tolerance(1e-9).solve().zones();
            List<Zone> after =
                    Allot.zones(builder.build(), moved).tolerance(1e-9).solve().zones();
            for (int i = 0; i < sites.size(); i++) {
                assertThat(after.get(i).totalCost() / scale)
                        .isCloseTo(before.get(i).totalCost(), withinPercentage(1e-3));
                assertThat(after.get(i).area() / scale / scale)
                        .isCloseTo(before.get(i).area(), withinPercentage(1e-3));
                assertThat(after.get(i).weight().orElseThrow() / scale)
                        .isCloseTo(before.get(i).weight().orElseThrow(), within(1e-3));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1.2})
    void neitherThreadsNorTheOrderOfSitesChangeABit(double capacity) {
        List<Site> sites = Grids.scattered(7, 700, capacity * town.total());
        List<Site> shuffled = new ArrayList<>(sites);
        Collections.shuffle(shuffled, new Random(1));
        List<Zone> plain =
                Allot.zones(town, sites).rule(Rule.atMost()).threads(1).solve().zones();
        for (Zone zone : Allot.zones(town, shuffled)
                .rule(Rule.atMost())
                .threads(5)
                .solve()
                .zones()) {
            Zone same = plain.get(sites.indexOf(zone.site()));
            assertThat(zone.geometry().equalsExact(same.geometry())).isTrue();
            assertThat(zone.totalCost()).isEqualTo(same.totalCost());
        }
    }
}
