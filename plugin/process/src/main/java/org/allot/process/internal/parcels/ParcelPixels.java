package org.allot.process.internal.parcels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.allot.process.data.Pixels;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.pixels.PixelAreas;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Parcels on a north-up grid: a point goes to its cell, and a polygon to each cell by the true area they share. */
public final class ParcelPixels implements Pixels {
    private static final int STRIP = 128;

    /** A parcel on the grid's outer edge belongs to the last cell, whichever way its position was rounded. */
    private static final double EDGE = 1e-6;

    /** A polygon smaller than this part of a cell would drown in rounding, and counts as a point. */
    private static final double SPECK = 1e-6;

    /** A polygon in pixel coordinates, and its demand for each unit of weighted area. */
    private record Spread(PolygonCover cover, double factor) {}

    private record Dot(int column, int row, double amount, boolean point) {}

    private final @Nullable Selection selection;
    private final Frame frame;
    private final AffineTransformation pixelToMap;
    private final int width;
    private final int height;
    private final boolean density;
    private final PixelAreas areas;
    private final Map<Integer, Double> areaOfRow = new HashMap<>();
    private final Map<Integer, List<Spread>> spreadsOfStrip = new HashMap<>();
    private final Map<Integer, List<Dot>> dotsOfStrip = new HashMap<>();

    public ParcelPixels(
            List<Parcel> parcels,
            @Nullable MultiPolygon area,
            Frame frame,
            AffineTransformation pixelToMap,
            int width,
            int height,
            boolean density) {
        this.frame = frame;
        this.pixelToMap = pixelToMap;
        this.width = width;
        this.height = height;
        this.density = density;
        areas = new PixelAreas(frame, pixelToMap, width);
        double[] m = pixelToMap.getMatrixEntries();
        Envelope grid = new Envelope(-EDGE, width + EDGE, -EDGE, height + EDGE);
        UnaryOperator<Coordinate> toPixel = point -> new Coordinate((point.x - m[2]) / m[0], (point.y - m[5]) / m[4]);
        selection = area == null ? null : new Selection(Polygons.polygons(Polygons.withPoints(area, toPixel)));
        for (Parcel parcel : parcels) {
            Envelope map = parcel.shape().getEnvelopeInternal();
            Envelope box = new Envelope(
                    toPixel.apply(new Coordinate(map.getMinX(), map.getMinY())),
                    toPixel.apply(new Coordinate(map.getMaxX(), map.getMaxY())));
            if (!(parcel.amount() > 0) || !grid.intersects(box)) {
                continue;
            }
            if (parcel.isPoint()) {
                add(selection == null ? box.centre() : selection.inward(box.centre()), parcel.amount(), true);
            } else if (!isCell(box) || !parcel.shape().isRectangle()) {
                add(Polygons.withPoints(parcel.shape(), toPixel), parcel.amount());
            } else if (grid.contains(box.centre())) {
                add(box.centre(), parcel.amount(), false);
            }
        }
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public int bands() {
        return 1;
    }

    @Override
    public AffineTransformation pixelToMap() {
        return pixelToMap;
    }

    @Override
    public CoordinateReferenceSystem crs() {
        return frame.crs();
    }

    @Override
    public int stripEnd(int row) {
        return Math.min(height, (row / STRIP + 1) * STRIP);
    }

    @Override
    public void read(int band, int column, int row, int columns, int count, double[][] rows) {
        for (int i = 0; i < count; i++) {
            Arrays.fill(rows[i], 0, columns, 0);
        }
        List<Dot> dots = dotsOfStrip.getOrDefault(row / STRIP, List.of());
        double[][] inside = selection != null && dots.stream().anyMatch(Dot::point)
                ? selection.partsInside(column, row, columns, count)
                : null;
        for (Dot dot : dots) {
            int x = dot.column - column;
            int y = dot.row - row;
            if (y >= 0 && y < count && x >= 0 && x < columns) {
                rows[y][x] += dot.point && inside != null ? Selection.inFull(dot.amount, inside[y][x]) : dot.amount;
            }
        }
        for (Spread spread : spreadsOfStrip.getOrDefault(row / STRIP, List.of())) {
            spread.cover.addTo(rows, column, row, columns, count, y -> spread.factor * weight(y));
        }
    }

    private void add(Geometry shape, double amount) {
        Envelope box = shape.getEnvelopeInternal();
        if (shape.getArea() < SPECK) {
            add(box.centre(), density ? amount * shape.getArea() : amount, false);
            return;
        }
        PolygonCover cover = new PolygonCover(Polygons.polygons(shape));
        Spread spread = new Spread(cover, density ? amount : amount / cover.weightedArea(this::weight));
        for (int strip = cell(box.getMinY(), height) / STRIP; strip <= cell(box.getMaxY(), height) / STRIP; strip++) {
            spreadsOfStrip.computeIfAbsent(strip, key -> new ArrayList<>()).add(spread);
        }
    }

    private void add(Coordinate at, double amount, boolean point) {
        Dot dot = new Dot(cell(at.x, width), cell(at.y, height), amount, point);
        dotsOfStrip.computeIfAbsent(dot.row / STRIP, strip -> new ArrayList<>()).add(dot);
    }

    /** Whether this is the box of exactly one cell, as with a census grid. */
    private static boolean isCell(Envelope box) {
        double column = Math.rint(box.getMinX());
        double row = Math.rint(box.getMinY());
        return Math.abs(box.getMinX() - column) + Math.abs(box.getMaxX() - column - 1) < EDGE
                && Math.abs(box.getMinY() - row) + Math.abs(box.getMaxY() - row - 1) < EDGE;
    }

    /** In degrees or Mercator, cells shrink towards the pole. A density is multiplied by their area later. */
    private double weight(int row) {
        return density ? 1 : areaOfRow.computeIfAbsent(row, y -> areas.at(width / 2, y));
    }

    private static int cell(double position, int cells) {
        return (int) Math.max(0, Math.min(cells - 1, position));
    }
}
