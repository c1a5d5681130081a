package org.allot;

import java.util.List;
import org.allot.internal.units.Units;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Demand as tracts or addresses, none of which may be split between sites. All trips from a polygon begin at its centroid, or at
 * another point inside it if the centroid is not. Zones are unions of the polygons or, if there are points, of Voronoi cells.
 */
public final class DemandUnits {
    /** Along the longer side of a grid that is laid over the units. */
    private static final int PIXELS = 500;

    private final Units units;

    private DemandUnits(Units units) {
        this.units = units;
    }

    /**
     * Units whose coordinates are metres.
     *
     * @param shapes points and valid polygons
     * @param demand one amount of 0 or more for each
     */
    public static DemandUnits of(List<? extends Geometry> shapes, double[] demand) {
        List<Geometry> checked = checked(shapes, demand);
        Envelope box = new Envelope();
        checked.forEach(shape -> box.expandToInclude(shape.getEnvelopeInternal()));
        double side = Math.max(1, box.maxExtent()) / PIXELS;
        DemandGrid grid = DemandGrid.builder(
                        (int) (box.getWidth() / side) + 3,
                        (int) (box.getHeight() / side) + 3,
                        new AffineTransformation(side, 0, box.getMinX() - side, 0, -side, box.getMaxY() + side))
                .build();
        return new DemandUnits(new Units(checked, demand.clone(), grid.demand()));
    }

    /**
     * Units in a grid's coordinates. The grid gives the projection, the outline that zones are cut to, and the pixels of results.
     * Its counts are ignored, and every unit counts in full, be it in the study area or not.
     */
    public static DemandUnits on(DemandGrid grid, List<? extends Geometry> shapes, double[] demand) {
        return new DemandUnits(new Units(checked(shapes, demand), demand.clone(), grid.demand()));
    }

    Units units() {
        return units;
    }

    private static List<Geometry> checked(List<? extends Geometry> shapes, double[] demand) {
        if (shapes.isEmpty() || shapes.size() != demand.length) {
            throw new InvalidInputException("There are " + shapes.size() + " shapes and " + demand.length
                    + " amounts of demand; give as many of each, and at least one.");
        }
        for (int unit = 0; unit < demand.length; unit++) {
            Geometry shape = shapes.get(unit);
            if (!(shape instanceof Point || shape instanceof Polygonal) || shape.isEmpty() || !shape.isValid()) {
                throw new InvalidInputException(
                        "Unit " + (unit + 1) + " is neither a point nor a valid polygon. Repair it first.");
            }
            if (!(demand[unit] >= 0 && Double.isFinite(demand[unit]))) {
                throw new InvalidInputException(
                        "Unit " + (unit + 1) + " has a demand of " + demand[unit] + "; it must be 0 or more.");
            }
        }
        return shapes.stream().map(Geometry::copy).toList();
    }
}
