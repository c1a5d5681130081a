package org.allot.formats.internal.vector.geopackage;

import static org.allot.formats.internal.vector.geopackage.Database.quote;

import java.sql.SQLException;
import java.util.List;
import java.util.OptionalInt;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.Layer;
import org.allot.process.data.CrsText;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Envelope;

/** The tables in which a GeoPackage lists its layers and CRSs. */
final class Catalogue {
    private static final int UNDEFINED_CARTESIAN = -1;
    private static final int FIRST_CUSTOM_SRS = 100_000;

    private static final List<String> TABLES = List.of("""
            gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
              organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,
              description TEXT)""", """
            gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
              description TEXT DEFAULT '',
              last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
              srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))""", """
            gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
              column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
              srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
              PRIMARY KEY (table_name, column_name))""", """
            gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL,
              scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name))""");

    private static final List<String> LISTS_OF_LAYERS = List.of(
            "gpkg_extensions",
            "gpkg_geometry_columns",
            "gpkg_data_columns",
            "gpkg_metadata_reference",
            "gpkg_ogr_contents",
            "gpkg_tile_matrix",
            "gpkg_tile_matrix_set",
            "gpkg_contents");

    private final Database database;

    /** Creates whatever is missing. */
    Catalogue(Database database) throws SQLException {
        this.database = database;
        boolean empty = !database.has("gpkg_contents");
        for (String table : TABLES) {
            database.run("CREATE TABLE IF NOT EXISTS " + table);
        }
        if (empty) {
            database.run("PRAGMA application_id = 0x47504B47"); // "GPKG"
            database.run("PRAGMA user_version = 10200");
            addSrs("Undefined Cartesian SRS", UNDEFINED_CARTESIAN, "NONE", UNDEFINED_CARTESIAN, "undefined");
            addSrs("Undefined geographic SRS", 0, "NONE", 0, "undefined");
            srsId(CrsText.parse("EPSG:4326"));
        }
    }

    /** Removes a layer with its index, if there is one of this name. */
    void remove(String name) throws SQLException, UnreadableException {
        String where = " WHERE lower(table_name) = lower(?)";
        List<List<String>> listed = database.rows("SELECT lower(data_type) FROM gpkg_contents" + where, name);
        String type = listed.isEmpty() ? "" : listed.get(0).get(0);
        if (database.has(name) && !type.equals("features")) {
            throw new UnreadableException("it holds a " + (type.matches(".*(tiles|coverage)") ? "raster" : "table")
                    + " named '" + name + "', and --overwrite replaces only a layer of features. Choose another file.");
        }
        for (List<String> column : database.rows("SELECT column_name FROM gpkg_geometry_columns" + where, name)) {
            database.run("DROP TABLE IF EXISTS " + quote(SpatialIndex.name(name, column.get(0))));
        }
        for (List<String> kind : database.rows(
                "SELECT type FROM sqlite_master WHERE type IN ('table', 'view') AND lower(name) = lower(?)", name)) {
            database.run("DROP " + kind.get(0) + " " + quote(name));
        }
        for (String list : LISTS_OF_LAYERS) {
            if (database.has(list)) {
                database.run("DELETE FROM " + list + where, name);
            }
        }
    }

    /** Lists a layer, and returns the id of its CRS. */
    int add(String name, String geometryType, Layer layer) throws SQLException {
        CoordinateReferenceSystem crs = layer.crs();
        int srsId = crs == null ? UNDEFINED_CARTESIAN : srsId(crs);
        // A layer that was renamed in a GIS may have kept the identifier, which must be unique.
        boolean taken = !database.rows("SELECT 1 FROM gpkg_contents WHERE identifier = ?", name)
                .isEmpty();
        database.run(
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, 'features', ?, ?)",
                name,
                taken ? null : name,
                srsId);
        Envelope box = layer.bounds();
        if (!box.isNull()) {
            database.run(
                    "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
                    box.getMinX(),
                    box.getMinY(),
                    box.getMaxX(),
                    box.getMaxY(),
                    name);
        }
        database.run(
                "INSERT INTO gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id, z, m)"
                        + " VALUES (?, ?, ?, ?, 0, 0)",
                name,
                GeoPackageWriter.GEOMETRY,
                geometryType,
                srsId);
        return srsId;
    }

    private int srsId(CoordinateReferenceSystem crs) throws SQLException {
        OptionalInt code = CrsText.epsg(crs);
        String wkt = CrsText.wkt(crs);
        String select = "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE ";
        List<List<String>> known = code.isPresent()
                ? database.rows(
                        select + "upper(organization) = 'EPSG' AND organization_coordsys_id = ?", code.getAsInt())
                : database.rows(select + "definition = ?", wkt);
        if (!known.isEmpty()) {
            return Integer.parseInt(known.get(0).get(0));
        }
        int id = code.orElse(FIRST_CUSTOM_SRS);
        while (!database.rows(select + "srs_id = ?", id).isEmpty()) {
            id = Math.max(FIRST_CUSTOM_SRS, id + 1);
        }
        addSrs(crs.getName().getCode(), id, code.isPresent() ? "EPSG" : "NONE", code.orElse(id), wkt);
        return id;
    }

    private void addSrs(String name, int id, String organization, int code, String definition) throws SQLException {
        // The extension for WKT 2 adds a column that must not be null.
        boolean wkt2 = !database.rows(
                        "SELECT 1 FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = 'definition_12_063'")
                .isEmpty();
        database.run(
                "INSERT INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition"
                        + (wkt2
                                ? ", definition_12_063) VALUES (?, ?, ?, ?, ?, 'undefined')"
                                : ") VALUES (?, ?, ?, ?, ?)"),
                name,
                id,
                organization,
                code,
                definition);
    }
}
