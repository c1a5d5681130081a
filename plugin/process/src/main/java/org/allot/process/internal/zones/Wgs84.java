package org.allot.process.internal.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.allot.InvalidInputException;
import org.allot.process.internal.crs.Earth;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.layer.Polygons;
import org.allot.support.Bridge;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Takes results to WGS84 as RFC 7946 wants them: longitudes from -180 to 180, and shapes cut at that meridian. */
public final class Wgs84 {
    /** How far a written border may stray from the true one, in metres and as a share of the extent. */
    private static final double SAG_METRES = 0.01;

    private static final double SAG_SHARE = 1e-7;
    private static final double EARTH_RADIUS = 6.4e6;

    private final Footprint footprint;
    private final Frame frame;
    private final double middle;

    public Wgs84(Footprint footprint) {
        this.footprint = footprint;
        frame = footprint.frame();
        middle = Earth.unwrap(frame.toDegrees(footprint.centre()).x, 0);
    }

    /** What the user should know of results in WGS84, if the demand has another datum. */
    public static Optional<String> warning(Frame demand) {
        return Optional.ofNullable(demand.datumDoubt(Frame.wgs84()))
                .map(doubt -> "GeoJSON is written in WGS84. " + doubt + " A GeoPackage keeps the demand's CRS.");
    }

    public Coordinate point(Coordinate point) {
        Coordinate degrees = frame.toDegrees(point);
        return new Coordinate(Earth.unwrap(degrees.x, 0), degrees.y);
    }

    /** A valid coverage stays one. */
    public List<MultiPolygon> coverage(List<MultiPolygon> zones) {
        checkPoles();
        return mapped(zones, longestSegment());
    }

    /** For shapes that may overlap, and so are mapped one by one. */
    UnaryOperator<MultiPolygon> polygons() {
        checkPoles();
        double longestSegment = longestSegment();
        return shape -> mapped(List.of(shape), longestSegment).get(0);
    }

    private void checkPoles() {
        for (int pole : new int[] {-90, 90}) {
            if (!frame.isGeographic() && footprint.contains(frame.fromOwnDegrees(new Coordinate(middle, pole)))) {
                throw new InvalidInputException(
                        "Zones round a pole cannot be drawn in WGS84. Write a format that keeps their CRS, such as GeoPackage.");
            }
        }
    }

    private List<MultiPolygon> mapped(List<MultiPolygon> zones, double longestSegment) {
        List<MultiPolygon> mapped = frame.isWgs84()
                ? zones
                : Bridge.transform(zones, longestSegment, point -> {
                    Coordinate degrees = frame.toDegrees(point);
                    return new Coordinate(Earth.unwrap(degrees.x, middle), degrees.y);
                });
        return mapped.stream().map(Wgs84::cut).toList();
    }

    /** A straight line of length L sags by L * L * curvature / 8, and in degrees it curves more towards the poles. */
    private double longestSegment() {
        double latitude = footprint.lattice().stream()
                .mapToDouble(point -> Math.abs(frame.toOwnDegrees(point).y))
                .max()
                .orElseThrow();
        double curvature = (1 + 2 * Math.tan(Math.toRadians(Math.min(latitude, 89)))) / EARTH_RADIUS;
        double sag = Math.max(SAG_METRES, SAG_SHARE * footprint.envelope().getDiameter() * frame.metresPerUnit());
        return Math.sqrt(8 * sag / curvature) / frame.metresPerUnit();
    }

    private static MultiPolygon cut(MultiPolygon zone) {
        Envelope box = zone.getEnvelopeInternal();
        if (zone.isEmpty() || (box.getMinX() >= -180 && box.getMaxX() <= 180)) {
            return zone;
        }
        List<Geometry> pieces = new ArrayList<>();
        for (int turn : new int[] {0, -360, 360}) {
            Envelope world = new Envelope(turn - 180, turn + 180, -180, 180);
            Geometry piece = world.contains(box)
                    ? zone
                    : OverlayNGRobust.overlay(zone, Polygons.FACTORY.toGeometry(world), OverlayNG.INTERSECTION);
            pieces.add(AffineTransformation.translationInstance(-turn, 0).transform(piece));
        }
        return Polygons.polygons(Polygons.FACTORY.buildGeometry(pieces));
    }
}
