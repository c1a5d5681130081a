package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Hamburg;
import org.allot.cli.testing.Outside;
import org.allot.cli.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Published data, untouched, against the independent audit. */
@Slow
class RealDataIT {
    @TempDir
    Path folder;

    private Cli hamburg(Path zones, Object... options) {
        List<Object> all = List.of("--capacity", Hamburg.CAPACITY, List.of(options));
        Cli run = Cli.zones(Hamburg.children(), Hamburg.schools(), zones, "--id", "schul_id", all)
                .succeeds();
        Outside.audit(Hamburg.children(), zones, "--sites", Hamburg.schools(), all);
        return run;
    }

    @ParameterizedTest
    @CsvSource({
        "--rule share, 814.6",
        "--rule at-most --demand-scale 0.4, 578.5",
        "--rule at-most, 382.7",
        "--slack 10%,",
        "--rule at-most --max-distance 500,",
        "--rule at-most --max-distance 1000 --demand-scale 0.4,",
        "--rule at-most --demand-scale 0.4893,",
        "--rule at-most --demand-scale 0.4902,",
        "--density,"
    })
    void hamburgUnderEveryRule(String options, Double meanCost) {
        Cli run = hamburg(folder.resolve("zones.gpkg"), Cli.words(options));
        if (meanCost != null) {
            assertThat(run.figure("mean_cost")).isCloseTo(meanCost, within(0.05));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--rule share", "--rule at-most", "--rule at-most --max-distance 800 --demand-scale 0.4"})
    void hamburgWithinItsBoundary(String options) {
        Cli run = hamburg(folder.resolve("zones.gpkg"), "--area", Hamburg.boundary(), Cli.words(options));
        assertThat(run.figure("demand")).isLessThan(151_781);
    }

    @ParameterizedTest
    @ValueSource(strings = {"geojson", "shp", "fgb"})
    void hamburgInEveryFormat(String extension) {
        Hamburg.isClean(hamburg(folder.resolve("zones." + extension)));
    }

    @ParameterizedTest
    @CsvSource({
        "ahr-valley-doctors/wpop_ahrvalley.tif, physicians.gpkg, , 191420, gpkg",
        "belgium-hospitals/POP.tif, BE.gpkg, cap_beds, 20602096, gpkg",
        "belgium-hospitals/POP.tif, BE.gpkg, cap_beds, 20602096, geojson",
        "belgium-hospitals/POP.tif, BE.gpkg, cap_beds, 20602096, shp",
        "belgium-hospitals/POP.tif, BE.gpkg, cap_beds, 20602096, fgb",
        "thailand-south-health/u5pd.tif, hospitals.shp, bed, 309816, gpkg",
        "thailand-south-health/u5pd.tif, primary_health_centres.gpkg, s_nurse, 309816, gpkg"
    })
    void everyPair(String raster, String layer, String field, double total, String extension) {
        Path demand = Outside.shared("data/" + raster);
        Path sites = demand.resolveSibling(layer);
        Path zones = folder.resolve("zones." + extension);
        List<String> capacity = field == null ? List.of() : List.of("--capacity", field);
        assertThat(Cli.zones(demand, sites, zones, capacity).figure("demand")).isCloseTo(total, within(1.0));
        Outside.audit(demand, zones, "--sites", sites, capacity);
        if (extension.equals("gpkg")) {
            Outside.validateGeoPackage(zones);
        }
    }

    @Test
    void helsinkiFromATableWithoutACrs() {
        Path demand = Outside.shared("data/helsinki-bikes/population_2021_250m.tif");
        Path table = demand.resolveSibling("city_bike_stations.csv");
        Path zones = folder.resolve("zones.gpkg");
        Cli run = Cli.zones(demand, table, zones, "--capacity", "Kapasiteet");
        assertThat(run.figure("capacity")).isEqualTo(8550);
        assertThat(run.figure("evaluations")).isLessThanOrEqualTo(60);
        Path sites = folder.resolve("sites.geojson");
        Outside.gdal(
                "ogr2ogr", sites, table, Cli.words("-oo X_POSSIBLE_NAMES=x -oo Y_POSSIBLE_NAMES=y -a_srs EPSG:4326"));
        Outside.audit(demand, zones, "--sites", sites, "--capacity", "Kapasiteet");
        Outside.validateGeoPackage(zones);
    }

    @ParameterizedTest
    @CsvSource({"--skip-invalid, 435", "--default-capacity 100, 455"})
    void allOfHamburgsSchoolsNeedAWordOnEmptyCapacities(String option, int sites) {
        Path schools = Hamburg.schools().resolveSibling("all_schools.geojson");
        Path zones = folder.resolve("zones.gpkg");
        List<String> options = List.of("--capacity", Hamburg.CAPACITY, "--id", "schul_id");
        Cli.zones(Hamburg.children(), schools, zones, options).isRefused("20", "--skip-invalid", "--default-capacity");
        assertThat(Cli.zones(Hamburg.children(), schools, zones, options, Cli.words(option))
                        .figure("sites"))
                .isEqualTo(sites);
        Outside.audit(Hamburg.children(), zones);
    }

    @ParameterizedTest
    @CsvSource({
        "hamburg-schools/children_under10_2011_100m.tif, primary_schools.geojson, anzahl_schueler",
        "belgium-hospitals/POP.tif, BE.gpkg, cap_beds",
        "ahr-valley-doctors/wpop_ahrvalley.tif, physicians.gpkg, fid"
    })
    void gdalFindsTheUnservedOnTheInputsGrid(String raster, String layer, String field) {
        Path demand = Outside.shared("data/" + raster);
        Path unserved = folder.resolve("unserved.tif");
        Cli run = Cli.zones(
                demand,
                demand.resolveSibling(layer),
                folder.resolve("zones.csv"),
                "--rule",
                "at-most",
                "--capacity",
                field,
                "--unserved",
                unserved);
        Cli sum = Outside.gdal(Outside.PYTHON, "-c", """
                import sys
                from osgeo import gdal
                a, b = map(gdal.Open, sys.argv[1:])
                grid = lambda r: (r.RasterXSize, r.RasterYSize, r.GetGeoTransform(), r.GetSpatialRef().ExportToProj4())
                assert grid(a) == grid(b), (grid(a), grid(b))
                print(b.ReadAsArray().sum())
                """, demand, unserved);
        assertThat(sum.err()).isEmpty();
        assertThat(Double.parseDouble(sum.out()))
                .isCloseTo(run.figure("unserved"), within(1e-6 * run.figure("demand")));
    }
}
