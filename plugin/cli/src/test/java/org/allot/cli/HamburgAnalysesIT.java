package org.allot.cli;

import static org.allot.cli.testing.Cli.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.allot.Allot;
import org.allot.DemandGrid;
import org.allot.Site;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Hamburg;
import org.allot.cli.testing.Outside;
import org.allot.cli.testing.Slow;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.testing.Layers;
import org.allot.formats.testing.Rasters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** Siting, fit and distance on Hamburg's schools, audited with none of our code where that can be done. */
@Slow
class HamburgAnalysesIT {
    private static final int NEW_SCHOOLS = 5;
    private static final int PLACES = 400;

    @TempDir
    Path folder;

    @Test
    void fiveNewSchoolsBeatKMeansAndTheBestOfAHundredRandomLayouts() throws IOException {
        Path zones = folder.resolve("zones.gpkg");
        Cli run = locate(zones, List.of());
        Outside.audit(Hamburg.children(), zones);
        assertThat(run.figure("before_mean_cost")).isCloseTo(814.6, within(0.1));

        DemandGrid grid = children();
        List<Site> existing = existing(new Layers().read(zones));
        List<Coordinate> homes = homes(grid);
        Random random = new Random(1);
        double kMeans = Double.POSITIVE_INFINITY;
        double drawn = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 100; i++) {
            List<Coordinate> layout = random.ints(NEW_SCHOOLS, 0, homes.size())
                    .mapToObj(homes::get)
                    .toList();
            drawn = Math.min(drawn, meanCost(grid, existing, layout));
            if (i < 10) {
                kMeans = Math.min(kMeans, meanCost(grid, existing, kMeans(homes, layout)));
            }
        }
        System.out.printf("locate %.1f m, k-means %.1f m, random %.1f m%n", run.figure("mean_cost"), kMeans, drawn);
        assertThat(run.figure("mean_cost")).isLessThan(kMeans).isLessThan(drawn);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--slack 10%",
                "--rule at-most",
                "--rule at-most --demand-scale 0.4",
                "--rule at-most --max-distance 800"
            })
    void theZonesOfNewSchoolsHoldUnderEveryRule(String rule) {
        Path zones = folder.resolve("zones.gpkg");
        List<Object> options = List.of(words(rule), "--area", Hamburg.boundary());

        Cli run = locate(zones, List.of(options, "--starts", 1));

        Outside.audit(Hamburg.children(), zones, options);
        assertThat(run.figure("mean_cost")).isLessThan(run.figure("before_mean_cost"));
        assertThat(run.figure("served")).isGreaterThanOrEqualTo(run.figure("before_served"));
    }

    @Test
    void theSchoolsFollowTheChildrenMoreCloselyThanChanceWould() {
        Path cells = folder.resolve("cells.gpkg");

        Cli run = Cli.run("fit", Hamburg.children(), Hamburg.schools(), "-o", cells, words("--simulations 19 --json"))
                .succeeds();

        Outside.audit(Hamburg.children(), cells, "--sites", Hamburg.schools());
        assertThat(run.figure("p_value")).isGreaterThan(0.9);
    }

    @Test
    void theDistanceToTheSchoolsIsTheMeanCostOfTheirZones() {
        Cli run = Cli.run("distance", Hamburg.children(), Hamburg.schools(), "--mass", Hamburg.CAPACITY, "--json")
                .succeeds();

        assertThat(run.figure("distance")).isCloseTo(814.6, within(0.1));
    }

    private static Cli locate(Path zones, List<Object> options) {
        return Cli.run(
                        "locate",
                        Hamburg.children(),
                        Hamburg.schools(),
                        "--capacity",
                        Hamburg.CAPACITY,
                        "--new",
                        NEW_SCHOOLS,
                        "--new-capacity",
                        PLACES,
                        "-o",
                        zones,
                        "--json",
                        options)
                .succeeds();
    }

    private static DemandGrid children() throws IOException {
        Rasters raster = Rasters.read(Hamburg.children());
        double[][] rows = raster.rows();
        DemandGrid.Builder grid =
                DemandGrid.builder(rows[0].length, rows.length, raster.pixels().pixelToMap());
        for (int row = 0; row < rows.length; row++) {
            grid.row(
                    row,
                    Arrays.stream(rows[row]).map(count -> count > 0 ? count : 0).toArray());
        }
        return grid.build();
    }

    private static List<Site> existing(Layer zones) {
        List<Object> x = Layers.column(zones, "site_x");
        List<Object> y = Layers.column(zones, "site_y");
        List<Object> capacity = Layers.column(zones, "capacity");
        return IntStream.range(0, x.size() - NEW_SCHOOLS)
                .mapToObj(i -> Site.at((Double) x.get(i), (Double) y.get(i)).withCapacity((Double) capacity.get(i)))
                .toList();
    }

    /** A pixel's centre once for each child in it. */
    private static List<Coordinate> homes(DemandGrid grid) {
        List<Coordinate> homes = new ArrayList<>();
        for (int row = 0; row < grid.height(); row++) {
            double[] counts = grid.row(row);
            for (int column = 0; column < counts.length; column++) {
                Coordinate centre =
                        grid.pixelToMap().transform(new Coordinate(column + 0.5, row + 0.5), new Coordinate());
                homes.addAll(Collections.nCopies((int) counts[column], centre));
            }
        }
        return homes;
    }

    private static List<Coordinate> kMeans(List<Coordinate> homes, List<Coordinate> start) {
        List<Coordinate> centres = start;
        for (int round = 0; round < 30; round++) {
            double[][] sums = new double[centres.size()][3];
            for (Coordinate home : homes) {
                int nearest = 0;
                for (int i = 1; i < sums.length; i++) {
                    nearest = squared(home, centres.get(i)) < squared(home, centres.get(nearest)) ? i : nearest;
                }
                sums[nearest][0] += home.x;
                sums[nearest][1] += home.y;
                sums[nearest][2]++;
            }
            centres = Arrays.stream(sums)
                    .map(sum -> new Coordinate(sum[0] / sum[2], sum[1] / sum[2]))
                    .toList();
        }
        return centres;
    }

    private static double squared(Coordinate a, Coordinate b) {
        return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
    }

    private static double meanCost(DemandGrid grid, List<Site> existing, List<Coordinate> added) {
        List<Site> all = new ArrayList<>(existing);
        added.forEach(at -> all.add(Site.at(at.x, at.y).withCapacity(PLACES)));
        return Allot.zones(grid, all).solve().meanCost().orElseThrow();
    }
}
