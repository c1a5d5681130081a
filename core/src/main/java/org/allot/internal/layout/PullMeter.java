package org.allot.internal.layout;

import org.allot.internal.measure.MeanDistance;
import org.allot.internal.raster.PixelFrame;
import org.allot.internal.raster.PixelPart;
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

    private static final PixelPart WHOLE = PixelPart.whole();

    private final PlaneMap fromPixel;
    private final RunningSums counts;
    private final PixelSweep sweep;
    /** The present pixel, seen from the site. */
    private final PixelFrame pixel = new PixelFrame();

    private Pull pull = new Pull();
    private Coordinate site = new Coordinate();

    PullMeter(Plane plane) {

        fromPixel = plane.fromPixel();
        counts = plane.demand().counts();
        sweep = new PixelSweep(counts);
    }

    /** Takes a ring of positive area in pixel coordinates, and a site in the plane. */
    Pull measure(Points ring, Coordinate from) {
        pull = new Pull();
        site = from;

        sweep.sweep(ring, this);
        return pull;
    }

    @Override
    public void whole(int row, int fromColumn, int toColumn) {
        RunningSums.Row cells = counts.at(row);

        int column = cells.next(fromColumn, toColumn);
        for (int rank = cells.rank(fromColumn); column < toColumn; rank++) {
            moveTo(row, column);
            double area = Math.abs(pixel.signedArea());
            double squared = pixel.x * pixel.x + pixel.y * pixel.y;
            if (squared < FAR * area) {
                part(row, column, WHOLE);
            } else {
                double count = cells.count(rank);
                double nearness = count / Math.sqrt(squared);
                pull.demand += count;
                pull.addCost(nearness * (squared + area / 24), row, column);
                pull.x += nearness * pixel.x;
                pull.y += nearness * pixel.y;
                pull.nearness += nearness;
            }
            column = cells.next(column + 1, toColumn);
        }
    }

    /** By the divergence theorem, every integral over the piece follows from the mean distance along its edges. */
    @Override
    public void part(int row, int column, PixelPart part) {
        moveTo(row, column);
        double density = counts.countAt(row, column) / pixel.signedArea();
        double cost = 0;
        double fromX = 0;
        double fromY = 0;
        double from = 0;
        for (int i = 0; i < part.size(); i++) {
            double toX = pixel.x(part.x(i), part.y(i));
            double toY = pixel.y(part.x(i), part.y(i));
            double to = Math.sqrt(toX * toX + toY * toY);
            if (part.winding(i) != 0 && from + to > 0) {
                double dx = toX - fromX;
                double dy = toY - fromY;
                double mean = MeanDistance.along(from, to, dx * dx + dy * dy);
                double weight = density * part.winding(i);
                double fan = weight * (fromX * dy - fromY * dx);
                pull.demand += fan / 2;
                cost += fan * mean / 3;
                pull.x += weight * mean * dy;
                pull.y -= weight * mean * dx;
                pull.nearness += fan / mean;
            }
            fromX = toX;
            fromY = toY;
            from = to;
        }
        pull.addCost(cost, row, column);
    }

    private void moveTo(int row, int column) {
        fromPixel.frame(row, column, pixel);
        pixel.x -= site.x;
        pixel.y -= site.y;
    }
}
