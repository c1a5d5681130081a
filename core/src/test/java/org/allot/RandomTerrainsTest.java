package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.coverage.CoverageValidator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** Zones over terrain against a linear programme on all pairs, and against overlays. {@code -Dsoak=5000} runs more. */
class RandomTerrainsTest {
    /** Dearer than any chain of moves, so that as many as possible are served. */
    private static final double LEFT_OUT = 1000;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("soak", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theCostIsTheLeastAndThePolygonsHoldTheirDemand(long seed) {
        RandomTerrain problem = new RandomTerrain(seed);
        Rule rule = List.of(Rule.share(), Rule.shareWithSlack(0.2), Rule.atMost(), Rule.atMostWithin(3.3))
                .get(problem.random().nextInt(4));
        double[][] minutes = problem.minutes();
        double[] demand = IntStream.range(0, minutes.length)
                .mapToDouble(cell -> problem.siteCells.stream().anyMatch(site -> Double.isFinite(minutes[cell][site]))
                        ? count(problem.demand, problem.outline(cell))
                        : 0)
                .toArray();
        double total = problem.demand.total();
        ZoningRequest request = Allot.zones(problem.demand, problem.sites)
                .travel(problem.terrain)
                .rule(rule);
        if (Arrays.stream(demand).sum() <= 1e-12 * total) {
            assertThatExceptionOfType(InvalidInputException.class).isThrownBy(request::solve);
            return;
        }
        Zoning zoning = request.solve();

        double penalty = Math.min(LEFT_OUT, rule.maxDistance());
        assertThat(zoning.unreachable()).isCloseTo(total - Arrays.stream(demand).sum(), within(1e-7 * total));
        assertThat(zoning.totalCost() - penalty * zoning.served())
                .isCloseTo(leastCost(problem, rule, minutes, demand, penalty), within(1e-5 * total));
        Geometry[] polygons = zoning.zones().stream().map(Zone::geometry).toArray(Geometry[]::new);
        assertThat(polygons).allMatch(Geometry::isValid, "valid");
        assertThat(CoverageValidator.validate(polygons)).containsOnlyNulls();
        for (Zone zone : zoning.zones()) {
            assertThat(count(problem.demand, zone.geometry())).isCloseTo(zone.demand(), within(1e-7 * total));
        }
        assertThat(zoning.unservedGrid().total()).isCloseTo(zoning.unserved(), within(1e-7 * total));
    }

    private static double leastCost(
            RandomTerrain problem, Rule rule, double[][] minutes, double[] demand, double penalty) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression[] sent = new Expression[demand.length];
        Arrays.setAll(sent, cell -> model.addExpression().upper(demand[cell]));
        for (int site = 0; site < problem.sites.size(); site++) {
            int at = problem.siteCells.get(site);
            double capacity = problem.sites.get(site).capacity();
            double capacityHere = IntStream.range(0, problem.sites.size())
                    .filter(other -> Double.isFinite(minutes[problem.siteCells.get(other)][at]))
                    .mapToDouble(other -> problem.sites.get(other).capacity())
                    .sum();
            int[] cells = IntStream.range(0, demand.length)
                    .filter(cell -> Double.isFinite(minutes[cell][at]))
                    .toArray();
            double share =
                    Arrays.stream(cells).mapToDouble(cell -> demand[cell]).sum() * capacity / capacityHere;
            Expression load = rule.hasCeilings()
                    ? model.addExpression().upper(capacity)
                    : model.addExpression()
                            .lower(share * (1 - rule.slack() - 1e-10))
                            .upper(share * (1 + rule.slack()));
            for (int cell : cells) {
                Variable flow = model.addVariable().lower(0).weight(minutes[cell][at] - penalty);
                sent[cell].set(flow, 1);
                load.set(flow, 1);
            }
        }
        Optimisation.Result result = model.minimise();
        assertThat(result.getState().isOptimal()).isTrue();
        return result.getValue();
    }

    private static double count(DemandGrid grid, Geometry region) {
        Geometry inside = OverlayNGRobust.overlay(region, grid.demand().outline(), OverlayNG.INTERSECTION);
        double sum = 0;
        for (int row = 0; row < grid.height(); row++) {
            double[] counts = grid.demand().counts().row(row);
            for (int column = 0; column < counts.length; column++) {
                Geometry pixel = grid.pixelToMap()
                        .transform(RandomTerrain.FACTORY.toGeometry(new Envelope(column, column + 1, row, row + 1)));
                for (int i = 0; i < inside.getNumGeometries() && counts[column] > 0; i++) {
                    Geometry part = inside.getGeometryN(i);
                    if (part.getEnvelopeInternal().intersects(pixel.getEnvelopeInternal())) {
                        sum += counts[column]
                                / pixel.getArea()
                                * OverlayNGRobust.overlay(part, pixel, OverlayNG.INTERSECTION)
                                        .getArea();
                    }
                }
            }
        }
        return sum;
    }
}
