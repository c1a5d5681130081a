package org.allot.internal.measure;

import org.allot.internal.raster.PixelSweep;
import org.allot.internal.raster.Plane;
import org.allot.internal.raster.PlaneMap;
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

    private final Plane plane;
    private final PlaneMap fromPixel;
    private final RunningSums counts;
    private final PixelSweep sweep;
    private final Points piece = new Points();
    private final Points hull = new Points();
    private final Pieces pieces = new Pieces();

    private Travel travel = new Travel();
    private double siteX;
    private double siteY;
    // The present pixel: its centre seen from the site, and its sides along a row (a) and down a column (b).
    private double x;
    private double y;
    private double ax;
    private double ay;
    private double bx;
    private double by;

    public TravelMeter(Plane plane) {
        this.plane = plane;
        fromPixel = plane.fromPixel();
        counts = plane.demand().counts();
        sweep = new PixelSweep(counts);
        findSides(counts.height() / 2, counts.width() / 2);
    }

    /** Measures valid polygons in map coordinates, inside the outline, from a site in the plane. */
    public Travel measure(Geometry zone, Coordinate site) {
        start(site);
        sweep.sweep(zone, plane.demand().mapToPixel(), pieces);
        return travel;
    }

    /** Measures a ring of positive area in pixel coordinates, without regard to a study area. */
    public Travel measure(Points ring, Coordinate site) {
        start(site);
        sweep.sweep(ring, pieces);
        return travel;
    }

    private void start(Coordinate site) {
        travel = new Travel();
        siteX = site.x;
        siteY = site.y;
    }

    private void moveTo(int row, int column) {
        x = fromPixel.x(column + 0.5, row + 0.5) - siteX;
        y = fromPixel.y(column + 0.5, row + 0.5) - siteY;
        if (!fromPixel.isAffine()) {
            findSides(row, column);
        }
    }

    private void findSides(int row, int column) {
        ax = fromPixel.x(column + 1, row + 0.5) - fromPixel.x(column, row + 0.5);
        ay = fromPixel.y(column + 1, row + 0.5) - fromPixel.y(column, row + 0.5);
        bx = fromPixel.x(column + 0.5, row + 1) - fromPixel.x(column + 0.5, row);
        by = fromPixel.y(column + 0.5, row + 1) - fromPixel.y(column + 0.5, row);
    }

    private void addWhole(double count) {
        double square = x * x + y * y;
        double aa = ax * ax + ay * ay;
        double bb = bx * bx + by * by;
        if (square < FAR * (aa > bb ? aa : bb)) {
            piece.clear();
            addToPiece(-0.5, -0.5);
            addToPiece(0.5, -0.5);
            addToPiece(0.5, 0.5);
            addToPiece(-0.5, 0.5);
            addPiece(count);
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
        travel.xx += count * (x * x + (ax * ax + bx * bx) * (1.0 / 12));
        travel.xy += count * (x * y + (ax * ay + bx * by) * (1.0 / 12));
        travel.yy += count * (y * y + (ay * ay + by * by) * (1.0 / 12));
        double corner = square * (1 + Math.abs(pa) + Math.abs(pb))
                + (aa + bb) / 4
                + (pa * pb < 0 ? -0.5 : 0.5) * (ax * bx + ay * by);
        travel.farthestSquared = corner > travel.farthestSquared ? corner : travel.farthestSquared;
    }

    /** Takes a point relative to the present pixel's centre. */
    private void addToPiece(double u, double v) {
        piece.add(x + u * ax + v * bx, y + u * ay + v * by);
    }

    /** Adds the piece as a fan of triangles from the site, whose signs cancel what is outside. */
    private void addPiece(double count) {
        double twiceArea = 0;
        double cost = 0;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        double farthest = 0;
        for (int i = 0, previous = piece.size() - 1; i < piece.size(); previous = i++) {
            double x0 = piece.x(previous);
            double y0 = piece.y(previous);
            double x1 = piece.x(i);
            double y1 = piece.y(i);
            double cross = x0 * (y1 - y0) - y0 * (x1 - x0);
            twiceArea += cross;
            cost += cross * MeanDistance.along(x0, y0, x1, y1);
            xx += cross * (x0 * x0 + x0 * x1 + x1 * x1);
            xy += cross * (2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1);
            yy += cross * (y0 * y0 + y0 * y1 + y1 * y1);
            double square = x1 * x1 + y1 * y1;
            farthest = square > farthest ? square : farthest;
        }
        double perArea = 1 / (ax * by - ay * bx);
        double density = count * perArea;
        travel.demand += density * twiceArea / 2;
        travel.cost += density * cost * (1.0 / 3);
        travel.xx += density * xx * (1.0 / 12);
        travel.xy += density * xy * (1.0 / 24);
        travel.yy += density * yy * (1.0 / 12);
        if (farthest > travel.farthestSquared && (twiceArea * perArea > SPECK || travel.farthestSquared == 0)) {
            travel.farthestSquared = Math.max(travel.farthestSquared, farthestCorner());
        }
    }

    /** Cutting a ring leaves spikes of no width along the cuts, whose tips are not part of the piece. */
    private double farthestCorner() {
        hull.clear();
        for (int i = 0; i < piece.size(); i++) {
            while (hull.size() > 1 && isFlat(hull.size() - 2, hull.size() - 1, piece.x(i), piece.y(i))) {
                hull.removeLast();
            }
            hull.add(piece.x(i), piece.y(i));
        }
        int first = 0;
        while (hull.size() - first > 3) {
            if (isFlat(hull.size() - 2, hull.size() - 1, hull.x(first), hull.y(first))) {
                hull.removeLast();
            } else if (isFlat(hull.size() - 1, first, hull.x(first + 1), hull.y(first + 1))) {
                first++;
            } else {
                break;
            }
        }
        double farthest = 0;
        for (int i = first; i < hull.size(); i++) {
            farthest = Math.max(farthest, hull.x(i) * hull.x(i) + hull.y(i) * hull.y(i));
        }
        return farthest;
    }

    private boolean isFlat(int from, int via, double toX, double toY) {
        double cross = (hull.x(via) - hull.x(from)) * (toY - hull.y(from))
                - (hull.y(via) - hull.y(from)) * (toX - hull.x(from));
        return Math.abs(cross) < 1e-11 * Math.abs(ax * by - ay * bx);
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
        public void part(int row, int column, Points ring) {
            moveTo(row, column);
            piece.clear();
            for (int i = 0; i < ring.size(); i++) {
                addToPiece(ring.x(i) - column - 0.5, ring.y(i) - row - 0.5);
            }
            addPiece(counts.at(row).countAt(column));
        }
    }
}
