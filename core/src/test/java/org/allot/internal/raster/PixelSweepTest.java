package org.allot.internal.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class PixelSweepTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int WIDTH = 7;
    private static final int HEIGHT = 5;

    /** Shapes have holes and parts, and leave the raster. On a coarse lattice they follow sides and cross corners. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5, 1e-9})
    void eachPixelGetsWhatAnOverlayGivesIt(double lattice) {
        Random random = new Random(5);
        RunningSums.Builder rows = new RunningSums.Builder(WIDTH, HEIGHT);
        for (int row = 0; row < HEIGHT; row++) {
            rows.set(row, random.doubles(WIDTH, 1, 2).toArray());
        }
        PixelSweep sweep = new PixelSweep(rows.build());
        for (int trial = 0; trial < 60; trial++) {
            Geometry shape = hull(random, lattice, 9);
            for (double size : new double[] {3, 2, 0.4}) {
                shape = polygons(OverlayNGRobust.overlay(shape, hull(random, lattice, size), OverlayNG.SYMDIFFERENCE));
            }
            Moments swept = new Moments();
            sweep.sweep(shape, new AffineTransformation(), swept);
            for (int row = 0; row < HEIGHT; row++) {
                for (int column = 0; column < WIDTH; column++) {
                    Geometry pixel = FACTORY.toGeometry(new Envelope(column, column + 1, row, row + 1));
                    Geometry part = OverlayNGRobust.overlay(shape, pixel, OverlayNG.INTERSECTION);
                    double area = part.getArea();
                    double moment = area == 0 ? 0 : area * (part.getCentroid().getY() - row);
                    assertThat(swept.area[row][column])
                            .as("%s in %s", pixel, shape)
                            .isCloseTo(area, within(1e-10));
                    assertThat(swept.moment[row][column]).isCloseTo(moment, within(1e-10));
                }
            }
        }
    }

    /** Rounds to whole numbers, which have no −0: JTS's overlay takes that for another point than 0. */
    private static Geometry hull(Random random, double lattice, double size) {
        double x = random.nextDouble(WIDTH);
        double y = random.nextDouble(HEIGHT);
        Coordinate[] points = new Coordinate[6];
        Arrays.setAll(
                points,
                i -> new Coordinate(
                        lattice * Math.round((x + size * random.nextDouble(-0.5, 0.5)) / lattice),
                        lattice * Math.round((y + size * random.nextDouble(-0.5, 0.5)) / lattice)));
        return polygons(FACTORY.createMultiPointFromCoords(points).convexHull());
    }

    private static Geometry polygons(Geometry mixed) {
        List<?> parts = PolygonExtracter.getPolygons(mixed);
        return FACTORY.createMultiPolygon(GeometryFactory.toPolygonArray(parts));
    }

    /** Each pixel's area inside, and the integral of its own y over that. */
    private static final class Moments implements PixelSweep.Visitor {
        final double[][] area = new double[HEIGHT][WIDTH];
        final double[][] moment = new double[HEIGHT][WIDTH];

        @Override
        public void whole(int row, int fromColumn, int toColumn) {
            for (int column = fromColumn; column < toColumn; column++) {
                part(row, column, PixelPart.whole());
            }
        }

        @Override
        public void part(int row, int column, PixelPart part) {
            assertThat(area[row][column]).as("a second visit").isZero();
            area[row][column] = part.area();
            for (int i = 1; i < part.size(); i++) {
                double cross = part.x(i - 1) * part.y(i) - part.x(i) * part.y(i - 1);
                moment[row][column] += part.winding(i) * cross * (part.y(i - 1) + part.y(i)) / 6;
            }
        }
    }
}
