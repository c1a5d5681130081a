package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Outside;
import org.allot.cli.testing.Slow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A CRS means the same place to Allot as to GDAL and QGIS, in the raster that is read and in every file that is written. */
@Slow
class GdalCrsIT {
    /** The demand's format, its CRS, and the site's longitude and latitude. */
    private static final List<String> CASES = """
            tif | EPSG:27700  | -1.5 | 53
            asc | EPSG:27700  | -1.5 | 53
            tif | EPSG:28992  | 5    | 52
            asc | EPSG:28992  | 5    | 52
            tif | EPSG:2056   | 8    | 47
            tif | EPSG:3413   | -51  | 64
            tif | EPSG:3375   | 102  | 3
            tif | EPSG:27572  | 2    | 48
            tif | EPSG:31370  | 4.5  | 50.8
            tif | EPSG:23700  | 19   | 47.5
            tif | EPSG:2100   | 23.7 | 38
            tif | EPSG:3857   | 10   | 53.5
            asc | EPSG:2056   | 8    | 47
            tif | EPSG:2263   | -74  | 40.7
            asc | EPSG:2263   | -74  | 40.7
            tif | EPSG:3879   | 25   | 60.2
            asc | EPSG:31467  | 10   | 53.5
            asc | EPSG:2154   | 2    | 48
            tif | EPSG:5514   | 15   | 50
            asc | EPSG:3857   | 10   | 53.5
            tif | EPSG:8857   | 10   | 53.5
            asc | EPSG:6933   | 10   | 53.5
            asc | EPSG:4326   | 10   | 53.5
            tif | EPSG:25832+7837 | 10 | 53.5
            tif | ESRI:54009  | 10   | 53.5
            asc | ESRI:54009  | 10   | 53.5
            asc | EPSG:27572  | 2    | 48
            tif | EPSG:5513   | 15   | 50
            asc | EPSG:8353   | 19   | 48.7
            asc | EPSG:29873  | 115  | 5
            asc | EPSG:5174   | 127  | 37.5
            tif | EPSG:24373  | 78   | 18
            asc | ESRI:102005 | -90  | 42
            tif | ESRI:102003 | -90  | 40
            tif | +proj=longlat +ellps=GRS80 | 10 | 53.5
            tif | +proj=tmerc +lon_0=10.1 +k=0.9999 +x_0=50000 +datum=WGS84 +units=us-ft | 10 | 53.5
            tif | +proj=tmerc +lon_0=9.1 +x_0=3500000 +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7 | 10 | 53.5
            tif | +proj=lcc +lat_1=41 +lat_2=44 +lat_0=40 +lon_0=-70 +x_0=200000 +y_0=750000 +datum=NAD83 | -71 | 42
            tif | +proj=lcc +lat_1=18 +lat_0=18 +lon_0=-77.2 +k_0=0.999 +x_0=250000 +datum=WGS84 | -77 | 18.2
            tif | +proj=aea +lat_1=-18 +lat_2=-36 +lat_0=-5 +lon_0=132 +y_0=1000 +datum=WGS84 | 140 | -30
            tif | +proj=sterea +lat_0=52 +lon_0=5 +k=0.9999 +x_0=155000 +datum=WGS84 | 7 | 53
            tif | +proj=stere +lat_0=90 +lat_ts=71 +lon_0=-40 +datum=WGS84 | -51 | 64
            tif | +proj=merc +lat_ts=30 +lon_0=100 +datum=WGS84 | 110 | 25
            tif | +proj=sinu +R=6371007.181 | 10 | 53.5
            tif | +proj=aeqd +lat_0=50 +lon_0=8 +datum=WGS84 | 10 | 53.5
            tif | +proj=eqc +lat_ts=30 +datum=WGS84 | 10 | 53.5
            tif | +proj=utm +zone=33 +south +ellps=GRS80 +units=ft | 14 | -20
            tif | +proj=stere +lat_0=-90 +k=0.994 +lon_0=10 +x_0=2000000 +datum=WGS84 | 166 | -77
            tif | +proj=merc +k=0.997 +lon_0=100 +datum=WGS84 | 110 | -5
            tif | +proj=cass +lat_0=52.4 +lon_0=13.6 +x_0=40000 +y_0=10000 +datum=WGS84 | 13 | 52
            tif | +proj=poly +lat_0=-3 +lon_0=-54 +x_0=5000000 +datum=WGS84 | -50 | -20
            tif | +proj=cea +lat_ts=20 +datum=WGS84 | 10 | 53.5
            """.lines().toList();

    /** Puts four pixels round each site. */
    private static final String WRITE = """
            import sys
            from osgeo import gdal, osr
            osr.UseExceptions()
            gdal.SetConfigOption("GDAL_PAM_ENABLED", "YES")  # Equal Earth needs an .aux.xml.
            degrees, plane = osr.SpatialReference(), osr.SpatialReference()
            degrees.SetFromUserInput("OGC:CRS84")
            for path, crs, lon, lat in zip(*[iter(sys.argv[1:])] * 4):
                plane.SetFromUserInput(crs)
                plane.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
                x, y, _ = osr.CoordinateTransformation(degrees, plane).TransformPoint(float(lon), float(lat))
                size = 1000 if plane.IsProjected() else 0.01
                raster = gdal.GetDriverByName("MEM").Create("", 2, 2)
                raster.SetGeoTransform([x - size, size, 0, y + size, 0, -size])
                raster.SetSpatialRef(plane)
                raster.GetRasterBand(1).Fill(1)
                gdal.Translate(path, raster)
            """;

    private static final String FIND_IN_GDAL = """
            from osgeo import gdal, osr
            degrees = osr.SpatialReference()
            degrees.SetFromUserInput("OGC:CRS84")
            def find(path):
                source = gdal.OpenEx(path)
                if source.RasterCount:
                    crs, (x, y) = source.GetSpatialRef(), gdal.ApplyGeoTransform(source.GetGeoTransform(), 1, 1)
                else:
                    zone = source.GetLayer(0).GetNextFeature()
                    crs, x, y = source.GetLayer(0).GetSpatialRef(), zone["site_x"], zone["site_y"]
                return osr.CoordinateTransformation(crs, degrees).TransformPoint(x, y)[:2]
            """;

    private static final String FIND_IN_QGIS = """
            from qgis import core
            application = core.QgsApplication([], False)
            application.initQgis()
            degrees = core.QgsCoordinateReferenceSystem("EPSG:4326")
            def find(path):
                if path.endswith(".tif"):
                    layer = core.QgsRasterLayer(path)
                    site = layer.extent().center()
                else:
                    layer = core.QgsVectorLayer(path)
                    zone = next(layer.getFeatures())
                    site = core.QgsPointXY(zone["site_x"], zone["site_y"])
                return core.QgsCoordinateTransform(layer.crs(), degrees, core.QgsProject.instance()).transform(site)
            """;

    /** Prints how far, in metres, each file's site is found from where it is. */
    private static final String MEASURE = """
            import math, sys
            for path, crs, lon, lat in zip(*[iter(sys.argv[1:])] * 4):
                east, north = find(path)
                apart = math.hypot((east - float(lon)) * math.cos(math.radians(north)), north - float(lat))
                print(min(1e9, 111_000 * apart), path, crs)
            """;

    /** Each file, followed by its CRS and the site's longitude and latitude. */
    private static final List<List<Object>> WRITTEN = new ArrayList<>();

    @BeforeAll
    static void drawZones(@TempDir Path root) throws IOException {
        List<List<Object>> demands = new ArrayList<>();
        for (String line : CASES) {
            String[] parts = line.split(" *\\| *", -1);
            Path folder = Files.createDirectory(root.resolve("case" + demands.size()));
            demands.add(List.of(folder.resolve("demand." + parts[0]), List.of(parts[1], parts[2], parts[3])));
            Files.writeString(folder.resolve("site.csv"), "lon,lat\n" + parts[2] + "," + parts[3]);
        }
        Outside.gdal(Outside.PYTHON, "-c", WRITE, demands);
        for (List<Object> one : demands) {
            Path demand = (Path) one.get(0);
            Path unserved = demand.resolveSibling("unserved.tif");
            for (String name : List.of("zones.gpkg", "zones.shp", "zones.fgb")) {
                Path zones = demand.resolveSibling(name);
                Cli.zones(demand, demand.resolveSibling("site.csv"), zones, "--unserved", unserved, "--overwrite")
                        .succeeds();
                WRITTEN.add(List.of(zones, one.get(1)));
            }
            WRITTEN.add(List.of(unserved, one.get(1)));
        }
    }

    @Test
    void gdalFindsEachSiteWhereItIs() {
        assertInPlace(Outside.gdal(Outside.PYTHON, "-c", FIND_IN_GDAL + MEASURE, WRITTEN));
    }

    @Test
    void qgisFindsEachSiteWhereItIs() {
        assertInPlace(Outside.qgis(FIND_IN_QGIS + MEASURE, WRITTEN));
    }

    /** Published shifts for one datum differ by a few metres. */
    private static void assertInPlace(Cli measured) {
        assertThat(measured.out().lines())
                .hasSize(4 * CASES.size())
                .filteredOn(line -> !(Double.parseDouble(line.split(" ", 2)[0]) < 10))
                .isEmpty();
    }
}
