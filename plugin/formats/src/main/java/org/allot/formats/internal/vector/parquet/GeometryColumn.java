package org.allot.formats.internal.vector.parquet;

import static org.allot.formats.internal.layer.Geometries.FACTORY;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.allot.formats.internal.file.JsonTree;
import org.allot.formats.internal.layer.Geometries;
import org.allot.formats.internal.layer.RingNesting;
import org.allot.process.text.Json;
import org.allot.process.text.Words;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.schema.LogicalTypeAnnotation.GeographyLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.GeometryLogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/**
 * The column that GeoParquet's metadata, or Parquet's own geometry type, declares.
 *
 * @param encoding "wkb", or the type of a geometry that is stored as nested lists
 * @param crs a code or a definition; empty if it is unknown
 */
record GeometryColumn(String name, String encoding, String crs) {
    private static final String WGS84 = "EPSG:4326";

    static Optional<GeometryColumn> find(FileMetaData file) throws IOException {
        Map<String, String> notes = file.getKeyValueMetaData();
        if (JsonTree.parse(notes.getOrDefault("geo", "null")) instanceof Map<?, ?> geo
                && geo.get("primary_column") instanceof String name
                && geo.get("columns") instanceof Map<?, ?> columns
                && columns.get(name) instanceof Map<?, ?> column) {
            String encoding = String.valueOf(column.get("encoding")).toLowerCase(Locale.ROOT);
            return Optional.of(
                    new GeometryColumn(name, encoding, column.containsKey("crs") ? crs(column.get("crs")) : WGS84));
        }
        for (Type field : file.getSchema().getFields()) {
            if (field.getLogicalTypeAnnotation() instanceof GeometryLogicalTypeAnnotation type) {
                return Optional.of(typed(field, type.getCrs(), notes));
            }
            if (field.getLogicalTypeAnnotation() instanceof GeographyLogicalTypeAnnotation type) {
                return Optional.of(typed(field, type.getCrs(), notes));
            }
        }
        return Optional.empty();
    }

    private static GeometryColumn typed(Type field, @Nullable String stated, Map<String, String> notes)
            throws IOException {
        String text = stated == null || stated.isEmpty() ? WGS84 : stated.replaceFirst("^srid:", "EPSG:");
        text = text.startsWith("projjson:") ? notes.getOrDefault(text.substring(text.indexOf(':') + 1), text) : text;
        return new GeometryColumn(field.getName(), "wkb", crs(text.startsWith("{") ? JsonTree.parse(text) : text));
    }

    /** PROJJSON is understood by its code, or that of its horizontal part. */
    private static String crs(@Nullable Object stated) {
        if (!(stated instanceof Map<?, ?> json)) {
            return Objects.toString(stated, "").replaceFirst("^OGC:CRS84h?$", WGS84);
        }
        if (json.get("components") instanceof List<?> parts && !parts.isEmpty()) {
            return crs(parts.get(0));
        }
        Object id = json.get("ids") instanceof List<?> ids && !ids.isEmpty() ? ids.get(0) : json.get("id");
        if (id instanceof Map<?, ?> code) {
            return crs(code.get("authority") + ":" + code.get("code"));
        }
        return json.containsKey("source_crs") ? crs(json.get("source_crs")) : Json.of(json);
    }

    @Nullable
    Geometry decode(@Nullable Object value) throws IOException {
        if (value == null) {
            return null;
        }
        return value instanceof byte[] wkb ? Geometries.fromWkb(wkb) : nested(encoding, value);
    }

    private static Geometry nested(String type, Object value) throws IOException {
        List<Geometry> parts = new ArrayList<>();
        if (type.startsWith("multi")) {
            for (Object part : (List<?>) value) {
                parts.add(nested(type.substring("multi".length()), part));
            }
            return FACTORY.buildGeometry(parts);
        }
        return switch (type) {
            case "point" -> vertex(value).isValid() ? FACTORY.createPoint(vertex(value)) : FACTORY.createPoint();
            case "linestring" -> Geometries.line(vertices(value));
            case "polygon" -> {
                List<LinearRing> rings = new ArrayList<>();
                for (Object ring : (List<?>) value) {
                    rings.add(Geometries.ring(vertices(ring)));
                }
                yield RingNesting.polygons(rings);
            }
            default -> throw new IOException("a geometry is not " + Words.quote(type));
        };
    }

    private static Coordinate[] vertices(Object list) {
        return ((List<?>) list).stream().map(GeometryColumn::vertex).toArray(Coordinate[]::new);
    }

    private static Coordinate vertex(Object value) {
        return value instanceof Map<?, ?> axes && axes.get("x") instanceof Number x && axes.get("y") instanceof Number y
                ? new Coordinate(x.doubleValue(), y.doubleValue())
                : new Coordinate(Double.NaN, Double.NaN);
    }
}
