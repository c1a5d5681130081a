package org.allot.process.internal.crs.definition;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A parameter of a projection: its name in GDAL's WKT 1, and a pattern for those of EPSG, Esri and GeoTools. */
public enum GridParameter {
    LATITUDE("latitude_of_origin", "latitudeof(natural|false|projection)?(origin|cent(er|re))|centralparallel"),
    LONGITUDE("central_meridian", "centralmeridian|longitudeof(natural|false|projection)?(origin|cent(er|re))"),
    PARALLEL_1("standard_parallel_1", "standardparallel1|latitudeof(1st)?standardparallel"),
    PARALLEL_2("standard_parallel_2", "standardparallel2|latitudeof2ndstandardparallel"),
    AZIMUTH("azimuth", "azimuth.*|colatitudeofconeaxis"),
    SKEW("rectified_grid_angle", "rectifiedgridangle|anglefromrectifiedtoskewgrid|xyplanerotation"),
    PSEUDO_PARALLEL("pseudo_standard_parallel_1", "(latitudeof)?pseudostandardparallel1?"),
    SCALE("scale_factor", "scalefactor.*|ellipsoidscal(e|ing)factor"),
    EASTING("false_easting", "falseeasting|eastingat.*"),
    NORTHING("false_northing", "falsenorthing|northingat.*"),
    HEIGHT("Projection plane origin height", "height|projectionplaneoriginheight"),
    // What follows is only read, and then put in other terms.
    X_SCALE("X_Scale", "xscale"),
    Y_SCALE("Y_Scale", "yscale"),
    SPHERE_TYPE("Auxiliary_Sphere_Type", "auxiliaryspheretype"),
    SEMI_MAJOR("semi_major", "semimajor"),
    SEMI_MINOR("semi_minor", "semiminor");

    private final String wktName;
    private final Pattern names;

    GridParameter(String wktName, String names) {
        this.wktName = wktName;
        this.names = Pattern.compile(names);
    }

    public static Optional<GridParameter> named(String name) {
        String plain = plain(name);
        return Arrays.stream(values())
                .filter(key -> key.names.matcher(plain).matches())
                .findFirst();
    }

    /** A name without the case and punctuation in which dialects differ. */
    static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        name.toLowerCase(Locale.ROOT).chars().filter(Character::isLetterOrDigit).forEach(plain::appendCodePoint);
        return plain.toString();
    }

    public String wktName() {
        return wktName;
    }

    boolean isAngle() {
        return compareTo(SCALE) < 0;
    }

    boolean isLength() {
        return this == EASTING || this == NORTHING || this == HEIGHT || this == SEMI_MAJOR || this == SEMI_MINOR;
    }
}
