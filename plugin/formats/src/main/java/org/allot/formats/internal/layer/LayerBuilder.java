package org.allot.formats.internal.layer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.allot.formats.internal.file.Heap;
import org.allot.formats.internal.file.UnreadableException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Collects rows and gives each column the narrowest type that holds all its values, whichever came first. */
public final class LayerBuilder {
    public static final int MOST_FIELDS = 1900;

    /** A row with a point and two values, and the feature made from it. */
    private static final int LEAST_BYTES_PER_ROW = 300;

    private final List<String> names = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Layer.Row> rows = new ArrayList<>();

    /** For formats that state their length: refuses before the rows are read. */
    public static void expect(long rows) throws UnreadableException {
        Heap.require((double) rows * LEAST_BYTES_PER_ROW);
    }

    /** Adds a column, numbering a blank or repeated name, and returns its index. */
    public int field(String name) throws UnreadableException {
        if (names.size() == MOST_FIELDS) {
            throw new UnreadableException(
                    "it has more than " + MOST_FIELDS + " columns. Remove those you do not need.");
        }
        String wanted = name.isBlank() ? "field_" + (names.size() + 1) : name;
        String unique = wanted;
        for (int number = 2; !taken.add(unique); number++) {
            unique = wanted + "_" + number;
        }
        names.add(unique);
        return names.size() - 1;
    }

    public void add(@Nullable Geometry geometry, List<? extends @Nullable Object> values, @Nullable String label)
            throws UnreadableException {
        expect(rows.size());
        List<@Nullable Object> plain = new ArrayList<>(values.size());
        values.forEach(value -> plain.add(value == null ? null : plain(value)));
        rows.add(new Layer.Row(geometry, plain, label));
    }

    /** For formats whose rows name their own values: a column is added when it is first met. */
    public void add(@Nullable Geometry geometry, Map<String, ? extends @Nullable Object> named, @Nullable String label)
            throws UnreadableException {
        List<@Nullable Object> values = new ArrayList<>();
        for (Map.Entry<String, ? extends @Nullable Object> entry : named.entrySet()) {
            Integer column = columns.get(entry.getKey());
            if (column == null) {
                column = field(entry.getKey());
                columns.put(entry.getKey(), column);
            }
            while (values.size() <= column) {
                values.add(null);
            }
            values.set(column, entry.getValue());
        }
        add(geometry, values, label);
    }

    private static Object plain(Object value) {
        if (value instanceof Long || value instanceof Short || value instanceof Byte) {
            long whole = ((Number) value).longValue();
            return whole == (int) whole ? (Object) (int) whole : (Object) whole;
        }
        if (value instanceof BigDecimal decimal) {
            BigDecimal shortest = decimal.stripTrailingZeros();
            boolean whole = shortest.scale() <= 0 && shortest.precision() - shortest.scale() <= 18;
            return whole ? plain(shortest.longValue()) : (Object) decimal.doubleValue();
        }
        if (value instanceof Float single) {
            return single.doubleValue();
        }
        if (value instanceof byte[] bytes) {
            return Base64.getEncoder().encodeToString(bytes);
        }
        return value instanceof Integer || value instanceof Double || value instanceof Boolean
                ? value
                : value.toString();
    }

    public Layer build(@Nullable CoordinateReferenceSystem crs) {
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Field.Type type = type(i);
            fields.add(new Field(names.get(i), type));
            for (Layer.Row row : rows) {
                if (row.value(i) instanceof Number number && type == Field.Type.DOUBLE) {
                    row.values().set(i, number.doubleValue());
                } else if (row.value(i) instanceof Number number && type == Field.Type.LONG) {
                    row.values().set(i, number.longValue());
                }
            }
        }
        return new Layer(crs, Geometry.class, fields, rows);
    }

    private Field.Type type(int field) {
        Field.Type type = null;
        Class<?> last = null;
        for (Layer.Row row : rows) {
            Object value = row.value(field);
            if (value != null && value.getClass() != last) {
                last = value.getClass();
                type = type == null ? Field.Type.of(last) : type.and(Field.Type.of(last));
            }
        }
        return type == null ? Field.Type.TEXT : type;
    }
}
