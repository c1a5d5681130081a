package org.allot.process.internal.crs;

import java.util.Locale;
import java.util.stream.IntStream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/** Finds a datum in the EPSG database by its name. */
final class EpsgDatums {
    /** The classical datums, which are the ones far from WGS84, have their geographic CRSs in this range. */
    private static final int FIRST = 4120;

    private static final int LAST = 4904;

    /** MGI 1901, SLD99, SAD69(96) and CGRS93 were listed later, and are in use. */
    private static final int[] LATER = {3906, 5233, 5527, 6311};

    private EpsgDatums() {}

    static @Nullable GeographicCRS find(GeodeticDatum datum) {
        String name = plain(datum.getName().getCode());
        CRSAuthorityFactory epsg = CRS.getAuthorityFactory(true);
        for (int code : IntStream.concat(IntStream.rangeClosed(FIRST, LAST), IntStream.of(LATER))
                .toArray()) {
            GeographicCRS crs = geographic(epsg, code);
            if (crs != null
                    && crs.getCoordinateSystem().getDimension() == 2
                    && (isCalled(crs, name) || isCalled(crs.getDatum(), name))
                    && Math.abs(radius(crs.getDatum()) - radius(datum)) < 1) {
                return crs;
            }
        }
        return null;
    }

    private static @Nullable GeographicCRS geographic(CRSAuthorityFactory epsg, int code) {
        try {
            return epsg.createGeographicCRS("EPSG:" + code);
        } catch (FactoryException e) {
            return null; // The range has gaps, and CRSs of other kinds.
        }
    }

    private static double radius(GeodeticDatum datum) {
        return datum.getEllipsoid().getSemiMajorAxis();
    }

    private static boolean isCalled(IdentifiedObject object, String name) {
        return plain(object.getName().getCode()).equals(name)
                || object.getAlias().stream()
                        .anyMatch(alias -> plain(alias.tip().toString()).equals(name));
    }

    /** Reduces ESRI's "D_OSGB_1936" and EPSG's "OSGB36" to the same. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("^d_|datum|19(?=\\d\\d)|[^a-z0-9]", "");
    }
}
