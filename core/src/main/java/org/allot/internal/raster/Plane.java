package org.allot.internal.raster;

import java.util.List;
import org.allot.InvalidInputException;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The plane in which a problem is solved: metres from the middle of the raster, so that coordinates in the millions cost
 * no precision. Every length that stands for "too small to matter" is derived here.
 */
public final class Plane {
    private static final int SAMPLES = 16;

    private final Demand demand;
    private final Coordinate origin;
    private final Envelope box;
    private final PlaneMap toPixel;
    private final PlaneMap fromPixel;

    /** A plane whose box holds the raster and the given points, which are in map coordinates. */
    public Plane(Demand demand, List<Coordinate> points) {
        this.demand = demand;
        int width = demand.counts().width();
        int height = demand.counts().height();
        origin = demand.projection().toMetres(pixelToMap(new Coordinate(width / 2.0, height / 2.0)));
        fromPixel = PlaneMap.sample(new Envelope(0, width, 0, height), pixel -> fromMap(pixelToMap(pixel)));
        Envelope content = new Envelope();
        for (int i = 0; i <= SAMPLES; i++) {
            for (int j = 0; j <= SAMPLES; j++) {
                double column = (double) width * i / SAMPLES;
                double row = (double) height * j / SAMPLES;
                content.expandToInclude(fromPixel.x(column, row), fromPixel.y(column, row));
            }
        }
        points.forEach(point -> content.expandToInclude(fromMap(point)));
        // Unequal margins keep the borders of symmetric layouts away from the box's corners.
        double margin = 0.01 * content.maxExtent();
        box = new Envelope(
                content.getMinX() - 1.13 * margin,
                content.getMaxX() + 1.37 * margin,
                content.getMinY() - 1.51 * margin,
                content.getMaxY() + 1.79 * margin);
        PlaneMap smooth = PlaneMap.sample(box, point -> demand.mapToPixel().transform(toMap(point), new Coordinate()));
        toPixel = smooth.isAffine() ? smooth : new Mesh(box, smooth);
        checkRoundTrip(width, height);
    }

    public Demand demand() {
        return demand;
    }

    /** A rectangle with the raster and every site strictly inside. */
    public Envelope box() {
        return box;
    }

    /** Holds on the box. */
    public PlaneMap toPixel() {
        return toPixel;
    }

    /** Holds on the raster. */
    public PlaneMap fromPixel() {
        return fromPixel;
    }

    /** Exact, and for the calling thread only. */
    public Coordinate fromMap(Coordinate map) {
        Coordinate metres = demand.projection().toMetres(map);
        return finite(new Coordinate(metres.x - origin.x, metres.y - origin.y));
    }

    /** Exact, and for the calling thread only. */
    public Coordinate toMap(Coordinate point) {
        return finite(demand.projection().fromMetres(new Coordinate(point.x + origin.x, point.y + origin.y)));
    }

    /** Pixels per square metre at a point of the box; negative if the pixels' axes turn the other way than the plane's. */
    public double pixelsPerArea(double x, double y) {
        double h = 1e-3 * box.minExtent();
        double columnX = toPixel.x(x + h, y) - toPixel.x(x - h, y);
        double rowX = toPixel.y(x + h, y) - toPixel.y(x - h, y);
        double columnY = toPixel.x(x, y + h) - toPixel.x(x, y - h);
        double rowY = toPixel.y(x, y + h) - toPixel.y(x, y - h);
        return (columnX * rowY - columnY * rowX) / (4 * h * h);
    }

    /** The square metres of polygons on the raster, given in map coordinates. */
    public double area(Geometry polygons) {
        if (fromPixel.isAffine()) {
            return polygons.getArea()
                    / Math.abs(pixelsPerArea(0, 0) * demand.pixelToMap().getDeterminant());
        }
        // The raster's edge is straight on the map and curved in the plane.
        double step = demand.outline().getEnvelopeInternal().getDiameter() / 256;
        Densifier densifier = new Densifier(demand.mapToPixel().transform(polygons));
        densifier.setDistanceTolerance(
                step / Math.sqrt(Math.abs(demand.pixelToMap().getDeterminant())));
        densifier.setValidate(false);
        Geometry inPlane = densifier.getResultGeometry();
        inPlane.apply((CoordinateFilter)
                at -> at.setCoordinate(new Coordinate(fromPixel.x(at.x, at.y), fromPixel.y(at.x, at.y))));
        return inPlane.getArea();
    }

    /** 1 if a ring keeps the sign of its area on the way to the pixels, and else −1. */
    public int handedness() {
        return pixelsPerArea(0, 0) > 0 ? 1 : -1;
    }

    /** Sites nearer than this share an address: weights could not tell them apart, and a centimetre moves no one. */
    public double sameAddress() {
        return Math.min(0.01, 1e-7 * box.getDiameter());
    }

    /** Vertices nearer than this are one: well above the rounding of a vertex, here or in map coordinates. */
    public double sameVertex() {
        double metresPerUnit =
                1 / Math.sqrt(Math.abs(pixelsPerArea(0, 0) * demand.pixelToMap().getDeterminant()));
        return Math.max(1e-11 * box.getDiameter(), 32 * demand.mapRounding() * metresPerUnit);
    }

    private Coordinate pixelToMap(Coordinate pixel) {
        return demand.pixelToMap().transform(pixel, new Coordinate());
    }

    /** Where the projection jumps, its interpolation is far off, and the way there and back shows it. */
    private void checkRoundTrip(int width, int height) {
        if (toPixel.isAffine() && fromPixel.isAffine()) {
            return;
        }
        int steps = 97;
        for (int i = 0; i <= steps; i++) {
            for (int j = 0; j <= steps; j++) {
                double column = (double) width * i / steps;
                double row = (double) height * j / steps;
                double x = fromPixel.x(column, row);
                double y = fromPixel.y(column, row);
                if (!(Math.abs(toPixel.x(x, y) - column) + Math.abs(toPixel.y(x, y) - row)
                        <= 1e-4 * (width + height))) {
                    throw notSmooth();
                }
            }
        }
    }

    private static Coordinate finite(Coordinate point) {
        if (!Double.isFinite(point.x) || !Double.isFinite(point.y)) {
            throw notSmooth();
        }
        return point;
    }

    private static InvalidInputException notSmooth() {
        return new InvalidInputException("The raster and the sites do not fit on one plane: they reach a pole or the"
                + " edge of their map projection. Use a smaller area, or a raster in a local CRS.");
    }
}
