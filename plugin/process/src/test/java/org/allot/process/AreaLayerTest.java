package org.allot.process;

import static org.allot.process.Execution.geometries;
import static org.allot.process.Execution.numbers;
import static org.allot.process.Fixtures.SOUTH;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.WEST;
import static org.allot.process.Fixtures.at;
import static org.allot.process.Fixtures.box;
import static org.allot.process.Fixtures.point;
import static org.allot.process.Fixtures.raster;
import static org.allot.process.Fixtures.ring;
import static org.allot.process.Fixtures.shapes;
import static org.allot.process.Fixtures.square;
import static org.allot.process.Fixtures.twoSites;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.allot.process.data.Pixels;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.zones.ZonesResult;
import org.allot.process.option.DemandOption;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.coverage.CoverageValidator;
import org.locationtech.jts.geom.util.AffineTransformation;

class AreaLayerTest {
    /** The world at 30 arc seconds, with one person in each pixel and a count of the pixels read. */
    private static final class World implements Pixels {
        long read;

        @Override
        public int width() {
            return 43_200;
        }

        @Override
        public int height() {
            return 21_600;
        }

        @Override
        public int bands() {
            return 1;
        }

        @Override
        public AffineTransformation pixelToMap() {
            return new AffineTransformation(1 / 120.0, 0, -180, 0, -1 / 120.0, 90);
        }

        @Override
        public CoordinateReferenceSystem crs() {
            return CrsCodes.parse("EPSG:4326");
        }

        @Override
        public int stripEnd(int row) {
            return row + 50;
        }

        @Override
        public void read(int band, int column, int row, int width, int height, double[][] rows) {
            assertThat(column).isBetween(0, width() - width);
            read += (long) width * height;
            Arrays.stream(rows, 0, height).forEach(values -> Arrays.fill(values, column < 21_600 ? 2 : 1));
        }
    }

    @Test
    void mergesOverlappingPartsAndKeepsHoles() {
        String holed = "POLYGON (" + ring(WEST + 50, SOUTH + 50, WEST + 650, SOUTH + 950) + ", "
                + ring(WEST + 110, SOUTH + 110, WEST + 210, SOUTH + 310) + ")";
        Execution job = new Execution(square(), twoSites())
                .within(shapes(UTM, holed, box(WEST + 550, SOUTH + 50, WEST + 5000, SOUTH + 150)));
        assertThat(job.figure("demand")).isCloseTo(54 - 2 + 3.5, within(1e-9));
        assertThat(CoverageValidator.isValid(geometries(job.solve().inDemandCrs())))
                .isTrue();
        assertThat(job.warnings()).contains("does not cover", "42 %").hasLineCount(1);
    }

    @Test
    void repairsACrossedRing() {
        Execution job = new Execution(square(), twoSites())
                .within(shapes(
                        UTM,
                        "POLYGON ((500000 5800000, 501000 5801000, 501000 5800000, 500000 5801000, 500000 5800000))",
                        at(1, 1)));
        assertThat(job.figure("demand")).isCloseTo(50, within(1e-9));
        assertThat(job.warnings()).contains("repaired: row 1", "left out: row 2");
    }

    @Test
    void takesAnotherCrsEvenIfItCoversTheWorld() {
        Execution job = new Execution(
                raster(10, 10, (column, row) -> 1)
                        .at(UTM, WEST - 300, SOUTH + 1000, 100)
                        .build(),
                shapes(UTM, at(1, 1)));
        assertThat(job.within(shapes("EPSG:4326", box(9, -80, 179, 80))).figure("demand"))
                .isCloseTo(70, within(1e-6));
    }

    @Test
    void refusesAnAreaThatMissesOrIsNone() {
        Execution job = new Execution(square(), twoSites());
        job.within(shapes("EPSG:4326", box(20, 20, 21, 21))).isRefusedWith("--area", "does not overlap", "--area-crs");
        job.within(shapes("EPSG:4326", box(52, 8, 53, 10))).isRefusedWith("swapped axes");
        job.within(shapes(UTM, at(1, 1))).isRefusedWith("no polygons");
        job.within(shapes("EPSG:4326", box(WEST, SOUTH, WEST + 500, SOUTH + 500)))
                .isRefusedWith("look like metres", "--area-crs EPSG:32632");
        assertThat(job.with(DemandOption.AREA_CRS, "demand").figure("demand")).isCloseTo(25, within(1e-9));
    }

    @Test
    void readsOnlyTheWindowOfAWorldRaster() {
        World world = new World();
        Execution job = new Execution(world, shapes("EPSG:4326", point(10.5, 50.5)));
        assertThat(job.within(shapes("EPSG:4326", box(10, 50, 11, 51))).figure("demand"))
                .isCloseTo(14_400, within(1e-6));
        assertThat(world.read).isEqualTo(14_400);
    }

    @Test
    void aWorldRasterHidesNoSwappedAxes() {
        new Execution(new World(), shapes("EPSG:4326", point(50.5, 10.5)))
                .within(shapes("EPSG:4326", box(10, 50, 11, 51)))
                .isRefusedWith("swapped axes");
    }

    @Test
    void theScaleErrorIsThatOfTheAreaAndNotOfItsSkewedBox() {
        Execution newZealand = new Execution(mollweide(), shapes("EPSG:4326", point(175, -40)))
                .within(shapes("EPSG:4326", box(166, -47, 178.6, -34)));
        assertThat(newZealand.figure("scale_error")).isLessThan(0.006);
        Execution usa = new Execution(mollweide(), shapes("EPSG:4326", point(-100, 40)))
                .within(shapes("EPSG:4326", box(-125, 25, -67, 49)));
        assertThat(usa.figure("scale_error")).isBetween(0.04, 0.06);
    }

    @Test
    void aCylinderIsJoinedAtTheMapsEdgeButAnEllipseIsNot() {
        SimpleFeatureCollection fiji = shapes("EPSG:4326", box(178, -18, 180, -16), box(-180, -18, -178, -16));
        SimpleFeatureCollection site = shapes("EPSG:4326", point(-179.9, -17));
        double half = Math.PI * 6_378_137;
        Execution mercator = new Execution(
                        raster(360, 40, (column, row) -> 1)
                                .at("EPSG:3857", -half, 0, half / 180)
                                .build(),
                        site)
                .within(fiji);
        assertThat(mercator.figure("demand")).isCloseTo(8 / Math.cos(Math.toRadians(17)), within(0.01));
        assertThat(mercator.warnings()).isEmpty();
        Execution ragged = new Execution(
                        raster(400, 40, (column, row) -> 1)
                                .at("EPSG:3857", -2e7, 0, 1e5)
                                .build(),
                        site)
                .within(fiji);
        assertThat(ragged.warnings()).contains("moved by 25 % of a pixel");
        new Execution(mollweide(), site).within(fiji).isRefusedWith("both edges", "raster in degrees");
    }

    private static GridCoverage2D mollweide() {
        return raster(362, 180, (column, row) -> 1)
                .at("ESRI:54009", -1.81e7, 9e6, 1e5)
                .build();
    }

    @Test
    void joinsACountryAcrossThe180thMeridian() {
        World world = new World();
        ZonesResult result = new Execution(world, shapes("EPSG:4326", point(179.5, -16.5), point(-179.8, -16.5)))
                .within(shapes("EPSG:4326", box(179, -17, 180, -16), box(-180, -17, -179.5, -16)))
                .solve();
        assertThat(world.read).isEqualTo(21_600);
        assertThat(numbers(result.inDemandCrs(), "demand")).containsExactly(new double[] {14_400, 14_400}, within(0.1));
        assertThat(result.zoning().maxCost().orElseThrow()).isLessThan(100_000);
        assertThat(result.warnings()).isEmpty();
    }
}
