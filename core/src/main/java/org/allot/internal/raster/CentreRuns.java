package org.allot.internal.raster;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Finds the pixels whose centres lie inside polygons. A centre on a shared border falls to exactly one side. */
public final class CentreRuns {
    /** Hears of the pixels of a row from one column up to another. */
    public interface Listener {
        void run(int row, int fromColumn, int toColumn);
    }

    private CentreRuns() {}

    /** Takes polygons that do not overlap, in pixel coordinates. They may leave the raster. */
    public static void find(Geometry polygons, int width, int height, Listener listener) {
        LongStream.Builder found = LongStream.builder();
        for (Object ring : LinearComponentExtracter.getLines(polygons)) {
            Coordinate[] vertices = ((LineString) ring).getCoordinates();
            for (int i = 1; i < vertices.length; i++) {
                boolean down = vertices[i - 1].y < vertices[i].y;
                Coordinate top = vertices[down ? i - 1 : i];
                Coordinate bottom = vertices[down ? i : i - 1];
                for (int row = firstAfter(top.y, height); row < firstAfter(bottom.y, height); row++) {
                    double x = top.x + (row + 0.5 - top.y) / (bottom.y - top.y) * (bottom.x - top.x);
                    found.add((long) row << Integer.SIZE | firstAfter(x, width));
                }
            }
        }
        long[] crossings = found.build().toArray();
        Arrays.sort(crossings);
        for (int i = 0; i < crossings.length; i += 2) {
            if (crossings[i] < crossings[i + 1]) {
                listener.run((int) (crossings[i] >> Integer.SIZE), (int) crossings[i], (int) crossings[i + 1]);
            }
        }
    }

    /** The first pixel whose centre is not before a position. */
    private static int firstAfter(double position, int count) {
        return (int) Math.max(0, Math.min(count, Math.ceil(position - 0.5)));
    }
}
