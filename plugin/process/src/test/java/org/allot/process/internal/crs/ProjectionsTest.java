package org.allot.process.internal.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

/** A CRS of each projection. The coordinates are PROJ 9.1's, for degrees on the CRS's own datum. */
class ProjectionsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            EPSG:32647, 100.5, 7, 665695.03, 774013.24
            EPSG:32647, 165, 40, 6033118.91, 7120597.17
            EPSG:2053, 28, -26, 100120.87, 2877217.61
            EPSG:3001, 110, -7, 3900000.00, 126423.67
            EPSG:3994, 170, -45, 5889462.96, -4225897.13
            EPSG:3857, 10, 53.5, 1113194.91, 7076025.28
            EPSG:3375, 102, 3, 444842.25, 331943.68
            EPSG:29873, 115, 5, 590121.18, 553415.81
            EPSG:8441, 47, -19, 459228.89, 788841.80
            EPSG:24373, 78, 18, 2768643.58, 880417.40
            EPSG:27572, 2.3, 48.8, 597263.50, 2422391.22
            EPSG:2263, -73.9, 40.7, 1011978.08, 194321.17
            EPSG:6201, -85, 44.5, 1826051.42, 432132.84
            EPSG:31300, 4.5, 50.8, 160085.56, 165453.58
            EPSG:3577, 140, -30, 762760.05, -3287210.34
            ESRI:102005, -90, 42, 494650.62, 349409.01
            EPSG:5514, 14.4, 50.1, -744215.10, -1041500.08
            EPSG:5513, 14.4, 50.1, 1041500.08, 744215.10
            EPSG:5880, -50, -20, 5418548.57, 7782636.56
            ESRI:54024, 10, 50, 714300.04, -1059835.23
            EPSG:3068, 13.2, 52.5, 10992.22, 19137.26
            EPSG:27200, 174.8, -41.3, 2660739.63, 5988280.00
            EPSG:6247, -74.1, 4.7, 97506.18, 111479.88
            EPSG:3031, 166, -77, 343124.53, -1376197.33
            EPSG:28992, 4.9, 52.4, 121816.39, 490238.78
            ESRI:54026, 10, 50, 874003.84, 5958190.47
            EPSG:3035, 10.1, 53.5, 4327636.66, 3376919.74
            EPSG:9311, -90, 42, 826223.01, -283006.47
            ESRI:54032, 10, 50, 815248.55, 5562770.36
            ESRI:102035, 10, 60, 553775.93, -3140619.38
            ESRI:102034, 10, 60, 639445.37, -3626474.89
            EPSG:4087, 10, 50, 1113194.91, 5565974.54
            EPSG:6933, 10, 52.5, 964862.80, 5815296.93
            EPSG:3410, 10, 52.5, 963010.77, 5836589.77
            ESRI:54003, 10, 50, 1111950.52, 6075628.59
            ESRI:54016, 10, 50, 787147.67, 5077232.82
            ESRI:54008, 10, 50, 716957.54, 5540847.04
            ESRI:54009, 178, -38, 15386713.68, -4564645.65
            EPSG:8857, 10, 52.5, 774686.62, 6233840.30
            ESRI:54012, 10, 50, 797381.90, 6071482.41
            ESRI:54010, 10, 50, 720144.02, 6104019.10
            ESRI:54030, 10, 52.5, 804948.47, 5584144.44
            ESRI:54042, 10, 50, 761738.88, 5568704.19
            ESRI:54029, 10, 50, 1009760.04, 6076146.20
            """)
    void agreesWithProjByCodeAndAsWritten(String code, double longitude, double latitude, double x, double y) {
        CoordinateReferenceSystem crs = CrsCodes.parse(code);
        Coordinate degrees = new Coordinate(longitude, latitude);
        double tolerance = code.equals("ESRI:54030") ? 2 : 0.02; // Robinson's is a table, not a formula.

        for (String text : List.of(code, CrsCodes.wkt(crs), CrsCodes.prj(crs))) {
            Frame frame = Frame.of(CrsCodes.parse(text));
            Coordinate point = frame.fromOwnDegrees(degrees);
            assertThat(point.distance(new Coordinate(x, y))).as(text).isLessThan(tolerance);
            assertThat(Earth.roughDistance(frame.toOwnDegrees(point), degrees))
                    .as(text)
                    .isLessThan(0.001);
        }
    }
}
