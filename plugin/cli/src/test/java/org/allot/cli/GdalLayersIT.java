package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Hamburg;
import org.allot.cli.testing.Outside;
import org.allot.formats.testing.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hamburg's schools and boundary, rewritten by GDAL, give the clean result or a message that names the cause. */
class GdalLayersIT {
    private static final List<String> LISTS_AS_TEXT = List.of("-fieldTypeToString", "RealList");

    @TempDir
    Path folder;

    private Path convert(Path source, String name, Object... options) {
        Outside.gdal("ogr2ogr", folder.resolve(name), source, Arrays.asList(options));
        return folder.resolve(name);
    }

    private Cli zones(Path sites, Object... options) {
        String capacity = sites.toString().contains(".shp") ? "anzahl_sch" : Hamburg.CAPACITY;
        return Cli.zones(
                Hamburg.children(),
                sites,
                folder.resolve("zones.gpkg"),
                "--overwrite",
                "--capacity",
                capacity,
                Arrays.asList(options));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.gpkg     |                                                                  |
            a.gpkg     | -t_srs EPSG:25832 -dim XYZM                                      |
            a.gpkg     | -t_srs EPSG:4647 -nlt MULTIPOINT -lco  GEOMETRY_NAME=Shape       |
            a.gpkg     | -t_srs ESRI:54009                                                |
            a.gpkg     | -t_srs EPSG:8857                                                 |
            a.gpkg     | -fieldTypeToString All                                           |
            a.shp      |                                                                  |
            a.shp      | -t_srs EPSG:25832 -lco ENCODING=UTF-8 -dim XYZ                   |
            a.shp      | -t_srs EPSG:25833 -lco ENCODING=CP850 -nlt MULTIPOINT            |
            a.shp      | -t_srs EPSG:3857 -lco ENCODING=CP1252 -dim XYM                   |
            a.shp      | -t_srs EPSG:3035                                                 |
            a.shp      | -t_srs EPSG:6933                                                 |
            a.shp      | -a_srs None                                                      |
            a.shp.zip  | -t_srs EPSG:25832                                                |
            a.geojson  | -t_srs EPSG:3035                                                 |
            a.geojson  | -lco RFC7946=YES -dim XYZ -lco WRITE_BBOX=YES                    |
            a.geojsonl |                                                                  |
            a.geojsons |                                                                  |
            a.fgb      |                                                                  |
            a.fgb      | -t_srs EPSG:25832 -lco SPATIAL_INDEX=NO -nlt MULTIPOINT -dim XYZ |
            a.fgb      | -t_srs ESRI:54009 -nlt GEOMETRY                                  |
            a.csv      | -lco GEOMETRY=AS_XY                                              |
            a.csv      | -lco GEOMETRY=AS_YX -lco SEPARATOR=SEMICOLON -lco WRITE_BOM=YES  |
            a.csv      | -lco GEOMETRY=AS_WKT -lco SEPARATOR=TAB -dim XYZ                 |
            a.csv      | -lco GEOMETRY=AS_WKT -lco CREATE_CSVT=YES -t_srs EPSG:25832      |
            a.csv      | -lco GEOMETRY=AS_XY -t_srs EPSG:25832                            | --sites-crs EPSG:25832
            """)
    void sites(String name, String conversion, String options) {
        Hamburg.isClean(zones(convert(Hamburg.schools(), name, Cli.words(conversion)), Cli.words(options)));
        assertThat(Layers.column(new Layers().read(folder.resolve("zones.gpkg")), "schulname"))
                .contains("Grundschule M\u00fcmmelmannsberg");
    }

    /** GDAL and GeoTools pick different published shifts for DHDN, a metre or two apart; without one it is 150 m. */
    @ParameterizedTest
    @ValueSource(strings = {"a.gpkg", "a.shp"})
    void anOlderDatum(String name) {
        assertThat(zones(convert(Hamburg.schools(), name, "-t_srs", "EPSG:31467"))
                        .figure("mean_cost"))
                .isCloseTo(814.57, within(0.2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gpkg", "a.shp", "a.fgb"})
    void emptyCapacitiesStayEmpty(String name) {
        Path sites = convert(Hamburg.schools().resolveSibling("all_schools.geojson"), name);
        zones(sites).isRefused("20 rows", "--default-capacity");
    }

    @Test
    void aWorkbook() {
        Path table = convert(Hamburg.schools(), "a.csv", "-lco", "GEOMETRY=AS_XY");
        Hamburg.isClean(zones(convert(table, "a.xlsx", "-oo", "AUTODETECT_TYPE=YES")));
        Hamburg.isClean(zones(convert(table, "text.xlsx")));
        zones(convert(table, "a.ods")).isRefused("none of them", "ogr2ogr");
    }

    @Test
    void buildingOutlines() {
        Path points = convert(Hamburg.schools(), "points.gpkg", "-t_srs", "EPSG:3035", "-nln", "s");
        String squares = "SELECT ST_Expand(geom, 20) AS geom, anzahl_schueler FROM s";
        Cli run = zones(convert(points, "outlines.shp", "-dialect", "sqlite", "-sql", squares));
        Hamburg.isClean(run);
        assertThat(run.err()).contains("warning: ");
    }

    @ParameterizedTest
    @CsvSource({"a.shp, -a_srs None", "a.gpkg, -a_srs None", "a.geojson, -a_srs EPSG:4326", "a.csv, -lco GEOMETRY=AS_XY"
    })
    void metresWithoutTheirCrs(String name, String options) {
        Path metres = convert(Hamburg.schools(), "metres.gpkg", "-t_srs", "EPSG:25832");
        Path sites = convert(metres, name, Cli.words(options));
        zones(sites).isRefused("--sites-crs");
        Hamburg.isClean(zones(sites, "--sites-crs", "EPSG:25832"));
    }

    @ParameterizedTest
    @CsvSource({
        "a.gpkg, -t_srs EPSG:25832",
        "a.shp, -t_srs EPSG:3857 -dim XYZ",
        "a.shp.zip,",
        "a.fgb, -nlt MULTIPOLYGON",
        "a.fgb, -explodecollections -nlt POLYGON",
        "a.csv, -lco GEOMETRY=AS_WKT"
    })
    void areas(String name, String conversion) {
        double clean = zones(Hamburg.schools(), "--area", Hamburg.boundary()).figure("demand");
        Path area = convert(Hamburg.boundary(), name, LISTS_AS_TEXT, Cli.words(conversion));
        assertThat(zones(Hamburg.schools(), "--area", area).figure("demand")).isCloseTo(clean, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gpkg", "a.fgb"})
    void curvesAreRefusedByName(String name) {
        Path area = convert(Hamburg.boundary(), name, LISTS_AS_TEXT, "-nlt", "MULTISURFACE");
        zones(Hamburg.schools(), "--area", area).isRefused("curves", "CONVERT_TO_LINEAR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gpkg", "a.shp", "a.shp.zip", "a.fgb", "a.geojson", "a.xlsx"})
    void truncated(String name) throws IOException {
        Path sites = convert(Hamburg.schools(), name);
        byte[] whole = Files.readAllBytes(sites);
        Files.write(sites, Arrays.copyOf(whole, whole.length * 9 / 10));
        zones(sites).isRefused(name, "export it again");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cells.gpkg", "cells.shp", "cells.fgb"})
    void censusPolygonsAsDemand(String name) {
        Path cells = folder.resolve("polygons.gpkg");
        Outside.gdal(
                Outside.PYTHON,
                "-m",
                "osgeo_utils.gdal_polygonize",
                "-q",
                Hamburg.children(),
                "-f",
                "GPKG",
                cells,
                "cells",
                "n");
        String counts = "SELECT geom, n * ST_Area(geom) / 10000 AS children FROM cells";
        Cli run = Cli.zones(
                convert(cells, name, "-sql", counts),
                Hamburg.schools(),
                folder.resolve("zones.gpkg"),
                Cli.words("--demand-field children --cell-size 100m --capacity " + Hamburg.CAPACITY));
        assertThat(run.figure("demand")).isCloseTo(151_781, within(1e-3));
        assertThat(run.figure("mean_cost")).isCloseTo(814.6, within(2.0));
    }

    @Test
    void overwritingKeepsTheLayersThatGdalWrote() {
        Path zones = convert(Hamburg.boundary(), "zones.gpkg", "-nln", "city");
        convert(Hamburg.schools(), "zones.gpkg", "-update", "-nln", "Zones");
        for (int run = 0; run < 2; run++) {
            Hamburg.isClean(zones(Hamburg.schools()));
            Outside.validateGeoPackage(zones);
        }
        assertThat(Outside.gdal("ogrinfo", "-q", zones).out())
                .contains("city (", "zones (Multi Polygon)")
                .doesNotContain("Zones");
    }

    @Test
    void theSpatialIndexFindsZonesAndFollowsEdits() {
        Hamburg.isClean(zones(Hamburg.schools()));
        Path zones = folder.resolve("zones.gpkg");
        List<String> window = Cli.words("-q -geom=NO -fields=NO -spat 4330289 3380207 4330290 3380208");
        assertThat(Outside.gdal("ogrinfo", window, zones, "zones").out())
                .containsOnlyOnce("OGRFeature")
                .contains("(zones):1\n");
        Outside.gdal(
                "ogrinfo",
                zones,
                "-sql",
                "UPDATE zones SET geom = (SELECT geom FROM zones WHERE fid = 1) WHERE fid = 200");
        assertThat(Outside.gdal("ogrinfo", window, zones, "zones").out()).contains("(zones):1\n", "(zones):200\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpkg", "shp", "fgb"})
    void gdalKnowsTheCrsOfWhatWeWrite(String extension) {
        Path zones = folder.resolve("town." + extension);
        Cli.zones(Cli.POPULATION, Cli.SCHOOLS, zones).succeeds();
        assertThat(Outside.gdal("gdalsrsinfo", "-o", "epsg", zones).out().strip())
                .isEqualTo("EPSG:32631");
        zones = folder.resolve("hamburg." + extension);
        Cli.zones(Hamburg.children(), Hamburg.schools(), zones).succeeds();
        assertThat(Outside.gdal("gdalsrsinfo", "-o", "epsg", zones).out().strip())
                .isEqualTo("EPSG:3035");
    }
}
