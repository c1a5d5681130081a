package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Outside;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.testing.Layers;
import org.allot.formats.testing.Rasters;
import org.allot.process.data.Pixels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The town as GDAL packs it into mosaics, KML and geodatabases gives the result of the plain files. */
class GdalContainersIT {
    @TempDir
    Path folder;

    private Cli zones(Path demand, Path sites, Object... options) {
        return Cli.zones(demand, sites, folder.resolve("zones.csv"), "--overwrite", Arrays.asList(options));
    }

    private void isClean(Cli run, Object... options) {
        Cli clean = zones(Cli.POPULATION, Cli.SCHOOLS, options);
        assertThat(run.figure("demand")).isCloseTo(clean.figure("demand"), within(0.01));
        assertThat(run.figure("mean_cost")).isCloseTo(clean.figure("mean_cost"), within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"'', ''", "-of AAIGrid, ''", "-ot Float64 -scale 0 1 0 4 -a_scale 0.25, -addalpha"})
    void aMosaic(String tiling, String building) throws IOException {
        Pixels whole = Rasters.read(Cli.POPULATION).pixels();
        List<Path> tiles = List.of(folder.resolve("west.tif"), folder.resolve("east.tif"));
        int half = whole.width() / 2;
        for (int i = 0; i < 2; i++) {
            List<Object> window = List.of("-srcwin", i * (half - 3), 0, whole.width() - half + 3, whole.height());
            Outside.gdal("gdal_translate", Cli.words(tiling), window, Cli.POPULATION, tiles.get(i));
        }
        Path mosaic = folder.resolve("mosaic.vrt");
        Outside.gdal("gdalbuildvrt", Cli.words(building), mosaic, tiles);
        isClean(zones(mosaic, Cli.SCHOOLS));

        Map<String, byte[]> files = new HashMap<>();
        for (Path file : List.of(mosaic, tiles.get(0), tiles.get(1))) {
            files.put("pop/" + file.getFileName(), Files.readAllBytes(file));
        }
        isClean(zones(Layers.zip(folder.resolve("download.zip"), files), Cli.SCHOOLS));
        zones(mosaic, Cli.SCHOOLS, "--capacity=capacity", "--rule=at-most", "--unserved", tiles.get(0))
                .isRefused("never replaced");
    }

    @ParameterizedTest
    @CsvSource({
        "a.kml, -f KML",
        "a.kml, -f LIBKML",
        "a.kmz, -f LIBKML",
        "a.gdb, -f OpenFileGDB -t_srs EPSG:32631",
        "a.gdb, -f OpenFileGDB -t_srs EPSG:3035 -dim XYZM",
        "a.gdb, -f OpenFileGDB -dim XYZ -nlt PROMOTE_TO_MULTI"
    })
    void sitesAndArea(String name, String conversion) {
        Path sites = folder.resolve("sites-" + name);
        Path area = folder.resolve("area-" + name);
        Outside.gdal("ogr2ogr", Cli.words(conversion), sites, Cli.SCHOOLS);
        Outside.gdal("ogr2ogr", Cli.words(conversion), area, Cli.BOUNDARY);
        isClean(zones(Cli.POPULATION, sites, "--area", area), "--area", Cli.BOUNDARY);
    }

    @Test
    void aGeodatabaseWithSparseKeysAndEveryKindOfField() throws IOException {
        Path database = folder.resolve("a.gdb");
        Outside.gdal(Outside.PYTHON, "-c", """
                import sys
                from osgeo import ogr
                database = ogr.GetDriverByName("OpenFileGDB").CreateDataSource(sys.argv[1])
                database.CreateLayer("notes", geom_type=ogr.wkbNone)
                rivers = database.CreateLayer("rivers", geom_type=ogr.wkbMultiLineString)
                for name, kind, default in (("name", ogr.OFTString, "'none'"), ("flow", ogr.OFTReal, "2.5"),
                                            ("seen", ogr.OFTDateTime, None), ("rank", ogr.OFTInteger, None)):
                    field = ogr.FieldDefn(name, kind)
                    field.SetDefault(default)
                    rivers.CreateField(field)
                for key in 1, 2, 70000:
                    row = ogr.Feature(rivers.GetLayerDefn())
                    row.SetFID(key)
                    row["name"], row["flow"], row["seen"] = "M\\u00fchle", key / 4, "2024/02/01 10:30:00"
                    row.SetGeometry(ogr.CreateGeometryFromWkt("MULTILINESTRING ((0 0, -5 2), (7 7, 8 1, 9 9))"))
                    rivers.CreateFeature(row)
                rivers.DeleteFeature(2)
                database = None
                """, database);
        Map<String, byte[]> files = new HashMap<>();
        try (Stream<Path> parts = Files.list(database)) {
            for (Path part : parts.toList()) {
                files.put("a.gdb/" + part.getFileName(), Files.readAllBytes(part));
            }
        }
        Layer rivers = new Layers().read(Layers.zip(folder.resolve("a.zip"), files), Layers.named("rivers"));
        assertThat(Layers.column(rivers, "OBJECTID")).containsExactly(1, 70_000);
        assertThat(rivers.rows().get(0).values()).containsExactly(1, "M\u00fchle", 0.25, "2024-02-01T10:30", null);
        assertThat(rivers.rows()
                        .get(1)
                        .geometry()
                        .equalsExact(Layers.wkt("MULTILINESTRING ((0 0, -5 2), (7 7, 8 1, 9 9))"), 1e-4))
                .isTrue();
    }
}
