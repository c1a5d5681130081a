package org.allot.internal.layout;

import java.util.stream.IntStream;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.RunningSums;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A stand-in for the demand while layouts are compared. It has the same total and no outline: what lies inside the study
 * area is spread over its pixel. Figures that users see are counted on the demand itself.
 */
public final class SearchGrid {
    private static final int LEAST_PIXELS = 1 << 14;
    private static final int PIXELS_PER_SITE = 64;
    /** The last block overhangs the raster, by less than one part in this many. */
    private static final int LEAST_BLOCKS = 32;

    private SearchGrid() {}

    /** On the demand's own pixels. */
    public static Demand fine(Demand demand) {
        return demand.withCounts(demand.inside());
    }

    /** On blocks of pixels, if there are many more pixels than so many zones need. */
    public static Demand coarse(Demand demand, int sites) {
        RunningSums counts = demand.inside();
        double enough = Math.max(LEAST_PIXELS, (double) PIXELS_PER_SITE * sites);
        int factor = (int) Math.sqrt((double) populated(counts) / enough);
        int across = Math.max(1, Math.min(factor, counts.width() / LEAST_BLOCKS));
        int down = Math.max(1, Math.min(factor, counts.height() / LEAST_BLOCKS));
        if (across == 1 && down == 1) {
            return fine(demand);
        }
        int width = (counts.width() + across - 1) / across;
        int height = (counts.height() + down - 1) / down;
        RunningSums.Builder blocks = new RunningSums.Builder(width, height);
        for (int block = 0; block < height; block++) {
            double[] sums = new double[width];
            for (int row = block * down; row < Math.min(counts.height(), (block + 1) * down); row++) {
                double[] values = counts.row(row);
                for (int column = 0; column < values.length; column++) {
                    sums[column / across] += values[column];
                }
            }
            blocks.set(block, sums);
        }
        return new Demand(
                blocks.build(),
                AffineTransformation.scaleInstance(across, down).compose(demand.pixelToMap()),
                demand.projection());
    }

    public static long populated(RunningSums counts) {
        return IntStream.range(0, counts.height())
                .mapToLong(row -> counts.at(row).size())
                .sum();
    }
}
