package org.allot.process.internal.layer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Builds a result layer column by column. */
public final class ResultBuilder {
    private static final String GEOMETRY = "geom";

    /** GeoTools would put the type in GML's own namespace, where attributes clash with GML's elements. */
    private static final String NAMESPACE = "urn:allot";

    private final SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
    private final List<IntFunction<? extends @Nullable Object>> columns = new ArrayList<>();
    private final Set<String> taken = new HashSet<>(Set.of(GEOMETRY));
    private final int size;

    public <G extends Geometry> ResultBuilder(
            String name, CoordinateReferenceSystem crs, Class<G> kind, List<G> shapes) {
        type.setName(name);
        type.setNamespaceURI(NAMESPACE);
        type.add(GEOMETRY, kind, crs);
        columns.add(shapes::get);
        size = shapes.size();
    }

    public ResultBuilder add(String name, Class<?> binding, IntFunction<? extends @Nullable Object> valueOfRow) {
        taken.add(key(name));
        type.add(name, binding);
        columns.add(valueOfRow);
        return this;
    }

    /** Leaves the column that was added last empty in some rows. */
    public ResultBuilder emptyWhere(IntPredicate rows) {
        IntFunction<? extends @Nullable Object> values = columns.remove(columns.size() - 1);
        IntFunction<@Nullable Object> some = row -> rows.test(row) ? null : values.apply(row);
        columns.add(some);
        return this;
    }

    /**
     * Adds an input's attribute. GeoServer's GeoJSON writes only Integer and Double as numbers, so other numbers become
     * one of those; but a whole number beyond 32 bits, most likely an ID, stays whole.
     */
    public ResultBuilder copy(String name, AttributeDescriptor attribute, List<Row> rows) {
        return copy(name, attribute, i -> rows.get(i).value(attribute.getLocalName()));
    }

    /** The same for any values of that attribute's type. */
    public ResultBuilder copy(String name, AttributeDescriptor attribute, IntFunction<@Nullable Object> valueOfRow) {
        Class<?> binding = attribute.getType().getBinding();
        if (!Number.class.isAssignableFrom(binding)) {
            return add(name, binding, valueOfRow);
        }
        if (!Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class)
                .contains(binding)) {
            return add(
                    name,
                    Double.class,
                    i -> valueOfRow.apply(i) instanceof Number n ? Double.valueOf(n.toString()) : null);
        }
        if (IntStream.range(0, size)
                .anyMatch(i -> valueOfRow.apply(i) instanceof Number n && n.doubleValue() != n.intValue())) {
            return add(name, binding, valueOfRow);
        }
        return add(name, Integer.class, i -> valueOfRow.apply(i) instanceof Number n ? n.intValue() : null);
    }

    /** Adds all of an input's attributes. A name that is taken, in any letter case, gets a prefix and then a number. */
    public ResultBuilder copyAll(InputLayer layer, List<Row> rows, String prefix) {
        Set<String> own = new HashSet<>();
        layer.attributes().forEach(attribute -> own.add(key(attribute.getLocalName())));
        for (AttributeDescriptor attribute : layer.attributes()) {
            String name = attribute.getLocalName();
            if (taken.contains(key(name))) {
                String stem = key(name).startsWith(prefix) ? name : prefix + name;
                name = stem;
                for (int number = 2; taken.contains(key(name)) || own.contains(key(name)); number++) {
                    name = stem + "_" + number;
                }
            }
            copy(name, attribute, rows);
        }
        return this;
    }

    public SimpleFeatureCollection build() {
        SimpleFeatureType schema = type.buildFeatureType();
        List<SimpleFeature> features = new ArrayList<>(size);
        for (int row = 0; row < size; row++) {
            @Nullable Object[] values = new Object[columns.size()];
            for (int column = 0; column < values.length; column++) {
                values[column] = columns.get(column).apply(row);
            }
            features.add(new SimpleFeatureImpl(
                    values, schema, new FeatureIdImpl(schema.getTypeName() + "." + (row + 1)), false));
        }
        return new ListFeatureCollection(schema, features);
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
