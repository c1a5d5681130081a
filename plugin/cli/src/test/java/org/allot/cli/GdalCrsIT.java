package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Outside;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A CRS means the same place to Allot as to GDAL, in the raster that is read and in every file that is written. */
class GdalCrsIT {
    private static final String WRITE = """
            import sys
            from osgeo import gdal, osr
            path, crs, lon, lat = sys.argv[1:]
            osr.UseExceptions()
            degrees, plane = osr.SpatialReference(), osr.SpatialReference()
            degrees.SetFromUserInput("OGC:CRS84")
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

    /** Prints how far, in metres, GDAL finds the site in each file from where it is. */
    private static final String MEASURE = """
            import math, sys
            from osgeo import gdal, osr
            lon, lat = map(float, sys.argv[1:3])
            degrees = osr.SpatialReference()
            degrees.SetFromUserInput("OGC:CRS84")
            for path in sys.argv[3:]:
                source = gdal.OpenEx(path)
                if source.RasterCount:
                    crs, (x, y) = source.GetSpatialRef(), gdal.ApplyGeoTransform(source.GetGeoTransform(), 1, 1)
                else:
                    zone = source.GetLayer(0).GetNextFeature()
                    crs, x, y = source.GetLayer(0).GetSpatialRef(), zone["site_x"], zone["site_y"]
                east, north, _ = osr.CoordinateTransformation(crs, degrees).TransformPoint(x, y)
                print(min(1e9, 111_000 * math.hypot((east - lon) * math.cos(math.radians(lat)), north - lat)))
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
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
            """)
    void theSiteStaysWhereItIs(String format, String crs, double lon, double lat) throws IOException {
        Path demand = folder.resolve("demand." + format);
        Outside.gdal(Outside.PYTHON, "-c", WRITE, demand, crs, lon, lat);
        Path site = Files.writeString(folder.resolve("site.csv"), "lon,lat\n" + lon + "," + lat);
        Path unserved = folder.resolve("unserved.tif");
        List<Path> layers = List.of(folder.resolve("z.gpkg"), folder.resolve("z.shp"), folder.resolve("z.fgb"));
        for (Path zones : layers) {
            Cli.zones(demand, site, zones, "--unserved", unserved, "--overwrite")
                    .succeeds();
        }
        // Published shifts for one datum differ by a few metres.
        assertThat(Outside.gdal(Outside.PYTHON, "-c", MEASURE, lon, lat, layers, unserved)
                        .out()
                        .lines()
                        .map(Double::valueOf))
                .hasSize(4)
                .allMatch(metres -> metres < 10);
    }
}
