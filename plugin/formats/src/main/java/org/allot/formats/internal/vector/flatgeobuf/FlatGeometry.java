package org.allot.formats.internal.vector.flatgeobuf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.allot.formats.internal.layer.Geometries;
import org.locationtech.jts.geom.Geometry;
import org.wololo.flatgeobuf.GeometryConversions;
import org.wololo.flatgeobuf.generated.GeometryType;

/** Decodes one feature's geometry, after checking the counts that the library would allocate unseen. */
final class FlatGeometry {
    private long bytesLeft;

    FlatGeometry(int bytes) {
        bytesLeft = bytes;
    }

    Geometry decode(org.wololo.flatgeobuf.generated.Geometry flat, int layerType, int depth) throws IOException {
        int type = layerType == GeometryType.Unknown ? flat.type() : layerType;
        if (type > GeometryType.GeometryCollection) {
            throw Geometries.curved();
        }
        spend(flat.xyLength(), Double.BYTES);
        spend(flat.endsLength(), Integer.BYTES);
        spend(flat.partsLength(), Integer.BYTES);
        long previous = 0;
        for (int i = 0; i < flat.endsLength(); previous = flat.ends(i++)) {
            if (flat.ends(i) < previous || flat.ends(i) > flat.xyLength() / 2) {
                throw new IOException("the rings of a geometry are out of order");
            }
        }
        if (flat.partsLength() == 0) {
            // A multipolygon of one part may hold its rings itself.
            int simple = type == GeometryType.MultiPolygon ? GeometryType.Polygon : type;
            return flat.xyLength() == 0
                    ? Geometries.FACTORY.createPoint()
                    : GeometryConversions.deserialize(flat, simple);
        }
        if (depth == Geometries.DEEPEST) {
            throw new IOException("geometries nest more than " + Geometries.DEEPEST + " levels deep");
        }
        List<Geometry> parts = new ArrayList<>();
        for (int i = 0; i < flat.partsLength(); i++) {
            Geometry part = decode(
                    flat.parts(i),
                    type == GeometryType.MultiPolygon ? GeometryType.Polygon : GeometryType.Unknown,
                    depth + 1);
            if (!part.isEmpty()) {
                parts.add(part);
            }
        }
        return Geometries.FACTORY.buildGeometry(parts);
    }

    private void spend(int count, int bytesEach) throws IOException {
        bytesLeft -= (long) count * bytesEach;
        if (count < 0 || bytesLeft < 0) {
            throw new IOException("a geometry claims more points than it holds");
        }
    }
}
