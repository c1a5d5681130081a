package org.allot.internal.streets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.allot.internal.cells.CellLayout;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** The borders of a coverage as a plane graph in (column, row). A change to one border reaches the zones on both sides. */
final class Borders {
    /** The side of the squares by which edges are found, in cells. */
    private static final int SQUARE = 4;

    private final MultiPolygon[] zones;
    private final CellLayout layout;
    private final Map<Coordinate, Corner> corners = new LinkedHashMap<>();
    private final Map<Integer, List<Edge>> squares = new HashMap<>();

    static final class Corner {
        final Coordinate at;
        final List<Corner> neighbours = new ArrayList<>(2);
        private final Coordinate onMap;
        /** What stands for it in the rings: itself, or the corner that has replaced it. */
        private Corner heir = this;

        private Corner(Coordinate at, Coordinate onMap) {
            this.at = at;
            this.onMap = onMap;
        }

        /** Whether just one border passes, so that this is no junction. */
        boolean isBend() {
            return neighbours.size() == 2;
        }

        boolean isBefore(Corner other) {
            return at.compareTo(other.at) < 0;
        }

        /** For a bend: its other neighbour. */
        Corner beyond(Corner neighbour) {
            return neighbours.get(neighbours.get(0) == neighbour ? 1 : 0);
        }
    }

    record Edge(Corner from, Corner to) {
        boolean exists() {
            return from.neighbours.contains(to);
        }
    }

    /** Takes zones in map coordinates, whose shared borders have identical vertices. */
    Borders(MultiPolygon[] zones, CellLayout layout) {
        this.zones = zones;
        this.layout = layout;
        for (MultiPolygon zone : zones) {
            for (Object ring : LinearComponentExtracter.getLines(zone)) {
                Coordinate[] points = ((LineString) ring).getCoordinates();
                for (int i = 1; i < points.length; i++) {
                    link(corner(points[i - 1]), corner(points[i]));
                }
            }
        }
    }

    /** Those at the outset. */
    Iterable<Corner> corners() {
        return corners.values();
    }

    /** Puts one bend in the place of two that are neighbours. */
    Corner merge(Corner first, Corner second, Coordinate at) {
        Corner merged = new Corner(at, layout.toMap().apply(at));
        Corner before = first.beyond(second);
        Corner after = second.beyond(first);
        before.neighbours.remove(first);
        after.neighbours.remove(second);
        for (Corner old : List.of(first, second)) {
            old.neighbours.clear();
            old.heir = merged;
        }
        link(before, merged);
        link(merged, after);
        return merged;
    }

    /** Whether any edge that reaches into a box passes a test. It may be asked of others too. */
    boolean anyEdge(Envelope box, Predicate<Edge> test) {
        List<Edge> near = new ArrayList<>();
        forSquares(box, edges -> {
            edges.removeIf(edge -> !edge.exists());
            near.addAll(edges);
        });
        return near.stream().anyMatch(edge -> box.intersects(edge.from.at, edge.to.at) && test.test(edge));
    }

    /** The zones with their borders as they now are. */
    MultiPolygon[] zones() {
        GeometryEditor.CoordinateOperation redraw = new GeometryEditor.CoordinateOperation() {
            @Override
            public Coordinate[] edit(Coordinate[] ring, Geometry part) {
                CoordinateList redrawn = new CoordinateList();
                for (Coordinate point : ring) {
                    Corner corner = Objects.requireNonNull(corners.get(point));
                    while (corner.heir != corner) {
                        corner = corner.heir;
                    }
                    redrawn.add(corner.onMap.copy(), false);
                }
                return redrawn.toCoordinateArray();
            }
        };
        return Arrays.stream(zones)
                .map(zone -> zone.isEmpty() ? zone : (MultiPolygon) new GeometryEditor().edit(zone, redraw))
                .toArray(MultiPolygon[]::new);
    }

    private Corner corner(Coordinate onMap) {
        return corners.computeIfAbsent(
                onMap, point -> new Corner(layout.fromMap().apply(point), point));
    }

    private void link(Corner from, Corner to) {
        Edge edge = new Edge(from, to);
        if (from != to && !edge.exists()) {
            from.neighbours.add(to);
            to.neighbours.add(from);
            forSquares(new Envelope(from.at, to.at), edges -> edges.add(edge));
        }
    }

    private void forSquares(Envelope box, Consumer<List<Edge>> visitor) {
        int across = layout.width() / SQUARE + 1;
        for (int row = (int) box.getMinY() / SQUARE; row <= (int) box.getMaxY() / SQUARE; row++) {
            for (int column = (int) box.getMinX() / SQUARE; column <= (int) box.getMaxX() / SQUARE; column++) {
                visitor.accept(squares.computeIfAbsent(row * across + column, square -> new ArrayList<>()));
            }
        }
    }
}
