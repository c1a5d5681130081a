package org.allot.internal.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.allot.internal.raster.CentreRuns;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Lines and polygons that no step crosses, however thin they are. */
final class Barriers {
    /** A line drawn through the centres of cells would cut them off on both sides, so all lines move by a hair. */
    private static final AffineTransformation NUDGE = AffineTransformation.translationInstance(1e-7, 0.618e-7);

    private final Geometry shapes;
    private final PreparedGeometry lines;
    private final int width;
    private final int height;

    interface Crossing {
        void of(int column, int row, int step);
    }

    Barriers(Geometry shapes, int width, int height) {
        this.shapes = NUDGE.transform(shapes);
        this.lines = PreparedGeometryFactory.prepare(
                shapes.getFactory().buildGeometry(LinearComponentExtracter.getLines(this.shapes, true)));
        this.width = width;
        this.height = height;
    }

    /** Tells of each cell whose centre lies in a polygon. */
    void forEachCovered(IntConsumer cell) {
        for (Object polygon : PolygonExtracter.getPolygons(shapes)) {
            CentreRuns.find((Polygon) polygon, width, height, (row, from, to) -> {
                for (int column = from; column < to; column++) {
                    cell.accept(row * width + column);
                }
            });
        }
    }

    /** Tells of each step that meets a line or an outline, in one of its two directions. It may start off the grid. */
    void forEachCrossing(int neighbours, Crossing crossing) {
        List<List<Step>> touched = new ArrayList<>();
        for (Step step : Step.ALL) {
            List<Step> cells = new ArrayList<>(List.of(new Step(0, 0), step));
            cells.addAll(step.beside());
            touched.add(cells.stream().distinct().toList());
        }
        LineIntersector intersector = new RobustLineIntersector();
        Track.follow(shapes, width, height, (from, to, column, row) -> {
            for (int index = 0; index < neighbours; index += 2) {
                Step step = Step.ALL.get(index);
                for (Step cell : touched.get(index)) {
                    Coordinate start = new Coordinate(column - cell.right() + 0.5, row - cell.down() + 0.5);
                    Coordinate end = new Coordinate(start.x + step.right(), start.y + step.down());
                    intersector.computeIntersection(from, to, start, end);
                    if (intersector.hasIntersection()) {
                        crossing.of(column - cell.right(), row - cell.down(), index);
                    }
                }
            }
        });
    }

    boolean separate(Coordinate one, Coordinate other) {
        return !one.equals2D(other)
                && lines.intersects(shapes.getFactory().createLineString(new Coordinate[] {one, other}));
    }
}
