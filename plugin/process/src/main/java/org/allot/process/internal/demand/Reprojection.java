package org.allot.process.internal.demand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.allot.process.internal.crs.DemandCrs;
import org.allot.process.internal.crs.Earth;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.layer.Polygons;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Takes valid polygons into the demand's CRS, in one piece across the 180th meridian. */
final class Reprojection {
    /** An edge that bends by less stays straight, as it does in a GIS; no boundary is drawn closer than this. */
    private static final double BEND_METRES = 5;

    private static final int MOST_HALVINGS = 12;

    private final UnaryOperator<Coordinate> map;
    private final double bend;
    private boolean lost;

    private Reprojection(Frame from, Frame to) {
        map = from.to(to);
        bend = BEND_METRES / to.metresPerUnit();
    }

    /** The polygons as far as they matter to the demand; empty if they have no place in its CRS. */
    static MultiPolygon onto(Footprint demand, MultiPolygon polygons, Frame from) {
        Frame to = demand.frame();
        if (from.isGeographic() && !DemandCrs.fitsDegrees(polygons.getEnvelopeInternal())) {
            return Polygons.FACTORY.createMultiPolygon();
        }
        Envelope surroundings = from.isGeographic() ? surroundings(demand, from) : null;
        if (surroundings != null) {
            // The far side of the world has no sane image in most projections.
            polygons = clip(polygons, surroundings);
        } else if (demand.goesRound()) {
            to = to.around(middle(polygons, from, demand));
        }
        Reprojection reprojection = new Reprojection(from, to);
        Geometry mapped = Polygons.withLines(polygons, reprojection::ring);
        return reprojection.lost ? Polygons.FACTORY.createMultiPolygon() : Polygons.repaired(Polygons.polygons(mapped));
    }

    /** A box in degrees that holds the demand with room to spare, or null if the demand is too wide to need one. */
    private static @Nullable Envelope surroundings(Footprint demand, Frame degrees) {
        UnaryOperator<Coordinate> toDegrees = demand.frame().to(degrees);
        double middle = toDegrees.apply(demand.centre()).x;
        Envelope box = new Envelope();
        for (Coordinate point : demand.lattice()) {
            Coordinate position = toDegrees.apply(point);
            if (!position.isValid()) {
                return null;
            }
            box.expandToInclude(Earth.unwrap(position.x, middle), position.y);
        }
        box.expandBy(1 + box.getWidth() / 10, 1 + box.getHeight() / 10);
        return box.getWidth() < 300 ? box : null;
    }

    private static MultiPolygon clip(MultiPolygon polygons, Envelope box) {
        List<Geometry> pieces = new ArrayList<>();
        for (int turn : new int[] {0, -360, 360}) {
            Geometry turned = AffineTransformation.translationInstance(turn, 0).transform(polygons);
            if (box.contains(turned.getEnvelopeInternal())) {
                return Polygons.polygons(turned);
            }
            pieces.add(Polygons.polygons(
                    OverlayNGRobust.overlay(turned, Polygons.FACTORY.toGeometry(box), OverlayNG.INTERSECTION)));
        }
        return Polygons.polygons(OverlayNGRobust.union(pieces));
    }

    /** The middle of the largest part: other parts then lie on the side of it where they are nearer. */
    private static Coordinate middle(MultiPolygon polygons, Frame from, Footprint demand) {
        List<Geometry> parts = new ArrayList<>();
        for (int i = 0; i < polygons.getNumGeometries(); i++) {
            parts.add(polygons.getGeometryN(i));
        }
        Geometry largest =
                parts.stream().max(Comparator.comparing(Geometry::getArea)).orElseThrow();
        return from.to(demand.frame()).apply(largest.getEnvelopeInternal().centre());
    }

    private Coordinate[] ring(Coordinate[] ring) {
        List<Coordinate> mapped = new ArrayList<>(List.of(map.apply(ring[0])));
        for (int i = 1; i < ring.length; i++) {
            follow(ring[i - 1], ring[i], map.apply(ring[i]), MOST_HALVINGS, mapped);
        }
        lost |= !mapped.stream().allMatch(Coordinate::isValid);
        return lost ? ring : mapped.toArray(Coordinate[]::new);
    }

    /** Appends the image of an edge whose start is there already, halving it where it bends. */
    private void follow(Coordinate from, Coordinate to, Coordinate image, int halvings, List<Coordinate> mapped) {
        Coordinate start = mapped.get(mapped.size() - 1);
        if (halvings > 0 && start.distance(image) > 20 * bend) {
            Coordinate half = new Coordinate((from.x + to.x) / 2, (from.y + to.y) / 2);
            Coordinate halfImage = map.apply(half);
            if (Distance.pointToSegment(halfImage, start, image) > bend) {
                follow(from, half, halfImage, halvings - 1, mapped);
                follow(half, to, image, halvings - 1, mapped);
                return;
            }
        }
        mapped.add(image);
    }
}
