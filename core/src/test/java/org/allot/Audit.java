package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.coverage.CoverageValidator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Checks a zoning the slow way, with JTS overlays and by trying every site. */
final class Audit {
    private final DemandGrid grid;
    private final Rule rule;
    private final Zoning zoning;

    private Audit(DemandGrid grid, Rule rule, Zoning zoning) {
        this.grid = grid;
        this.rule = rule;
        this.zoning = zoning;
    }

    static Zoning solved(DemandGrid grid, List<Site> sites) {
        return solved(grid, sites, Rule.share());
    }

    /** Solves, and checks everything. */
    static Zoning solved(DemandGrid grid, List<Site> sites, Rule rule) {
        Zoning zoning = solvedWithoutRecount(grid, sites, rule);
        new Audit(grid, rule, zoning).recount();
        return zoning;
    }

    static Zoning solvedWithoutRecount(DemandGrid grid, List<Site> sites, Rule rule) {
        Zoning zoning = Allot.zones(grid, sites).rule(rule).solve();
        assertThat(zoning.zones()).extracting(Zone::site).containsExactlyElementsOf(sites);
        Audit audit = new Audit(grid, rule, zoning);
        audit.coverage();
        audit.loads();
        audit.owners();
        return zoning;
    }

    private void coverage() {
        Geometry[] polygons = zoning.zones().stream().map(Zone::geometry).toArray(Geometry[]::new);
        assertThat(polygons).allMatch(Geometry::isValid, "valid");
        assertThat(CoverageValidator.validate(polygons))
                .as("faults of the coverage")
                .containsOnlyNulls();
        double filled = zoning.zones().stream()
                        .mapToDouble(zone -> zone.geometry().getArea())
                        .sum()
                / grid.demand().outline().getArea();
        assertThat(filled).as("share of the outline").isBetween(hasReach() ? 0 : 1 - 1e-8, 1 + 1e-8);
    }

    private void loads() {
        double capacity = capacity();
        double error = 0;
        double counted = 0;
        for (Zone zone : zoning.zones()) {
            double share = zone.site().capacity() / capacity * grid.total();
            double low = rule.hasCeilings() ? zone.site().minimum() : share * (1 - rule.slack());
            double high = rule.hasCeilings() ? zone.site().capacity() : share * (1 + rule.slack());
            // Where more capacity would save travel the site must be full, and where less would, at its minimum.
            double saving = zone.saving().orElse(1);
            if (rule.hasCeilings()) {
                assertThat(zone.demand()).as("a load within its limits").isBetween(low, high);
                assertThat(zone.maxCost().orElse(0)).isLessThanOrEqualTo(rule.maxDistance());
            }
            error += Math.max(
                    0, Math.max(zone.demand() - (saving < 0 ? low : high), (saving > 0 ? high : low) - zone.demand()));
            counted += zone.demand();
        }
        assertThat(error / 2 / grid.total()).as("misassigned").isLessThanOrEqualTo(1e-6);
        assertThat(counted).as("served").isCloseTo(zoning.served(), within(1e-7 * grid.total()));
    }

    /** A point's zone must have the least distance minus weight, up to the sag of the borders' chords. */
    private void owners() {
        Random random = new Random(0);
        for (int sample = 0; sample < 200; sample++) {
            Coordinate at = new Coordinate(random.nextDouble(grid.width()), random.nextDouble(grid.height()));
            grid.pixelToMap().transform(at, at);
            if (SimplePointInAreaLocator.locate(at, grid.demand().outline()) != Location.INTERIOR) {
                continue;
            }
            double best = hasReach() ? 0 : Double.POSITIVE_INFINITY;
            double own = hasReach() ? 0 : Double.NaN;
            double farthest = 0;
            for (Zone zone : zoning.zones()) {
                if (zone.weight().isPresent()) {
                    Coordinate site =
                            new Coordinate(zone.site().x(), zone.site().y());
                    double distance = grid.projection()
                            .toMetres(at)
                            .distance(grid.projection().toMetres(site));
                    double cost = distance - zone.weight().getAsDouble();
                    best = Math.min(best, cost);
                    farthest = Math.max(farthest, distance);
                    own = SimplePointInAreaLocator.locate(at, zone.geometry()) == Location.INTERIOR ? cost : own;
                }
            }
            assertThat(own - best).as("regret at %s", at).isLessThanOrEqualTo(2e-3 * farthest);
        }
    }

    private void recount() {
        double[] counted = new double[zoning.zones().size()];
        for (int row = 0; row < grid.height(); row++) {
            double[] counts = grid.demand().counts().row(row);
            for (int column = 0; column < counts.length; column++) {
                Geometry pixel = grid.pixelToMap()
                        .transform(grid.demand()
                                .outline()
                                .getFactory()
                                .toGeometry(new Envelope(column, column + 1, row, row + 1)));
                for (int i = 0; i < counted.length && counts[column] > 0; i++) {
                    Geometry zone = zoning.zones().get(i).geometry();
                    if (zone.getEnvelopeInternal().intersects(pixel.getEnvelopeInternal())) {
                        double common = OverlayNGRobust.overlay(zone, pixel, OverlayNG.INTERSECTION)
                                .getArea();
                        counted[i] += counts[column] * common / pixel.getArea();
                    }
                }
            }
        }
        for (int i = 0; i < counted.length; i++) {
            assertThat(zoning.zones().get(i).demand())
                    .as("recount of zone %d", i)
                    .isCloseTo(counted[i], within(1e-9 * grid.total()));
        }
    }

    private double capacity() {
        return zoning.zones().stream()
                .mapToDouble(zone -> zone.site().capacity())
                .sum();
    }

    private boolean hasReach() {
        return Double.isFinite(rule.maxDistance()) || (rule.hasCeilings() && capacity() < grid.total() * (1 - 1e-11));
    }
}
