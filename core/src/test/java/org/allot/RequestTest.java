package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

class RequestTest {
    private final DemandGrid town = Grids.town();
    private final List<Site> sites = Grids.scattered(1, 50, 1);

    @Test
    void progressRisesToOneOnTheCallingThread() {
        List<Double> heard = new ArrayList<>();
        Thread caller = Thread.currentThread();
        Allot.zones(town, sites)
                .threads(3)
                .progress(fraction -> heard.add(caller.equals(Thread.currentThread()) ? fraction : -1))
                .solve();
        assertThat(heard).hasSizeGreaterThan(5).isSorted().endsWith(1.0).allMatch(fraction -> fraction > 0);
    }

    @Test
    void aCancelledSolveGivesNoResult() {
        Progress impatient = new Progress() {
            private double done;

            @Override
            public void report(double fraction) {
                done = fraction;
            }

            @Override
            public boolean isCancelled() {
                return done > 0.2;
            }
        };
        assertThatThrownBy(Allot.zones(town, sites).progress(impatient)::solve)
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void whatTheListenerThrowsPassesThrough() {
        IllegalStateException dismissed = new IllegalStateException();
        assertThatThrownBy(Allot.zones(town, sites).progress(fraction -> {
                    throw dismissed;
                })::solve)
                .isSameAs(dismissed);
    }

    @Test
    void aMissedToleranceIsNoResult() {
        assertThatThrownBy(Allot.zones(town, sites).tolerance(1e-20)::solve)
                .isInstanceOfSatisfying(
                        NotConvergedException.class,
                        miss -> assertThat(miss.misassigned()).isBetween(1e-20, 1e-11))
                .hasMessageContaining("1.0e-20 was not reached");
    }

    @Test
    void badInputNamesItsCause() {
        assertThatThrownBy(Allot.zones(town, List.of())::solve).hasMessageContaining("no sites");
        assertThatThrownBy(Allot.zones(town, Grids.sites(1, 1, 0))::solve).hasMessageContaining("capacity 0");
        assertThatThrownBy(Allot.zones(Grids.of(2, 2, 1, (x, y) -> 0), sites)::solve)
                .hasMessageContaining("no demand");
        assertThatThrownBy(Allot.zones(town, sites).threads(0)::solve).hasMessageContaining("threads");
        assertThatThrownBy(() -> Allot.zones(town, sites).tolerance(Double.NaN)).hasMessageContaining("tolerance");
        assertThatThrownBy(() -> Site.at(1, 2).withCapacity(-3)).hasMessageContaining("(1.0, 2.0) is -3.0");
        assertThatThrownBy(() -> Site.at(Double.NaN, 2)).hasMessageContaining("finite");
        assertThatThrownBy(() -> Grids.of(2, 2, 1, (x, y) -> x - 1)).hasMessageContaining("row 0, column 0 is -0.5");
        assertThatThrownBy(() -> Grids.of(2, 2, 0, (x, y) -> 1)).hasMessageContaining("cell size");
        assertThatThrownBy(() -> Rule.atMostWithin(0)).hasMessageContaining("positive");
        assertThatThrownBy(() -> Rule.shareWithSlack(-1)).hasMessageContaining("slack");
    }

    @Test
    void aProjectionThatJumpsIsRefused() {
        Projection wrapping = new Projection() {
            @Override
            public Coordinate toMetres(Coordinate map) {
                return new Coordinate(Math.IEEEremainder(map.x - 180, 360), map.y);
            }

            @Override
            public Coordinate fromMetres(Coordinate metres) {
                return new Coordinate(Math.IEEEremainder(metres.x + 180, 360), metres.y);
            }
        };
        DemandGrid grid = DemandGrid.builder(2, 1, AffineTransformation.translationInstance(179, 0))
                .projection(wrapping)
                .row(0, new double[] {1, 1})
                .build();
        assertThatThrownBy(Allot.zones(grid, Grids.sites(180, 0.5, 1))::solve)
                .hasMessageContaining("do not fit on one plane");
    }
}
