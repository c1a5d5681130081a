package org.allot.formats.internal.vector.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.Geometries;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A column in which each cell is a whole location: a geometry as text, or two coordinates. */
final class ShapeCells {
    private final GeometryText geometries = new GeometryText();
    private final char meaningOfO;
    private final boolean hasPairs;
    private final boolean degrees;
    private final Order order;

    private enum Order {
        X_FIRST,
        LATITUDE_FIRST,
        /** Taken as latitude first, as web maps have it. */
        UNKNOWN
    }

    ShapeCells(String name, List<String> cells) {
        List<String> others = cells.stream()
                .filter(cell -> !cell.isEmpty() && !GeometryText.isGeometry(cell))
                .toList();
        meaningOfO = Angle.meaningOfO(name, others);
        List<CoordinatePair> pairs = others.stream().flatMap(this::pair).toList();
        hasPairs = !pairs.isEmpty();
        degrees = 2 * count(pairs, CoordinatePair::fitsDegrees) > pairs.size();
        order = degrees ? order(name, pairs) : Order.X_FIRST;
    }

    /** Whether a cell is a location, whatever its column is called. */
    static boolean isEvident(String cell) {
        return GeometryText.isGeometry(cell) || CoordinatePair.isEvident(cell);
    }

    private Stream<CoordinatePair> pair(String cell) {
        try {
            return Stream.of(CoordinatePair.parse(cell, meaningOfO));
        } catch (NumberFormatException namedWhenItsRowIsRead) {
            return Stream.empty();
        }
    }

    /** By the numbers that are too large for a latitude, else by the name. Compass letters speak for themselves. */
    private static Order order(String name, List<CoordinatePair> pairs) {
        long firstIsLarge = count(pairs, pair -> Math.abs(pair.first().degrees()) > 90);
        long secondIsLarge = count(pairs, pair -> Math.abs(pair.second().degrees()) > 90);
        if (2 * Math.abs(firstIsLarge - secondIsLarge) > pairs.size()) {
            return secondIsLarge > firstIsLarge ? Order.LATITUDE_FIRST : Order.X_FIRST;
        }
        String plain = ColumnNames.plain(name);
        Matcher latitude = ColumnNames.LATITUDE.matcher(plain);
        Matcher longitude = ColumnNames.LONGITUDE.matcher(plain);
        if (latitude.find() && longitude.find()) {
            return latitude.start() < longitude.start() ? Order.LATITUDE_FIRST : Order.X_FIRST;
        }
        if (plain.endsWith("xy")) {
            return Order.X_FIRST;
        }
        return pairs.stream().allMatch(CoordinatePair::hasLetters) ? Order.LATITUDE_FIRST : Order.UNKNOWN;
    }

    boolean isOrderAssumed() {
        return order == Order.UNKNOWN;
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
        return degrees ? Locations.WGS84 : geometries.crsCode();
    }

    /** @throws NumberFormatException with a clause that says what is wrong */
    @Nullable
    Geometry read(String cell) throws UnreadableException {
        if (cell.isEmpty()) {
            return null;
        }
        if (hasPairs && !GeometryText.isGeometry(cell)) {
            return Geometries.FACTORY.createPoint(
                    CoordinatePair.parse(cell, meaningOfO).position(order != Order.X_FIRST));
        }
        return geometries.read(cell);
    }
}
