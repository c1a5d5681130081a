package org.allot.internal.questions;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Numbered polygons, and what they have in common with others. Threads may ask at once. */
public final class Regions {
    private final List<MultiPolygon> regions;
    private final STRtree index = new STRtree();

    public Regions(List<MultiPolygon> regions) {
        this.regions = regions;
        for (int i = 0; i < regions.size(); i++) {
            index.insert(regions.get(i).getEnvelopeInternal(), i);
        }
        index.build();
    }

    public MultiPolygon get(int number) {
        return regions.get(number);
    }

    /** The area that a shape has in common with each region that it overlaps, by the regions' numbers. */
    public SortedMap<Integer, MultiPolygon> cut(MultiPolygon shape) {
        SortedMap<Integer, MultiPolygon> parts = new TreeMap<>();
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(shape);
        index.query(shape.getEnvelopeInternal(), item -> {
            MultiPolygon region = regions.get((Integer) item);
            if (prepared.intersects(region)) {
                MultiPolygon part = prepared.containsProperly(region) ? region : common(shape, region);
                if (!part.isEmpty()) {
                    parts.put((Integer) item, part);
                }
            }
        });
        return parts;
    }

    public static MultiPolygon common(Geometry one, Geometry other) {
        return polygons(OverlayNGRobust.overlay(one, other, OverlayNG.INTERSECTION));
    }

    static MultiPolygon without(MultiPolygon one, MultiPolygon other) {
        return other.isEmpty() ? one : polygons(OverlayNGRobust.overlay(one, other, OverlayNG.DIFFERENCE));
    }

    /** Without the lines and points where shapes only touch. */
    public static MultiPolygon polygons(Geometry shapes) {
        List<?> parts = PolygonExtracter.getPolygons(shapes);
        return shapes.getFactory()
                .createMultiPolygon(parts.stream()
                        .map(Polygon.class::cast)
                        .filter(part -> !part.isEmpty())
                        .toArray(Polygon[]::new));
    }
}
