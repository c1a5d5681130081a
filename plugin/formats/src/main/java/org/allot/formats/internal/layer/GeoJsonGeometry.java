package org.allot.formats.internal.layer;

import static org.allot.formats.internal.layer.Geometries.FACTORY;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Builds a geometry from parsed JSON. Heights are dropped, and a point without numbers is empty. */
public final class GeoJsonGeometry {
    private GeoJsonGeometry() {}

    private interface Part<T> {
        T of(@Nullable Object json) throws IOException;
    }

    public static Geometry of(@Nullable Object json) throws IOException {
        if (!(json instanceof Map<?, ?> members)) {
            throw new IOException("it is not an object");
        }
        Object coordinates = members.get("coordinates");
        String type = String.valueOf(members.get("type"));
        return switch (members.isEmpty() ? "point" : type.toLowerCase(Locale.ROOT)) {
            case "point" ->
                list(coordinates).stream().anyMatch(value -> value == null || value.equals(""))
                                || list(coordinates).isEmpty()
                        ? FACTORY.createPoint()
                        : FACTORY.createPoint(position(coordinates));
            case "multipoint" -> FACTORY.createMultiPointFromCoords(positions(coordinates));
            case "linestring" -> line(coordinates);
            case "multilinestring" ->
                FACTORY.createMultiLineString(
                        each(coordinates, GeoJsonGeometry::line).toArray(LineString[]::new));
            case "polygon" -> polygon(coordinates);
            case "multipolygon" ->
                FACTORY.createMultiPolygon(
                        each(coordinates, GeoJsonGeometry::polygon).toArray(Polygon[]::new));
            case "geometrycollection" ->
                FACTORY.createGeometryCollection(
                        each(members.get("geometries"), GeoJsonGeometry::of).toArray(Geometry[]::new));
            default -> throw new IOException("its type is " + type);
        };
    }

    private static LineString line(@Nullable Object json) throws IOException {
        return Geometries.line(positions(json));
    }

    private static Polygon polygon(@Nullable Object json) throws IOException {
        List<LinearRing> rings = each(json, ring -> Geometries.ring(positions(ring)));
        return rings.isEmpty()
                ? FACTORY.createPolygon()
                : FACTORY.createPolygon(
                        rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
    }

    private static Coordinate[] positions(@Nullable Object json) throws IOException {
        return each(json, GeoJsonGeometry::position).toArray(Coordinate[]::new);
    }

    private static Coordinate position(@Nullable Object json) throws IOException {
        List<?> numbers = list(json);
        if (numbers.size() < 2 || !(numbers.get(0) instanceof Number x) || !(numbers.get(1) instanceof Number y)) {
            throw new IOException("a position needs two numbers, without quotes");
        }
        return new Coordinate(x.doubleValue(), y.doubleValue());
    }

    private static <T> List<T> each(@Nullable Object json, Part<T> part) throws IOException {
        List<T> parts = new ArrayList<>();
        for (Object item : list(json)) {
            parts.add(part.of(item));
        }
        return parts;
    }

    private static List<?> list(@Nullable Object json) throws IOException {
        if (json instanceof List<?> items) {
            return items;
        }
        if (json != null) {
            throw new IOException("its coordinates are not nested as its type requires");
        }
        return List.of();
    }
}
