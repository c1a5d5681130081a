package org.allot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Small inputs. Grids have their south-west corner at the origin. */
final class Grids {
    private Grids() {}

    /** The function gets each pixel's centre. */
    static DemandGrid of(int width, int height, double cell, DoubleBinaryOperator count) {
        double[][] rows = new double[height][width];
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                rows[row][column] = count.applyAsDouble((column + 0.5) * cell, (height - row - 0.5) * cell);
            }
        }
        return DemandGrid.of(rows, 0, height * cell, cell);
    }

    static DemandGrid unitSquare(int pixels) {
        return of(pixels, pixels, 1.0 / pixels, (x, y) -> 1);
    }

    /** 2 km by 1.5 km, with a centre, a suburb and an empty river. */
    static DemandGrid town() {
        return of(
                20,
                15,
                100,
                (x, y) -> Math.abs(y - 0.4 * x - 200) < 70
                        ? 0
                        : 1 + hill(x - 600, y - 900) + hill(x - 1600, y - 300) / 2);
    }

    /** Hartmann and Schuhmacher's normal distribution on [0, 3]², of mass one, on top of an even density. */
    static DemandGrid normal(double mean, double even) {
        DoubleBinaryOperator bell = (x, y) -> Math.exp(-((x - mean) * (x - mean) + (y - mean) * (y - mean)) / 0.2);
        double total = of(150, 150, 0.02, bell).total();
        return of(150, 150, 0.02, (x, y) -> bell.applyAsDouble(x, y) / total + even * 0.02 * 0.02);
    }

    static List<Site> sites(double... xyCapacity) {
        List<Site> sites = new ArrayList<>();
        for (int i = 0; i < xyCapacity.length; i += 3) {
            sites.add(Site.at(xyCapacity[i], xyCapacity[i + 1]).withCapacity(xyCapacity[i + 2]));
        }
        return sites;
    }

    /** Sites all over the town, whose capacities add up to the given total. */
    static List<Site> scattered(long seed, int count, double capacity) {
        Random random = new Random(seed);
        double[] sizes = random.doubles(count, 1, 4).toArray();
        double sum = Arrays.stream(sizes).sum();
        List<Site> sites = new ArrayList<>();
        for (double size : sizes) {
            sites.add(Site.at(random.nextDouble(2000), random.nextDouble(1500)).withCapacity(size / sum * capacity));
        }
        return sites;
    }

    static Geometry wkt(String text) {
        try {
            return new WKTReader().read(text);
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static double hill(double dx, double dy) {
        return 40 * Math.exp(-(dx * dx + dy * dy) / 150_000);
    }
}
