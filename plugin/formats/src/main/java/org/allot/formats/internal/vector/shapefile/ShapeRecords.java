package org.allot.formats.internal.vector.shapefile;

import static org.allot.formats.internal.layer.Geometries.FACTORY;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.allot.formats.internal.file.Heap;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.Geometries;
import org.allot.formats.internal.layer.RingNesting;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;

/** The geometries of a .shp file. Types with Z or M are 10 or 20 higher, and add their values after the rest. */
final class ShapeRecords {
    static final int FILE_HEADER = 100;
    static final int RECORD_HEADER = 8;
    static final int POINT = 1;
    static final int POLYGON = 5;
    static final int LINE = 3;
    static final int MULTIPOINT = 8;

    private static final int MULTIPATCH = 31;
    private static final int BOX = 32;

    private ShapeRecords() {}

    static String type(Path shp) throws IOException {
        try (InputStream in = Files.newInputStream(shp)) {
            return switch (in.readNBytes(FILE_HEADER)[32] % 10) {
                case POINT, MULTIPOINT -> "POINT";
                case POLYGON -> "POLYGON";
                default -> "LINE";
            };
        }
    }

    /** Follows the index where there is one, because editing leaves gaps and old records in a .shp. */
    static List<@Nullable Geometry> read(Path shp, Optional<Path> shx) throws IOException {
        ByteBuffer shapes = whole(shp);
        List<@Nullable Geometry> geometries = new ArrayList<>();
        if (shx.isPresent()) {
            ByteBuffer index = whole(shx.get());
            for (int at = FILE_HEADER; at < index.limit(); at += RECORD_HEADER) {
                geometries.add(shape(content(shapes, 2L * index.getInt(at))));
            }
        } else {
            for (int at = FILE_HEADER; at < shapes.limit(); ) {
                ByteBuffer content = content(shapes, at);
                at += RECORD_HEADER + content.limit();
                geometries.add(shape(content));
            }
        }
        return geometries;
    }

    /** Lengths and offsets are big-endian, and count words of two bytes. */
    private static ByteBuffer whole(Path file) throws IOException {
        Heap.require(3.0 * Files.size(file));
        try (InputStream in = Files.newInputStream(file)) {
            ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(Math.toIntExact(Files.size(file))));
            if (bytes.limit() < FILE_HEADER || 2L * bytes.getInt(24) > bytes.limit()) {
                throw new EOFException();
            }
            return bytes.limit(Math.max(FILE_HEADER, 2 * bytes.getInt(24)));
        }
    }

    private static ByteBuffer content(ByteBuffer shapes, long start) throws IOException {
        long room = shapes.limit() - start - RECORD_HEADER;
        long length = start < FILE_HEADER || room < 0 ? -1 : 2L * shapes.getInt((int) start + 4);
        if (length < 4 || length > room) {
            throw new IOException("a shape lies outside the .shp file");
        }
        return shapes.slice((int) start + RECORD_HEADER, (int) length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static @Nullable Geometry shape(ByteBuffer content) throws IOException {
        int type = content.getInt();
        if (type == 0) {
            return null;
        }
        if (type == MULTIPATCH) {
            throw new UnreadableException("it holds 3D multipatches. Export their footprints or centres.");
        }
        if (type % 10 == POINT) {
            Coordinate point = vertices(content, 1)[0];
            // ArcGIS writes an empty point as the lowest double.
            return point.x < -1e38 || !point.isValid() ? null : FACTORY.createPoint(point);
        }
        content.position(content.position() + BOX);
        return switch (type % 10) {
            case MULTIPOINT -> FACTORY.createMultiPointFromCoords(vertices(content, content.getInt()));
            case LINE ->
                FACTORY.createMultiLineString(
                        parts(content).stream().map(Geometries::line).toArray(LineString[]::new));
            case POLYGON -> {
                List<LinearRing> rings = new ArrayList<>();
                for (Coordinate[] part : parts(content)) {
                    rings.add(Geometries.ring(part));
                }
                yield RingNesting.polygons(rings);
            }
            default -> throw new IOException("a shape has the unknown type " + type);
        };
    }

    private static List<Coordinate[]> parts(ByteBuffer content) throws IOException {
        int[] starts = new int[count(content, content.getInt(), Integer.BYTES) + 1];
        int last = starts.length - 1;
        starts[last] = content.getInt();
        for (int i = 0; i < last; i++) {
            starts[i] = content.getInt();
        }
        Coordinate[] vertices = vertices(content, starts[last]);
        List<Coordinate[]> parts = new ArrayList<>();
        for (int i = 0; i < last; i++) {
            if (starts[i] < 0 || starts[i] > starts[i + 1] || starts[i + 1] > vertices.length) {
                throw new IOException("the parts of a shape are out of order");
            }
            parts.add(Arrays.copyOfRange(vertices, starts[i], starts[i + 1]));
        }
        return parts;
    }

    private static Coordinate[] vertices(ByteBuffer content, int count) throws IOException {
        Coordinate[] vertices = new Coordinate[count(content, count, 2 * Double.BYTES)];
        Arrays.setAll(vertices, unused -> new Coordinate(content.getDouble(), content.getDouble()));
        return vertices;
    }

    private static int count(ByteBuffer content, int claimed, int bytesEach) throws IOException {
        if (claimed < 0 || claimed > content.remaining() / bytesEach) {
            throw new IOException("a shape claims more points than it holds");
        }
        return claimed;
    }
}
