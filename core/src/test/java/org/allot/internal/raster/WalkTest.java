package org.allot.internal.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.allot.Projection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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

    /** Segments of less than a pixel never leap. On the lattice, the long ones run along tiles and through their corners. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void leapsOverEmptyTilesChangeNothing(boolean onLattice) {
        Random random = new Random(2);
        int width = 5 * Tiles.SIDE;
        int height = 4 * Tiles.SIDE + 7;
        RunningSums.Builder rows = new RunningSums.Builder(width, height);
        for (int row = 0; row < height; row++) {
            double[] counts = new double[width];
            for (int column = 0; column < width; column++) {
                counts[column] = (row / Tiles.SIDE + column / Tiles.SIDE) % 3 == 0 ? random.nextInt(3) : 0;
            }
            rows.set(row, counts);
        }
        Walk walk = new Walk(new Demand(rows.build(), new AffineTransformation(), Projection.METRES));
        for (int trial = 0; trial < 300; trial++) {
            double[] ends = random.doubles(4, -20, width + 20)
                    .map(at -> onLattice ? 16 * Math.rint(at / 16) : at)
                    .toArray();
            double dx = (ends[2] - ends[0]) / 512;
            double dy = (ends[3] - ends[1]) / 512;
            double flux = 0;
            double density = 0;
            for (int i = 0; i < 512; i++) {
                flux += walk.flux(ends[0] + i * dx, ends[1] + i * dy, ends[0] + (i + 1) * dx, ends[1] + (i + 1) * dy);
                density += walk.density() / 512;
            }

            assertThat(walk.flux(ends[0], ends[1], ends[2], ends[3])).isCloseTo(flux, within(1e-8));
            // Along the raster's edge, the density is that of either side.
            if ((ends[0] != 0 || dx != 0) && (ends[1] != 0 || dy != 0)) {
                assertThat(walk.density()).isCloseTo(density, within(1e-10));
            }
        }
    }

    private static double overlay(Demand demand, Geometry triangle) {
        Geometry inside = triangle.intersection(demand.outline()).buffer(0);
        double sum = 0;
        for (int row = 0; row < HEIGHT; row++) {
            for (int column = 0; column < WIDTH; column++) {
                Geometry pixel = FACTORY.toGeometry(new Envelope(column, column + 1, row, row + 1));
                double count = demand.counts().countAt(row, column);
                sum += count == 0 ? 0 : count * inside.intersection(pixel).getArea();
            }
        }
        return sum;
    }
}
