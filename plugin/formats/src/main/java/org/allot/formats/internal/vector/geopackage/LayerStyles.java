package org.allot.formats.internal.vector.geopackage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.allot.process.data.Style;

/** Stores styles in a GeoPackage's {@code layer_styles} table, where QGIS looks when it opens a layer. */
public final class LayerStyles {
    /** Marks our rows, so that a rerun replaces them and leaves the styles that a user saved. */
    private static final String OWNER = "Allot";

    private LayerStyles() {}

    /**
     * Gives a layer these styles, within the caller's transaction. The first becomes the default, unless the user has
     * saved a default of their own for a layer of that name.
     */
    public static void write(Connection geoPackage, String table, String geometryColumn, List<Style> styles)
            throws SQLException {
        createTable(geoPackage);
        try (PreparedStatement delete =
                geoPackage.prepareStatement("DELETE FROM layer_styles WHERE f_table_name = ? AND owner = ?")) {
            delete.setString(1, table);
            delete.setString(2, OWNER);
            delete.executeUpdate();
        }
        try (PreparedStatement insert = geoPackage.prepareStatement("""
                INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column,
                    styleName, description, styleQML, styleSLD, owner, useAsDefault)
                VALUES ('', '', ?1, ?2, ?3, ?4, ?5, ?6, ?7,
                    NOT EXISTS (SELECT 1 FROM layer_styles WHERE f_table_name = ?1 AND useAsDefault))
                """)) {
            for (Style style : styles) {
                insert.setString(1, table);
                insert.setString(2, geometryColumn);
                insert.setString(3, style.name());
                insert.setString(4, style.title());
                insert.setString(5, style.qml());
                insert.setString(6, style.sld());
                insert.setString(7, OWNER);
                insert.executeUpdate();
            }
        }
    }

    private static void createTable(Connection geoPackage) throws SQLException {
        try (Statement statement = geoPackage.createStatement()) {
            statement.executeUpdate("""
                    CREATE TABLE IF NOT EXISTS layer_styles (
                        id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
                        f_table_catalog TEXT(256), f_table_schema TEXT(256), f_table_name TEXT(256),
                        f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT,
                        useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30),
                        update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now')))
                    """);
            statement.executeUpdate("""
                    INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier)
                    VALUES ('layer_styles', 'attributes', 'layer_styles')
                    """);
        }
    }
}
