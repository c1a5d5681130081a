package org.allot.process.internal.crs;

import java.util.Locale;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Takes degrees on some datum to WGS84 and back. */
final class DatumShift {
    /** Datums this close to WGS84 count as the same, as they do in GDAL: plates have moved as far since. */
    private static final double NEGLIGIBLE_METRES = 3;

    private final Chart base;
    private final @Nullable MathTransform toWgs84;
    private final boolean known;

    private DatumShift(GeographicCRS crs, @Nullable MathTransform toWgs84, boolean known) {
        this.base = Charts.of(crs);
        this.toWgs84 = toWgs84;
        this.known = known;
    }

    static DatumShift of(GeographicCRS crs) {
        if (isLikeWgs84(crs.getDatum())) {
            return new DatumShift(crs, null, true);
        }
        DatumShift stated = stated(crs);
        if (stated != null) {
            return stated;
        }
        // A .prj from ArcGIS names its datum but does not say where it lies.
        GeographicCRS listed = EpsgDatums.find(crs.getDatum());
        DatumShift found = listed == null ? null : stated(listed);
        return found != null ? found : new DatumShift(crs, null, false);
    }

    /** False if the datum's place is unknown and WGS84 stands in for it, which can be some hundred metres off. */
    boolean isKnown() {
        return known;
    }

    /** Whether the datum counts as WGS84, so that all programs agree on where its points lie. */
    boolean isNone() {
        return known && toWgs84 == null;
    }

    /** Whether both are known and the same, as for one datum under EPSG's name and ESRI's. */
    boolean cancels(DatumShift other) {
        Coordinate probe = new Coordinate(10, 50);
        return known && other.known && toWgs84(probe).distance(other.toWgs84(probe)) < 1e-7;
    }

    Coordinate toWgs84(Coordinate degrees) {
        return toWgs84 == null ? degrees : Charts.apply(toWgs84, false, base.fromDegrees(degrees));
    }

    Coordinate fromWgs84(Coordinate degrees) {
        return toWgs84 == null ? degrees : base.toDegrees(Charts.apply(toWgs84, true, degrees));
    }

    private static @Nullable DatumShift stated(GeographicCRS crs) {
        try {
            return new DatumShift(crs, CRS.findMathTransform(crs, DefaultGeographicCRS.WGS84, false), true);
        } catch (FactoryException e) {
            return null;
        }
    }

    private static boolean isLikeWgs84(GeodeticDatum datum) {
        BursaWolfParameters shift = datum instanceof DefaultGeodeticDatum full
                ? full.getBursaWolfParameters(DefaultGeodeticDatum.WGS84)
                : null;
        Ellipsoid ellipsoid = datum.getEllipsoid();
        if (ellipsoid.getSemiMajorAxis() == ellipsoid.getSemiMinorAxis()) {
            return true; // Latitudes on a sphere are WGS84's by convention.
        }
        if (Math.abs(ellipsoid.getSemiMajorAxis() - Earth.RADIUS) > 0.5) {
            return false;
        }
        if (shift != null) {
            return Math.hypot(Math.hypot(shift.dx, shift.dy), shift.dz) < NEGLIGIBLE_METRES;
        }
        // The datums that have WGS84's ellipsoid but not its centre.
        return !datum.getName()
                .getCode()
                .toLowerCase(Locale.ROOT)
                .matches(".*(ggrs|greek|israel|vietnam|vn.?2000|cyprus|cgrs|kuwait|kudams|ouvea).*");
    }
}
