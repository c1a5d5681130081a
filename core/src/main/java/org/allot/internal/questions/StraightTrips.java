package org.allot.internal.questions;

import java.util.List;
import org.allot.internal.measure.Moments;
import org.allot.internal.measure.TravelMeter;
import org.allot.internal.raster.PixelFrame;
import org.allot.internal.raster.PixelPart;
import org.allot.internal.raster.PixelSweep;
import org.allot.internal.raster.Plane;
import org.allot.internal.raster.RingCounter;
import org.allot.internal.raster.RunningSums;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/** Trips in straight lines. A limit is a circle, and each pixel counts by the exact share of it that lies inside. */
public final class StraightTrips implements TripCounter {
    private static final PixelPart WHOLE = PixelPart.whole();

    private final Plane plane;
    private final List<Coordinate> sites;
    private final RunningSums counts;
    private final TravelMeter meter;
    private final RingCounter counter;
    private final PixelSweep sweep;
    private final PixelFrame pixel = new PixelFrame();

    /** @param sites in the plane */
    public StraightTrips(Plane plane, List<Coordinate> sites) {
        this.plane = plane;
        this.sites = sites;
        counts = plane.demand().counts();
        meter = new TravelMeter(plane);
        counter = new RingCounter(plane.demand());
        sweep = new PixelSweep(counts);
    }

    @Override
    public void count(MultiPolygon region, int site, Count into) {
        Moments moments = meter.measure(region, sites.get(site));
        into.demand += moments.demand();
        into.travelling += moments.demand();
        into.cost += moments.cost();
        if (into.limits.length > 0) {
            sweep.sweep(region, plane.demand().mapToPixel(), new Circles(sites.get(site), into));
        }
    }

    @Override
    public double demand(MultiPolygon region) {
        return Math.max(0, counter.count(region));
    }

    /** The area that a part of the present pixel has in common with a disc round the origin, in pixels. */
    private double inDisc(PixelPart part, double radius) {
        double twice = 0;
        for (int i = 1; i < part.size(); i++) {
            if (part.winding(i) != 0) {
                twice += part.winding(i)
                        * fan(
                                pixel.x(part.x(i - 1), part.y(i - 1)),
                                pixel.y(part.x(i - 1), part.y(i - 1)),
                                pixel.x(part.x(i), part.y(i)),
                                pixel.y(part.x(i), part.y(i)),
                                radius * radius);
            }
        }
        return Math.max(0, twice / 2 / pixel.signedArea());
    }

    /** Twice the signed area in the disc of the triangle from the origin to a segment: a triangle between two sectors. */
    private static double fan(double x0, double y0, double x1, double y1, double square) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double length = dx * dx + dy * dy;
        double cross = x0 * dy - y0 * dx;
        double chord = square * length - cross * cross;
        if (chord <= 0) {
            return square * angle(x0, y0, x1, y1);
        }
        double middle = -(x0 * dx + y0 * dy);
        double enter = Math.max(0, Math.min(1, (middle - Math.sqrt(chord)) / length));
        double leave = Math.max(0, Math.min(1, (middle + Math.sqrt(chord)) / length));
        double before = enter > 0 ? angle(x0, y0, x0 + enter * dx, y0 + enter * dy) : 0;
        double after = leave < 1 ? angle(x0 + leave * dx, y0 + leave * dy, x1, y1) : 0;
        return square * (before + after) + (leave - enter) * cross;
    }

    private static double angle(double x0, double y0, double x1, double y1) {
        return Math.atan2(x0 * y1 - y0 * x1, x0 * x1 + y0 * y1);
    }

    private final class Circles implements PixelSweep.Visitor {
        private final Coordinate site;
        private final Count into;

        Circles(Coordinate site, Count into) {
            this.site = site;
            this.into = into;
        }

        @Override
        public void whole(int row, int fromColumn, int toColumn) {
            RunningSums.Row cells = counts.at(row);
            for (int column = cells.next(fromColumn, toColumn);
                    column < toColumn;
                    column = cells.next(column + 1, toColumn)) {
                part(row, column, WHOLE);
            }
        }

        @Override
        public void part(int row, int column, PixelPart part) {
            plane.fromPixel().frame(row, column, pixel);
            pixel.x -= site.x;
            pixel.y -= site.y;
            double count = counts.countAt(row, column);
            double distance = Math.sqrt(pixel.x * pixel.x + pixel.y * pixel.y);
            double reach = (Math.abs(pixel.ax) + Math.abs(pixel.ay) + Math.abs(pixel.bx) + Math.abs(pixel.by)) / 2;
            for (int i = 0; i < into.limits.length; i++) {
                if (into.limits[i] >= distance + reach) {
                    into.within[i] += count * part.area();
                } else if (into.limits[i] > distance - reach) {
                    into.within[i] += count * inDisc(part, into.limits[i]);
                }
            }
        }
    }
}
