package org.allot.internal.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.coverage.CoverageValidator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Rebuilds part of a coverage from its linework: all lines are cut where they cross, and each face between them goes to
 * the zone that holds it. Whatever the input, the faces fit, so the result is a valid coverage.
 */
final class Overlay {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final MultiPolygon[] input;
    private final @Nullable Geometry outline;
    private final boolean gapless;
    private final STRtree index = new STRtree();
    private final @Nullable IndexedPointInAreaLocator[] locators;

    private Overlay(MultiPolygon[] zones, @Nullable Geometry outline, boolean gapless) {
        this.input = zones.clone();
        this.outline = outline;
        this.gapless = gapless;
        locators = new IndexedPointInAreaLocator[zones.length];
        for (int i = 0; i < zones.length; i++) {
            index.insert(zones[i].getEnvelopeInternal(), i);
        }
    }

    /**
     * Rebuilds the faulty zones in place, with those round them.
     *
     * @param faulty all zones that are invalid, unmatched with a neighbour, or met by the outline
     * @param outline what to cut the faulty zones to, if anything
     * @param gapless whether a face in no zone is a fault too, and goes to the nearest
     */
    static void mend(MultiPolygon[] zones, boolean[] faulty, @Nullable Geometry outline, boolean gapless) {
        boolean exact = true;
        BitSet chosen = new BitSet();
        for (int i = 0; i < zones.length; i++) {
            chosen.set(i, faulty[i]);
        }
        if (!chosen.isEmpty()) {
            exact = new Overlay(zones, outline, gapless).rebuild(chosen, zones);
        }
        // Snapping may have moved a border with a zone that was left alone. And zones that face each other across a
        // gap share no border, so nothing so far shows that they do not overlap.
        if (!exact || !gapless) {
            Geometry[] faults = CoverageValidator.validate(zones);
            if (CoverageValidator.hasInvalidResult(faults)) {
                chosen.set(0, zones.length);
                new Overlay(zones, null, false).rebuild(chosen, zones);
            }
        }
    }

    /** False if vertices had to be moved. */
    private boolean rebuild(BitSet faulty, MultiPolygon[] output) {
        // Any zone that a faulty one touches may get new vertices.
        BitSet chosen = new BitSet();
        faulty.stream().forEach(i -> near(input[i].getEnvelopeInternal()).forEach(chosen::set));
        List<Geometry> lines = new ArrayList<>();
        chosen.stream().forEach(i -> lines.add(input[i]));
        if (outline != null) {
            lines.add(outline);
        }
        Faces faces = new Faces(lines);

        List<List<Polygon>> owned = new ArrayList<>();
        Arrays.stream(input).forEach(zone -> owned.add(new ArrayList<>(0)));
        IndexedPointInAreaLocator inside = outline == null ? null : new IndexedPointInAreaLocator(outline);
        for (Polygon face : faces.polygons()) {
            Point point = face.getInteriorPoint();
            if (inside == null || inside.locate(point.getCoordinate()) == Location.INTERIOR) {
                int owner = owner(point, chosen);
                if (owner >= 0) {
                    owned.get(owner).add(face);
                }
            }
        }
        chosen.stream().forEach(i -> output[i] = merge(owned.get(i)));
        return faces.isExact();
    }

    private int owner(Point point, BitSet chosen) {
        Coordinate at = point.getCoordinate();
        List<Integer> candidates = near(new Envelope(at));
        for (int i : candidates) {
            IndexedPointInAreaLocator locator = locators[i];
            if (locator == null) {
                locator = new IndexedPointInAreaLocator(input[i]);
                locators[i] = locator;
            }
            if (locator.locate(at) != Location.EXTERIOR) {
                return i;
            }
        }
        return gapless
                ? candidates.stream()
                        .filter(chosen::get)
                        .min(Comparator.comparingDouble(i -> input[i].distance(point)))
                        .orElse(-1)
                : -1;
    }

    private List<Integer> near(Envelope envelope) {
        List<Integer> found = new ArrayList<>();
        index.query(envelope, item -> found.add((Integer) item));
        found.sort(null);
        return found;
    }

    static MultiPolygon merge(List<Polygon> faces) {
        Geometry all = FACTORY.createMultiPolygon(faces.toArray(new Polygon[0]));
        // JTS's quicker CoverageUnion leaves a ring that touches itself where a hole meets the shell.
        List<?> parts = PolygonExtracter.getPolygons(faces.size() > 1 ? OverlayNGRobust.union(all) : all);
        MultiPolygon zone = FACTORY.createMultiPolygon(parts.toArray(new Polygon[0]));
        // JTS turns shells clockwise, and all other zones have them anticlockwise.
        zone.normalize();
        return zone.reverse();
    }
}
