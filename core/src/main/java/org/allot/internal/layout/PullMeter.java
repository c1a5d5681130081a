package org.allot.internal.layout;

import org.allot.internal.measure.MeanDistance;
import org.allot.internal.raster.PixelSweep;
import org.allot.internal.raster.Plane;
import org.allot.internal.raster.PlaneMap;
import org.allot.internal.raster.Points;
import org.allot.internal.raster.RunningSums;
import org.locationtech.jts.geom.Coordinate;

/** Integrates a zone's pull and cost in one sweep, closely enough to compare layouts. One instance serves one thread. */
final class PullMeter implements PixelSweep.Visitor {
    /** Squared distance, in pixel sides, beyond which a whole pixel counts as a point. */
    private static final double FAR = 3 * 3;

    private final Plane plane;
    private final PlaneMap fromPixel;
    private final RunningSums counts;
    private final PixelSweep sweep;
    private final Points square = new Points();

    private Pull pull = new Pull();
    private Coordinate site = new Coordinate();
    /** Near the site, and signed. */
    private double pixelsPerArea;

    PullMeter(Plane plane) {
        this.plane = plane;
        fromPixel = plane.fromPixel();
        counts = plane.demand().counts();
        sweep = new PixelSweep(counts);
    }

    /** Takes a ring of positive area in pixel coordinates, and a site in the plane. */
    Pull measure(Points ring, Coordinate from) {
        pull = new Pull();
        site = from;
        pixelsPerArea = plane.pixelsPerArea(from.x, from.y);
        sweep.sweep(ring, this);
        return pull;
    }

    @Override
    public void whole(int row, int fromColumn, int toColumn) {
        RunningSums.Row cells = counts.at(row);
        double area = 1 / Math.abs(pixelsPerArea);
        int column = cells.next(fromColumn, toColumn);
        for (int rank = cells.rank(fromColumn); column < toColumn; rank++) {
            double x = fromPixel.x(column + 0.5, row + 0.5) - site.x;
            double y = fromPixel.y(column + 0.5, row + 0.5) - site.y;
            double squared = x * x + y * y;
            if (squared < FAR * area) {
                square.clear();
                square.add(column, row);
                square.add(column + 1, row);
                square.add(column + 1, row + 1);
                square.add(column, row + 1);
                part(row, column, square);
            } else {
                double count = cells.count(rank);
                double nearness = count / Math.sqrt(squared);
                pull.demand += count;
                pull.addCost(nearness * (squared + area / 24), row, column);
                pull.x += nearness * x;
                pull.y += nearness * y;
                pull.nearness += nearness;
            }
            column = cells.next(column + 1, toColumn);
        }
    }

    /** By the divergence theorem, every integral over the piece follows from the mean distance along its edges. */
    @Override
    public void part(int row, int column, Points ring) {
        double density = counts.at(row).countAt(column) * pixelsPerAreaAt(row, column);
        double cost = 0;
        int last = ring.size() - 1;
        double fromX = fromPixel.x(ring.x(last), ring.y(last)) - site.x;
        double fromY = fromPixel.y(ring.x(last), ring.y(last)) - site.y;
        for (int i = 0; i <= last; i++) {
            double toX = fromPixel.x(ring.x(i), ring.y(i)) - site.x;
            double toY = fromPixel.y(ring.x(i), ring.y(i)) - site.y;
            double mean = MeanDistance.along(fromX, fromY, toX, toY);
            if (mean > 0) {
                double fan = density * (fromX * (toY - fromY) - fromY * (toX - fromX));
                pull.demand += fan / 2;
                cost += fan * mean / 3;
                pull.x -= density * mean * (fromY - toY);
                pull.y -= density * mean * (toX - fromX);
                pull.nearness += fan / mean;
            }
            fromX = toX;
            fromY = toY;
        }
        pull.addCost(cost, row, column);
    }

    private double pixelsPerAreaAt(int row, int column) {
        return fromPixel.isAffine()
                ? pixelsPerArea
                : plane.pixelsPerArea(fromPixel.x(column + 0.5, row + 0.5), fromPixel.y(column + 0.5, row + 0.5));
    }
}
