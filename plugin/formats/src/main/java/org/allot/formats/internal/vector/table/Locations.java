package org.allot.formats.internal.vector.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.Geometries;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The geometries of a table's rows. A row whose cells give none has no location, and its label says why. */
final class Locations {
    static final String WGS84 = "EPSG:4326";

    private final List<@Nullable Geometry> geometries = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final @Nullable String crsCode;
    private final int shapeColumn;
    private final boolean orderAssumed;

    private interface Locator {
        @Nullable
        Geometry locate(Line row) throws UnreadableException;
    }

    Locations(Line header, List<Line> rows, LocationColumns at) throws UnreadableException {
        if (at.isSingle()) {
            ShapeCells cells = new ShapeCells(
                    header.text(at.x()),
                    rows.stream().map(row -> row.text(at.x())).toList());
            locate(rows, row -> cells.read(row.text(at.x())));
            crsCode = cells.crsCode();
            shapeColumn = cells.hasPairs() ? -1 : at.x();
            orderAssumed = cells.isOrderAssumed();
        } else {
            AngleColumn xs = new AngleColumn(header, rows, at.x());
            AngleColumn ys = new AngleColumn(header, rows, at.y());
            locate(rows, row -> point(xs.read(row), ys.read(row)));
            crsCode = (at.degrees() || (xs.sawDegrees() && ys.sawDegrees())) && mostFitDegrees() ? WGS84 : null;
            shapeColumn = -1;
            orderAssumed = false;
        }
    }

    private void locate(List<Line> rows, Locator locator) throws UnreadableException {
        for (Line row : rows) {
            try {
                geometries.add(locator.locate(row));
                labels.add(row.label());
            } catch (NumberFormatException e) {
                geometries.add(null);
                labels.add(row.label() + " (" + e.getMessage() + ")");
            }
        }
    }

    private static @Nullable Geometry point(@Nullable Angle x, @Nullable Angle y) {
        return x == null || y == null ? null : Geometries.FACTORY.createPoint(Angle.position(x, y));
    }

    /** A few placeholders such as -9999 are for the job to name; they do not change the CRS. */
    private boolean mostFitDegrees() {
        List<Geometry> found = geometries.stream().filter(Objects::nonNull).toList();
        long beyond = found.stream()
                .map(Geometry::getCoordinate)
                .filter(point -> Math.abs(point.x) > 360 || Math.abs(point.y) > 360)
                .count();
        return 2 * beyond <= found.size();
    }

    /** Whether one column holds both coordinates, and nothing shows that the latitude does come first. */
    boolean isOrderAssumed() {
        return orderAssumed;
    }

    /** Whether a column holds a geometry, which is no attribute. */
    boolean isShape(int column) {
        return column == shapeColumn;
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
