package org.allot.process.data;

import java.util.OptionalInt;
import org.allot.process.internal.crs.CrsCodes;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** A CRS as files carry it. */
public final class CrsText {
    private static final String POLAR_VARIANT_B = "Polar Stereographic (variant B)";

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
        // Unlike toWKT, toString accepts a CRS that strict WKT 1 cannot express.
        String wkt = crs.toString().replaceAll("\\s*\\R\\s*", "");
        // GDAL knows two of GeoTools' projections only by other names.
        wkt = wkt.replace("PROJECTION[\"Oblique_Mercator\"", "PROJECTION[\"Hotine_Oblique_Mercator_Azimuth_Center\"");
        if (wkt.contains(POLAR_VARIANT_B)) {
            wkt = wkt.replace(POLAR_VARIANT_B, "Polar_Stereographic")
                    .replaceFirst("(?i)standard_parallel_1", "latitude_of_origin");
        }
        // GDAL does not recognise the code of a CRS that also states its own datum shift.
        return CrsCodes.epsg(crs).isPresent() ? wkt.replaceAll(",\\s*TOWGS84\\[[^]]*]", "") : wkt;
    }

    /**
     * For a Shapefile. By Esri's convention it states neither axes nor the CRS's code, and only so does GDAL match a CRS
     * whose northing comes first, such as EPSG:3035. The datum keeps its code.
     */
    public static String prj(CoordinateReferenceSystem crs) {
        return wkt(crs).replaceAll(",\\s*AXIS\\[[^]]*]", "").replaceFirst(",\\s*AUTHORITY\\[[^]]*]]$", "]");
    }
}
