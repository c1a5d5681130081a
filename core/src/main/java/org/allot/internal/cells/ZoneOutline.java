package org.allot.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.allot.internal.raster.Points;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** Links the edges round one zone, which run along rows and columns, into valid polygons. */
final class ZoneOutline {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Cells cells;

    /** Each edge's two ends, and the site beyond it. All zones hold these at once, so they are not objects yet. */
    private final Points ends = new Points();

    private final IntStream.Builder others = IntStream.builder();

    private static final class Edge {
        final Coordinate from;
        final Coordinate to;
        /** The site on the other side. */
        final int other;
        /** A second edge that starts at the same vertex, where the zone touches itself. */
        @Nullable
        Edge twin;
        /** Its place on the present path, or −1. */
        int place = -1;

        boolean taken;

        Edge(Coordinate from, Coordinate to, int other) {
            this.from = from;
            this.to = to;
            this.other = other;
        }

        /** Positive if the next edge turns towards the zone. */
        double turn(Edge next) {
            return (to.x - from.x) * (next.to.y - next.from.y) - (to.y - from.y) * (next.to.x - next.from.x);
        }
    }

    /** In (column, row). A hole's area is negative. */
    private record Ring(Points vertices, Coordinate onEdge, double area, Envelope box, List<Ring> holes) {}

    ZoneOutline(Cells cells) {
        this.cells = cells;
    }

    void add(double x0, double y0, double x1, double y1, int other) {
        ends.add(x0, y0);
        ends.add(x1, y1);
        others.add(other);
    }

    /** In map coordinates, with anticlockwise shells. To be called once. */
    MultiPolygon polygons() {
        List<Ring> rings = link();
        List<Ring> shells = rings.stream()
                .filter(ring -> ring.area > 0)
                .sorted(Comparator.comparingDouble(Ring::area))
                .toList();
        rings.stream()
                .filter(ring -> ring.area < 0)
                .forEach(hole -> shellOf(hole, shells).holes.add(hole));
        Polygon[] parts = new Polygon[shells.size()];
        for (int i = 0; i < parts.length; i++) {
            Ring shell = shells.get(parts.length - 1 - i);
            parts[i] = FACTORY.createPolygon(
                    onMap(shell), shell.holes.stream().map(this::onMap).toArray(LinearRing[]::new));
        }
        return FACTORY.createMultiPolygon(parts);
    }

    /**
     * Turning towards the zone parts cells that meet only at a corner. A path can still come back to a vertex, where a
     * hole touches its shell; the loop is then taken off it as a ring of its own.
     */
    private List<Ring> link() {
        int[] beyond = others.build().toArray();
        Edge[] edges = new Edge[beyond.length];
        Arrays.setAll(edges, i -> new Edge(end(2 * i), end(2 * i + 1), beyond[i]));
        Map<Coordinate, Edge> starts = new HashMap<>();
        for (Edge edge : edges) {
            edge.twin = starts.put(edge.from, edge);
            if (edge.twin != null) {
                edge.twin.twin = edge;
            }
        }
        List<Ring> rings = new ArrayList<>();
        List<Edge> path = new ArrayList<>();
        for (Edge first : edges) {
            for (Edge edge = first; !edge.taken; ) {
                if (edge.twin != null && edge.twin.place >= 0) {
                    rings.add(takeOff(path, edge.twin.place));
                }
                edge.taken = true;
                edge.place = path.size();
                path.add(edge);
                Edge next = Objects.requireNonNull(starts.get(edge.to));
                edge = next.twin != null && edge.turn(next) < 0 ? next.twin : next;
            }
            if (!path.isEmpty()) {
                rings.add(takeOff(path, 0));
            }
        }
        return rings;
    }

    private Coordinate end(int index) {
        return new Coordinate(ends.x(index), ends.y(index));
    }

    /** Keeps corners and junctions, and every cell's corner where rows and columns bend on the map. */
    private Ring takeOff(List<Edge> path, int start) {
        List<Edge> loop = path.subList(start, path.size());
        Points vertices = new Points();
        Envelope box = new Envelope();
        Edge previous = loop.get(loop.size() - 1);
        for (Edge edge : loop) {
            if (previous.turn(edge) != 0 || previous.other != edge.other || !cells.isStraight()) {
                vertices.add(edge.from.x, edge.from.y);
                box.expandToInclude(edge.from);
            }
            edge.place = -1;
            previous = edge;
        }
        loop.clear();
        Coordinate onEdge =
                new Coordinate((previous.from.x + previous.to.x) / 2, (previous.from.y + previous.to.y) / 2);
        return new Ring(vertices, onEdge, vertices.signedArea(), box, new ArrayList<>(0));
    }

    /** The smallest shell round a hole. Most holes lie in the largest candidate, which needs no test. */
    private static Ring shellOf(Ring hole, List<Ring> smallestFirst) {
        List<Ring> candidates = smallestFirst.stream()
                .filter(shell -> shell.box.covers(hole.box))
                .toList();
        return candidates.subList(0, candidates.size() - 1).stream()
                .filter(shell -> PointLocation.isInRing(hole.onEdge, closed(shell.vertices)))
                .findFirst()
                .orElse(candidates.get(candidates.size() - 1));
    }

    private LinearRing onMap(Ring ring) {
        Points image = new Points();
        for (int i = 0; i < ring.vertices.size(); i++) {
            cells.addImage(ring.vertices.x(i), ring.vertices.y(i), image);
        }
        Coordinate[] vertices = closed(image);
        for (Coordinate vertex : vertices) {
            cells.source().pixelToMap().transform(vertex, vertex);
        }
        if (Orientation.isCCW(vertices) != ring.area > 0) {
            CoordinateArrays.reverse(vertices);
        }
        return FACTORY.createLinearRing(vertices);
    }

    private static Coordinate[] closed(Points ring) {
        Coordinate[] vertices = new Coordinate[ring.size() + 1];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = new Coordinate(ring.x(i % ring.size()), ring.y(i % ring.size()));
        }
        return vertices;
    }
}
