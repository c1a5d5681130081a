package org.allot.process.internal.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.allot.Projection;
import org.locationtech.jts.geom.Coordinate;

/**
 * The plane in which distances are measured.
 *
 * @param scaleError the worst relative error of a short distance, anywhere in use and in any direction; may be infinite
 */
public record Plane(Projection projection, String name, double scaleError) {
    private static final double TRUE_ENOUGH = 0.005;
    private static final double STEP_METRES = 1000;

    /** The CRS's own plane if it is true enough on the footprint and at the other points, else a local one. */
    public static Plane choose(Footprint footprint, List<Coordinate> otherPoints) {
        Frame frame = footprint.frame();
        List<Coordinate> inUse = new ArrayList<>(footprint.lattice());
        inUse.addAll(otherPoints);
        if (!frame.isGeographic()) {
            double unit = frame.metresPerUnit();
            double error = worstError(frame::toOwnDegrees, inUse, unit);
            if (error < TRUE_ENOUGH) {
                return new Plane(unit == 1 ? Projection.METRES : Projection.scaled(unit), frame.name(), error);
            }
        }
        Coordinate centre = frame.toOwnDegrees(footprint.centre());
        Chart chart = new Stereographic(centre);
        Projection local = new Local(frame, chart);
        return new Plane(
                local,
                String.format(Locale.ROOT, "stereographic at lon %.4f, lat %.4f", Earth.unwrap(centre.x, 0), centre.y),
                worstError(chart::toDegrees, inUse.stream().map(local::toMetres).toList(), 1));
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
