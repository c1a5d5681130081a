package org.allot.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.Zone;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.Plane;
import org.allot.internal.raster.PlaneWalk;
import org.allot.internal.raster.Points;
import org.allot.internal.raster.RunningSums;
import org.locationtech.jts.geom.Coordinate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Walking the borders of a solution once, beside its floor: reading the pixels that they cross from a ready list. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class WalkBenchmark {
    @Param("")
    public String folder;

    private final Points segments = new Points();
    private PlaneWalk walk;
    private double[] pixels;
    private int[] crossed;

    @Setup
    public void read() throws IOException {
        Case input = new Case(folder);
        RunningSums.Builder sums = new RunningSums.Builder(input.grid.width(), input.grid.height());
        IntStream.range(0, input.rows.length).forEach(row -> sums.set(row, input.rows[row]));
        Plane plane = new Plane(new Demand(sums.build(), input.grid.pixelToMap(), input.grid.projection()), List.of());
        walk = new PlaneWalk(plane);
        pixels = Arrays.stream(input.rows).flatMapToDouble(Arrays::stream).toArray();
        IntStream.Builder visits = IntStream.builder();
        for (Zone zone : input.solve(1).zones()) {
            Coordinate[] ring = zone.geometry().getCoordinates();
            for (int i = 1; i < ring.length; i++) {
                // The zone across the border has the same segment the other way round.
                if (ring[i - 1].compareTo(ring[i]) < 0) {
                    add(plane, plane.fromMap(ring[i - 1]), plane.fromMap(ring[i]), visits);
                }
            }
        }
        int[] all = visits.build().toArray();
        crossed = IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .map(i -> all[i])
                .toArray();
    }

    @Benchmark
    public double walk() {
        double sum = 0;
        for (int i = 0; i < segments.size(); i += 2) {
            sum += walk.flux(segments.x(i), segments.y(i), segments.x(i + 1), segments.y(i + 1)) + walk.density();
        }
        return sum;
    }

    @Benchmark
    public double readOnly() {
        double sum = 0;
        for (int pixel : crossed) {
            sum += pixels[pixel];
        }
        return sum;
    }

    /** Finds the pixels by samples a twentieth of a pixel apart, which miss only the very corners. */
    private void add(Plane plane, Coordinate from, Coordinate to, IntStream.Builder visits) {
        segments.add(from.x, from.y);
        segments.add(to.x, to.y);
        RunningSums counts = plane.demand().counts();
        int samples = 1 + (int) (20 * from.distance(to) * Math.sqrt(Math.abs(plane.pixelsPerArea(0, 0))));
        for (int i = 0; i <= samples; i++) {
            double x = from.x + (to.x - from.x) * i / samples;
            double y = from.y + (to.y - from.y) * i / samples;
            int column = Math.min(counts.width() - 1, (int) plane.toPixel().x(x, y));
            visits.add(Math.min(counts.height() - 1, (int) plane.toPixel().y(x, y)) * counts.width() + column);
        }
    }
}
