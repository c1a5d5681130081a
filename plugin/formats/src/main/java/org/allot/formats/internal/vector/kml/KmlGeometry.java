package org.allot.formats.internal.vector.kml;

import static org.allot.formats.internal.layer.Geometries.FACTORY;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.formats.internal.file.Xml;
import org.allot.formats.internal.layer.Geometries;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.w3c.dom.Element;

/** The geometry of a placemark. Heights are dropped. */
final class KmlGeometry {
    private static final Pattern SPACED_COMMA = Pattern.compile("\\s?,\\s*+");

    private KmlGeometry() {}

    /** Null if it has none. */
    static @Nullable Geometry of(Element placemark) throws IOException {
        List<Geometry> parts = new ArrayList<>();
        collect(placemark, parts);
        return parts.isEmpty() ? null : FACTORY.buildGeometry(parts);
    }

    private static void collect(Element parent, List<Geometry> parts) throws IOException {
        for (Element element : Xml.children(parent)) {
            switch (Xml.name(element)) {
                case "Point" ->
                    Stream.of(vertices(element)).map(FACTORY::createPoint).forEach(parts::add);
                case "LineString", "LinearRing" -> parts.add(Geometries.line(vertices(element)));
                case "Polygon" -> {
                    LinearRing[] holes = rings(element, "innerBoundaryIs").toArray(LinearRing[]::new);
                    for (LinearRing shell : rings(element, "outerBoundaryIs")) {
                        parts.add(FACTORY.createPolygon(shell, holes));
                    }
                }
                case "MultiGeometry" -> collect(element, parts);
                default -> {}
            }
        }
    }

    private static List<LinearRing> rings(Element polygon, String side) throws IOException {
        List<LinearRing> rings = new ArrayList<>();
        for (Element boundary : Xml.children(polygon, side)) {
            for (Element ring : Xml.children(boundary, "LinearRing")) {
                rings.add(Geometries.ring(vertices(ring)));
            }
        }
        return rings;
    }

    private static Coordinate[] vertices(Element element) {
        String text = Xml.text(element, "coordinates").replaceAll("\\s+", " ");
        return Stream.of(SPACED_COMMA.matcher(text).replaceAll(",").split(" "))
                .filter(tuple -> !tuple.isEmpty())
                .map(KmlGeometry::vertex)
                .toArray(Coordinate[]::new);
    }

    /** Four numbers or more come from decimal commas. */
    private static Coordinate vertex(String tuple) {
        if (!tuple.matches("[\\d.eE+-]+,[\\d.eE+-]+(,[^,]*)?")) {
            throw new NumberFormatException(Words.quote(tuple) + " is not longitude,latitude");
        }
        String[] numbers = tuple.split(",", -1);
        return new Coordinate(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
    }
}
