package org.allot.formats.internal.vector.shapefile;

import static org.allot.formats.internal.vector.shapefile.ShapeRecords.FILE_HEADER;
import static org.allot.formats.internal.vector.shapefile.ShapeRecords.RECORD_HEADER;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.Geometries;
import org.allot.formats.internal.layer.Layer;
import org.allot.process.data.CrsText;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes points or polygons as .shp, .shx, .dbf, .cpg and .prj. */
public final class ShapefileWriter {
    private ShapefileWriter() {}

    /** Says where each companion of the .shp goes. */
    @FunctionalInterface
    public interface Companions {
        Path of(String extension) throws IOException;
    }

    public static void write(Path shp, Companions companions, Layer layer, Consumer<String> warnings)
            throws IOException {
        List<byte[]> contents =
                layer.rows().stream().map(row -> content(row.shape())).toList();
        long length = FILE_HEADER
                + contents.stream()
                        .mapToLong(content -> RECORD_HEADER + content.length)
                        .sum();
        if (length > Integer.MAX_VALUE) {
            throw new UnreadableException("a Shapefile cannot exceed 2 GB. Write a GeoPackage.");
        }
        try (OutputStream shapes = new BufferedOutputStream(Files.newOutputStream(shp));
                OutputStream index = new BufferedOutputStream(Files.newOutputStream(companions.of("shx")))) {
            shapes.write(header(layer, (int) length));
            index.write(header(layer, FILE_HEADER + RECORD_HEADER * contents.size()));
            int offset = FILE_HEADER;
            for (int i = 0; i < contents.size(); i++) {
                byte[] content = contents.get(i);
                index.write(pair(offset / 2, content.length / 2));
                shapes.write(pair(i + 1, content.length / 2));
                shapes.write(content);
                offset += RECORD_HEADER + content.length;
            }
        }
        AttributeWriter.write(companions.of("dbf"), layer, warnings);
        Files.writeString(companions.of("cpg"), "UTF-8");
        CoordinateReferenceSystem crs = layer.crs();
        if (crs != null) {
            Files.writeString(companions.of("prj"), CrsText.prj(crs));
        }
    }

    private static byte[] pair(int first, int second) {
        return ByteBuffer.allocate(RECORD_HEADER).putInt(first).putInt(second).array();
    }

    private static byte[] header(Layer layer, int length) {
        ByteBuffer header =
                ByteBuffer.allocate(FILE_HEADER).putInt(9994).position(24).putInt(length / 2);
        header.order(ByteOrder.LITTLE_ENDIAN)
                .putInt(1000)
                .putInt(layer.shape() == Point.class ? ShapeRecords.POINT : ShapeRecords.POLYGON);
        Envelope bounds = layer.bounds();
        return (bounds.isNull() ? header : box(header, bounds)).array();
    }

    private static byte[] content(@Nullable Geometry geometry) {
        if (geometry == null) {
            return new byte[Integer.BYTES];
        }
        if (geometry instanceof Point point) {
            return ByteBuffer.allocate(20)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(ShapeRecords.POINT)
                    .putDouble(point.getX())
                    .putDouble(point.getY())
                    .array();
        }
        List<Coordinate[]> rings = new ArrayList<>();
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            rings.addAll(Geometries.rings((Polygon) geometry.getGeometryN(i), false));
        }
        ByteBuffer content = ByteBuffer.allocate(44 + 4 * rings.size() + 16 * geometry.getNumPoints());
        content.order(ByteOrder.LITTLE_ENDIAN).putInt(ShapeRecords.POLYGON);
        box(content, geometry.getEnvelopeInternal()).putInt(rings.size()).putInt(geometry.getNumPoints());
        int start = 0;
        for (Coordinate[] ring : rings) {
            content.putInt(start);
            start += ring.length;
        }
        for (Coordinate[] ring : rings) {
            for (Coordinate vertex : ring) {
                content.putDouble(vertex.x).putDouble(vertex.y);
            }
        }
        return content.array();
    }

    private static ByteBuffer box(ByteBuffer buffer, Envelope box) {
        return buffer.putDouble(box.getMinX())
                .putDouble(box.getMinY())
                .putDouble(box.getMaxX())
                .putDouble(box.getMaxY());
    }
}
