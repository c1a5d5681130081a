package org.allot.formats.internal.layer;

import static org.allot.formats.internal.layer.Geometries.FACTORY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.quadtree.Quadtree;

/**
 * Sorts a Shapefile's flat list of rings into shells and holes. Shells should run clockwise, but not every program
 * keeps to that, so a ring is a hole if the smallest ring round it is a shell.
 */
public final class RingNesting {
    private RingNesting() {}

    private static final class Ring {
        final LinearRing line;
        final double area;
        final IndexedPointInAreaLocator locator;
        final List<LinearRing> holes = new ArrayList<>();
        boolean shell;

        Ring(LinearRing line) {
            this.line = line;
            area = Area.ofRing(line.getCoordinateSequence());
            locator = new IndexedPointInAreaLocator(line);
        }

        boolean surrounds(Ring other) {
            if (!line.getEnvelopeInternal().covers(other.line.getEnvelopeInternal())) {
                return false;
            }
            boolean inside = false;
            for (Coordinate vertex : other.line.getCoordinates()) {
                int location = locator.locate(vertex);
                if (location == Location.EXTERIOR) {
                    return false;
                }
                inside |= location == Location.INTERIOR;
            }
            return inside || Orientation.isCCW(other.line.getCoordinates()) != Orientation.isCCW(line.getCoordinates());
        }
    }

    public static MultiPolygon polygons(List<LinearRing> lines) {
        List<Ring> rings =
                lines.stream().filter(line -> !line.isEmpty()).map(Ring::new).toList();
        Quadtree larger = new Quadtree();
        for (Ring ring : rings.stream()
                .sorted(Comparator.comparingDouble(ring -> -ring.area))
                .toList()) {
            Ring parent = smallestAround(ring, larger);
            if (parent != null && parent.shell) {
                parent.holes.add(ring.line);
            } else {
                ring.shell = true;
            }
            larger.insert(ring.line.getEnvelopeInternal(), ring);
        }
        return FACTORY.createMultiPolygon(rings.stream()
                .filter(ring -> ring.shell)
                .map(ring -> FACTORY.createPolygon(ring.line, ring.holes.toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
    }

    private static @Nullable Ring smallestAround(Ring ring, Quadtree larger) {
        Ring smallest = null;
        for (Object item : larger.query(ring.line.getEnvelopeInternal())) {
            Ring other = (Ring) item;
            if ((smallest == null || other.area < smallest.area) && other.surrounds(ring)) {
                smallest = other;
            }
        }
        return smallest;
    }
}
