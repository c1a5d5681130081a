package org.allot.process.internal.crs;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Definitions of the CRSs that most files have, because opening the EPSG database takes longer than a city's zones. */
final class CommonCrs {
    private static final String WGS84 =
            geographic("WGS 84", "WGS_1984", "\"WGS 84\",6378137,298.257223563,AUTHORITY[\"EPSG\",\"7030\"]]", 4326);
    private static final String ETRS89 = geographic(
            "ETRS89",
            "European_Terrestrial_Reference_System_1989",
            "\"GRS 1980\",6378137,298.257222101,AUTHORITY[\"EPSG\",\"7019\"]],TOWGS84[0,0,0,0,0,0,0]",
            4258);

    private CommonCrs() {}

    static @Nullable String wkt(int code) {
        int zone = code % 100;
        if ((code / 100 == 326 || code / 100 == 327) && zone >= 1 && zone <= 60) {
            return utm("WGS 84", WGS84, zone, code / 100 == 327, code);
        }
        if (code >= 25828 && code <= 25837) {
            return utm("ETRS89", ETRS89, zone, false, code);
        }
        return switch (code) {
            case 4326 -> WGS84;
            case 4258 -> ETRS89;
            case 3857, 900913, 102100 ->
                projected("WGS 84 / Pseudo-Mercator", WGS84, "Popular Visualisation Pseudo Mercator", "", 3857);
            case 3035 ->
                projected(
                        "ETRS89-extended / LAEA Europe",
                        ETRS89,
                        "Lambert_Azimuthal_Equal_Area",
                        parameter("latitude_of_center", 52)
                                + parameter("longitude_of_center", 10)
                                + origin(4_321_000, 3_210_000),
                        code);
            case 6933 -> cylindrical("WGS 84 / NSIDC EASE-Grid 2.0 Global", 30, code);
            case 54017 -> cylindrical("World_Behrmann", 30, code);
            case 54034 -> cylindrical("World_Cylindrical_Equal_Area", 0, code);
            case 8857 -> projected("WGS 84 / Equal Earth Greenwich", WGS84, "Equal Earth", origin(0, 0), code);
            case 54009 -> projected("World_Mollweide", WGS84, "Mollweide", origin(0, 0), code);
            default -> null;
        };
    }

    private static String utm(String datum, String base, int zone, boolean south, int code) {
        return projected(
                datum + " / UTM zone " + zone + (south ? "S" : "N"),
                base,
                "Transverse_Mercator",
                parameter("latitude_of_origin", 0)
                        + parameter("central_meridian", 6 * zone - 183)
                        + parameter("scale_factor", 0.9996)
                        + origin(500_000, south ? 10_000_000 : 0),
                code);
    }

    private static String cylindrical(String name, int parallel, int code) {
        return projected(
                name,
                WGS84,
                "Cylindrical_Equal_Area",
                parameter("standard_parallel_1", parallel) + parameter("central_meridian", 0) + origin(0, 0),
                code);
    }

    private static String geographic(String name, String datum, String ellipsoid, int code) {
        return String.format(
                Locale.ROOT,
                "GEOGCS[\"%s\",DATUM[\"%s\",SPHEROID[%s,AUTHORITY[\"EPSG\",\"%d\"]],PRIMEM[\"Greenwich\",0],"
                        + "UNIT[\"degree\",0.017453292519943295],AXIS[\"Longitude\",EAST],AXIS[\"Latitude\",NORTH],"
                        + "AUTHORITY[\"EPSG\",\"%d\"]]",
                name,
                datum,
                ellipsoid,
                code + 2000,
                code);
    }

    private static String projected(String name, String base, String method, String parameters, int code) {
        return String.format(
                Locale.ROOT,
                "PROJCS[\"%s\",%s,PROJECTION[\"%s\"],%sUNIT[\"metre\",1],AXIS[\"Easting\",EAST],"
                        + "AXIS[\"Northing\",NORTH],AUTHORITY[\"%s\",\"%d\"]]",
                name,
                base,
                method,
                parameters,
                code <= CrsCodes.LAST_EPSG_CODE ? "EPSG" : "ESRI",
                code);
    }

    private static String origin(int easting, int northing) {
        return parameter("false_easting", easting) + parameter("false_northing", northing);
    }

    private static String parameter(String name, Number value) {
        return "PARAMETER[\"" + name + "\"," + value + "],";
    }
}
