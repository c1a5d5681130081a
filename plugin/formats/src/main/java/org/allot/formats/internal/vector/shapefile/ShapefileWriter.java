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
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;

/** Writes a layer as .shp, .shx, .dbf, .cpg and .prj. */
public final class ShapefileWriter {
    private ShapefileWriter() {}

    /** Says where each companion of the .shp goes. */
    @FunctionalInterface
    public interface Companions {
        Path of(String extension) throws IOException;
    }

    public static void write(Path shp, Companions companions, Layer layer, Consumer<String> warnings)
            throws IOException {
        int type = type(layer);
        List<byte[]> contents =
                layer.rows().stream().map(row -> content(type, row.shape())).toList();
        long length = FILE_HEADER
                + contents.stream()
                        .mapToLong(content -> RECORD_HEADER + content.length)
                        .sum();
        if (length > Integer.MAX_VALUE) {
            throw new UnreadableException("a Shapefile cannot exceed 2 GB. Write a GeoPackage.");
        }
        try (OutputStream shapes = new BufferedOutputStream(Files.newOutputStream(shp));
                OutputStream index = new BufferedOutputStream(Files.newOutputStream(companions.of("shx")))) {
            shapes.write(header(layer, type, (int) length));
            index.write(header(layer, type, FILE_HEADER + RECORD_HEADER * contents.size()));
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

    private static int type(Layer layer) throws UnreadableException {
        if (layer.shape() == Point.class) {
            return ShapeRecords.POINT;
        }
        if (layer.shape() == MultiPoint.class) {
            return ShapeRecords.MULTIPOINT;
        }
        if (Lineal.class.isAssignableFrom(layer.shape())) {
            return ShapeRecords.LINE;
        }
        if (Polygonal.class.isAssignableFrom(layer.shape())
                || layer.rows().stream().allMatch(row -> row.shape() == null)) {
            return ShapeRecords.POLYGON;
        }
        throw new UnreadableException("a Shapefile cannot mix points, lines and polygons. Write a GeoPackage.");
    }

    private static byte[] pair(int first, int second) {
        return ByteBuffer.allocate(RECORD_HEADER).putInt(first).putInt(second).array();
    }

    private static byte[] header(Layer layer, int type, int length) {
        ByteBuffer header =
                ByteBuffer.allocate(FILE_HEADER).putInt(9994).position(24).putInt(length / 2);
        header.order(ByteOrder.LITTLE_ENDIAN).putInt(1000).putInt(type);
        Envelope bounds = layer.bounds();
        return (bounds.isNull() ? header : box(header, bounds)).array();
    }

    private static byte[] content(int type, @Nullable Geometry geometry) {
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
        List<Coordinate[]> parts = new ArrayList<>();
        for (Geometry part : Geometries.parts(geometry)) {
            parts.addAll(
                    part instanceof Polygon polygon
                            ? Geometries.rings(polygon, false)
                            : List.<Coordinate[]>of(part.getCoordinates()));
        }
        boolean inParts = type != ShapeRecords.MULTIPOINT;
        int vertices = geometry.getNumPoints();
        ByteBuffer content = ByteBuffer.allocate(40 + (inParts ? 4 + 4 * parts.size() : 0) + 16 * vertices);
        box(content.order(ByteOrder.LITTLE_ENDIAN).putInt(type), geometry.getEnvelopeInternal());
        if (inParts) {
            content.putInt(parts.size()).putInt(vertices);
            int start = 0;
            for (Coordinate[] part : parts) {
                content.putInt(start);
                start += part.length;
            }
        } else {
            content.putInt(vertices);
        }
        for (Coordinate[] part : parts) {
            for (Coordinate vertex : part) {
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
