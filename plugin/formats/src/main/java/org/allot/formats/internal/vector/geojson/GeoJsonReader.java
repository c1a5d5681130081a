package org.allot.formats.internal.vector.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.JsonTree;
import org.allot.formats.internal.file.TextFiles;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.GeoJsonGeometry;
import org.allot.formats.internal.layer.Geometries;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.LayerBuilder;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.process.text.Json;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads a FeatureCollection, a Feature, a bare geometry or a sequence of them, holding one feature's JSON at a time. */
public final class GeoJsonReader {
    private static final String CONVERT = " Convert it with: ogr2ogr out.gpkg FILE";
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Geometries.DEEPEST)
                    .build())
            .build();

    private final JsonParser parser;
    private final LayerBuilder layer = new LayerBuilder();
    private final Map<String, Integer> fields = new HashMap<>();
    private int count;

    private GeoJsonReader(JsonParser parser) {
        this.parser = parser;
    }

    public static Layer read(InputFile file, LayerQuery query) throws IOException {
        try (Reader text = TextFiles.open(file, query.encoding());
                JsonParser parser = FACTORY.createParser(text)) {
            GeoJsonReader reader = new GeoJsonReader(parser);
            parser.nextToken();
            Map<String, @Nullable Object> first = reader.root();
            while (parser.nextToken() != null) {
                Object crs = reader.root().get("crs");
                if (crs != null && !crs.equals(first.get("crs"))) {
                    throw new UnreadableException("its features are in different CRSs. Export them in one.");
                }
            }
            if (!FileNames.stem(file.path()).equals(query.layer())) {
                query.requireOnly(file, first.get("name") instanceof String name ? name : FileNames.stem(file.path()));
            }
            return reader.layer.build(crs(file, first));

        } catch (StreamConstraintsException e) {
            throw new UnreadableException("its JSON nests more than " + Geometries.DEEPEST
                    + " levels deep or holds an endless value. Export it again, without that property.");
        } catch (JsonProcessingException e) {
            if (e.getOriginalMessage().startsWith("Unexpected end-of-input")) {
                throw new EOFException(e.getOriginalMessage());
            }
            JsonLocation at = e.getLocation();
            throw new UnreadableException("it is not valid JSON"
                    + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr()) + " ("
                    + e.getOriginalMessage().replaceFirst("(?s)(: | \\(for ).*", "")
                    + "). Correct it, or export it again.");
        }
    }

    private static @Nullable CoordinateReferenceSystem crs(InputFile file, Map<String, @Nullable Object> root) {
        if (!root.containsKey("crs")) {
            return file.crs("EPSG:4326");
        }
        Object stated = root.get("crs");
        if (stated instanceof Map<?, ?> crs && crs.get("properties") instanceof Map<?, ?> properties) {
            stated = properties.containsKey("code") ? "EPSG:" + properties.get("code") : properties.get("name");
        }
        if (stated instanceof String name) {
            return file.crs(name.matches(".*CRS:?84h?") ? "EPSG:4326" : name);
        }
        return null;
    }

    /** Reads the features of a top-level value, and returns its other members. */
    private Map<String, @Nullable Object> root() throws IOException {
        Map<String, @Nullable Object> members = new HashMap<>();
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            features();
            return members;
        }
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw new IOException("it holds something other than objects");
        }
        boolean collection = false;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                collection = true;
                features();
            } else {
                members.put(name, JsonTree.value(parser));
            }
        }
        if (!collection) {
            feature(members);
        }
        return members;
    }

    private void features() throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            feature(JsonTree.value(parser) instanceof Map<?, ?> feature ? feature : Map.of());
        }
    }

    private void feature(Map<?, ?> feature) throws IOException {
        count++;
        Object type = feature.get("type");
        if (feature.containsKey("attributes") && !feature.containsKey("properties")) {
            throw new UnreadableException("this is Esri JSON, not GeoJSON." + CONVERT);
        }
        if ("Topology".equals(type)) {
            throw new UnreadableException("this is TopoJSON, not GeoJSON." + CONVERT);
        }
        if (feature.containsKey("coordinates") || feature.containsKey("geometries")) {
            layer.add(geometry(feature), List.of(), null);
            return;
        }
        if (!"Feature".equals(type) && !feature.containsKey("geometry")) {
            throw new UnreadableException("this is JSON but not GeoJSON: object " + count
                    + " is no feature. Export it as GeoJSON, or as CSV with columns x and y.");
        }
        Map<Object, @Nullable Object> properties = new LinkedHashMap<>();
        if (feature.get("properties") instanceof Map<?, ?> given) {
            properties.putAll(given);
        }
        if (feature.get("id") != null && !properties.containsKey("id")) {
            properties.put("id", feature.get("id"));
        }
        List<@Nullable Object> values = new ArrayList<>();
        for (Map.Entry<Object, @Nullable Object> property : properties.entrySet()) {
            int index = field(property.getKey().toString());
            while (values.size() <= index) {
                values.add(null);
            }
            Object value = property.getValue();
            values.set(index, value instanceof Map || value instanceof List ? Json.of(value) : value);
        }
        layer.add(geometry(feature.get("geometry")), values, null);
    }

    private int field(String name) throws IOException {
        Integer index = fields.get(name);
        if (index == null) {
            index = layer.field(name);
            fields.put(name, index);
        }
        return index;
    }

    private @Nullable Geometry geometry(@Nullable Object json) throws IOException {
        try {
            return json == null ? null : GeoJsonGeometry.of(json);
        } catch (IOException | IllegalArgumentException e) {
            throw new UnreadableException(
                    "the geometry of feature " + count + " is not valid GeoJSON (" + e.getMessage() + "). Correct it.");
        }
    }
}
