package org.allot.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.allot.InvalidInputException;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.PixelFrame;
import org.allot.internal.text.Phrases;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Where a grid of cells lies. The maps are exact, smooth over the demand, and for the calling thread only.
 *
 * @param toOwnMap from (column, row) to the grid's own coordinates, which need not be the demand's
 * @param toMap from (column, row) to the demand's map coordinates
 * @param fromMap the way back
 */
public record CellLayout(
        int width,
        int height,
        AffineTransformation toOwnMap,
        UnaryOperator<Coordinate> toMap,
        UnaryOperator<Coordinate> fromMap,
        CellMetric metric) {
    /** Cells have numbers of 32 bits, and the solver needs some tens of bytes for each. */
    public static final int MOST_CELLS = 100_000_000;

    /** A cell that comes this near a whole number of pixels, or a pixel of cells, is made to fit. */
    private static final double NEARLY = 0.01;

    private static final double ON_SIDE = 1e-6;

    /**
     * Cells along the demand's own rows and columns, which cover its raster and some points, with no margin.
     *
     * @param metres the side of a cell; NaN for the demand's pixels
     * @param points in map coordinates
     */
    public static CellLayout dividing(Demand demand, double metres, List<Coordinate> points) {
        int columns = demand.counts().width();
        int rows = demand.counts().height();
        UnaryOperator<Coordinate> toMetres = demand.projection()::toMetres;
        PixelFrame pixel = new PixelFrame();
        CellMetric.inPlane(columns, rows, at -> toMetres.apply(apply(demand.pixelToMap(), at)))
                .sides(rows / 2, columns / 2, pixel);
        return dividing(
                demand,
                fitted(metres / Math.hypot(pixel.ax, pixel.ay)),
                fitted(metres / Math.hypot(pixel.bx, pixel.by)),
                points);
    }

    /** The demand's pixels, each cut into this many cells both ways. */
    public static CellLayout dividing(Demand demand, int parts) {
        return dividing(demand, 1.0 / parts, 1.0 / parts, List.of());
    }

    /** Takes a cell's sides in pixels. */
    private static CellLayout dividing(Demand demand, double across, double down, List<Coordinate> points) {
        int columns = demand.counts().width();
        int rows = demand.counts().height();
        UnaryOperator<Coordinate> toMetres = demand.projection()::toMetres;
        AffineTransformation mapToCell = new AffineTransformation(demand.mapToPixel()).scale(1 / across, 1 / down);

        Envelope box = new Envelope(0, Math.ceil(columns / across - ON_SIDE), 0, Math.ceil(rows / down - ON_SIDE));
        List<Coordinate> corners = new ArrayList<>(List.of(new Coordinate(0, 0)));
        points.forEach(point -> corners.add(apply(mapToCell, point)));
        for (Coordinate corner : corners) {
            box.expandToInclude(Math.floor(corner.x), Math.floor(corner.y));
            box.expandToInclude(Math.floor(corner.x) + 1, Math.floor(corner.y) + 1);
        }
        checkSize(box.getWidth(), box.getHeight(), "Choose a larger cell size, or a smaller area.");
        mapToCell.translate(-box.getMinX(), -box.getMinY());
        AffineTransformation cellToMap = AffineTransformation.translationInstance(box.getMinX(), box.getMinY())
                .scale(across, down)
                .compose(demand.pixelToMap());
        int width = (int) box.getWidth();
        int height = (int) box.getHeight();
        return new CellLayout(
                width,
                height,
                cellToMap,
                at -> apply(cellToMap, at),
                at -> apply(mapToCell, at),
                CellMetric.inPlane(width, height, at -> toMetres.apply(apply(cellToMap, at))));
    }

    public static void checkSize(double width, double height, String remedy) {
        if (width * height > MOST_CELLS) {
            throw new InvalidInputException("Travel would be worked out on " + Phrases.amount(width) + " by "
                    + Phrases.amount(height) + " cells, and the limit is " + Phrases.amount(MOST_CELLS) + " in all. "
                    + remedy);
        }
    }

    public int count() {
        return width * height;
    }

    /** In map coordinates. */
    public Coordinate centre(int cell) {
        int row = cell / width;
        return toMap.apply(new Coordinate(cell % width + 0.5, row + 0.5));
    }

    /** A cell's side in pixels. */
    private static double fitted(double pixels) {
        if (Double.isNaN(pixels)) {
            return 1;
        }
        double whole = pixels >= 1 ? Math.rint(pixels) : 1 / Math.rint(1 / pixels);
        return Math.abs(whole / pixels - 1) < NEARLY ? whole : pixels;
    }

    private static Coordinate apply(AffineTransformation map, Coordinate point) {
        return map.transform(point, new Coordinate());
    }
}
