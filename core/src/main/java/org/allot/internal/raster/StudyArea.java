package org.allot.internal.raster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The demand inside an outline: each pixel weighted by its part inside, and the shape of that part where it is cut. */
final class StudyArea {
    private final RunningSums inside;
    private final BitSet[] cutColumns;
    private final Map<Long, CutPixel> cutPixels = new HashMap<>();

    /** Takes valid polygons in pixel coordinates. */
    StudyArea(RunningSums counts, Geometry polygons) {
        cutColumns = new BitSet[counts.height()];
        List<BitSet> wholeColumns = new ArrayList<>();
        for (int row = 0; row < counts.height(); row++) {
            cutColumns[row] = new BitSet(0);
            wholeColumns.add(new BitSet(0));
        }
        new PixelSweep(counts).sweep(polygons, new AffineTransformation(), new PixelSweep.Visitor() {
            @Override
            public void whole(int row, int fromColumn, int toColumn) {
                wholeColumns.get(row).set(fromColumn, toColumn);
            }

            @Override
            public void part(int row, int column, PixelPart part) {
                cutColumns[row].set(column);
                cutPixels.put(key(row, column), new CutPixel(counts.countAt(row, column), part));
            }
        });
        RunningSums.Builder weighted = new RunningSums.Builder(counts.width(), counts.height());
        for (int row = 0; row < counts.height(); row++) {
            double[] values = counts.row(row);
            for (int column = 0; column < values.length; column++) {
                if (values[column] > 0 && !wholeColumns.get(row).get(column)) {
                    CutPixel cut = cutPixel(row, column);
                    values[column] = cut == null ? 0 : cut.demandInside();
                }
            }
            weighted.set(row, values);
        }
        inside = weighted.build();
    }

    RunningSums inside() {
        return inside;
    }

    /** Null unless the pixel is populated and the outline runs through it. */
    @Nullable
    CutPixel cutPixel(int row, int column) {
        return cutColumns[row].get(column) ? cutPixels.get(key(row, column)) : null;
    }

    private long key(int row, int column) {
        return (long) column * cutColumns.length + row;
    }
}
