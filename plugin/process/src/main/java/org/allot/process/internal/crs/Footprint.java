package org.allot.process.internal.crs;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The parallelogram that a grid covers in its CRS. */
public final class Footprint {
    private static final int LATTICE = 8;

    private final Frame frame;
    private final AffineTransformation fromUnitSquare;
    private final Coordinate[] ring;

    public Footprint(Frame frame, AffineTransformation pixelToMap, double width, double height) {
        fromUnitSquare = AffineTransformation.scaleInstance(width, height).compose(pixelToMap);
        ring = new Coordinate[] {at(0, 0), at(1, 0), at(1, 1), at(0, 1), at(0, 0)};
        this.frame = frame.around(centre());
    }

    public static Footprint of(Frame frame, Envelope box) {
        return new Footprint(
                frame,
                AffineTransformation.translationInstance(box.getMinX(), box.getMinY()),
                box.getWidth(),
                box.getHeight());
    }

    /** The frame, continuous round this footprint. */
    public Frame frame() {
        return frame;
    }

    public Coordinate centre() {
        return at(0.5, 0.5);
    }

    public Envelope envelope() {
        Envelope box = new Envelope(ring[0], ring[2]);
        box.expandToInclude(new Envelope(ring[1], ring[3]));
        return box;
    }

    /** Whether it goes round the world, or so nearly that its two ends are neighbours. */
    public boolean goesRound() {
        double circumference = frame.circumference();
        return circumference > 0 && envelope().getWidth() > 0.95 * circumference;
    }

    public Geometry polygon() {
        return new GeometryFactory().createPolygon(ring.clone());
    }

    /** Points spread evenly over the footprint, its corners among them. */
    public List<Coordinate> lattice() {
        List<Coordinate> points = new ArrayList<>();
        for (int row = 0; row <= LATTICE; row++) {
            for (int column = 0; column <= LATTICE; column++) {
                points.add(at((double) column / LATTICE, (double) row / LATTICE));
            }
        }
        return points;
    }

    /** Whether the point is inside, or on the edge to within the rounding of a reprojection. */
    public boolean contains(Coordinate point) {
        return isWithin(point, 1e-7);
    }

    /** Whether the point is no farther from the footprint than its diagonal is long. */
    public boolean isNear(Coordinate point) {
        return isWithin(point, 1);
    }

    /** Roughly how many metres a point lies from the centre; NaN if it is nowhere. */
    public double metresFromCentre(Coordinate point) {
        return Earth.roughDistance(frame.toOwnDegrees(centre()), frame.toOwnDegrees(point));
    }

    private boolean isWithin(Coordinate point, double diagonals) {
        return point.isValid()
                && (PointLocation.isInRing(point, ring)
                        || Distance.pointToSegmentString(point, ring) <= diagonals * ring[0].distance(ring[2]));
    }

    private Coordinate at(double u, double v) {
        return fromUnitSquare.transform(new Coordinate(u, v), new Coordinate());
    }
}
