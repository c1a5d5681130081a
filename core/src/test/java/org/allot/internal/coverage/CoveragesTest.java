package org.allot.internal.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.coverage.CoverageValidator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class CoveragesTest {
    @Test
    void sharedBordersAreDividedAlike() throws ParseException {
        List<MultiPolygon> moved = bent(0.3, "((0 0, 7 0, 3.1 9, 0 0))", "((7 0, 10 9, 3.1 9, 7 0))");
        assertThat(moved.get(0).getNumPoints()).isGreaterThan(80);
        assertThat(CoverageValidator.isValid(moved.toArray(new Geometry[0]))).isTrue();
        assertThat(moved.get(0).getArea()).isCloseTo(31.5, within(0.02));
    }

    @Test
    void aSliverThatTheMapTurnsInsideOutIsMended() throws ParseException {
        List<MultiPolygon> moved = bent(
                100,
                "((0 -5, 10 -5, 10 0, 0 0, 0 -5))",
                "((0 0, 10 0, 10 0.01, 5 0.01, 0 0.01, 0 0))",
                "((0 0.01, 5 0.01, 10 0.01, 10 5, 0 5, 0 0.01))");
        assertThat(moved).allMatch(Geometry::isValid);
        assertThat(CoverageValidator.isValid(moved.toArray(new Geometry[0]))).isTrue();
        assertThat(moved.stream().mapToDouble(Geometry::getArea).sum()).isCloseTo(100, within(1e-9));
    }

    private static List<MultiPolygon> bent(double longestSegment, String... polygons) throws ParseException {
        List<MultiPolygon> zones = new ArrayList<>();
        for (String polygon : polygons) {
            zones.add((MultiPolygon) new WKTReader().read("MULTIPOLYGON (" + polygon + ")"));
        }
        return Coverages.transform(zones, longestSegment, at -> new Coordinate(at.x, at.y + 0.02 * at.x * at.x));
    }
}
