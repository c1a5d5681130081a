package org.allot.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.RunningSums;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** Starting layouts: points at even steps of demand along a Hilbert curve, which leaves neither clumps nor gaps. */
public final class Spread {
    /** The finest curve whose codes are positive as an int. */
    private static final int LEVEL = 15;

    private final Demand demand;
    private final int[] rows;
    private final int[] columns;
    private final double[] weights;
    /** Each pixel's place on the curve in the high half, and its index in the low half; sorted. */
    private final long[] curve;

    /** Points will be as dense as the demand to the given power. */
    public Spread(Demand demand, double power) {
        this.demand = demand;
        RunningSums counts = demand.inside();
        int size = Math.toIntExact(SearchGrid.populated(counts));
        rows = new int[size];
        columns = new int[size];
        weights = new double[size];
        curve = new long[size];
        double scale = (double) (1 << LEVEL) / Math.max(counts.width(), counts.height());
        int pixel = 0;
        for (int row = 0; row < counts.height(); row++) {
            double[] values = counts.row(row);
            for (int column = 0; column < values.length; column++) {
                if (values[column] > 0) {
                    rows[pixel] = row;
                    columns[pixel] = column;
                    weights[pixel] = StrictMath.pow(values[column], power);
                    long code = HilbertCode.encode(LEVEL, (int) (column * scale), (int) (row * scale));
                    curve[pixel] = code << Integer.SIZE | pixel;
                    pixel++;
                }
            }
        }
        // A count that vanished in the rounding of its row's sum has left a slot unused.
        Arrays.fill(curve, pixel, size, curve[0]);
        Arrays.sort(curve);
    }

    public List<Coordinate> draw(int count, SplittableRandom random) {
        double step =
                Arrays.stream(curve).mapToDouble(entry -> weights[(int) entry]).sum() / count;
        double offset = random.nextDouble();
        List<Coordinate> points = new ArrayList<>(count);
        double reached = 0;
        for (int i = 0; i < curve.length; i++) {
            int pixel = (int) curve[i];
            reached += weights[pixel];
            while (points.size() < count && ((points.size() + offset) * step < reached || i == curve.length - 1)) {
                points.add(Sampler.inPixel(demand, rows[pixel], columns[pixel], random));
            }
        }
        return points;
    }
}
