package org.allot.formats.internal.vector.table;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.formats.internal.file.JsonTree;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.GeoJsonGeometry;
import org.allot.formats.internal.layer.Geometries;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;

/** Reads one column's geometries: WKT, GeoJSON, or WKB in hexadecimal as PostGIS exports it. */
final class GeometryText {
    private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d+);");
    private static final Pattern WKT = Pattern.compile(
            "(?i)(SRID=\\d+;)?\\s*((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)[ ZM]*(\\(|EMPTY)");
    private static final Pattern WKB = Pattern.compile("0[01]\\p{XDigit}{2}0\\p{XDigit}0\\p{XDigit}{35,}+");

    private final WKTReader wkt = new WKTReader(Geometries.FACTORY);
    private @Nullable String crsCode;

    GeometryText() {
        wkt.setFixStructure(true);
    }

    static boolean isGeometry(String cell) {
        return WKT.matcher(cell).lookingAt() || WKB.matcher(cell).matches() || isGeoJson(cell);
    }

    private static boolean isGeoJson(String cell) {
        return cell.startsWith("{") && cell.contains("\"coordinates\"");
    }

    /** The CRS that the cells read so far have stated. */
    @Nullable
    String crsCode() {
        return crsCode;
    }

    /** @throws NumberFormatException with a clause that says what is wrong */
    Geometry read(String cell) throws UnreadableException {
        Geometry geometry;
        try {
            geometry = parse(cell);
        } catch (ParseException | IOException | IllegalArgumentException e) {
            throw new NumberFormatException(Words.quote(cell) + " is not " + (isGeoJson(cell) ? "GeoJSON" : "WKT"));
        }
        if (geometry.getSRID() > 0) {
            String code = "EPSG:" + geometry.getSRID();
            if (crsCode != null && !crsCode.equals(code)) {
                throw new UnreadableException(
                        "its rows are in different CRSs, " + crsCode + " and " + code + ". Export them in one.");
            }
            crsCode = code;
        }
        return geometry;
    }

    private Geometry parse(String cell) throws ParseException, IOException {
        if (isGeoJson(cell)) {
            return GeoJsonGeometry.of(JsonTree.parse(cell));
        }
        if (WKB.matcher(cell).matches()) {
            return new WKBReader(Geometries.FACTORY).read(WKBReader.hexToBytes(cell));
        }
        Matcher srid = SRID.matcher(cell);
        if (!srid.lookingAt()) {
            return wkt.read(cell);
        }
        Geometry geometry = wkt.read(cell.substring(srid.end()));
        geometry.setSRID(Integer.parseInt(srid.group(1)));
        return geometry;
    }
}
