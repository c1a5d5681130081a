package org.allot.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.allot.Progress;
import org.allot.Projection;
import org.allot.internal.measure.Moments;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.Plane;
import org.allot.internal.raster.RunningSums;
import org.allot.internal.transport.Addresses;
import org.allot.internal.work.Job;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

class LayoutTest {
    private static final AffineTransformation TILTED =
            AffineTransformation.scaleInstance(100, -80).rotate(0.4).translate(5e5, 6e6);

    @Test
    void costAndPullAgreeWithTheExactMeterAndItsSlope() {
        Demand demand = uneven(30, 20);
        Plane plane = new Plane(demand, List.of());
        List<Coordinate> sites = new Sampler(demand).draw(5, new SplittableRandom(1));
        try (Job job = new Job(1, Progress.NONE)) {
            Layout layout =
                    new Assessor(plane, List.of(), Assessor.unbounded(5, demand.total()), job).assess(sites, null);

            assertThat(layout.cost() * demand.total())
                    .isCloseTo(exactCost(plane, layout.positions(), 0, 0, job), withinPercentage(0.05));
            Pull pull = layout.pull(0);
            double slopeX = exactCost(plane, layout.positions(), 0.5, 0, job)
                    - exactCost(plane, layout.positions(), -0.5, 0, job);
            double slopeY = exactCost(plane, layout.positions(), 0, 0.5, job)
                    - exactCost(plane, layout.positions(), 0, -0.5, job);
            assertThat(Math.hypot(pull.x + slopeX, pull.y + slopeY)).isLessThan(2e-3 * pull.demand);
        }
    }

    @Test
    void samplesFollowTheDemandInsideTheStudyArea() {
        Demand whole = uneven(4, 3);
        Geometry triangle = new GeometryFactory().createPolygon(new Coordinate[] {
            new Coordinate(0.2, 0.1), new Coordinate(3.9, 0.7), new Coordinate(1.4, 2.8), new Coordinate(0.2, 0.1)
        });
        Demand demand = whole.within(TILTED.transform(triangle));
        int size = 20_000;

        List<Coordinate> sample = new Sampler(demand).draw(size, new SplittableRandom(2));

        assertThat(sample).hasSize(size).allMatch(new Outline(demand)::covers);
        int[][] hits = new int[3][4];
        for (Coordinate point : sample) {
            Coordinate pixel = demand.mapToPixel().transform(point, new Coordinate());
            hits[(int) pixel.y][(int) pixel.x]++;
        }
        for (int pixel = 0; pixel < 12; pixel++) {
            double expected = size * demand.inside().row(pixel / 4)[pixel % 4] / demand.total();
            assertThat((double) hits[pixel / 4][pixel % 4]).isCloseTo(expected, within(4 * Math.sqrt(expected)));
        }
    }

    @Test
    void aCoarseGridKeepsTheTotalAndThePlace() {
        Demand demand = uneven(401, 333);

        Demand coarse = SearchGrid.coarse(demand, 10);

        assertThat(coarse.counts().width()).isEqualTo(201);
        assertThat(coarse.total()).isCloseTo(demand.total(), withinPercentage(1e-9));
        assertThat(coarse.pixelToMap()
                        .transform(new Coordinate(7, 9), new Coordinate())
                        .distance(TILTED.transform(new Coordinate(14, 18), new Coordinate())))
                .isLessThan(1e-6);
    }

    /** With the first site shifted. */
    private static double exactCost(Plane plane, List<Coordinate> sites, double dx, double dy, Job job) {
        List<Coordinate> moved = new ArrayList<>(sites);
        moved.set(0, new Coordinate(sites.get(0).x + dx, sites.get(0).y + dy));
        return Arrays.stream(NearestZones.measure(plane, new Addresses(moved, plane.sameAddress()), job))
                .mapToDouble(Moments::cost)
                .sum();
    }

    private static Demand uneven(int width, int height) {
        Random random = new Random(0);
        RunningSums.Builder rows = new RunningSums.Builder(width, height);
        for (int row = 0; row < height; row++) {
            rows.set(
                    row,
                    random.doubles(width, -2, 9)
                            .map(count -> Math.max(0, count))
                            .toArray());
        }
        return new Demand(rows.build(), TILTED, Projection.METRES);
    }
}
