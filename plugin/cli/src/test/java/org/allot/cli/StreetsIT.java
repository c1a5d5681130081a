package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Outside;
import org.allot.cli.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real streets, against the independent audit and against another router. */
class StreetsIT {
    /** Prints "site,point,minutes" for each of the travel rasters in a folder at each point. */
    private static final String SAMPLE = """
            import json, pathlib, sys
            from osgeo import gdal, osr
            for path in pathlib.Path(sys.argv[1]).glob('*.tif'):
                raster, degrees = gdal.Open(str(path)), osr.SpatialReference()
                degrees.SetWellKnownGeogCS('CRS84')
                move = osr.CoordinateTransformation(degrees, raster.GetSpatialRef()).TransformPoint
                for point in json.load(open(sys.argv[2]))['features']:
                    x, y = gdal.ApplyGeoTransform(
                        gdal.InvGeoTransform(raster.GetGeoTransform()), *move(*point['geometry']['coordinates'])[:2])
                    print(path.stem, point['properties']['id'], raster.ReadAsArray()[int(y), int(x)], sep=',')
            """;

    @TempDir
    Path folder;

    @Test
    @Slow
    void portoAlegreOnFoot() {
        Cli run = auditedInPortoAlegre("walk");

        assertThat(run.figure("nearest_mean_cost")).isCloseTo(6.21, withinPercentage(3));
        assertThat(run.figure("mean_cost")).isCloseTo(8.72, withinPercentage(3));
        String count = "SELECT SUM(ST_NumGeometries(geom)) AS polygons FROM zones";
        String polygons = Outside.gdal(
                        "ogr2ogr", "-f", "CSV", "/vsistdout/", folder.resolve("zones.gpkg"), "-sql", count)
                .out();
        assertThat(Integer.parseInt(polygons.replaceAll("\\D", ""))).isBetween(177, 440);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bike", "car"})
    @Slow
    void portoAlegreOnWheels(String mode) {
        assertThat(auditedInPortoAlegre(mode).figure("mean_cost")).isLessThan(8.72 / 2);
    }

    private Cli auditedInPortoAlegre(String mode) {
        Path data = Outside.shared("data/porto-alegre");
        Path demand = data.resolve("population_100m.tif");
        Path zones = folder.resolve("zones.gpkg");
        Path used = folder.resolve("used.gpkg");
        List<Object> streets =
                List.of("--streets", data.resolve("poa_osm.pbf"), "--mode", mode, "--used-streets", used);
        Cli run = Cli.zones(demand, data.resolve("schools.geojson"), zones, "--capacity", "capacity", streets);
        assertThat(run.figure("unreachable")).isZero();
        Outside.gdal(Outside.PYTHON, Outside.shared("check_travel.py"), demand, zones, "--streets", used);
        return run;
    }

    @Test
    void helsinkiTakesAsLongAsR5Says() throws IOException {
        Path data = Outside.shared("data/helsinki-centre");
        Path points = data.resolve("population_points.geojson");
        List<String[]> trips = Files.readAllLines(data.resolve("r5_walking_minutes.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        for (String site : trips.stream().map(trip -> trip[1]).distinct().toList()) {
            Cli.zones(
                            points,
                            points,
                            folder.resolve(site + ".geojson"),
                            Cli.words("--speed 3.6km/h --cell-size 10m"),
                            List.of("--where", "id = " + site, "--streets", data.resolve("Helsinki.osm.pbf")),
                            List.of("--travel-raster", folder.resolve(site + ".tif")))
                    .succeeds();
        }
        Map<String, Double> minutes = new HashMap<>();
        Outside.gdal(Outside.PYTHON, "-c", SAMPLE, folder, points)
                .out()
                .lines()
                .map(line -> line.split(","))
                .forEach(cells -> minutes.put(cells[1] + " to " + cells[0], Double.valueOf(cells[2])));

        // R5 rounds down to whole minutes.
        long met = trips.stream()
                .filter(trip ->
                        Math.abs(Math.floor(minutes.get(trip[0] + " to " + trip[1])) - Integer.parseInt(trip[2])) <= 2)
                .count();
        assertThat(trips).hasSize(342);
        assertThat(met).isGreaterThanOrEqualTo(308);
    }
}
