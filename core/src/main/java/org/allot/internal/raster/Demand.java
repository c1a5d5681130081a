package org.allot.internal.raster;

import java.util.List;
import org.allot.InvalidInputException;
import org.allot.Projection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** A raster of counts, its place on the ground, and the study area if there is one. */
public final class Demand {
    private final RunningSums counts;
    private final AffineTransformation pixelToMap;
    private final AffineTransformation mapToPixel;
    private final Projection projection;
    private final Geometry outline;
    private final @Nullable StudyArea area;

    public Demand(RunningSums counts, AffineTransformation pixelToMap, Projection projection) {
        this.counts = counts;
        this.pixelToMap = pixelToMap;
        this.mapToPixel = inverse(pixelToMap);
        this.projection = projection;
        this.outline = pixelToMap.transform(
                new GeometryFactory().toGeometry(new Envelope(0, counts.width(), 0, counts.height())));
        this.area = null;
    }

    private Demand(Demand whole, Geometry outline) {
        this.counts = whole.counts;
        this.pixelToMap = whole.pixelToMap;
        this.mapToPixel = whole.mapToPixel;
        this.projection = whole.projection;
        this.outline = outline;
        this.area = new StudyArea(counts, mapToPixel.transform(outline));
    }

    public Demand within(Geometry polygons) {
        if (!(polygons instanceof Polygonal)) {
            throw new InvalidInputException(
                    "The study area is a " + polygons.getGeometryType() + "; it must be a Polygon or MultiPolygon.");
        }
        TopologyValidationError fault = new IsValidOp(polygons).getValidationError();
        if (fault != null) {
            throw new InvalidInputException("The study area is not a valid polygon: " + fault + ". Repair it first.");
        }
        List<?> parts =
                PolygonExtracter.getPolygons(OverlayNGRobust.overlay(outline, polygons, OverlayNG.INTERSECTION));
        Geometry common = outline.getFactory().createMultiPolygon(parts.toArray(new Polygon[0]));
        if (common.getArea() == 0) {
            throw new InvalidInputException("The study area misses the raster. Check the CRS of both.");
        }
        return new Demand(this, common);
    }

    /** Other counts on the same pixels, without a study area. */
    public Demand withCounts(RunningSums other) {
        return new Demand(other, pixelToMap, projection);
    }

    /** The counts of whole pixels, for polygons that are cut to the outline already. */
    public RunningSums counts() {
        return counts;
    }

    /** The part of each count that lies inside the outline. */
    public RunningSums inside() {
        return area == null ? counts : area.inside();
    }

    public double total() {
        return inside().total();
    }

    /** The part of the study area that is on the raster, or else the raster's extent; in map coordinates. */
    public Geometry outline() {
        return outline;
    }

    /** In pixels, how finely the map's coordinates can place a vertex. */
    public double coordinateRounding() {
        return mapRounding() / Math.sqrt(Math.abs(pixelToMap.getDeterminant()));
    }

    /** The same in the map's own unit. */
    double mapRounding() {
        Envelope map = outline.getEnvelopeInternal();
        return Math.ulp(Math.abs(map.getMinX()) + Math.abs(map.getMinY()) + map.getDiameter());
    }

    public boolean hasStudyArea() {
        return area != null;
    }

    @Nullable
    StudyArea studyArea() {
        return area;
    }

    public AffineTransformation pixelToMap() {
        return pixelToMap;
    }

    public AffineTransformation mapToPixel() {
        return mapToPixel;
    }

    public Projection projection() {
        return projection;
    }

    /** Refuses pixels that have no area. */
    public static AffineTransformation inverse(AffineTransformation pixelToMap) {
        String problem = "The grid's pixels have no area or no position: " + pixelToMap + ". Check the cell size.";
        for (double entry : pixelToMap.getMatrixEntries()) {
            if (!Double.isFinite(entry)) {
                throw new InvalidInputException(problem);
            }
        }
        try {
            return pixelToMap.getInverse();
        } catch (NoninvertibleTransformationException singular) {
            throw (InvalidInputException) new InvalidInputException(problem).initCause(singular);
        }
    }
}
