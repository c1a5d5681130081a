package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.coverage.CoverageValidator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Straight borders against the stepped ones that they stand for. */
class StraighteningTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int SIDE = 1200;

    static IntStream seeds() {
        return IntStream.range(0, 8);
    }

    private static Street street(double x, double y, double otherX, double otherY) {
        return new Street(
                FACTORY.createLineString(new Coordinate[] {new Coordinate(x, y), new Coordinate(otherX, otherY)}), 5);
    }

    private static Streets slantingGrid() {
        List<Street> lines = new ArrayList<>();
        for (int at = -400; at < SIDE + 400; at += 170) {
            lines.add(street(at, -50, at + 400, SIDE + 50));
            lines.add(street(at, -50, at + 170, -50));
            lines.add(street(at + 400, SIDE + 50, at + 570, SIDE + 50));
        }
        return Streets.of(lines);
    }

    @Test
    void theBorderBetweenTwoSlantingStreetsIsOneLine() {
        Streets streets = Streets.of(List.of(street(-200, 0, 1000, 1200), street(150, 0, 1350, 1200)));
        Zoning zoning = Allot.zones(Grids.of(24, 24, 50, (x, y) -> 1), List.of(Site.at(400, 600), Site.at(750, 600)))
                .travel(streets)
                .solve();
        // The stairs have 48 corners.
        assertThat(zoning.zones().get(0).geometry().getNumPoints()).isLessThan(10);
    }

    @Test
    void aSiteChangesNoZoneThatItsOwnDoesNotTouch() {
        DemandGrid demand = Grids.of(24, 24, 50, (x, y) -> 1 + x % 7);
        List<Site> sites = Grids.scattered(3, 12, 1).stream()
                .map(site -> Site.at(site.x() % SIDE, site.y() % SIDE))
                .toList();
        List<Zone> all = Allot.zones(demand, sites)
                .rule(Rule.nearest())
                .travel(slantingGrid())
                .solve()
                .zones();
        List<Zone> fewer = Allot.zones(demand, sites.subList(1, 12))
                .rule(Rule.nearest())
                .travel(slantingGrid())
                .solve()
                .zones();
        assertThat(IntStream.range(1, 12)
                        .filter(i -> all.get(i).geometry().distance(all.get(0).geometry()) > 100))
                .isNotEmpty()
                .allMatch(
                        i -> all.get(i).geometry().equalsExact(fewer.get(i - 1).geometry()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void zonesKeepTheirDemandTheirCentresAndTheirParts(int seed) {
        Random random = new Random(seed);
        int pixel = new int[] {30, 50, 80, 100}[seed % 4];
        DemandGrid demand = Grids.of(SIDE / pixel, SIDE / pixel, pixel, (x, y) -> Math.max(0, random.nextInt(12) - 3));
        List<Site> sites = IntStream.range(0, 7)
                .mapToObj(i -> Site.at(random.nextDouble(SIDE), random.nextDouble(SIDE))
                        .withCapacity(demand.total() / 6))
                .toList();
        Rule rule = seed % 3 == 0 ? Rule.atMostWithin(9) : Rule.share();
        Streets streets = slantingGrid();
        Zoning straight = Allot.zones(demand, sites).rule(rule).travel(streets).solve();
        Zoning stepped = Allot.zones(demand, sites)
                .rule(rule)
                .travel(streets.withSteppedBorders())
                .solve();

        Geometry[] zones = straight.zones().stream().map(Zone::geometry).toArray(Geometry[]::new);
        assertThat(CoverageValidator.isValid(zones)).isTrue();
        assertThat(corners(straight)).isLessThan(corners(stepped));
        for (int i = 0; i < zones.length; i++) {
            Zone cells = stepped.zones().get(i);
            assertThat(zones[i].isValid()).isTrue();
            assertThat(zones[i].getNumGeometries()).isEqualTo(cells.geometry().getNumGeometries());
            assertThat(overlaid(zones[i], demand, pixel)).isCloseTo(cells.demand(), within(1e-6));
            assertThat(centresIn(zones[i])).isEqualTo(centresIn(cells.geometry()));
        }
        assertThat(Allot.ask(straight).within(5).solve().within(0))
                .isCloseTo(Allot.ask(stepped).within(5).solve().within(0), within(1e-9));
    }

    private static int corners(Zoning zoning) {
        return zoning.zones().stream()
                .mapToInt(zone -> zone.geometry().getNumPoints())
                .sum();
    }

    private static List<Geometry> centresIn(Geometry zone) {
        return IntStream.range(0, 24 * 24)
                .mapToObj(cell -> new Coordinate(25 + 50 * (cell % 24), 25 + 50 * Math.floor(cell / 24.0)))
                .<Geometry>map(FACTORY::createPoint)
                .filter(zone::intersects)
                .toList();
    }

    private static double overlaid(Geometry zone, DemandGrid demand, double pixel) {
        double sum = 0;
        for (int row = 0; row < SIDE / pixel; row++) {
            double[] counts = demand.row(row);
            for (int column = 0; column < counts.length; column++) {
                Geometry square = FACTORY.toGeometry(new Envelope(
                        column * pixel, (column + 1) * pixel, SIDE - (row + 1) * pixel, SIDE - row * pixel));
                if (zone.intersects(square)) {
                    sum += counts[column]
                            * OverlayNGRobust.overlay(zone, square, OverlayNG.INTERSECTION)
                                    .getArea();
                }
            }
        }
        return sum / pixel / pixel;
    }
}
