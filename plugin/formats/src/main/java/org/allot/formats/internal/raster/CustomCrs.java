package org.allot.formats.internal.raster;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.allot.process.data.CrsText;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;

/**
 * Puts a CRS that a GeoTIFF spells out key by key into WKT. GeoTools' own translation loses feet, standard parallels and
 * datum shifts without a word. What is not listed here is not understood, rather than guessed.
 */
final class CustomCrs {
    private static final int CITATION = 1026;
    private static final int GEOGRAPHIC_CITATION = 2049;
    private static final int DATUM = 2050;
    private static final int PRIME_MERIDIAN = 2051;
    private static final int ANGULAR_UNIT = 2054;
    private static final int ANGULAR_UNIT_SIZE = 2055;
    private static final int SEMI_MAJOR_AXIS = 2057;
    private static final int SEMI_MINOR_AXIS = 2058;
    private static final int INVERSE_FLATTENING = 2059;
    private static final int PRIME_MERIDIAN_LONGITUDE = 2061;
    private static final int TO_WGS84 = 2062;
    private static final int PROJECTION = 3074;
    private static final int METHOD = 3075;
    private static final int FIRST_PARALLEL = 3078;
    private static final int SECOND_PARALLEL = 3079;
    private static final int AZIMUTH = 3094;
    private static final int SKEW = 3096;

    // Writers differ on whether they call a point the natural origin, the false origin or the centre.
    private static final int[] LONGITUDE = {3095, 3080, 3084, 3088};
    private static final int[] LATITUDE = {3081, 3085, 3089};
    private static final int[] EASTING = {3082, 3086, 3090};
    private static final int[] NORTHING = {3083, 3087, 3091};
    private static final int[] SCALE = {3092, 3093};

    private static final int GREENWICH = 8901;
    private static final int DEGREE = 9102;
    private static final int GRAD = 9105;
    private static final double PARIS = 2.33722917;
    private static final int UTM_NORTH = 16000;
    private static final int UTM_SOUTH = 16100;

    private final GeoKeys keys;

    CustomCrs(GeoKeys keys) {
        this.keys = keys;
    }

    Optional<String> wkt(boolean geographic) {
        try {
            return Optional.of(geographic ? base() : projected());
        } catch (IllegalArgumentException notUnderstood) {
            return Optional.empty();
        }
    }

    private String projected() {
        double unit = keys.metresPerUnit().orElseThrow(IllegalArgumentException::new);
        String base = base();
        // Writers differ on whether the parameters are then in degrees too.
        require(keys.code(ANGULAR_UNIT) != GRAD && !base.contains("\"grad\""));
        String name = cited(CITATION, "^(?:PCS Name = )?")
                .or(() -> cited(GeoKeys.PROJECTED_CITATION, "^"))
                .orElse("a custom CRS");
        return "PROJCS[\"" + name + "\"," + base + "," + projection(unit) + "," + element("UNIT", "unit", unit) + "]";
    }

    private String base() {
        int angles = keys.code(ANGULAR_UNIT);
        require(!GeoKeys.isRegistered(angles) || angles == DEGREE || angles == GRAD);
        int code = keys.code(GeoKeys.GEOGRAPHIC_CRS);
        if (GeoKeys.isRegistered(code)) {
            return listed(code);
        }
        boolean grads = angles == GRAD;
        String meridianName = cited(GEOGRAPHIC_CITATION, "Primem = ").orElse("unknown");
        double meridian = primeMeridian(meridianName, grads);
        OptionalDouble radius = keys.number(SEMI_MAJOR_AXIS);
        if (radius.isEmpty()) {
            // EPSG numbers the classical datums 2000 above their geographic CRSs.
            int datum = keys.code(DATUM);
            require(keys.numbers(TO_WGS84).length == 0 && datum >= 6120 && datum < 6800 && meridian == 0 && !grads);
            return listed(datum - 2000);
        }
        String name = cited(GEOGRAPHIC_CITATION, "GCS Name = (?:GCS_)?").orElse("unknown");
        double radians = grads ? Math.PI / 200 : keys.number(ANGULAR_UNIT_SIZE).orElse(Math.PI / 180);
        return "GEOGCS[\"" + name + "\"," + datum(name, radius.getAsDouble()) + ","
                + element("PRIMEM", meridianName, meridian) + "," + element("UNIT", grads ? "grad" : "unit", radians)
                + "]";
    }

    private static String listed(int code) {
        CoordinateReferenceSystem crs = CrsText.parse("EPSG:" + code);
        require(crs instanceof GeographicCRS);
        return CrsText.wkt(crs);
    }

    /** In degrees. */
    private double primeMeridian(String name, boolean grads) {
        OptionalDouble stated = keys.number(PRIME_MERIDIAN_LONGITUDE);
        if (grads && stated.orElse(0) != 0) { // GDAL has written this one in three different units.
            require(name.equals("Paris"));
            return PARIS;
        }
        int code = keys.code(PRIME_MERIDIAN);
        require(stated.isPresent() || code == GREENWICH || !GeoKeys.isRegistered(code));
        return stated.orElse(0);
    }

    private String datum(String crsName, double major) {
        double minor = keys.number(SEMI_MINOR_AXIS).orElse(major);
        double flattening = keys.number(INVERSE_FLATTENING).orElse(major == minor ? 0 : major / (major - minor));
        double[] shift = keys.numbers(TO_WGS84);
        int code = keys.code(DATUM);
        String place = shift.length > 0
                ? Arrays.stream(shift).mapToObj(CustomCrs::text).collect(Collectors.joining(",", ",TOWGS84[", "]"))
                : GeoKeys.isRegistered(code) ? ",AUTHORITY[\"EPSG\",\"" + code + "\"]" : "";
        return "DATUM[\"" + cited(GEOGRAPHIC_CITATION, "Datum = ").orElse(crsName) + "\",SPHEROID[\"unknown\","
                + text(major) + "," + text(flattening) + "]" + place + "]";
    }

    /** GDAL and ArcGIS keep the names that have no key in the citations, between bars. */
    private Optional<String> cited(int key, String label) {
        Matcher name =
                Pattern.compile(label + "([^|\"\\p{Cntrl}]{1,80})(\\||$)").matcher(keys.text(key));
        return name.find() ? Optional.of(name.group(1)) : Optional.empty();
    }

    private String projection(double unit) {
        int code = keys.code(PROJECTION);
        int zone = code % 100;
        if ((code - zone == UTM_NORTH || code - zone == UTM_SOUTH) && zone >= 1 && zone <= 60) {
            return method("Transverse_Mercator")
                    + parameter("central_meridian", 6.0 * zone - 183)
                    + parameter("scale_factor", 0.9996)
                    + parameter("false_easting", 500_000 / unit)
                    + parameter("false_northing", code > UTM_SOUTH ? 10_000_000 / unit : 0);
        }
        double latitude = keys.number(LATITUDE).orElse(0);
        double longitude = keys.number(LONGITUDE).orElse(0);
        double factor = keys.number(SCALE).orElse(1);
        OptionalDouble first = keys.number(FIRST_PARALLEL);
        String meridian = parameter("central_meridian", longitude);
        String origin = meridian + parameter("latitude_of_origin", latitude);
        String scale = parameter("scale_factor", factor);
        String parallel = parameter("standard_parallel_1", first.orElse(0));
        String parallels = parallel
                + parameter("standard_parallel_2", keys.number(SECOND_PARALLEL).orElse(0));
        double azimuth = keys.number(AZIMUTH).orElse(0);
        String line = origin + scale + parameter("azimuth", azimuth);
        String skewed =
                line + parameter("rectified_grid_angle", keys.number(SKEW).orElse(azimuth));
        String shape = switch (keys.code(METHOD)) {
            case 1 -> method("Transverse_Mercator") + origin + scale;
            case 3 -> method("Hotine_Oblique_Mercator") + skewed;
            case 4 -> method("Laborde_Oblique_Mercator") + line;
            case 7 ->
                first.isPresent()
                        ? method("Mercator_2SP") + meridian + parallel
                        : method("Mercator_1SP") + origin + scale;
            case 8 -> method("Lambert_Conformal_Conic_2SP") + origin + parallels;
            case 9 -> method("Lambert_Conformal_Conic_1SP") + origin + scale;
            case 10 -> method("Lambert_Azimuthal_Equal_Area") + origin;
            case 11 -> method("Albers_Conic_Equal_Area") + origin + parallels;
            case 12 -> method("Azimuthal_Equidistant") + origin;
            case 13 -> method("Equidistant_Conic") + origin + parallels;
            case 14 -> method("Stereographic") + origin + scale;
            case 15 -> {
                // Unless it is a pole, the "origin" is the latitude of true scale.
                require(Math.abs(latitude) == 90 || factor == 1);
                yield method("Polar_Stereographic") + origin + scale;
            }
            case 16 -> method("Oblique_Stereographic") + origin + scale;
            case 17 -> method("Equirectangular") + origin + parallel;
            case 18 -> method("Cassini_Soldner") + origin;
            case 19 -> method("Gnomonic") + origin;
            case 20 -> method("Miller_Cylindrical") + meridian;
            case 21 -> method("Orthographic") + origin;
            case 22 -> method("Polyconic") + origin;
            case 23 -> method("Robinson") + meridian;
            case 24 -> method("Sinusoidal") + meridian;
            case 25 -> method("VanDerGrinten") + meridian;
            case 26 -> method("New_Zealand_Map_Grid") + origin;
            case 27 -> method("Transverse_Mercator_South_Orientated") + origin + scale;
            case 28 -> method("Cylindrical_Equal_Area") + meridian + parallel;
            case 9815 -> method("Hotine_Oblique_Mercator_Azimuth_Center") + skewed;
            default -> throw new IllegalArgumentException();
        };
        return shape
                + parameter("false_easting", keys.number(EASTING).orElse(0))
                + parameter("false_northing", keys.number(NORTHING).orElse(0));
    }

    private static String method(String name) {
        return "PROJECTION[\"" + name + "\"]";
    }

    private static String parameter(String name, double value) {
        return "," + element("PARAMETER", name, value);
    }

    private static String element(String keyword, String name, double value) {
        return keyword + "[\"" + name + "\"," + text(value) + "]";
    }

    private static String text(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }

    private static void require(boolean understood) {
        if (!understood) {
            throw new IllegalArgumentException();
        }
    }
}
