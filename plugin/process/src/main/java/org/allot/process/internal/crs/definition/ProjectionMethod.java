package org.allot.process.internal.crs.definition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The projections that Allot can place, each with the name that GDAL reads in WKT 1 and then the others that EPSG, Esri
 * and GeoTools give it.
 */
public enum ProjectionMethod {
    TRANSVERSE_MERCATOR("Transverse_Mercator", "Gauss_Kruger", "Transverse_Mercator_Complex", "Transverse Mercator 3D"),
    TRANSVERSE_MERCATOR_SOUTH("Transverse_Mercator_South_Orientated"),
    MERCATOR_1SP("Mercator_1SP", "Mercator (variant A)"),
    MERCATOR_2SP("Mercator_2SP", "Mercator (variant B)", "Mercator"),
    WEB_MERCATOR("Popular Visualisation Pseudo Mercator", "Mercator_Auxiliary_Sphere", "Mercator (1SP) (Spherical)"),
    HOTINE(
            "Hotine_Oblique_Mercator",
            "Hotine Oblique Mercator (variant A)",
            "Hotine_Oblique_Mercator_Azimuth_Natural_Origin",
            "Rectified_Skew_Orthomorphic_Natural_Origin"),
    HOTINE_CENTRE(
            "Hotine_Oblique_Mercator_Azimuth_Center",
            "Hotine Oblique Mercator (variant B)",
            "Oblique_Mercator",
            "Rectified_Skew_Orthomorphic_Center"),
    LABORDE("Laborde_Oblique_Mercator"),
    LAMBERT_1SP("Lambert_Conformal_Conic_1SP", "Lambert Conic Conformal (1SP)"),
    LAMBERT_2SP("Lambert_Conformal_Conic_2SP", "Lambert Conic Conformal (2SP)", "Lambert_Conformal_Conic"),
    LAMBERT_MICHIGAN("Lambert Conic Conformal (2SP Michigan)"),
    LAMBERT_BELGIUM("Lambert_Conformal_Conic_2SP_Belgium", "Lambert Conic Conformal (2SP Belgium)"),
    ALBERS("Albers_Conic_Equal_Area", "Albers Equal Area", "Albers"),
    EQUIDISTANT_CONIC("Equidistant_Conic"),
    KROVAK("Krovak", "Krovak (North Orientated)"),
    POLYCONIC("Polyconic", "American Polyconic"),
    BONNE("Bonne"),
    CASSINI("Cassini_Soldner", "Cassini"),
    NEW_ZEALAND("New_Zealand_Map_Grid"),
    COLOMBIA_URBAN("Colombia Urban", "IGAC_Plano_Cartesiano"),
    /** Its latitude is that of true scale, unless it is a pole. */
    POLAR_STEREOGRAPHIC(
            "Polar_Stereographic",
            "Polar Stereographic (variant A)",
            "Polar Stereographic (variant B)",
            "Stereographic_North_Pole",
            "Stereographic_South_Pole"),
    OBLIQUE_STEREOGRAPHIC("Oblique_Stereographic", "Double_Stereographic"),
    STEREOGRAPHIC("Stereographic"),
    AZIMUTHAL_EQUAL_AREA("Lambert_Azimuthal_Equal_Area"),
    AZIMUTHAL_EQUAL_AREA_SPHERICAL("Lambert Azimuthal Equal Area (Spherical)"),
    AZIMUTHAL_EQUIDISTANT("Azimuthal_Equidistant", "Modified Azimuthal Equidistant"),
    ORTHOGRAPHIC("Orthographic", "Local"),
    ORTHOGRAPHIC_SPHERICAL("Orthographic (Spherical)"),
    GNOMONIC("Gnomonic"),
    EQUIRECTANGULAR(
            "Equirectangular", "Equidistant_Cylindrical", "Equidistant Cylindrical (Spherical)", "Plate_Carree"),
    CYLINDRICAL_EQUAL_AREA("Cylindrical_Equal_Area", "Lambert Cylindrical Equal Area", "Behrmann"),
    CYLINDRICAL_EQUAL_AREA_SPHERICAL("Lambert Cylindrical Equal Area (Spherical)"),
    MILLER("Miller_Cylindrical"),
    GALL("Gall_Stereographic"),
    SINUSOIDAL("Sinusoidal"),
    MOLLWEIDE("Mollweide"),
    EQUAL_EARTH("Equal Earth"),
    ECKERT_IV("Eckert_IV"),
    ECKERT_VI("Eckert_VI"),
    ROBINSON("Robinson"),
    NATURAL_EARTH("Natural_Earth"),
    WINKEL_TRIPEL("Winkel_Tripel"),
    VAN_DER_GRINTEN("VanDerGrinten", "Van_der_Grinten_I", "World_Van_der_Grinten_I");

    private final String wktName;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> aliases;

    ProjectionMethod(String... names) {
        wktName = names[0];
        aliases = Arrays.stream(names).map(GridParameter::plain).toList();
    }

    static Optional<ProjectionMethod> named(String name) {
        String plain = GridParameter.plain(name);
        return Arrays.stream(values())
                .filter(method -> method.aliases.contains(plain))
                .findFirst();
    }

    public String wktName() {
        return wktName;
    }

    /** Whether programs compute it in ways that lie hundreds of metres apart, or kilometres. Allot's is PROJ 9.1's. */
    public boolean isDisputedOn(Spheroid spheroid) {
        return this == LAMBERT_BELGIUM
                || (spheroid.flattening() > 0
                        && (this == AZIMUTHAL_EQUAL_AREA_SPHERICAL || this == CYLINDRICAL_EQUAL_AREA_SPHERICAL));
    }

    /** What GDAL calls a parameter of this projection. Where it has no name for the projection, it goes by EPSG's. */
    String wktName(GridParameter key) {
        if (!wktName.contains(" ")) {
            boolean centre = isCentred();
            return switch (key) {
                case LATITUDE -> centre ? "latitude_of_center" : key.wktName();
                case LONGITUDE -> centre ? "longitude_of_center" : key.wktName();
                default -> key.wktName();
            };
        }
        boolean cone = this == LAMBERT_MICHIGAN;
        return switch (key) {
            case LATITUDE -> cone ? "Latitude of false origin" : "Latitude of natural origin";
            case LONGITUDE -> cone ? "Longitude of false origin" : "Longitude of natural origin";
            case PARALLEL_1 -> "Latitude of 1st standard parallel";
            case PARALLEL_2 -> "Latitude of 2nd standard parallel";
            case EASTING -> cone ? "Easting at false origin" : "False easting";
            case NORTHING -> cone ? "Northing at false origin" : "False northing";
            case SCALE -> cone ? "Ellipsoid scaling factor" : key.wktName();
            default -> key.wktName();
        };
    }

    /** Whether GDAL calls its origin the centre. */
    private boolean isCentred() {
        return switch (this) {
            case HOTINE,
                    HOTINE_CENTRE,
                    LABORDE,
                    ALBERS,
                    EQUIDISTANT_CONIC,
                    KROVAK,
                    AZIMUTHAL_EQUAL_AREA,
                    AZIMUTHAL_EQUIDISTANT,
                    MILLER,
                    SINUSOIDAL,
                    ROBINSON -> true;
            default -> false;
        };
    }
}
