package org.allot.formats.internal.vector.flatgeobuf;

import com.google.flatbuffers.FlatBufferBuilder;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.Field;
import org.allot.formats.internal.layer.Layer;
import org.allot.process.data.CrsText;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.wololo.flatgeobuf.Constants;
import org.wololo.flatgeobuf.GeometryConversions;
import org.wololo.flatgeobuf.generated.Column;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Crs;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.Header;

/** Writes a layer. A row with an empty geometry gets none. */
public final class FlatGeobufWriter {
    private FlatGeobufWriter() {}

    public static void write(Path file, String name, Layer layer) throws IOException {
        byte geometryType = GeometryConversions.toGeometryType(layer.shape());
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            out.write(Constants.MAGIC_BYTES);
            out.write(header(name, layer, geometryType));
            for (Layer.Row row : layer.rows()) {
                FlatBufferBuilder builder = new FlatBufferBuilder();
                Geometry shape = row.shape();
                int geometry = shape == null ? 0 : geometry(builder, shape, geometryType);
                int properties = Feature.createPropertiesVector(builder, properties(row));
                builder.finishSizePrefixed(Feature.createFeature(builder, geometry, properties, 0));
                out.write(builder.sizedByteArray());
            }
        }
    }

    /** The library cannot write a collection. */
    private static int geometry(FlatBufferBuilder builder, Geometry shape, byte layerType) throws IOException {
        if (shape.getClass() != GeometryCollection.class) {
            return GeometryConversions.serialize(builder, shape, layerType);
        }
        throw new UnreadableException("a row mixes points, lines and polygons. Write a GeoPackage.");
    }

    private static byte[] header(String name, Layer layer, byte geometryType) {
        FlatBufferBuilder builder = new FlatBufferBuilder();
        int columns = Header.createColumnsVector(
                builder,
                layer.fields().stream()
                        .mapToInt(field -> column(builder, field))
                        .toArray());
        int title = builder.createString(name);
        CoordinateReferenceSystem system = layer.crs();
        int crs = system == null ? 0 : crs(builder, system);
        Envelope box = layer.bounds();
        int envelope = box.isNull()
                ? 0
                : Header.createEnvelopeVector(
                        builder, new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()});
        Header.startHeader(builder);
        Header.addName(builder, title);
        Header.addEnvelope(builder, envelope);
        Header.addGeometryType(builder, geometryType);
        Header.addColumns(builder, columns);
        Header.addFeaturesCount(builder, layer.rows().size());
        Header.addIndexNodeSize(builder, 0);
        Header.addCrs(builder, crs);
        builder.finishSizePrefixed(Header.endHeader(builder));
        return builder.sizedByteArray();
    }

    private static int crs(FlatBufferBuilder builder, CoordinateReferenceSystem crs) {
        OptionalInt code = CrsText.epsg(crs);
        int organization = code.isPresent() ? builder.createString("EPSG") : 0;
        return Crs.createCrs(builder, organization, code.orElse(0), 0, 0, builder.createString(CrsText.wkt(crs)), 0);
    }

    private static int column(FlatBufferBuilder builder, Field field) {
        int name = builder.createString(field.name());
        Column.startColumn(builder);
        Column.addName(builder, name);
        Column.addType(
                builder,
                switch (field.type()) {
                    case BOOLEAN -> ColumnType.Bool;
                    case INTEGER -> ColumnType.Int;
                    case LONG -> ColumnType.Long;
                    case DOUBLE -> ColumnType.Double;
                    case TEXT, MIXED -> ColumnType.String;
                });
        return Column.endColumn(builder);
    }

    private static byte[] properties(Layer.Row row) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int i = 0; i < row.values().size(); i++) {
            Object value = row.value(i);
            if (value == null) {
                continue;
            }
            put(out, i, Short.BYTES);
            if (value instanceof Boolean flag) {
                put(out, flag ? 1 : 0, 1);
            } else if (value instanceof Double number) {
                put(out, Double.doubleToLongBits(number), Double.BYTES);
            } else if (value instanceof Number whole) {
                put(out, whole.longValue(), value instanceof Long ? Long.BYTES : Integer.BYTES);
            } else {
                byte[] text = value.toString().getBytes(StandardCharsets.UTF_8);
                put(out, text.length, Integer.BYTES);
                out.writeBytes(text);
            }
        }
        return out.toByteArray();
    }

    private static void put(ByteArrayOutputStream out, long littleEndian, int bytes) {
        for (int i = 0; i < bytes; i++) {
            out.write((int) (littleEndian >> (8 * i)));
        }
    }
}
