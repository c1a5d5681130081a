package org.allot.formats.internal.layer;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Between layers and the feature collections that the processes take and give. */
public final class Features {
    private Features() {}

    public static SimpleFeatureCollection of(Layer layer) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName("layer");
        builder.setCRS(layer.crs());
        UniqueNames names = new UniqueNames();
        for (Field field : layer.fields()) {
            names.claim(field.name());
            builder.add(field.name(), field.type().binding());
        }
        builder.add(names.claim("geom"), layer.shape());
        SimpleFeatureType type = builder.buildFeatureType();
        type.getUserData().put("orderAssumed", layer.orderAssumed());

        int count = layer.fields().size();
        List<SimpleFeature> features = new ArrayList<>(layer.rows().size());
        for (Layer.Row row : layer.rows()) {
            List<@Nullable Object> values = new ArrayList<>(count + 1);
            for (int i = 0; i < count; i++) {
                values.add(row.value(i));
            }
            values.add(row.geometry());
            SimpleFeature feature =
                    new SimpleFeatureImpl(values, type, new FeatureIdImpl(Integer.toString(features.size() + 1)));
            if (row.label() != null) {
                feature.getUserData().put("row", row.label());
            }
            features.add(feature);
        }
        return new ListFeatureCollection(type, features);
    }

    /** Numbers that are not finite become null, which is all that most formats can say about them. */
    public static Layer toLayer(SimpleFeatureCollection features) {
        SimpleFeatureType type = features.getSchema();
        GeometryDescriptor geometry = type.getGeometryDescriptor();
        List<Field> fields = new ArrayList<>();
        for (AttributeDescriptor attribute : type.getAttributeDescriptors()) {
            if (!attribute.equals(geometry)) {
                fields.add(new Field(
                        attribute.getLocalName(),
                        Field.Type.of(attribute.getType().getBinding())));
            }
        }
        List<Layer.Row> rows = new ArrayList<>();
        try (SimpleFeatureIterator iterator = features.features()) {
            while (iterator.hasNext()) {
                SimpleFeature feature = iterator.next();
                List<@Nullable Object> values = new ArrayList<>(fields.size());
                for (Field field : fields) {
                    Object value = feature.getAttribute(field.name());
                    boolean missing = value == null || (value instanceof Double number && !Double.isFinite(number));
                    values.add(missing ? null : field.type() == Field.Type.MIXED ? String.valueOf(value) : value);
                }
                rows.add(new Layer.Row((Geometry) feature.getDefaultGeometry(), values, null));
            }
        }
        return CommonShape.of(new Layer(
                type.getCoordinateReferenceSystem(), geometry.getType().getBinding(), fields, rows));
    }
}
