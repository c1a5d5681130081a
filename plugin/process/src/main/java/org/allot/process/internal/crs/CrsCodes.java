package org.allot.process.internal.crs;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.InvalidInputException;
import org.allot.process.internal.crs.definition.ArcInfoPrj;
import org.allot.process.internal.crs.definition.CrsDefinition;
import org.allot.process.internal.crs.definition.MapGrid;
import org.allot.process.internal.crs.definition.WktNode;
import org.allot.process.internal.crs.projection.Charts;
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

    /** GeoTools also files ESRI's codes, which are higher, under EPSG. */
    static final int LAST_EPSG_CODE = 32_767;

    private CrsCodes() {}

    /**
     * Reads "EPSG:3035", "3035", an OGC URN or URL, "ESRI:54009", WKT, or ArcInfo's keywords.
     *
     * @throws InvalidInputException if it is unknown, or has no place on the Earth; its cause says why in a clause
     */
    public static CoordinateReferenceSystem parse(String text) {
        try {
            return read(text.strip());
        } catch (IllegalArgumentException e) {
            throw unusable(text, e);
        }
    }

    static InvalidInputException unusable(String crs, IllegalArgumentException reason) {
        InvalidInputException refusal =
                new InvalidInputException("The CRS " + Words.quote(crs) + " is not known: " + reason.getMessage()
                        + ". Give a geographic or projected CRS as a code such as EPSG:25832, or as WKT.");
        refusal.initCause(reason);
        return refusal;
    }

    static IllegalArgumentException noDefinition() {
        return new IllegalArgumentException("Allot has no definition for this code");
    }

    /** WKT 1 on one line, which GDAL reads as Allot does. */
    public static String wkt(CoordinateReferenceSystem crs) {
        return GeoToolsCrs.wkt(crs).toString();
    }

    /**
     * Esri's text word for word if the CRS came as that. Else WKT 1 without the CRS's code, and with axes only if they
     * are other than an easting and a northing.
     */
    public static String prj(CoordinateReferenceSystem crs) {
        MapGrid grid = GeoToolsCrs.definition(crs).grid();
        String unsaid = grid == null || grid.isEastNorth() ? "AUTHORITY|AXIS" : "AUTHORITY";
        return GeoToolsCrs.esri(crs)
                .orElseGet(() -> GeoToolsCrs.wkt(crs).without(unsaid))
                .toString();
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

    private static CoordinateReferenceSystem read(String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        if (upper.matches("(.*[:/])?CRS:?84|WGS ?84")) {
            return byCode(false, 4326);
        }
        Matcher code = CODE.matcher(upper);
        if (code.matches()) {
            return byCode("ESRI".equals(code.group(1)), Integer.parseInt(code.group(2)));
        }
        if (ArcInfoPrj.isOne(text)) {
            return GeoToolsCrs.of(
                    ArcInfoPrj.read(text, epsg -> GeoToolsCrs.definition(byCode(false, epsg)), EpsgRecords::byParts)
                            .wkt());
        }
        WktNode wkt = CrsDefinition.horizontal(WktNode.parse(text));
        return wkt.code().matches("EPSG:\\d{4,5}") ? byCodeOr(wkt) : GeoToolsCrs.of(wkt);
    }

    /** The code says more than WKT 1 can. But where someone has edited the text and left the code, GDAL goes by the text. */
    private static CoordinateReferenceSystem byCodeOr(WktNode wkt) {
        CoordinateReferenceSystem listed;
        try {
            listed = read(wkt.code());
        } catch (IllegalArgumentException unknownCode) {
            return GeoToolsCrs.of(wkt);
        }
        return isEdited(wkt, listed) ? GeoToolsCrs.of(wkt.without("AUTHORITY|ID")) : listed;
    }

    private static boolean isEdited(WktNode wkt, CoordinateReferenceSystem listed) {
        try {
            MapGrid stated = CrsDefinition.read(wkt).grid();
            MapGrid original = GeoToolsCrs.definition(listed).grid();
            return stated != null && original != null && stated.isEditOf(original);
        } catch (IllegalArgumentException unreadableText) {
            return false;
        }
    }

    private static CoordinateReferenceSystem byCode(boolean esri, int code) {
        String wkt = CommonCrs.wkt(code);
        if (wkt != null) {
            return GeoToolsCrs.of(WktNode.parse(wkt));
        }
        Optional<WktNode> esris = esri || code > LAST_EPSG_CODE ? EsriCodes.find(code) : Optional.empty();
        if (esris.isPresent()) {
            return GeoToolsCrs.of(esris.get());
        }
        if (esri) { // EPSG may have given the number to another CRS.
            throw noDefinition();
        }
        CoordinateReferenceSystem crs = Axes.onEarth(decode(code));
        if (crs == null) {
            throw new IllegalArgumentException("it is neither geographic nor projected");
        }
        CoordinateReferenceSystem eastFirst = Axes.eastFirst(crs);
        Charts.of(GeoToolsCrs.definition(eastFirst)); // Refuses now what cannot be computed later.
        return eastFirst;
    }

    /** Files keep a southing before a westing, as the old Czech grids define them, where GeoTools would swap the two. */
    private static CoordinateReferenceSystem decode(int number) {
        String code = "EPSG:" + number;
        try {
            CoordinateReferenceSystem crs = CRS.decode(code, true);
            return crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.WEST)
                    ? CRS.decode(code, false)
                    : crs;
        } catch (FactoryException e) {
            return GeoToolsCrs.of(EpsgRecords.byCode(number));
        }
    }
}
