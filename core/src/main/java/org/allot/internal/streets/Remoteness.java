package org.allot.internal.streets;

import java.util.function.IntPredicate;
import org.allot.internal.cells.CellLayout;
import org.allot.internal.raster.PixelFrame;

/** About how many metres each cell is from the nearest of some cells, by steps to its eight neighbours. */
final class Remoteness {
    private Remoteness() {}

    static float[] of(CellLayout layout, IntPredicate chosen) {
        int width = layout.width();
        float[] metres = new float[layout.count()];
        for (int cell = 0; cell < metres.length; cell++) {
            metres[cell] = chosen.test(cell) ? 0 : Float.POSITIVE_INFINITY;
        }
        PixelFrame frame = new PixelFrame();
        layout.metric().sides(layout.height() / 2, width / 2, frame);
        float side = (float) Math.sqrt(Math.abs(frame.signedArea()));
        float diagonal = (float) Math.sqrt(2) * side;
        // One sweep forwards and one back, each looking at the four neighbours that it has passed.
        for (int way : new int[] {1, -1}) {
            for (int i = 0; i < metres.length; i++) {
                int cell = way > 0 ? i : metres.length - 1 - i;
                int column = i % width;
                float least = column > 0 ? Math.min(metres[cell], metres[cell - way] + side) : metres[cell];
                for (int aside = column > 0 ? -1 : 0; i >= width && aside <= 1 && column + aside < width; aside++) {
                    least = Math.min(least, metres[cell + way * (aside - width)] + (aside == 0 ? side : diagonal));
                }
                metres[cell] = least;
            }
        }
        return metres;
    }
}
