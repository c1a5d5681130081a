package org.allot.formats.internal.layer;

import java.util.List;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A table with a geometry in each row.
 *
 * @param crs easting first; null if the file does not say
 * @param shape the class of all geometries
 * @param orderAssumed whether nothing in the file shows which of its coordinates is the latitude
 */
public record Layer(
        @Nullable CoordinateReferenceSystem crs,
        Class<?> shape,
        List<Field> fields,
        List<Row> rows,
        boolean orderAssumed) {
    public Layer(@Nullable CoordinateReferenceSystem crs, Class<?> shape, List<Field> fields, List<Row> rows) {
        this(crs, shape, fields, rows, false);
    }

    public Layer withOrderAssumed() {
        return new Layer(crs, shape, fields, rows, true);
    }

    /**
     * One feature.
     *
     * @param values one for each field; those that are missing at the end are null
     * @param label how messages name the row, if not by its number
     */
    public record Row(
            @Nullable Geometry geometry,
            List<@Nullable Object> values,
            @Nullable String label) {
        public @Nullable Object value(int field) {
            return field < values.size() ? values.get(field) : null;
        }

        /** The geometry, unless it is missing or empty. */
        public @Nullable Geometry shape() {
            return geometry == null || geometry.isEmpty() ? null : geometry;
        }
    }

    public Envelope bounds() {
        Envelope bounds = new Envelope();
        rows.stream()
                .map(Row::geometry)
                .filter(Objects::nonNull)
                .forEach(geometry -> bounds.expandToInclude(geometry.getEnvelopeInternal()));
        return bounds;
    }
}
