package org.allot.process.internal.locate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.allot.process.internal.layer.Row;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Where the candidates' attributes go among those of the sites. One that the sites have too shares their column, so that
 * a name stays a name, unless that column cannot hold its values.
 */
final class CandidateColumns {
    private static final Set<Class<?>> WHOLE = Set.of(Byte.class, Short.class, Integer.class, Long.class);

    private final SimpleFeatureType type;
    private final Map<String, String> columnOfAttribute = new LinkedHashMap<>();

    CandidateColumns(SimpleFeatureType sites, List<AttributeDescriptor> ofCandidates) {
        SimpleFeatureTypeBuilder joined = new SimpleFeatureTypeBuilder();
        joined.init(sites);
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        sites.getAttributeDescriptors().forEach(column -> taken.add(column.getLocalName()));
        for (AttributeDescriptor own : ofCandidates) {
            String column = shared(sites, own);
            if (column == null) {
                column = own.getLocalName();
                while (!taken.add(column)) {
                    column = "candidate_" + column;
                }
                joined.add(column, own.getType().getBinding());
            }
            columnOfAttribute.put(own.getLocalName(), column);
        }
        type = joined.buildFeatureType();
    }

    /** The sites' attributes, and then those that only the candidates have. */
    SimpleFeatureType type() {
        return type;
    }

    /** Leaves a column as it is where the candidate has no value. */
    void copy(Row candidate, SimpleFeature into) {
        columnOfAttribute.forEach((attribute, column) -> {
            Object value = candidate.value(attribute);
            if (value != null) {
                into.setAttribute(column, value);
            }
        });
    }

    private @Nullable String shared(SimpleFeatureType sites, AttributeDescriptor own) {
        return sites.getAttributeDescriptors().stream()
                .filter(column ->
                        holds(column.getType().getBinding(), own.getType().getBinding()))
                .map(AttributeDescriptor::getLocalName)
                .filter(name -> name.equalsIgnoreCase(own.getLocalName()) && !columnOfAttribute.containsValue(name))
                .findFirst()
                .orElse(null);
    }

    private static boolean holds(Class<?> column, Class<?> value) {
        return column == value
                || (column == String.class && Number.class.isAssignableFrom(value))
                || ((column == Double.class || column == Long.class) && WHOLE.contains(value));
    }
}
