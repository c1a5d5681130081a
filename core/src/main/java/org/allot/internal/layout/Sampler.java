package org.allot.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.RunningSums;
import org.locationtech.jts.geom.Coordinate;

/** Draws points from the demand: a pixel by its count, and then a place in it inside the study area. */
public final class Sampler {
    /** Only a sliver of a pixel is missed this often, and then the nearest place inside will do. */
    private static final int TRIES = 1000;

    private final Demand demand;
    private final Outline outline;

    public Sampler(Demand demand) {
        this.demand = demand;
        outline = new Outline(demand);
    }

    /** Independent points. They come in the order of their pixels, since one pass over the raster finds them all. */
    public List<Coordinate> draw(int count, SplittableRandom random) {
        return at(random.doubles(count, 0, demand.inside().total()).sorted().toArray(), random);
    }

    /** One point from each of so many equal parts of the demand. They are not independent, but miss less. */
    public List<Coordinate> drawEvenly(int count, SplittableRandom random) {
        double[] marks = new double[count];
        Arrays.setAll(
                marks, i -> (i + random.nextDouble()) / count * demand.inside().total());
        return at(marks, random);
    }

    /** @param marks rising sums of the demand */
    private List<Coordinate> at(double[] marks, SplittableRandom random) {
        RunningSums counts = demand.inside();
        int count = marks.length;
        List<Coordinate> points = new ArrayList<>(count);
        double above = 0;
        for (int row = 0; row < counts.height() && points.size() < count; row++) {
            RunningSums.Row cells = counts.at(row);
            double below = above + cells.total();
            int rank = -1;
            int column = -1;
            double reached = above;
            while (cells.size() > 0
                    && points.size() < count
                    && (marks[points.size()] < below || below >= counts.total())) {
                while (rank + 1 < cells.size() && reached <= marks[points.size()]) {
                    column = cells.next(column + 1, counts.width());
                    reached += cells.count(++rank);
                }
                points.add(inside(row, column, random));
            }
            above = below;
        }
        return points;
    }

    /** Anywhere in a pixel, evenly. */
    static Coordinate inPixel(Demand demand, int row, int column, SplittableRandom random) {
        Coordinate point = new Coordinate(column + random.nextDouble(), row + random.nextDouble());
        return demand.pixelToMap().transform(point, point);
    }

    private Coordinate inside(int row, int column, SplittableRandom random) {
        Coordinate point = inPixel(demand, row, column, random);
        if (!demand.hasStudyArea()) {
            return point;
        }
        for (int tries = 1; tries < TRIES && !outline.covers(point); tries++) {
            point = inPixel(demand, row, column, random);
        }
        return outline.nearestInside(point);
    }
}
