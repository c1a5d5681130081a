package org.allot.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.allot.internal.raster.CentreRuns;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.Plane;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** For each row of the demand, the distance from each pixel's centre to the site of its zone; NaN outside the zones. */
public final class DistanceRows implements IntFunction<double[]> {
    private final Plane plane;
    private final Geometry[] zones;
    private final List<Coordinate> sites;
    private final List<List<Span>> rows = new ArrayList<>();

    private record Span(int from, int to, Coordinate site) {}

    /** Takes zones in map coordinates, and their sites in the plane. The work waits until a row is asked for. */
    public DistanceRows(Plane plane, Geometry[] zones, List<Coordinate> sites) {
        this.plane = plane;
        this.zones = zones;
        this.sites = sites;
    }

    private synchronized List<Span> spans(int row) {
        if (rows.isEmpty()) {
            findSpans();
        }
        return rows.get(row);
    }

    private void findSpans() {
        Demand demand = plane.demand();
        for (int row = 0; row < demand.counts().height(); row++) {
            rows.add(new ArrayList<>());
        }
        for (int i = 0; i < zones.length; i++) {
            Coordinate site = sites.get(i);
            CentreRuns.find(
                    demand.mapToPixel().transform(zones[i]),
                    demand.counts().width(),
                    rows.size(),
                    (row, from, to) -> rows.get(row).add(new Span(from, to, site)));
        }
    }

    @Override
    public double[] apply(int row) {
        double[] metres = new double[plane.demand().counts().width()];
        Arrays.fill(metres, Double.NaN);
        for (Span span : spans(row)) {
            for (int column = span.from; column < span.to; column++) {
                double x = plane.fromPixel().x(column + 0.5, row + 0.5) - span.site.x;
                double y = plane.fromPixel().y(column + 0.5, row + 0.5) - span.site.y;
                metres[column] = Math.sqrt(x * x + y * y);
            }
        }
        return metres;
    }
}
