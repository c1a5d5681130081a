package org.allot.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.allot.DemandGrid;
import org.allot.Projection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

class DrawingTest {
    private static final int[] INK = {0xff111111, 0xff222222};

    @ParameterizedTest
    @CsvSource({"40, 0", "40, 30", "40, 180", "3300, 0"})
    void demandIsDrawnWhereItIsHoweverTheGridLies(int width, double degrees) throws IOException {
        AffineTransformation pixelToMap = AffineTransformation.scaleInstance(100, -100)
                .rotate(Math.toRadians(degrees))
                .translate(5e5, 6e6);
        DemandGrid.Builder grid = DemandGrid.builder(width, 12, pixelToMap);
        for (int row = 0; row < 3; row++) {
            double[] counts = new double[width];
            for (int column = 0; column < 3; column++) {
                counts[column] = 1;
                counts[column + 30] = 5;
            }
            grid.row(row, counts);
        }
        DensityImage density = new DensityImage(grid.build(), Projection.METRES);

        String url = density.dataUrl(new double[] {300}, INK);

        assertThat(density.breaks()).containsExactly(width == 40 ? new double[] {100, 500} : new double[] {100});
        BufferedImage image = decode(url);
        assertThat(colour(image, density.bounds(), pixelToMap, 1.5, 1.5)).isEqualTo(INK[0]);
        assertThat(colour(image, density.bounds(), pixelToMap, 31.5, 1.5)).isEqualTo(INK[1]);
        assertThat(colour(image, density.bounds(), pixelToMap, 1.5, 10.5) >>> 24)
                .isZero();
        BufferedImage veil = decode(density.veilUrl());
        assertThat(colour(veil, density.bounds(), pixelToMap, 31.5, 1.5) >>> 24).isZero();
        assertThat(colour(veil, density.bounds(), pixelToMap, width - 1.5, 10.5) >>> 24)
                .isGreaterThan(128);
    }

    private static BufferedImage decode(String url) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1))));
    }

    private static int colour(BufferedImage image, Envelope box, AffineTransformation toMap, double x, double y) {
        Coordinate point = toMap.transform(new Coordinate(x, y), new Coordinate());
        return image.getRGB((int) ((point.x - box.getMinX()) / box.getWidth() * image.getWidth()), (int)
                ((box.getMaxY() - point.y) / box.getHeight() * image.getHeight()));
    }

    @Test
    void scatteredPointsShowTheDensityOfTheirSurroundings() {
        // One person every 100 m, in cells of 10 m, is 100 per km².
        double[][] people = new double[400][400];
        for (int i = 0; i < 1600; i++) {
            people[i / 40 * 10][i % 40 * 10] = 1;
        }
        DemandGrid grid = DemandGrid.of(people, 0, 4000, 10);
        assertThat(new DensityImage(grid, grid.projection()).legible().breaks()).containsExactly(100);
    }

    @Test
    void anOutlineKeepsItsHolesAndItsShapeInMetres() {
        GeometryFactory factory = new GeometryFactory();
        Geometry centre = factory.createPoint(new Coordinate(4e6, 3e6));
        Geometry ring = centre.buffer(1000, 500).difference(centre.buffer(500, 500));

        List<long[]> rings = MapOutline.of(ring, Projection.scaled(2), 3, 0.5);

        assertThat(rings).hasSize(2).allMatch(steps -> steps.length < 400);
        for (int i = 0; i < 2; i++) {
            CoordinateList vertices = new CoordinateList();
            Coordinate at = new Coordinate(0, 0);
            for (int j = 0; j < rings.get(i).length; j += 2) {
                at = new Coordinate(at.x + 0.5 * rings.get(i)[j], at.y + 0.5 * rings.get(i)[j + 1]);
                vertices.add(at, false);
            }
            vertices.closeRing();
            Geometry drawn = factory.createLineString(vertices.toCoordinateArray());
            assertThat(drawn.distance(factory.createPoint(new Coordinate(8e6, 6e6))))
                    .isCloseTo(2000.0 / (i + 1), within(5.0));
        }
    }
}
