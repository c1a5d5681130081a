package org.allot.formats.internal.layer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.allot.formats.internal.file.UnreadableException;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** What the formats share in building and taking apart geometries. */
public final class Geometries {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    /** How deep collections of geometries, and JSON, may nest. */
    public static final int DEEPEST = 64;

    private Geometries() {}

    /** Closes a ring that is open, and pads one that has collapsed, as GIS programs do. */
    public static LinearRing ring(Coordinate[] vertices) throws IOException {
        CoordinateList ring = new CoordinateList(vertices);
        if (ring.stream().anyMatch(vertex -> !vertex.isValid())) {
            throw new IOException("a polygon has a vertex that is not a number");
        }
        ring.closeRing();
        while (!ring.isEmpty() && ring.size() < 4) {
            ring.add(vertices[0].copy(), true);
        }
        return FACTORY.createLinearRing(ring.toCoordinateArray());
    }

    /** Pads a line that has collapsed to one vertex. */
    public static LineString line(Coordinate[] vertices) {
        return FACTORY.createLineString(
                vertices.length == 1 ? new Coordinate[] {vertices[0], vertices[0].copy()} : vertices);
    }

    /** The points, lines and polygons in a geometry that are not empty. */
    public static List<Geometry> parts(Geometry geometry) {
        List<Geometry> parts = new ArrayList<>();
        geometry.apply((GeometryFilter) part -> {
            if (!(part instanceof GeometryCollection) && !part.isEmpty()) {
                parts.add(part instanceof LinearRing ring ? line(ring.getCoordinates()) : part);
            }
        });
        return parts;
    }

    /** The shell, then the holes, which run the other way. */
    public static List<Coordinate[]> rings(Polygon polygon, boolean shellAnticlockwise) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (int i = -1; i < polygon.getNumInteriorRing() && !polygon.isEmpty(); i++) {
            LinearRing ring = i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i);
            boolean wanted = (i < 0) == shellAnticlockwise;
            rings.add((Orientation.isCCW(ring.getCoordinateSequence()) == wanted ? ring : ring.reverse())
                    .getCoordinates());
        }
        return rings;
    }

    public static Geometry fromWkb(byte[] wkb) throws IOException {
        try {
            return new WKBReader(FACTORY).read(wkb);
        } catch (ParseException e) {
            if (String.valueOf(e.getMessage()).matches("Unknown WKB type (8|9|1[0-7])")) {
                throw curved();
            }
            throw new IOException("a geometry is not valid WKB", e);
        }
    }

    public static UnreadableException curved() {
        return new UnreadableException("it holds curves or surfaces. Turn them into plain polygons with: "
                + "ogr2ogr -nlt CONVERT_TO_LINEAR out.gpkg FILE");
    }
}
