package org.allot.formats.internal.vector.geopackage;

import static org.allot.formats.internal.vector.geopackage.Database.quote;
import static org.allot.formats.internal.vector.geopackage.GeoPackageWriter.GEOMETRY;
import static org.allot.formats.internal.vector.geopackage.GeoPackageWriter.KEY;

import java.sql.SQLException;
import java.util.List;
import org.allot.formats.internal.layer.Layer;

/** The R-tree extension of GeoPackage 1.2. */
final class SpatialIndex {
    private static final String NEW_HAS_SHAPE = "(NEW.{g} NOT NULL AND NOT ST_IsEmpty(NEW.{g}))";
    private static final String NEW_IS_EMPTY = "(NEW.{g} IS NULL OR ST_IsEmpty(NEW.{g}))";
    private static final String SAME_KEY = "AFTER UPDATE OF {g} ON {t} WHEN OLD.{k} = NEW.{k} AND ";
    private static final String NEW_KEY = "AFTER UPDATE ON {t} WHEN OLD.{k} != NEW.{k} AND ";
    private static final String ENTER = "INSERT OR REPLACE INTO {r} VALUES"
            + " (NEW.{k}, ST_MinX(NEW.{g}), ST_MaxX(NEW.{g}), ST_MinY(NEW.{g}), ST_MaxY(NEW.{g}));";
    private static final String FORGET = "DELETE FROM {r} WHERE id = OLD.{k};";

    private static final String[][] TRIGGERS = {
        {"insert", "AFTER INSERT ON {t} WHEN " + NEW_HAS_SHAPE, ENTER},
        {"update1", SAME_KEY + NEW_HAS_SHAPE, ENTER},
        {"update2", SAME_KEY + NEW_IS_EMPTY, FORGET},
        {"update3", NEW_KEY + NEW_HAS_SHAPE, FORGET + ENTER},
        {"update4", NEW_KEY + NEW_IS_EMPTY, "DELETE FROM {r} WHERE id IN (OLD.{k}, NEW.{k});"},
        {"delete", "AFTER DELETE ON {t} WHEN OLD.{g} NOT NULL", FORGET}
    };

    private SpatialIndex() {}

    static String name(String table, String geometryColumn) {
        return "rtree_" + table + "_" + geometryColumn;
    }

    /** Comes after the rows are written, since only a GIS has the ST_ functions that its triggers call. */
    static void create(Database database, String table, List<Layer.Row> rows) throws SQLException {
        String index = name(table, GEOMETRY);
        database.run("CREATE VIRTUAL TABLE " + quote(index) + " USING rtree(id, minx, maxx, miny, maxy)");
        database.run(
                "INSERT INTO gpkg_extensions (table_name, column_name, extension_name, definition, scope) VALUES"
                        + " (?, ?, 'gpkg_rtree_index', 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
                table,
                GEOMETRY);
        PackedTree.write(database, index, rows);
        maintain(database, table, index);
    }

    /** Keeps the index true when a GIS edits the layer. */
    private static void maintain(Database database, String table, String index) throws SQLException {
        for (String[] trigger : TRIGGERS) {
            database.run("CREATE TRIGGER " + quote(index + "_" + trigger[0]) + " "
                    + (trigger[1] + " BEGIN " + trigger[2] + " END")
                            .replace("{g}", GEOMETRY)
                            .replace("{k}", KEY)
                            .replace("{t}", quote(table))
                            .replace("{r}", quote(index)));
        }
    }
}
