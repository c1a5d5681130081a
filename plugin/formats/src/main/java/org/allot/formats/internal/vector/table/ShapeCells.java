package org.allot.formats.internal.vector.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.Geometries;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;

/** A column in which each cell is a whole location: WKT, WKB in hexadecimal as PostGIS exports it, or two coordinates. */
final class ShapeCells {
    private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d+);");
    private static final Pattern WKT = Pattern.compile(
            "(?i)(SRID=\\d+;)?\\s*((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)[ ZM]*(\\(|EMPTY)");
    private static final Pattern WKB = Pattern.compile("0[01]\\p{XDigit}{2}0\\p{XDigit}0\\p{XDigit}{35,}+");

    private final WKTReader wkt = new WKTReader(Geometries.FACTORY);
    private final char meaningOfO;
    private final boolean hasPairs;
    private final boolean latitudeFirst;
    private @Nullable String crsCode;

    ShapeCells(String name, List<String> cells, InputFile file) {
        wkt.setFixStructure(true);
        List<String> others = cells.stream()
                .filter(cell -> !cell.isEmpty() && !isGeometry(cell))
                .toList();
        meaningOfO = Angle.meaningOfO(name, others);
        List<CoordinatePair> pairs = others.stream().flatMap(this::pair).toList();
        hasPairs = !pairs.isEmpty();
        boolean degrees = 2
                        * count(
                                pairs,
                                pair -> Math.abs(pair.first().degrees()) <= 360
                                        && Math.abs(pair.second().degrees()) <= 360)
                > pairs.size();
        crsCode = degrees ? Locations.WGS84 : null;
        latitudeFirst = degrees && isLatitudeFirst(name, pairs, file);
    }

    private static boolean isGeometry(String cell) {
        return WKT.matcher(cell).lookingAt() || WKB.matcher(cell).matches();
    }

    /** Whether a cell is a location, whatever its column is called. */
    static boolean isEvident(String cell) {
        return isGeometry(cell) || CoordinatePair.isEvident(cell);
    }

    private Stream<CoordinatePair> pair(String cell) {
        try {
            return Stream.of(CoordinatePair.parse(cell, meaningOfO));
        } catch (NumberFormatException namedWhenItsRowIsRead) {
            return Stream.empty();
        }
    }

    /** By the numbers that are too large for a latitude, else by the name, else as web maps have it. */
    private static boolean isLatitudeFirst(String name, List<CoordinatePair> pairs, InputFile file) {
        long firstIsLarge = count(pairs, pair -> Math.abs(pair.first().degrees()) > 90);
        long secondIsLarge = count(pairs, pair -> Math.abs(pair.second().degrees()) > 90);
        if (2 * Math.abs(firstIsLarge - secondIsLarge) > pairs.size()) {
            return secondIsLarge > firstIsLarge;
        }
        String plain = ColumnNames.plain(name);
        Matcher latitude = ColumnNames.LATITUDE.matcher(plain);
        Matcher longitude = ColumnNames.LONGITUDE.matcher(plain);
        if (latitude.find() && longitude.find()) {
            return latitude.start() < longitude.start();
        }
        if (plain.endsWith("xy")) {
            return false;
        }
        if (!pairs.stream().allMatch(CoordinatePair::hasLetters)) {
            file.warn("read " + Words.quote(name) + " as latitude, then longitude. If it is the other way round, call "
                    + "the column lon_lat.");
        }
        return true;
    }

    private static long count(List<CoordinatePair> pairs, Predicate<CoordinatePair> test) {
        return pairs.stream().filter(test).count();
    }

    /** Such a column is short enough to keep as an attribute. */
    boolean hasPairs() {
        return hasPairs;
    }

    @Nullable
    String crsCode() {
        return crsCode;
    }

    /** @throws NumberFormatException with a clause that says what is wrong */
    @Nullable
    Geometry read(String cell) throws UnreadableException {
        if (cell.isEmpty()) {
            return null;
        }
        if (hasPairs && !isGeometry(cell)) {
            return Geometries.FACTORY.createPoint(
                    CoordinatePair.parse(cell, meaningOfO).position(latitudeFirst));
        }
        try {
            Matcher srid = SRID.matcher(cell);
            if (srid.lookingAt()) {
                stated(srid.group(1));
                return wkt.read(cell.substring(srid.end()));
            }
            if (!WKB.matcher(cell).matches()) {
                return wkt.read(cell);
            }
            Geometry geometry = new WKBReader(Geometries.FACTORY).read(WKBReader.hexToBytes(cell));
            if (geometry.getSRID() > 0) {
                stated(Integer.toString(geometry.getSRID()));
            }
            return geometry;
        } catch (ParseException | IllegalArgumentException e) {
            throw new NumberFormatException(Words.quote(cell) + " is not WKT");
        }
    }

    private void stated(String srid) throws UnreadableException {
        String code = "EPSG:" + srid;
        if (crsCode != null && !crsCode.equals(code)) {
            throw new UnreadableException(
                    "its rows are in different CRSs, " + crsCode + " and " + code + ". Export them in one.");
        }
        crsCode = code;
    }
}
