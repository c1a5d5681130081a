package org.allot.process.internal.crs;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.InvalidInputException;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.text.Words;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;

/** Reads a CRS from a code or from WKT, always easting first, as GIS files hold coordinates. */
public final class CrsCodes {
    private static final Pattern CODE = Pattern.compile(
            "(?:(?:URN:[A-Z:-]*:CRS:|HTTPS?://[A-Z./]*/)?(EPSG|ESRI)(?:\\.XML#|[:/]+(?:[\\d.]*[:/])?))?(\\d{4,6})");
    private static final Pattern OUTER_CODE = Pattern.compile(
            "(?:AUTHORITY|ID)\\[\\s*\"(EPSG|ESRI)\"\\s*,\\s*\"?(\\d{4,6})\"?\\s*]\\s*]$", Pattern.CASE_INSENSITIVE);

    /** GeoTools also files ESRI's codes, which are higher, under EPSG. */
    static final int LAST_EPSG_CODE = 32_767;

    private CrsCodes() {}

    /**
     * Reads "EPSG:3035", "3035", an OGC URN or URL, "ESRI:54009" or WKT.
     *
     * @throws InvalidInputException if it is unknown, or has no place on the Earth
     */
    public static CoordinateReferenceSystem parse(String text) {
        CoordinateReferenceSystem crs = Axes.onEarth(read(text.strip()));
        if (crs == null) {
            throw new InvalidInputException("The CRS " + Words.quote(text)
                    + " is not known. Give a geographic or projected CRS as a code such as EPSG:25832, or as WKT.");
        }
        return Axes.eastFirst(crs);
    }

    /** The CRS that an option gives, or null if it is not given. */
    public static @Nullable CoordinateReferenceSystem given(Options options, Option option) {
        String text = options.text(option);
        try {
            return text == null ? null : parse(text);
        } catch (InvalidInputException e) {
            throw options.refuse(option, "a known geographic or projected CRS, as a code such as EPSG:25832 or as WKT");
        }
    }

    /** The EPSG code that the CRS carries. Does not search for one. */
    public static OptionalInt epsg(CoordinateReferenceSystem crs) {
        for (ReferenceIdentifier identifier : crs.getIdentifiers()) {
            if ("EPSG".equalsIgnoreCase(identifier.getCodeSpace())
                    && identifier.getCode().matches("\\d{1,9}")
                    && Integer.parseInt(identifier.getCode()) <= LAST_EPSG_CODE) {
                return OptionalInt.of(Integer.parseInt(identifier.getCode()));
            }
        }
        return crs.equals(DefaultGeographicCRS.WGS84) ? OptionalInt.of(4326) : OptionalInt.empty();
    }

    private static @Nullable CoordinateReferenceSystem read(String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        if (upper.matches("(.*[:/])?CRS:?84|WGS ?84")) {
            return byCode("EPSG", 4326);
        }
        Matcher code = CODE.matcher(upper);
        if (code.matches()) {
            return byCode(code.group(1) == null ? "EPSG" : code.group(1), Integer.parseInt(code.group(2)));
        }
        if (upper.matches("(?s)PROJCS\\[\"S-JTSK_(FERRO_)?KROVAK_EAST_NORTH\".*")) {
            return byCode("EPSG", 5514); // GeoTools misreads how ESRI turns the axes. Both give the same coordinates.
        }
        // The code is the better witness: GeoTools reads no WKT 2, and WKT 1 often lacks the datum shift.
        Matcher outer = OUTER_CODE.matcher(upper);
        CoordinateReferenceSystem coded =
                outer.find() ? byCode(outer.group(1), Integer.parseInt(outer.group(2))) : null;
        return coded != null ? coded : Wkt.parse(text);
    }

    private static @Nullable CoordinateReferenceSystem byCode(String authority, int code) {
        String wkt = CommonCrs.wkt(code);
        try {
            return wkt != null ? Wkt.parse(wkt) : decode(authority + ":" + code);
        } catch (FactoryException e) {
            return null;
        }
    }

    /** Files keep a southing before a westing, as the old Czech grids define them, where GeoTools would swap the two. */
    private static CoordinateReferenceSystem decode(String code) throws FactoryException {
        CoordinateReferenceSystem crs = CRS.decode(code, true);
        return crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.WEST)
                ? CRS.decode(code, false)
                : crs;
    }
}
