package org.allot.formats.internal.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Gives the rows of a layer one type of geometry, as formats and GIS programs expect. */
final class CommonShape {
    private CommonShape() {}

    /** Single geometries among multiple ones become multiple. Points among polygons leave the type open. */
    static Layer of(Layer layer) {
        List<Geometry> shapes = layer.rows().stream()
                .map(Layer.Row::shape)
                .filter(Objects::nonNull)
                .toList();
        if (shapes.stream().allMatch(shape -> shape.getClass() == layer.shape())) {
            return layer;
        }
        List<Class<?>> kinds = shapes.stream()
                .flatMap(shape -> Geometries.parts(shape).stream())
                .<Class<?>>map(Geometry::getClass)
                .distinct()
                .toList();
        if (kinds.size() > 1) {
            return new Layer(layer.crs(), Geometry.class, layer.fields(), layer.rows());
        }
        Class<?> kind = kinds.get(0);
        boolean single = shapes.stream().allMatch(shape -> shape.getClass() == kind);
        List<Layer.Row> rows = new ArrayList<>();
        for (Layer.Row row : layer.rows()) {
            Geometry shape = row.shape();
            Geometry common = shape == null || single ? shape : multiple(kind, Geometries.parts(shape));
            rows.add(new Layer.Row(common, row.values(), row.label()));
        }
        return new Layer(layer.crs(), single ? kind : multiple(kind, List.of()).getClass(), layer.fields(), rows);
    }

    private static Geometry multiple(Class<?> kind, List<Geometry> parts) {
        if (kind == Point.class) {
            return Geometries.FACTORY.createMultiPoint(parts.toArray(Point[]::new));
        }
        return kind == Polygon.class
                ? Geometries.FACTORY.createMultiPolygon(parts.toArray(Polygon[]::new))
                : Geometries.FACTORY.createMultiLineString(parts.toArray(LineString[]::new));
    }
}
