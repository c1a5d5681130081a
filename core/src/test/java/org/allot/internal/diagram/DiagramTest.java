package org.allot.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.allot.Progress;
import org.allot.internal.raster.Points;
import org.allot.internal.solver.Weights;
import org.allot.internal.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

class DiagramTest {
    private static final Envelope BOX = new Envelope(-0.1, 1.2, -0.2, 1.1);

    /** Weights jump at random, so that the neighbours carried over are of little use. Odd seeds have clusters. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void everyVertexIsOnItsOwnersBorderAndTheCellsFillTheBoxOnce(long seed) {
        Random random = new Random(seed);
        SiteTree sites = sites(random, seed % 2 == 1);
        try (Job job = new Job(2, Progress.NONE)) {
            Diagram diagram = new Diagram(sites, BOX, job);
            for (double spread : new double[] {0, 0.01, 0.5, 0.05, 2}) {
                double[] weights = sites.envelope(
                        random.doubles(sites.size()).map(u -> u * spread).toArray(), 0.9999, job);
                diagram.weigh(Weights.of(weights), false);
                double area = 0;
                for (int j = 0; j < sites.size(); j++) {
                    for (int border = 0; border < diagram.cell(j).size(); border++) {
                        Points line = diagram.border().trace(j, diagram.cell(j), border);
                        for (int p = 1; p < line.size(); p++) {
                            area += (line.x(p - 1) * line.y(p) - line.x(p) * line.y(p - 1)) / 2;
                        }
                        double x = line.x(line.size() / 2);
                        double y = line.y(line.size() / 2);
                        double[] costs = new double[sites.size()];
                        Arrays.setAll(
                                costs,
                                k -> Math.sqrt(Math.pow(x - sites.x(k), 2) + Math.pow(y - sites.y(k), 2)) - weights[k]);
                        assertThat(costs[j])
                                .isCloseTo(Arrays.stream(costs).min().orElseThrow(), within(1e-9));
                    }
                }
                assertThat(area).isCloseTo(BOX.getArea(), within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void theEnvelopeIsThatOfAllPairs(long seed) {
        Random random = new Random(seed);
        SiteTree sites = sites(random, seed % 2 == 1);
        double[] values = random.doubles(sites.size(), 0, 0.2).toArray();
        double[] expected = new double[values.length];
        Arrays.setAll(
                expected,
                j -> IntStream.range(0, values.length)
                        .mapToDouble(k -> values[k] - 0.8 * sites.distance(j, k))
                        .max()
                        .orElseThrow());
        try (Job job = new Job(1, Progress.NONE)) {
            assertThat(sites.envelope(values, 0.8, job)).containsExactly(expected, within(1e-15));
        }
    }

    /** The bound that the manual gives, from nearly straight borders to needles. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5, 0.99, 0.999999})
    void aChordStraysFromItsHyperbolaByLessThanA1600thOfTheLead(double share) {
        double c = 0.001;
        double a = share * c;
        double b = Math.sqrt(c * c - a * a);
        try (Job job = new Job(1, Progress.NONE)) {
            Diagram diagram = new Diagram(new SiteTree(new double[] {-c, c}, new double[2]), BOX, job);
            diagram.weigh(Weights.of(new double[] {2 * a, 0}), false);
            Cell cell = diagram.cell(0);
            int border = IntStream.range(0, cell.size())
                    .filter(i -> cell.neighbour(i) == 1)
                    .findFirst()
                    .orElseThrow();
            Points line = diagram.border().trace(0, cell, border);
            double worst = 0;
            for (int p = 1; p < line.size(); p++) {
                LineSegment chord = new LineSegment(line.x(p - 1), line.y(p - 1), line.x(p), line.y(p));
                for (int i = 1; i < 20; i++) {
                    double y = chord.pointAlong(i / 20.0).y;
                    worst = Math.max(worst, chord.distancePerpendicular(new Coordinate(a * Math.hypot(1, y / b), y)));
                }
            }

            assertThat(worst / (2 * a)).isBetween(0.0, 1.001 / 1600);
            assertThat(line.size()).isBetween(20, 130);
        }
    }

    /** Heights that rise almost as steeply as they may are where the tilted planes matter. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aStepIsRaisedAsAllPairsWouldRaiseIt(long seed) {
        Random random = new Random(seed);
        SiteTree sites =
                new SiteTree(random.doubles(700).toArray(), random.doubles(700).toArray());
        double[] tilted = new double[sites.size()];
        Arrays.setAll(tilted, j -> 0.98 * (0.6 * sites.x(j) - 0.8 * sites.y(j)));
        Weights weights = Weights.of(tilted);
        double[] step =
                random.doubles(sites.size(), 0, Math.pow(0.1, (double) seed)).toArray();
        double[] expected = new double[step.length];
        Arrays.setAll(
                expected,
                j -> j % 5 == 0
                        ? step[j]
                        : IntStream.range(0, step.length)
                                .mapToDouble(k -> step[k] - 0.875 * weights.gap(j, k, sites.distance(j, k)))
                                .max()
                                .orElseThrow());

        try (Job job = new Job(2, Progress.NONE)) {
            assertThat(sites.raise(weights, step, 0.875, j -> j % 5 != 0, job))
                    .containsExactly(expected, within(1e-14))
                    .isNotEqualTo(step);
        }
    }

    /** So many sites negotiate in districts, then in halves, and then all together. */
    @Test
    void districtsAgreeAcrossTheirSeams() {
        Random random = new Random(7);
        SiteTree sites = new SiteTree(
                random.doubles(2500).toArray(), random.doubles(2500).toArray());
        try (Job job = new Job(3, Progress.NONE)) {
            Diagram diagram = new Diagram(sites, BOX, job);
            for (double tilt : new double[] {0, 0.9, -0.5}) {
                double[] weights = new double[sites.size()];
                Arrays.setAll(weights, j -> tilt * sites.x(j) + 0.01 * random.nextDouble());
                diagram.weigh(Weights.of(sites.envelope(weights, 0.999, job)), false);
                for (int j = 0; j < sites.size(); j++) {
                    Cell cell = diagram.cell(j);
                    for (int border = 0; border < cell.size(); border++) {
                        if (cell.neighbour(border) >= 0) {
                            Cell across = diagram.cell(cell.neighbour(border));
                            assertThat(across.neighbour(cell.twin(border))).isEqualTo(j);
                            assertThat(across.x(cell.twin(border))).isEqualTo(cell.x(cell.next(border)));
                        }
                    }
                }
            }
        }
    }

    /** Rows and columns tie in one coordinate. */
    @Test
    void sitesAreNumberedByPositionAlone() {
        List<Integer> order = new ArrayList<>(IntStream.range(0, 900).boxed().toList());
        SiteTree inRows = lattice(order);
        Collections.shuffle(order, new Random(1));
        SiteTree shuffled = lattice(order);
        for (int j = 0; j < order.size(); j++) {
            assertThat(order.get(shuffled.source(j))).isEqualTo(inRows.source(j));
            assertThat(shuffled.x(j) + 30 * shuffled.y(j)).isEqualTo(inRows.source(j));
        }
    }

    private static SiteTree lattice(List<Integer> order) {
        return new SiteTree(
                order.stream().mapToDouble(i -> i % 30).toArray(),
                order.stream().mapToDouble(i -> Math.floorDiv(i, 30)).toArray());
    }

    private static SiteTree sites(Random random, boolean clustered) {
        double[] x = new double[200];
        double[] y = new double[200];
        Arrays.setAll(x, i -> clustered ? i % 4 * 0.3 + 0.01 * random.nextDouble() : random.nextDouble());
        Arrays.setAll(y, i -> clustered ? i % 3 * 0.4 + 0.01 * random.nextDouble() : random.nextDouble());
        return new SiteTree(x, y);
    }
}
