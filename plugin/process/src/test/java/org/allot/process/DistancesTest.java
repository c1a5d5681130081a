package org.allot.process;

import static org.allot.process.Execution.geometries;
import static org.allot.process.Execution.numbers;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.box;
import static org.allot.process.Fixtures.geometry;
import static org.allot.process.Fixtures.point;
import static org.allot.process.Fixtures.raster;
import static org.allot.process.Fixtures.shapes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.crs.Earth;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.zones.ZonesResult;
import org.allot.process.option.DemandOption;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.coverage.CoverageValidator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Costs are metres on the ground, whatever the CRS. */
class DistancesTest {
    @ParameterizedTest
    @CsvSource({
        "EPSG:32632, 9, 52, 1000, true",
        "EPSG:2263, -73.9, 40.7, 3000, true",
        "EPSG:2053, 28, -26, 1000, true",
        "EPSG:32632, 25, 40, 1000, false",
        "EPSG:4326, 24, 65, 0.02, false",
        "EPSG:4326, 180, -17, 0.02, false",
        "EPSG:4326, 200, 21, 0.02, false",
        "EPSG:4277, -1, 52, 0.02, false",
        "EPSG:3857, 10, 53, 2000, false",
        "EPSG:3857, 180, -17, 2000, false",
        "EPSG:32660, 180, 52, 1000, true",
        "ESRI:54009, 4, 51, 1000, false",
        "ESRI:54009, 179.9, -38, 1000, false",
        "EPSG:6933, 10, 52, 1000, false",
        "EPSG:8857, 10, 52, 1000, false"
    })
    void meanCostIsGeodesicAndZonesReachWgs84(String code, double lon, double lat, double size, boolean ownPlane) {
        Frame frame = Frame.of(CrsCodes.parse(code));
        Coordinate centre =
                frame.isGeographic() ? new Coordinate(lon, lat) : frame.fromDegrees(new Coordinate(lon, lat));
        GridCoverage2D demand = raster(20, 20, (column, row) -> 1)
                .at(code, centre.x - 10 * size, centre.y + 10 * size, size)
                .build();
        Coordinate site = frame.toDegrees(new Coordinate(centre.x + 3 * size, centre.y + 2 * size));
        site.x = Earth.unwrap(site.x, 0);
        double expected = 0;
        for (int i = 0; i < 10_000; i++) {
            int row = i / 100;
            Coordinate home = frame.toDegrees(
                    new Coordinate(centre.x + (i % 100 - 49.5) * size / 5, centre.y + (row - 49.5) * size / 5));
            expected += Geodesic.WGS84.Inverse(home.y, home.x, site.y, site.x).s12 / 10_000;
        }

        ZonesResult one = new Execution(demand, shapes("EPSG:4326", point(site.x, site.y))).solve();
        assertThat(one.zoning().meanCost().orElseThrow()).isCloseTo(expected, withinPercentage(ownPlane ? 0.05 : 0.02));
        assertThat(one.zoning().demand()).isCloseTo(400, within(1e-9));
        assertThat(one.summary().get("plane").equals(frame.name())).isEqualTo(ownPlane);
        assertThat(one.warnings())
                .hasSize(code.equals("EPSG:4277") ? 1 : 0)
                .allMatch(warning -> warning.contains("shifted without a grid file"));
        assertThat(numbers(one.inWgs84(), "site_x")).containsExactly(new double[] {site.x}, within(1e-6));

        ZonesResult three = new Execution(
                        demand,
                        shapes(
                                code,
                                point(centre.x - 5 * size, centre.y),
                                point(centre.x + size, centre.y + 4 * size),
                                point(centre.x + 2 * size, centre.y - 7 * size)))
                .solve();
        Geometry[] inDegrees = geometries(three.inWgs84());
        assertThat(CoverageValidator.isValid(inDegrees)).isTrue();
        for (int i = 0; i < 3; i++) {
            assertThat(inDegrees[i].isValid()).isTrue();
            assertThat(new Envelope(-180, 180, -90, 90).contains(inDegrees[i].getEnvelopeInternal()))
                    .isTrue();
            assertThat(squareKilometres(inDegrees[i]))
                    .isCloseTo(three.zoning().zones().get(i).area() / 1e6, withinPercentage(0.2));
        }
    }

    @Test
    void bordersInWgs84StayOnTheTrueOnes() {
        GridCoverage2D demand = raster(10, 10, (column, row) -> 1)
                .at(UTM, 450_000, 7_000_000, 10_000)
                .build();
        ZonesResult result = new Execution(demand, shapes(UTM, point(500_000, 6_950_000))).solve();
        Geometry outline = geometries(result.inDemandCrs())[0].getBoundary();
        Coordinate[] ring = geometries(result.inWgs84())[0].getCoordinates();
        for (int i = 1; i < ring.length; i++) {
            Coordinate middle = Frame.of(result.inDemandCrs().getSchema().getCoordinateReferenceSystem())
                    .fromDegrees(LineSegment.midPoint(ring[i - 1], ring[i]));
            assertThat(outline.distance(outline.getFactory().createPoint(middle)))
                    .isLessThan(0.02);
        }
    }

    @Test
    void warnsOfALargeExtentAndRefusesAHugeOne() {
        SimpleFeatureCollection site = shapes("EPSG:4326", point(10, 10));
        Execution large = new Execution(
                raster(30, 30, (column, row) -> 1).at("EPSG:4326", 0, 30, 1).build(), site);
        assertThat(large.figure("scale_error")).isBetween(0.03, 0.04);
        assertThat(large.warnings()).contains("off by up to 3.");
        new Execution(
                        raster(36, 18, (column, row) -> 1)
                                .at("EPSG:4326", -180, 90, 10)
                                .build(),
                        site)
                .isRefusedWith("the limit is 10 %", "--area");
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:4326, 10, 70, 0.5",
        "EPSG:3857, 1000000, 9000000, 900",
        "EPSG:3035, 4000000, 3000000, 100",
        "EPSG:2263, 1000000, 200000, 500",
        "ESRI:54009, 300000, 6000000, 1000"
    })
    void densityUsesTheTrueArea(String code, double west, double north, double size) {
        GridCoverage2D demand =
                raster(20, 20, (column, row) -> 3).at(code, west, north, size).build();
        Frame frame = Frame.of(CrsCodes.parse(code));
        Geometry outline =
                Densifier.densify(geometry(box(west, north - 20 * size, west + 20 * size, north)), size / 50);
        Execution job =
                new Execution(demand, shapes(code, point(west + size, north - size))).with(DemandOption.DENSITY, true);
        assertThat(job.figure("demand"))
                .isCloseTo(
                        3 * squareKilometres(Polygons.withPoints(outline, frame::toDegrees)), withinPercentage(1e-4));
    }

    @Test
    void aRasterWithTheNorthingFirstGivesZonesInThatOrder() throws FactoryException {
        CoordinateReferenceSystem northFirst = CRS.decode("EPSG:3035");
        GridCoverage2D demand = raster(10, 5, (column, row) -> 1)
                .at(northFirst, new AffineTransform2D(0, 100, -100, 0, 3_210_500, 4_321_000))
                .build();
        ZonesResult result = new Execution(demand, shapes("EPSG:4326", point(10, 52))).solve();
        assertThat(result.inDemandCrs().getSchema().getCoordinateReferenceSystem())
                .isEqualTo(northFirst);
        assertThat(numbers(result.inDemandCrs(), "site_x")[0]).isCloseTo(3_210_000, within(1e-3));
        assertThat(geometries(result.inDemandCrs())[0].getEnvelopeInternal())
                .isEqualTo(new Envelope(3_210_000, 3_210_500, 4_321_000, 4_322_000));
        assertThat(result.warnings()).isEmpty();
    }

    private static double squareKilometres(Geometry degrees) {
        double sum = 0;
        for (int i = 0; i < degrees.getNumGeometries(); i++) {
            PolygonArea area = new PolygonArea(Geodesic.WGS84, false);
            for (Coordinate corner :
                    Densifier.densify(degrees.getGeometryN(i), 0.01).getCoordinates()) {
                area.AddPoint(corner.y, corner.x);
            }
            sum += Math.abs(area.Compute().area) / 1e6;
        }
        return sum;
    }
}
