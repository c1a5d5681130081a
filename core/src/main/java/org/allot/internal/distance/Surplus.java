package org.allot.internal.distance;

import java.util.Optional;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.RunningSums;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * What each of two rasters has beyond the other, when both are scaled to mass one. Both surpluses have the same mass, and
 * the distance between the rasters is the cost of moving the one onto the other.
 */
public record Surplus(Demand first, Demand second) {
    /** In pixels: grids that agree this well at every corner are one. */
    private static final double ALIGNED = 1e-6;

    /** Empty unless the pixels coincide where the rasters overlap, and so do the study areas. */
    public static Optional<Surplus> of(Demand first, Demand second) {
        AffineTransformation toSecond = new AffineTransformation(first.pixelToMap()).compose(second.mapToPixel());
        Coordinate origin = toSecond.transform(new Coordinate(0, 0), new Coordinate());
        int columns = (int) Math.rint(origin.x);
        int rows = (int) Math.rint(origin.y);
        for (Coordinate corner : pixels(first).getCoordinates()) {
            Coordinate there = toSecond.transform(corner, new Coordinate());
            if (there.distance(new Coordinate(corner.x + columns, corner.y + rows)) > ALIGNED) {
                return Optional.empty();
            }
        }
        return haveOneArea(first, second)
                ? Optional.of(new Surplus(beyond(first, second, columns, rows), beyond(second, first, -columns, -rows)))
                : Optional.empty();
    }

    /** The share of the mass that has to move. */
    public double mass() {
        return (first.total() + second.total()) / 2;
    }

    private static Demand beyond(Demand own, Demand other, int columns, int rows) {
        RunningSums counts = own.counts();
        RunningSums.Builder surplus = new RunningSums.Builder(counts.width(), counts.height());
        for (int row = 0; row < counts.height(); row++) {
            double[] values = counts.row(row);
            long across = (long) row + rows;
            double[] others = across >= 0 && across < other.counts().height()
                    ? other.counts().row((int) across)
                    : new double[0];
            for (int column = 0; column < values.length; column++) {
                long there = (long) column + columns;
                double common = there >= 0 && there < others.length ? others[(int) there] / other.total() : 0;
                values[column] = Math.max(0, values[column] / own.total() - common);
            }
            surplus.set(row, values);
        }
        Demand whole = own.withCounts(surplus.build());
        return own.hasStudyArea() ? whole.within(own.outline()) : whole;
    }

    private static boolean haveOneArea(Demand first, Demand second) {
        if (!first.hasStudyArea() && !second.hasStudyArea()) {
            return true;
        }
        Geometry apart = OverlayNGRobust.overlay(first.outline(), second.outline(), OverlayNG.SYMDIFFERENCE);
        Geometry overlap = OverlayNGRobust.overlay(extent(first), extent(second), OverlayNG.INTERSECTION);
        return OverlayNGRobust.overlay(apart, overlap, OverlayNG.INTERSECTION).getArea()
                <= 1e-9 * first.outline().getArea();
    }

    private static Geometry extent(Demand demand) {
        return demand.pixelToMap().transform(pixels(demand));
    }

    private static Geometry pixels(Demand demand) {
        return demand.outline()
                .getFactory()
                .toGeometry(new Envelope(
                        0, demand.counts().width(), 0, demand.counts().height()));
    }
}
