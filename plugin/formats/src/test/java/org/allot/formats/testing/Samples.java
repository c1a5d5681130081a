package org.allot.formats.testing;

import static org.allot.formats.testing.Layers.wkt;

import java.util.Arrays;
import java.util.List;
import org.allot.formats.internal.layer.Field;
import org.allot.formats.internal.layer.Layer;
import org.allot.process.data.CrsText;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;

/** Small layers with every type of field. */
public final class Samples {
    private static final List<Field> FIELDS = List.of(
            new Field("name", Field.Type.TEXT),
            new Field("count", Field.Type.INTEGER),
            new Field("big", Field.Type.LONG),
            new Field("size", Field.Type.DOUBLE),
            new Field("open", Field.Type.BOOLEAN));

    private Samples() {}

    /** A lake with an island, a row without a geometry, and a triangle. */
    public static Layer polygons() {
        return layer(
                MultiPolygon.class,
                "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 9, 0 0), (2 2, 7 2, 7 7, 2 7, 2 2)), ((4 4, 4 5, 5 5, 4 4)))",
                "MULTIPOLYGON EMPTY",
                "MULTIPOLYGON (((9 0, 10.123456789012345 0, 9 9, 9 0)))");
    }

    public static Layer points() {
        return layer(Point.class, "POINT (1 2)", "POINT EMPTY", "POINT (-3.25 4)");
    }

    private static Layer layer(Class<?> shape, String first, String second, String third) {
        return new Layer(
                CrsText.parse("EPSG:4326"),
                shape,
                FIELDS,
                List.of(
                        new Layer.Row(
                                wkt(first),
                                Arrays.asList("\u0141\u00f3d\u017a \"'; --", 7, 1L << 40, 0.1 + 0.2, true),
                                null),
                        new Layer.Row(wkt(second), Arrays.asList(null, null, null, null, null), null),
                        new Layer.Row(wkt(third), Arrays.asList("007", -1, 5L, 1.25e-30, false), null)));
    }
}
