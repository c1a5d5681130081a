package org.allot.formats.internal.vector.table;

import java.util.List;

/**
 * The columns of a table that hold a location. If one column holds it all, {@code y} is -1.
 *
 * @param degrees whether their names say that they are longitude and latitude
 */
record LocationColumns(int x, int y, boolean degrees) {
    static final LocationColumns NONE = new LocationColumns(-1, -1, false);

    static LocationColumns single(int column) {
        return new LocationColumns(column, -1, false);
    }

    boolean isSingle() {
        return x >= 0 && y < 0;
    }

    /** ArcGIS exports a column "Shape" that holds just the word "Point". */
    boolean isFilledIn(Line row) {
        return isSingle() ? ShapeCells.isEvident(row.text(x)) : row.cell(x) != null;
    }

    boolean holdsGeometries(List<Line> rows) {
        return isSingle() && rows.stream().anyMatch(row -> GeometryText.isGeometry(row.text(x)));
    }

    boolean isOfKind(LocationColumns other, List<Line> rows) {
        return degrees == other.degrees
                && isSingle() == other.isSingle()
                && holdsGeometries(rows) == other.holdsGeometries(rows);
    }

    String text(Line line) {
        return line.text(x) + (isSingle() ? "" : " and " + line.text(y));
    }
}
