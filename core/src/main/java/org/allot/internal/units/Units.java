package org.allot.internal.units;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.allot.InvalidInputException;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.RunningSums;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;

/** Points or polygons with their demand, on a raster that gives them a projection and an outline. */
public final class Units {
    /** In pixels. A point on the raster's edge may be rounded to its far side. */
    private static final double EDGE = 1e-6;

    private final List<Geometry> shapes;
    private final double[] demand;
    private final Demand ground;
    private final List<Coordinate> points;
    private final int[] columns;
    private final int[] rows;

    /** The raster's own counts are ignored. */
    public Units(List<Geometry> shapes, double[] demand, Demand ground) {
        this.shapes = shapes;
        this.demand = demand;
        this.ground = ground;
        points = shapes.stream().map(Units::standIn).toList();
        columns = new int[demand.length];
        rows = new int[demand.length];
        Envelope raster =
                new Envelope(0, ground.counts().width(), 0, ground.counts().height());
        for (int unit = 0; unit < demand.length; unit++) {
            Coordinate pixel = ground.mapToPixel().transform(points.get(unit), new Coordinate());
            if (!(raster.distance(new Envelope(pixel)) <= EDGE)) {
                throw new InvalidInputException(
                        "Unit " + (unit + 1) + " lies off the grid. Enlarge the grid, or leave it out.");
            }
            columns[unit] = (int) Math.min(pixel.x, raster.getMaxX() - 1);
            rows[unit] = (int) Math.min(pixel.y, raster.getMaxY() - 1);
        }
    }

    /** A polygon's centroid, or another point inside it if the centroid is not. */
    private static Coordinate standIn(Geometry shape) {
        if (shape instanceof Point point) {
            return point.getCoordinate();
        }
        Coordinate centroid = shape.getCentroid().getCoordinate();
        return SimplePointInAreaLocator.locate(centroid, shape) == Location.INTERIOR
                ? centroid
                : shape.getInteriorPoint().getCoordinate();
    }

    public int count() {
        return demand.length;
    }

    /** Not a copy. */
    public double[] demand() {
        return demand;
    }

    /** Where each unit's trips begin, in map coordinates. */
    public List<Coordinate> points() {
        return points;
    }

    public Demand ground() {
        return ground;
    }

    /** The demand of some units, each in the pixel of its point. */
    public Demand pixels(IntPredicate chosen) {
        Map<Integer, Map<Integer, Double>> byRow = new HashMap<>();
        for (int unit = 0; unit < demand.length; unit++) {
            if (chosen.test(unit)) {
                byRow.computeIfAbsent(rows[unit], row -> new HashMap<>())
                        .merge(columns[unit], demand[unit], Double::sum);
            }
        }
        RunningSums.Builder sums =
                new RunningSums.Builder(ground.counts().width(), ground.counts().height());
        double[] counts = new double[ground.counts().width()];
        byRow.forEach((row, byColumn) -> {
            Arrays.fill(counts, 0);
            byColumn.forEach((column, amount) -> counts[column] = amount);
            sums.set(row, counts);
        });
        return ground.withCounts(sums.build());
    }

    List<Geometry> shapes() {
        return shapes;
    }

    boolean arePolygons() {
        return shapes.stream().allMatch(Polygonal.class::isInstance);
    }
}
