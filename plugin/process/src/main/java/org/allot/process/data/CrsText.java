package org.allot.process.data;

import java.util.OptionalInt;
import org.allot.process.internal.crs.CrsCodes;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** A CRS as files carry it. */
public final class CrsText {
    private CrsText() {}

    /**
     * Reads a code or WKT, always easting first.
     *
     * @throws org.allot.InvalidInputException if it is unknown, or has no place on the Earth
     */
    public static CoordinateReferenceSystem parse(String text) {
        return CrsCodes.parse(text);
    }

    /** The EPSG code that the CRS carries. Does not search for one. */
    public static OptionalInt epsg(CoordinateReferenceSystem crs) {
        return CrsCodes.epsg(crs);
    }

    /** WKT on one line. */
    public static String wkt(CoordinateReferenceSystem crs) {
        return CrsCodes.wkt(crs);
    }

    /**
     * For a Shapefile. By Esri's convention it states neither the usual axes nor the CRS's code, and only so does GDAL match a CRS
     * whose northing comes first, such as EPSG:3035. The datum keeps its code.
     */
    public static String prj(CoordinateReferenceSystem crs) {
        return CrsCodes.prj(crs);
    }
}
