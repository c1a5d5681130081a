package org.allot.formats.internal.vector.geojson;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.allot.formats.internal.layer.Geometries;
import org.allot.formats.internal.layer.Layer;
import org.allot.process.text.Json;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes a layer in WGS84, one feature to a line. Coordinates are not rounded, which could break the coverage. */
public final class GeoJsonWriter {
    private GeoJsonWriter() {}

    public static void write(Path file, String name, Layer layer) throws IOException {
        try (JsonGenerator json = Json.FACTORY.createGenerator(Files.newOutputStream(file))) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeStringField("name", name);
            json.writeArrayFieldStart("features");
            for (Layer.Row row : layer.rows()) {
                json.writeStartObject();
                json.writeStringField("type", "Feature");
                json.writeObjectFieldStart("properties");
                for (int i = 0; i < layer.fields().size(); i++) {
                    json.writeFieldName(layer.fields().get(i).name());
                    Json.write(json, row.value(i));
                }
                json.writeEndObject();
                json.writeFieldName("geometry");
                Geometry geometry = row.geometry();
                if (geometry == null) {
                    json.writeNull();
                } else {
                    write(json, geometry);
                }
                json.writeEndObject();
                json.writeRaw('\n');
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void write(JsonGenerator json, Geometry geometry) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", geometry instanceof LineString ? "LineString" : geometry.getGeometryType());
        if (geometry.getClass() == GeometryCollection.class) {
            json.writeArrayFieldStart("geometries");
            for (Geometry part : Geometries.parts(geometry)) {
                write(json, part);
            }
            json.writeEndArray();
        } else {
            json.writeFieldName("coordinates");
            writeCoordinates(json, geometry);
        }
        json.writeEndObject();
    }

    private static void writeCoordinates(JsonGenerator json, Geometry geometry) throws IOException {
        json.writeStartArray();
        if (geometry instanceof GeometryCollection) {
            for (Geometry part : Geometries.parts(geometry)) {
                writeCoordinates(json, part);
            }
        } else if (geometry instanceof Polygon polygon) {
            for (Coordinate[] ring : Geometries.rings(polygon, true)) {
                writeCoordinates(json, Geometries.line(ring));
            }
        } else if (geometry instanceof Point point && !point.isEmpty()) {
            json.writeNumber(point.getX());
            json.writeNumber(point.getY());
        } else {
            for (Coordinate vertex : geometry.getCoordinates()) {
                json.writeArray(new double[] {vertex.x, vertex.y}, 0, 2);
            }
        }
        json.writeEndArray();
    }
}
