package org.allot.process.internal.crs;

import java.awt.geom.AffineTransform;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Axis order. Everything inside Allot is easting first. */
public final class Axes {
    private Axes() {}

    /** The horizontal part of a CRS, or null if it does not place coordinates on the Earth. */
    public static @Nullable CoordinateReferenceSystem onEarth(@Nullable CoordinateReferenceSystem crs) {
        CoordinateReferenceSystem horizontal = crs == null ? null : CRS.getHorizontalCRS(crs);
        return horizontal instanceof GeographicCRS || horizontal instanceof ProjectedCRS ? horizontal : null;
    }

    public static boolean isNorthFirst(CoordinateReferenceSystem crs) {
        CoordinateSystem axes = crs.getCoordinateSystem();
        CoordinateSystemAxis first = axes.getAxis(0);
        // At a pole both axes run along meridians, and only their names tell them apart.
        return first.getDirection().name().contains("along")
                ? first.getName().getCode().equalsIgnoreCase("Northing")
                : first.getDirection().equals(AxisDirection.NORTH)
                        && axes.getAxis(1).getDirection().equals(AxisDirection.EAST);
    }

    /** The same CRS, under the same name and code, with the easting first. */
    public static CoordinateReferenceSystem eastFirst(CoordinateReferenceSystem crs) {
        if (!isNorthFirst(crs)) {
            return crs;
        }
        Map<String, ?> names = AbstractIdentifiedObject.getProperties(crs);
        CoordinateSystem axes = crs.getCoordinateSystem();
        if (crs instanceof ProjectedCRS projected) {
            return new DefaultProjectedCRS(
                    names,
                    projected.getConversionFromBase(),
                    projected.getBaseCRS(),
                    ConcatenatedTransform.create(
                            projected.getConversionFromBase().getMathTransform(),
                            new AffineTransform2D(new AffineTransform(0, 1, 1, 0, 0, 0))),
                    new DefaultCartesianCS("Easting, northing", axes.getAxis(1), axes.getAxis(0)));
        }
        return new DefaultGeographicCRS(
                names,
                ((GeographicCRS) crs).getDatum(),
                new DefaultEllipsoidalCS("Longitude, latitude", axes.getAxis(1), axes.getAxis(0)));
    }

    public static Coordinate swap(Coordinate point) {
        return new Coordinate(point.y, point.x);
    }

    public static AffineTransformation swapping() {
        return new AffineTransformation(0, 1, 0, 1, 0, 0);
    }
}
