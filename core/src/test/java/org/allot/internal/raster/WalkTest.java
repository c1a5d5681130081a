package org.allot.internal.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.allot.Projection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

class WalkTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int WIDTH = 70;
    private static final int HEIGHT = 4;

    /** Triangles reach beyond the raster, and on the lattice they run along pixel edges and through corners. */
    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void theWalkCountsWhatAnOverlayWithEachPixelCounts(boolean withArea, boolean onLattice) {
        Random random = new Random(1);
        RunningSums.Builder rows = new RunningSums.Builder(WIDTH, HEIGHT);
        for (int row = 0; row < HEIGHT; row++) {
            rows.set(row, random.doubles(WIDTH).map(u -> Math.max(0, u - 0.4)).toArray());
        }
        Demand whole = new Demand(rows.build(), new AffineTransformation(), Projection.METRES);
        Geometry centre = FACTORY.createLineString(new Coordinate[] {new Coordinate(3, 1.2), new Coordinate(66, 2.9)});
        Demand demand = withArea ? whole.within(centre.buffer(1.6).difference(centre.buffer(0.2))) : whole;
        Walk walk = new Walk(demand);
        for (int trial = 0; trial < 40; trial++) {
            Coordinate[] ring = new Coordinate[4];
            for (int i = 0; i < 3; i++) {
                double x = random.nextDouble(-15, WIDTH + 15);
                double y = random.nextDouble(-2, HEIGHT + 2);
                ring[i] = onLattice ? new Coordinate(10 * Math.rint(x / 10), Math.rint(y)) : new Coordinate(x, y);
            }
            ring[3] = ring[0];
            double counted = 0;
            for (int i = 0; i < 3; i++) {
                counted += walk.flux(ring[i].x, ring[i].y, ring[i + 1].x, ring[i + 1].y);
            }
            int sign = Orientation.index(ring[0], ring[1], ring[2]);
            double expected = sign == 0 ? 0 : sign * overlay(demand, FACTORY.createPolygon(ring));
            assertThat(counted).isCloseTo(expected, within(1e-10));
        }
    }

    private static double overlay(Demand demand, Geometry triangle) {
        Geometry inside = triangle.intersection(demand.outline()).buffer(0);
        double sum = 0;
        for (int row = 0; row < HEIGHT; row++) {
            for (int column = 0; column < WIDTH; column++) {
                Geometry pixel = FACTORY.toGeometry(new Envelope(column, column + 1, row, row + 1));
                double count = demand.counts().at(row).countAt(column);
                sum += count == 0 ? 0 : count * inside.intersection(pixel).getArea();
            }
        }
        return sum;
    }
}
