package org.allot.support;

import java.util.List;
import java.util.function.UnaryOperator;
import org.allot.Progress;
import org.allot.internal.cells.CellLayout;
import org.allot.internal.coverage.Coverages;
import org.allot.internal.work.Stage;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/** The core's tools that the processes need too. */
public final class Bridge {
    /** The most cells that travel can be worked out on. */
    public static final int MOST_CELLS = CellLayout.MOST_CELLS;

    private Bridge() {}

    /** The progress of a step that fills this part of the whole. */
    public static Progress stage(Progress whole, double from, double to) {
        return new Stage(whole, from, to);
    }

    /** Maps a valid coverage to another CRS, where it is valid too. No segment is mapped whole that is longer than the given one. */
    public static List<MultiPolygon> transform(
            List<MultiPolygon> coverage, double longestSegment, UnaryOperator<Coordinate> map) {
        return Coverages.transform(coverage, longestSegment, map);
    }
}
