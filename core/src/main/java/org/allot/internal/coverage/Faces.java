package org.allot.internal.coverage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.dissolve.LineDissolver;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.noding.FastNodingValidator;
import org.locationtech.jts.noding.IntersectionAdder;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** The faces into which the rings of some polygons divide the plane. The rings may cross themselves and each other. */
final class Faces {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    /** A rounded crossing may cause another, which the next pass finds. */
    private static final int PASSES = 4;
    /** Grids to snap to, in roundings of the largest coordinate: 1 nm at coordinates in the millions. */
    private static final int[] GRIDS = {1, 8, 64, 512, 4096};

    private final List<Polygon> polygons = new ArrayList<>();
    private final boolean exact;

    Faces(List<Geometry> rings) {
        Geometry lines = LineDissolver.dissolve(FACTORY.buildGeometry(rings));
        Geometry noded = lines;
        boolean done = false;
        for (int pass = 0; pass < PASSES && !done; pass++) {
            noded = node(noded, new MCIndexNoder(new IntersectionAdder(new RobustLineIntersector())));
            done = new FastNodingValidator(strings(noded)).isValid();
        }
        exact = done;
        for (int grid = 0; grid < GRIDS.length && !done; grid++) {
            noded = snapRound(lines, GRIDS[grid]);
            done = new FastNodingValidator(strings(noded)).isValid();
        }
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.setCheckRingsValid(false);
        polygonizer.add(noded);
        for (Object face : polygonizer.getPolygons()) {
            polygons.add((Polygon) face);
        }
    }

    List<Polygon> polygons() {
        return polygons;
    }

    /** Whether every vertex of the input is where it was. */
    boolean isExact() {
        return exact;
    }

    /** Works about the lines' own centre, where there are digits to spare, and comes back without rounding. */
    private static Geometry snapRound(Geometry lines, int roundings) {
        Envelope extent = lines.getEnvelopeInternal();
        Coordinate centre = extent.centre();
        double largest = Math.max(Math.abs(centre.x), Math.abs(centre.y)) + extent.maxExtent();
        PrecisionModel grid = new PrecisionModel(1 / (roundings * Math.ulp(largest)));
        grid.makePrecise(centre);
        Geometry near =
                AffineTransformation.translationInstance(-centre.x, -centre.y).transform(lines);
        return AffineTransformation.translationInstance(centre.x, centre.y)
                .transform(node(near, new SnapRoundingNoder(grid)));
    }

    private static Geometry node(Geometry lines, Noder noder) {
        noder.computeNodes(strings(lines));
        LineDissolver dissolver = new LineDissolver();
        Collection<?> pieces = noder.getNodedSubstrings();
        for (Object piece : pieces) {
            Coordinate[] vertices = CoordinateArrays.removeRepeatedPoints(((SegmentString) piece).getCoordinates());
            if (vertices.length > 1) {
                dissolver.add(FACTORY.createLineString(vertices));
            }
        }
        return pieces.isEmpty() ? lines : dissolver.getResult();
    }

    private static List<SegmentString> strings(Geometry lines) {
        List<SegmentString> strings = new ArrayList<>();
        for (int i = 0; i < lines.getNumGeometries(); i++) {
            strings.add(new NodedSegmentString(lines.getGeometryN(i).getCoordinates(), null));
        }
        return strings;
    }
}
