package org.allot.process.internal.pixels;

import java.util.Arrays;
import org.allot.process.internal.crs.Earth;
import org.allot.process.internal.crs.Frame;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The true area of each pixel, in square kilometres. Between parallels and meridians it is exact. Otherwise it is
 * measured every few kilometres and interpolated, with an error near (spacing / Earth's radius) squared: under 1e-6.
 */
public final class PixelAreas {
    private static final double SPACING_METRES = 5000;
    private static final double DIFFERENCE_METRES = 1000;

    private final Frame frame;
    private final AffineTransformation pixelToMap;
    private final int width;
    private final int spacing;
    private final boolean graticule;
    private int upperRow = Integer.MIN_VALUE;
    private double[] upper = {};
    private double[] lower = {};

    public PixelAreas(Frame frame, AffineTransformation pixelToMap, int width) {
        this.frame = frame;
        this.pixelToMap = pixelToMap;
        this.width = width;
        double[] matrix = pixelToMap.getMatrixEntries();
        graticule = frame.isGeographic() && matrix[1] == 0 && matrix[3] == 0;
        double metres = Math.sqrt(Math.abs(pixelToMap.getDeterminant())) * frame.metresPerUnit();
        spacing = (int) Math.max(1, Math.min(256, SPACING_METRES / metres));
    }

    /** Fills in one row; quickest from the top down. */
    void row(int row, double[] areas) {
        if (graticule) {
            Arrays.fill(areas, at(0, row));
            return;
        }
        int top = row - row % spacing;
        if (top != upperRow) {
            upper = top == upperRow + spacing ? lower : nodes(top);
            lower = nodes(top + spacing);
            upperRow = top;
        }
        double down = (double) (row - top) / spacing;
        for (int column = 0; column < width; column++) {
            int node = column / spacing;
            double left = upper[node] + down * (lower[node] - upper[node]);
            double right = upper[node + 1] + down * (lower[node + 1] - upper[node + 1]);
            areas[column] = left + (right - left) * (column % spacing) / spacing;
        }
    }

    /** One pixel's area, measured on the spot. */
    public double at(int column, int row) {
        if (graticule) {
            Coordinate from = frame.toOwnDegrees(toMap(column, row));
            Coordinate to = frame.toOwnDegrees(toMap(column + 1, row + 1));
            return Math.abs(to.x - from.x) * Earth.areaPerDegree(from.y, to.y) / 1e6;
        }
        double step = DIFFERENCE_METRES / frame.metresPerUnit();
        double perSquareUnit = Earth.patch(frame::toOwnDegrees, toMap(column + 0.5, row + 0.5), step)
                .area();
        return perSquareUnit * Math.abs(pixelToMap.getDeterminant()) / 1e6;
    }

    private double[] nodes(int row) {
        double[] nodes = new double[(width - 1) / spacing + 2];
        Arrays.setAll(nodes, node -> at(node * spacing, row));
        return nodes;
    }

    private Coordinate toMap(double column, double row) {
        return pixelToMap.transform(new Coordinate(column, row), new Coordinate());
    }
}
