package org.allot.formats.internal.vector.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.Geometries;
import org.allot.process.text.NumberColumn;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** The geometries of a table's rows. A row whose cells give none has no location, and its label says why. */
final class Locations {
    private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d+);");

    private final List<@Nullable Geometry> geometries = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final WKTReader wkt = new WKTReader(Geometries.FACTORY);
    private @Nullable String crsCode;

    Locations(List<Line> rows, Header.Location at) throws UnreadableException {
        wkt.setFixStructure(true);
        NumberColumn xs = numbers(rows, at.x());
        NumberColumn ys = at.isWkt() ? xs : numbers(rows, at.y());
        for (Line row : rows) {
            Geometry geometry = null;
            String label = row.label();
            try {
                geometry = at.isWkt()
                        ? shape(row.text(at.x()))
                        : point(xs.parse(row.cell(at.x())), ys.parse(row.cell(at.y())));
            } catch (NumberFormatException e) {
                label += " (" + e.getMessage() + ")";
            } catch (ParseException | IllegalArgumentException e) {
                label += " (" + Words.quote(row.text(at.x())) + " is not WKT)";
            }
            geometries.add(geometry);
            labels.add(label);
        }
        // A few placeholders such as -9999 are for the job to name; they do not change the CRS.
        List<Geometry> found = geometries.stream().filter(Objects::nonNull).toList();
        long beyond = found.stream()
                .map(Geometry::getCoordinate)
                .filter(point -> Math.abs(point.x) > 360 || Math.abs(point.y) > 360)
                .count();
        if (at.degrees() && 2 * beyond <= found.size()) {
            crsCode = "EPSG:4326";
        }
    }

    private static NumberColumn numbers(List<Line> rows, int column) {
        return NumberColumn.ofCoordinates(
                rows.stream().map(row -> row.cell(column)).toList());
    }

    private static @Nullable Geometry point(OptionalDouble x, OptionalDouble y) {
        return x.isEmpty() || y.isEmpty()
                ? null
                : Geometries.FACTORY.createPoint(new Coordinate(x.getAsDouble(), y.getAsDouble()));
    }

    private @Nullable Geometry shape(String text) throws ParseException, UnreadableException {
        if (text.isEmpty()) {
            return null;
        }
        Matcher srid = SRID.matcher(text);
        if (!srid.lookingAt()) {
            return wkt.read(text);
        }
        String code = "EPSG:" + srid.group(1);
        if (crsCode != null && !crsCode.equals(code)) {
            throw new UnreadableException(
                    "its rows are in different CRSs, " + crsCode + " and " + code + ". Export them in one.");
        }
        crsCode = code;
        return wkt.read(text.substring(srid.end()));
    }

    @Nullable
    Geometry geometry(int row) {
        return geometries.get(row);
    }

    String label(int row) {
        return labels.get(row);
    }

    /** The CRS that the cells or their names state. */
    @Nullable
    String crsCode() {
        return crsCode;
    }
}
