package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Hamburg;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.testing.Layers;
import org.allot.formats.testing.Rasters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The further questions against a plain count, which puts 100 points in each pixel and looks each up in the zones. */
class HamburgQuestionsIT {
    private static final int SIDE = 10;
    private static final double LIMIT = 800;

    /** What 100 points to a pixel may be off, of 151,781 children. */
    private static final double SAMPLING = 15;

    @Test
    void agreeWithAnIndependentCount(@TempDir Path folder) throws IOException {
        Path nearest = folder.resolve("nearest.gpkg");
        Path shared = folder.resolve("shared.gpkg");
        Path districts = folder.resolve("districts.gpkg");
        Cli.zones(Hamburg.children(), Hamburg.schools(), nearest, "--rule", "nearest")
                .succeeds();
        Cli run = Cli.zones(
                Hamburg.children(),
                Hamburg.schools(),
                shared,
                "--capacity",
                Hamburg.CAPACITY,
                "--within",
                "800m",
                "--current",
                nearest,
                "--districts",
                nearest,
                "--by-district",
                districts);

        Layer zones = new Layers().read(shared);
        double[] x = numbers(zones, "site_x");
        double[] y = numbers(zones, "site_y");
        List<IndexedPointInAreaLocator> polygons = zones.rows().stream()
                .map(zone -> new IndexedPointInAreaLocator(zone.geometry()))
                .toList();
        Random random = new Random(1);
        int own = 0;
        double[] nearByDistrict = new double[x.length];
        double moved = 0;
        double nearestCost = 0;
        Rasters children = Rasters.read(Hamburg.children());
        AffineTransformation toMap = children.pixels().pixelToMap();
        for (int row = 0; row < children.rows().length; row++) {
            for (int column = 0; column < children.rows()[row].length; column++) {
                double count = children.rows()[row][column] / (SIDE * SIDE);
                for (int i = 0; i < SIDE * SIDE && count > 0; i++) {
                    Coordinate at = toMap.transform(
                            new Coordinate(
                                    column + (i % SIDE + random.nextDouble()) / SIDE,
                                    row + (Math.floorDiv(i, SIDE) + random.nextDouble()) / SIDE),
                            new Coordinate());
                    while (polygons.get(own).locate(at) == Location.EXTERIOR) {
                        own = (own + 1) % x.length;
                    }
                    int closest = closest(at, x, y);
                    moved += own == closest ? 0 : count;
                    nearestCost += count * Math.hypot(at.x - x[closest], at.y - y[closest]);
                    nearByDistrict[closest] += Math.hypot(at.x - x[own], at.y - y[own]) <= LIMIT ? count : 0;
                }
            }
        }

        assertThat(run.figure("moved")).isCloseTo(moved, within(SAMPLING));
        assertThat(run.figure("current_mean_cost")).isCloseTo(nearestCost / run.figure("demand"), within(0.05));
        assertThat(Arrays.stream(numbers(zones, "within_1")).sum())
                .isCloseTo(Arrays.stream(nearByDistrict).sum(), within(SAMPLING));
        assertThat(numbers(new Layers().read(districts), "within_1"))
                .containsExactly(nearByDistrict, within(SAMPLING / 3));
    }

    private static int closest(Coordinate at, double[] x, double[] y) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int site = 0; site < x.length; site++) {
            double cost = (at.x - x[site]) * (at.x - x[site]) + (at.y - y[site]) * (at.y - y[site]);
            if (cost < least) {
                least = cost;
                best = site;
            }
        }
        return best;
    }

    private static double[] numbers(Layer layer, String name) {
        return Layers.column(layer, name).stream()
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
    }
}
