package org.allot.process.internal.parcels;

import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/**
 * The exact part of each pixel that polygons cover. By Green's theorem, each piece of an edge adds its signed height to
 * every pixel on its right, and to its own pixel by the part on its right.
 */
final class PolygonCover {
    /** What is left of a row's running sum outside the polygon. */
    private static final double ROUNDING = 1e-13;

    /** Hears the piece of an edge within one row; the height is positive where the polygon lies to its right. */
    private interface Pieces {
        void accept(int row, double fromX, double toX, double height);
    }

    private final MultiPolygon polygons;
    private final Envelope box;

    /** Takes polygons in pixel coordinates. */
    PolygonCover(MultiPolygon polygons) {
        this.polygons = polygons;
        box = polygons.getEnvelopeInternal();
    }

    /** The sum over all rows, be they off the grid, of the area in that row times its weight. */
    double weightedArea(IntToDoubleFunction weightOfRow) {
        double[] sum = {0};
        walk(
                (int) Math.floor(box.getMinY()),
                (int) Math.ceil(box.getMaxY()),
                (row, fromX, toX, height) ->
                        sum[0] += height * (box.getMaxX() - (fromX + toX) / 2) * weightOfRow.applyAsDouble(row));
        return sum[0];
    }

    /** Adds each pixel's covered part, times its row's factor, to a block that starts at a column and row. */
    void addTo(double[][] block, int column, int row, int width, int height, IntToDoubleFunction factorOfRow) {
        int left = (int) Math.max(column, Math.floor(box.getMinX()));
        int right = (int) Math.min(column + width, Math.ceil(box.getMaxX()));
        int top = (int) Math.max(row, Math.floor(box.getMinY()));
        int bottom = (int) Math.min(row + height, Math.ceil(box.getMaxY()));
        if (left >= right || top >= bottom) {
            return;
        }
        double[][] steps = new double[bottom - top][right - left + 1];
        walk(top, bottom, (y, fromX, toX, rise) -> step(steps[y - top], fromX - left, toX - left, rise));
        for (int y = top; y < bottom; y++) {
            double factor = factorOfRow.applyAsDouble(y);
            double cover = 0;
            for (int x = left; x < right; x++) {
                cover += steps[y - top][x - left];
                if (cover > ROUNDING) {
                    block[y - row][x - column] += cover * factor;
                }
            }
        }
    }

    /** Records by how much the cover rises from pixel to pixel because of one piece. */
    private static void step(double[] steps, double fromX, double toX, double height) {
        double low = Math.min(fromX, toX);
        double high = Math.max(fromX, toX);
        int pixels = steps.length - 1;
        if (high <= 0) {
            steps[0] += height;
            return;
        }
        if (low < 0) {
            steps[0] += height * -low / (high - low);
        }
        for (int x = (int) Math.max(0, Math.min(low, pixels)); x < pixels && x <= high; x++) {
            double enter = Math.max(low, x);
            double leave = Math.min(high, x + 1);
            double part = high == low ? height : height * (leave - enter) / (high - low);
            double leftOfPiece = (enter + leave) / 2 - x;
            steps[x] += part * (1 - leftOfPiece);
            steps[x + 1] += part * leftOfPiece;
        }
    }

    private void walk(int top, int bottom, Pieces pieces) {
        for (int part = 0; part < polygons.getNumGeometries(); part++) {
            Polygon polygon = (Polygon) polygons.getGeometryN(part);
            walk(polygon.getExteriorRing().getCoordinates(), true, top, bottom, pieces);
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                walk(polygon.getInteriorRingN(hole).getCoordinates(), false, top, bottom, pieces);
            }
        }
    }

    private static void walk(Coordinate[] ring, boolean shell, int top, int bottom, Pieces pieces) {
        double sign = Orientation.isCCWArea(ring) == shell ? -1 : 1;
        for (int i = 1; i < ring.length; i++) {
            boolean rising = ring[i].y > ring[i - 1].y;
            Coordinate low = ring[rising ? i - 1 : i];
            Coordinate high = ring[rising ? i : i - 1];
            double slope = (high.x - low.x) / (high.y - low.y);
            for (int row = (int) Math.max(top, Math.floor(low.y)); row < bottom && row < high.y; row++) {
                double from = Math.max(low.y, row);
                double to = Math.min(high.y, row + 1);
                if (to > from) {
                    pieces.accept(
                            row,
                            low.x + slope * (from - low.y),
                            low.x + slope * (to - low.y),
                            (rising ? sign : -sign) * (to - from));
                }
            }
        }
    }
}
