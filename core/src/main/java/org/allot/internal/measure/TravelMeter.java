package org.allot.internal.measure;

import org.allot.internal.raster.PixelFrame;
import org.allot.internal.raster.PixelPart;
import org.allot.internal.raster.PixelSweep;
import org.allot.internal.raster.Plane;
import org.allot.internal.raster.Points;
import org.allot.internal.raster.RunningSums;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Integrates distance from a site over the pixels of its zone, each pixel being a parallelogram of even density. Whole
 * pixels use a series where it is true to 1e-6 at worst; all else is integrated along its edges. One instance serves one
 * thread.
 */
public final class TravelMeter {
    /** Squared distance, in pixel sides, beyond which the series errs by less than 1e-6. */
    private static final double FAR = 3 * 3;
    /** Parts of a pixel smaller than this are rounding, and do not count as the farthest demand. */
    private static final double SPECK = 1e-10;

    private static final PixelPart WHOLE = PixelPart.whole();

    private final Plane plane;
    private final RunningSums counts;
    private final PixelSweep sweep;
    private final Pieces pieces = new Pieces();
    /** The present pixel, seen from the site. */
    private final PixelFrame pixel = new PixelFrame();

    private Moments travel = new Moments();
    private Coordinate site = new Coordinate();
    /** Stands for the farthest demand if there are only specks. */
    private double farthestSpeckSquared;

    public TravelMeter(Plane plane) {
        this.plane = plane;
        counts = plane.demand().counts();
        sweep = new PixelSweep(counts);
    }

    /** Measures valid polygons in map coordinates, inside the outline, from a site in the plane. */
    public Moments measure(Geometry zone, Coordinate site) {
        start(site);
        sweep.sweep(zone, plane.demand().mapToPixel(), pieces);
        return finish();
    }

    /** Measures a ring of positive area in pixel coordinates, without regard to a study area. */
    public Moments measure(Points ring, Coordinate site) {
        start(site);
        sweep.sweep(ring, pieces);
        return finish();
    }

    private void start(Coordinate from) {
        travel = new Moments();
        site = from;
        farthestSpeckSquared = 0;
    }

    private Moments finish() {
        travel.farthestSquared = travel.farthestSquared > 0 ? travel.farthestSquared : farthestSpeckSquared;
        return travel;
    }

    private void moveTo(int row, int column) {
        plane.fromPixel().frame(row, column, pixel);
        pixel.x -= site.x;
        pixel.y -= site.y;
    }

    private void addWhole(double count) {
        double x = pixel.x;
        double y = pixel.y;
        double ax = pixel.ax;
        double ay = pixel.ay;
        double bx = pixel.bx;
        double by = pixel.by;
        double square = x * x + y * y;
        double aa = ax * ax + ay * ay;
        double bb = bx * bx + by * by;
        if (square < FAR * (aa > bb ? aa : bb)) {
            addPart(WHOLE, count);
            return;
        }
        // Taylor's series of the distance to the fourth order, averaged over the pixel. The sides are split into their
        // parts along the ray (p) and across it (q), relative to the distance.
        double inverse = 1 / square;
        double pa = (ax * x + ay * y) * inverse;
        double pb = (bx * x + by * y) * inverse;
        double qa = (ax * y - ay * x) * inverse;
        double qb = (bx * y - by * x) * inverse;
        double qa2 = qa * qa;
        double qb2 = qb * qb;
        double ppqq = (pa * pa * qa2 + pb * pb * qb2) * (1.0 / 80)
                + (pa * pa * qb2 + pb * pb * qa2 + 4 * pa * pb * qa * qb) * (1.0 / 144);
        double qqqq = (qa2 * qa2 + qb2 * qb2) * (1.0 / 80) + qa2 * qb2 * (1.0 / 24);
        travel.demand += count;
        travel.cost += count * Math.sqrt(square) * (1 + (qa2 + qb2) * (1.0 / 24) + ppqq / 2 - qqqq / 8);
        travel.addSpread(count, pixel);
        double corner = square * (1 + Math.abs(pa) + Math.abs(pb))
                + (aa + bb) / 4
                + (pa * pb < 0 ? -0.5 : 0.5) * (ax * bx + ay * by);
        travel.farthestSquared = corner > travel.farthestSquared ? corner : travel.farthestSquared;
    }

    /** Adds a fan of triangles from the site, whose signs cancel what is outside. */
    private void addPart(PixelPart part, double count) {
        double cost = 0;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        double farthest = 0;
        double x0 = 0;
        double y0 = 0;
        double r0 = 0;
        for (int i = 0; i < part.size(); i++) {
            double x1 = pixel.x(part.x(i), part.y(i));
            double y1 = pixel.y(part.x(i), part.y(i));
            double r1 = Math.sqrt(x1 * x1 + y1 * y1);
            if (part.winding(i) != 0) {
                double dx = x1 - x0;
                double dy = y1 - y0;
                double cross = part.winding(i) * (x0 * dy - y0 * dx);
                cost += cross * MeanDistance.along(r0, r1, dx * dx + dy * dy);
                xx += cross * (x0 * x0 + x0 * x1 + x1 * x1);
                xy += cross * (2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1);
                yy += cross * (y0 * y0 + y0 * y1 + y1 * y1);
                farthest = r1 > farthest ? r1 : farthest;
            }
            x0 = x1;
            y0 = y1;
            r0 = r1;
        }
        double density = count / pixel.signedArea();
        travel.demand += count * part.area();
        travel.cost += density * cost * (1.0 / 3);
        travel.xx += density * xx * (1.0 / 12);
        travel.xy += density * xy * (1.0 / 24);
        travel.yy += density * yy * (1.0 / 12);
        if (part.area() > SPECK) {
            travel.farthestSquared = Math.max(travel.farthestSquared, farthest * farthest);
        } else {
            farthestSpeckSquared = Math.max(farthestSpeckSquared, farthest * farthest);
        }
    }

    private final class Pieces implements PixelSweep.Visitor {
        @Override
        public void whole(int row, int fromColumn, int toColumn) {
            RunningSums.Row cells = counts.at(row);
            int rank = cells.rank(fromColumn);
            for (int column = cells.next(fromColumn, toColumn);
                    column < toColumn;
                    column = cells.next(column + 1, toColumn)) {
                moveTo(row, column);
                addWhole(cells.count(rank++));
            }
        }

        @Override
        public void part(int row, int column, PixelPart part) {
            moveTo(row, column);
            addPart(part, counts.countAt(row, column));
        }
    }
}
