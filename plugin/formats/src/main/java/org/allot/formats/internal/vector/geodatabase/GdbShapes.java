package org.allot.formats.internal.vector.geodatabase;

import static org.allot.formats.internal.layer.Geometries.FACTORY;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.Geometries;
import org.allot.formats.internal.layer.RingNesting;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;

/** A table's geometries, whose vertices are whole steps from an origin. Z and M come last, and are not read. */
record GdbShapes(String wkt, double originX, double originY, double stepsPerUnit) {
    private static final long HAS_CURVES = 1 << 29;

    /** Reads the description of a geometry field, given whether its table has Z and M. */
    static GdbShapes describedBy(ByteBuffer bytes, boolean z, boolean m) throws IOException {
        String wkt = GdbBytes.text(bytes, bytes.getChar(), StandardCharsets.UTF_16LE);
        int otherScales = Integer.bitCount(bytes.get() & 6);
        // An unknown CRS is written as a GUID.
        GdbShapes shapes =
                new GdbShapes(wkt.startsWith("{") ? "" : wkt, bytes.getDouble(), bytes.getDouble(), bytes.getDouble());
        // Origins, scales and tolerances; the extent; and the cell sizes of the spatial index.
        GdbBytes.take(bytes, Double.BYTES * (3L * otherScales + 1 + 4 + (z ? 2 : 0) + (m ? 2 : 0)) + 1);
        GdbBytes.take(bytes, (long) Double.BYTES * bytes.getInt());
        return shapes;
    }

    private @Nullable Geometry point(ByteBuffer bytes) throws IOException {
        // Steps count from 1, since 0 is an empty point.
        long x = GdbBytes.unsigned(bytes);
        return x == 0 ? null : FACTORY.createPoint(vertex(x - 1, GdbBytes.unsigned(bytes) - 1));
    }

    @Nullable
    Geometry decode(ByteBuffer bytes) throws IOException {
        long type = bytes.hasRemaining() ? GdbBytes.unsigned(bytes) : 0;
        return switch ((int) (type & 0xFF)) {
            case 0 -> null;
            case 1, 9, 11, 21, 52 -> point(bytes);
            case 8, 18, 20, 28, 53 ->
                FACTORY.createMultiPointFromCoords(
                        parts(bytes, type, false).stream().flatMap(Stream::of).toArray(Coordinate[]::new));
            case 3, 10, 13, 23, 50 ->
                FACTORY.createMultiLineString(
                        parts(bytes, type, true).stream().map(Geometries::line).toArray(LineString[]::new));
            case 5, 15, 19, 25, 51 -> {
                List<LinearRing> rings = new ArrayList<>();
                for (Coordinate[] part : parts(bytes, type, true)) {
                    rings.add(Geometries.ring(part));
                }
                yield RingNesting.polygons(rings);
            }
            case 31, 32, 54 ->
                throw new UnreadableException("it holds 3D multipatches. Export their footprints or centres.");
            default -> throw new IOException("a shape has an unknown type");
        };
    }

    private List<Coordinate[]> parts(ByteBuffer bytes, long type, boolean divided) throws IOException {
        int left = count(bytes);
        if (left == 0) {
            return List.of();
        }
        int[] sizes = new int[divided ? count(bytes) : 1];
        if (divided && (type & HAS_CURVES) != 0 && GdbBytes.unsigned(bytes) > 0) {
            throw Geometries.curved();
        }
        for (int side = 0; side < 4; side++) {
            GdbBytes.unsigned(bytes);
        }
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = i == sizes.length - 1 ? left : count(bytes);
            left -= sizes[i];
            if (left < 0) {
                throw new IOException("the parts of a shape are longer than the whole");
            }
        }
        List<Coordinate[]> parts = new ArrayList<>();
        long x = 0;
        long y = 0;
        for (int size : sizes) {
            Coordinate[] part = new Coordinate[size];
            for (int i = 0; i < size; i++) {
                x += GdbBytes.signed(bytes);
                y += GdbBytes.signed(bytes);
                part[i] = vertex(x, y);
            }
            parts.add(part);
        }
        return parts;
    }

    private static int count(ByteBuffer bytes) throws IOException {
        long count = GdbBytes.unsigned(bytes);
        if (count < 0 || count > bytes.remaining()) {
            throw new IOException("a shape claims more points than it holds");
        }
        return (int) count;
    }

    private Coordinate vertex(long x, long y) {
        return new Coordinate(x / stepsPerUnit + originX, y / stepsPerUnit + originY);
    }
}
