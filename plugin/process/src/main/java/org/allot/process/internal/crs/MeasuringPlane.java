package org.allot.process.internal.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.allot.Projection;
import org.allot.process.internal.crs.projection.Chart;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The plane in which distances are measured.
 *
 * @param scaleError the worst relative error of a short distance, anywhere in use and in any direction; may be infinite
 */
public record MeasuringPlane(Projection projection, String name, double scaleError) {
    private static final double TRUE_ENOUGH = 0.005;
    private static final double STEP_METRES = 1000;
    private static final int MOST_PROBES = 2000;

    /**
     * The CRS's own plane if it is true enough wherever there is demand or a site, else a local one.
     *
     * @param outline points round the demand, and maybe within it
     * @param middle where a local plane should be truest
     */
    public static MeasuringPlane choose(
            Frame frame, List<Coordinate> outline, Coordinate middle, List<Coordinate> sites) {
        List<Coordinate> inUse = new ArrayList<>(outline);
        inUse.add(middle);
        inUse.addAll(probes(sites));
        if (!frame.isGeographic()) {
            double unit = frame.metresPerUnit();
            double error = worstError(frame::toOwnDegrees, inUse, unit);
            if (error < TRUE_ENOUGH) {
                return new MeasuringPlane(unit == 1 ? Projection.METRES : Projection.scaled(unit), frame.name(), error);
            }
        }
        Coordinate centre = frame.toOwnDegrees(middle);
        Chart chart = new Stereographic(centre);
        Projection local = new Local(frame, chart);
        return new MeasuringPlane(
                local,
                String.format(Locale.ROOT, "stereographic at lon %.4f, lat %.4f", Earth.unwrap(centre.x, 0), centre.y),
                worstError(chart::toDegrees, inUse.stream().map(local::toMetres).toList(), 1));
    }

    /** The point of a CRS that is, on the ground, least far from the farthest of some points. */
    public static Coordinate middle(Frame frame, List<Coordinate> points) {
        Coordinate middle = points.get(0);
        for (int pass = 0; pass < 3; pass++) { // A plane centred elsewhere draws the circle's centre a little off.
            Projection trial = new Local(frame, new Stereographic(frame.toOwnDegrees(middle)));
            Coordinate[] metres = points.stream().map(trial::toMetres).toArray(Coordinate[]::new);
            if (Arrays.stream(metres).allMatch(Coordinate::isValid)) {
                middle = trial.fromMetres(
                        new MinimumBoundingCircle(new GeometryFactory().createMultiPointFromCoords(metres))
                                .getCentre());
            }
        }
        return middle;
    }

    /** A scale changes slowly, so of many sites the outermost and a sample will do. */
    private static List<Coordinate> probes(List<Coordinate> sites) {
        if (sites.size() <= MOST_PROBES) {
            return sites;
        }
        Geometry hull = new ConvexHull(sites.toArray(Coordinate[]::new), new GeometryFactory()).getConvexHull();
        List<Coordinate> probes = new ArrayList<>(List.of(hull.getCoordinates()));
        for (int i = 0; i < sites.size(); i += sites.size() / MOST_PROBES) {
            probes.add(sites.get(i));
        }
        return probes;
    }

    private static double worstError(UnaryOperator<Coordinate> toDegrees, List<Coordinate> points, double unit) {
        double worst = 0;
        for (Coordinate point : points) {
            double error = Earth.patch(toDegrees, point, STEP_METRES / unit).scaleError(unit);
            worst = Double.isNaN(error) ? Double.POSITIVE_INFINITY : Math.max(worst, error);
        }
        return worst;
    }

    private record Local(Frame frame, Chart chart) implements Projection {
        @Override
        public Coordinate toMetres(Coordinate map) {
            return chart.fromDegrees(frame.toOwnDegrees(map));
        }

        @Override
        public Coordinate fromMetres(Coordinate metres) {
            return frame.fromOwnDegrees(chart.toDegrees(metres));
        }
    }
}
