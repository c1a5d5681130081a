package org.allot.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.allot.Progress;
import org.allot.Projection;
import org.allot.internal.diagram.Diagram;
import org.allot.internal.diagram.SiteTree;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.Plane;
import org.allot.internal.raster.RunningSums;
import org.allot.internal.solver.Loads;
import org.allot.internal.solver.Weights;
import org.allot.internal.work.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.util.AffineTransformation;

class StraightLinesTest {
    private static final int SIDE = 40;
    private static final int SITES = 1100;

    /** A few weights jump so far that their cells take corners from cells that were no neighbours. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void loadsAfterAFewWeightsMoveAreThoseCountedFromNothing(boolean reach) {
        Random random = new Random(1);
        RunningSums.Builder rows = new RunningSums.Builder(SIDE, SIDE);
        IntStream.range(0, SIDE)
                .forEach(row -> rows.set(row, random.doubles(SIDE).toArray()));
        Plane plane = new Plane(new Demand(rows.build(), new AffineTransformation(), Projection.METRES), List.of());
        SiteTree sites = new SiteTree(
                random.doubles(SITES, -20, 20).toArray(),
                random.doubles(SITES, -20, 20).toArray());
        double[] weights = new double[SITES];
        Arrays.fill(weights, 0.9);
        try (Job job = new Job(2, Progress.NONE)) {
            Diagram diagram = new Diagram(sites, plane.box(), job);
            StraightLines kept = new StraightLines(plane, sites, diagram, reach, job);
            kept.loads(Weights.of(weights));
            for (int round = 0; round < 12; round++) {
                random.ints(8, 0, SITES).forEach(j -> weights[j] += random.nextDouble(-0.05, 1.5));
                System.arraycopy(sites.envelope(weights, 0.99, job), 0, weights, 0, SITES);

                Loads loads = kept.loads(Weights.of(weights));

                Loads anew = new StraightLines(plane, sites, new Diagram(sites, plane.box(), job), reach, job)
                        .loads(Weights.of(weights));
                assertThat(IntStream.range(0, SITES).filter(diagram::isRedrawn).count())
                        .isBetween(8L, SITES / 2L);
                assertThat(loads.load).containsExactly(anew.load, within(1e-14));
                assertThat(loads.firstLink).isEqualTo(anew.firstLink);
                assertThat(flowsBySite(loads)).containsExactly(flowsBySite(anew), within(1e-9));
            }
        }
    }

    /** A cell's links may come in any order. */
    private static double[] flowsBySite(Loads loads) {
        double[] flows = new double[SITES];
        for (int link = 0; link < loads.other.length; link++) {
            flows[loads.other[link]] += (loads.flow[link] + loads.evenFlow[link]) * loads.span[link];
        }
        return flows;
    }
}
