package org.allot.formats.internal.vector.geopackage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.allot.formats.internal.layer.Geometries;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

/** GeoPackage's geometry encoding: a header with an optional envelope, then WKB. */
final class GeometryBlob {
    private static final int HEADER = 8;
    private static final int POINT_BYTES = 16;
    private static final int LITTLE_ENDIAN = 1;
    private static final int XY_ENVELOPE = 1 << 1;
    private static final int EMPTY = 1 << 4;
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

    private GeometryBlob() {}

    static Geometry decode(byte[] blob) throws IOException {
        int envelope = blob.length < HEADER ? -1 : blob[3] >> 1 & 7;
        if (envelope < 0 || envelope >= ENVELOPE_BYTES.length || blob[0] != 'G' || blob[1] != 'P') {
            throw new IOException("a geometry has no GeoPackage header");
        }
        if ((blob[3] & EMPTY) != 0) {
            return Geometries.FACTORY.createPoint();
        }
        return Geometries.fromWkb(Arrays.copyOfRange(blob, HEADER + ENVELOPE_BYTES[envelope], blob.length));
    }

    /** For a geometry that is not empty. */
    static byte[] encode(Geometry geometry, int srsId) throws IOException {
        Envelope box = geometry.getEnvelopeInternal();
        // JTS's own stream takes a lock for every number. No part or ring needs more room than two points.
        int[] components = {0};
        geometry.apply((GeometryComponentFilter) component -> components[0]++);
        ByteBuffer blob = ByteBuffer.allocate(
                        HEADER + ENVELOPE_BYTES[1] + POINT_BYTES * (geometry.getNumPoints() + 2 * components[0]))
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {'G', 'P', 0, LITTLE_ENDIAN | XY_ENVELOPE})
                .putInt(srsId)
                .putDouble(box.getMinX())
                .putDouble(box.getMaxX())
                .putDouble(box.getMinY())
                .putDouble(box.getMaxY());
        new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(geometry, (bytes, length) -> blob.put(bytes, 0, length));
        return Arrays.copyOf(blob.array(), blob.position());
    }
}
