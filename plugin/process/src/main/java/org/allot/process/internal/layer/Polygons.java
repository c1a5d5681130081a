package org.allot.process.internal.layer;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Small operations on users' geometries. None changes its argument. */
public final class Polygons {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Polygons() {}

    public static boolean isFinite(Geometry geometry) {
        return Arrays.stream(geometry.getCoordinates()).allMatch(Coordinate::isValid);
    }

    /** The polygons among the parts, without the empty ones. */
    public static MultiPolygon polygons(Geometry geometry) {
        List<?> parts = PolygonExtracter.getPolygons(geometry);
        return FACTORY.createMultiPolygon(parts.stream()
                .map(Polygon.class::cast)
                .filter(part -> !part.isEmpty())
                .toArray(Polygon[]::new));
    }

    /** Valid polygons that cover what these do: crossed rings are untied, and parts that overlap are merged. */
    public static MultiPolygon repaired(MultiPolygon polygons) {
        return polygons.isValid() ? polygons : polygons(GeometryFixer.fix(polygons));
    }

    /** A copy with every point moved. */
    public static Geometry withPoints(Geometry geometry, UnaryOperator<Coordinate> move) {
        return withLines(geometry, line -> Arrays.stream(line).map(move).toArray(Coordinate[]::new));
    }

    /** A copy with every line or ring replaced. */
    public static Geometry withLines(Geometry geometry, UnaryOperator<Coordinate[]> change) {
        return new GeometryEditor(FACTORY).edit(geometry, new GeometryEditor.CoordinateOperation() {
            @Override
            public Coordinate[] edit(Coordinate[] line, Geometry part) {
                return change.apply(line);
            }
        });
    }
}
