package org.allot.internal.measure;

import java.util.Arrays;
import java.util.List;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.PixelPart;
import org.allot.internal.raster.PixelSweep;
import org.allot.internal.raster.RunningSums;
import org.locationtech.jts.geom.Geometry;

/** The demand inside the outline that lies in no zone, on the demand's own pixels. */
public final class Remainder {
    /** What is left of a pixel below this share is rounding. */
    private static final double COVERED = 1e-9;

    private Remainder() {}

    public static Demand of(Demand demand, List<? extends Geometry> zones) {
        RunningSums counts = demand.counts();
        double[][] covered = new double[counts.height()][];
        Arrays.setAll(covered, row -> new double[counts.at(row).size()]);
        PixelSweep.Visitor cover = new PixelSweep.Visitor() {
            @Override
            public void whole(int row, int fromColumn, int toColumn) {
                Arrays.fill(
                        covered[row],
                        counts.at(row).rank(fromColumn),
                        counts.at(row).rank(toColumn),
                        1);
            }

            @Override
            public void part(int row, int column, PixelPart part) {
                covered[row][counts.at(row).rank(column)] += part.area();
            }
        };
        PixelSweep sweep = new PixelSweep(counts);
        zones.forEach(zone -> sweep.sweep(zone, demand.mapToPixel(), cover));

        RunningSums.Builder left = new RunningSums.Builder(counts.width(), counts.height());
        for (int row = 0; row < counts.height(); row++) {
            RunningSums.Row cells = counts.at(row);
            double[] values = demand.inside().row(row);
            for (int column = 0; column < values.length; column++) {
                if (values[column] > 0) {
                    int rank = cells.rank(column);
                    double rest = values[column] - covered[row][rank] * cells.count(rank);
                    values[column] = rest > COVERED * cells.count(rank) ? rest : 0;
                }
            }
            left.set(row, values);
        }
        return demand.withCounts(left.build());
    }
}
