package org.allot.formats.internal.vector.geopackage;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.LayerBuilder;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.formats.internal.vector.table.TableReader;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/** Reads one feature table, in the order of its keys. */
public final class GeoPackageReader {
    private GeoPackageReader() {}

    private record Table(String name, String geometryColumn, String geometryType, String srsId) {}

    public static Layer read(InputFile file, LayerQuery query) throws IOException, SQLException {
        try (Database database = Database.reading(file.path())) {
            if (!database.has("gpkg_contents")) {
                throw file.problem("this is SQLite but not a GeoPackage. Convert it with: ogr2ogr out.gpkg FILE");
            }
            Map<String, Table> tables = tables(database, query);
            if (tables.isEmpty()) {
                throw file.problem("it has no layer or table. Export a raster in it with: gdal_translate FILE out.tif");
            }
            String name = query.choose(
                    file,
                    List.copyOf(tables.keySet()),
                    other -> query.suits(Objects.requireNonNull(tables.get(other)).geometryType));
            Table table = Objects.requireNonNull(tables.get(name));
            if (table.geometryColumn.isEmpty()) {
                return TableReader.locate(file, query, rows(database, table).build(null));
            }
            query.refuseColumns(file, "GeoPackage");
            return rows(database, table).build(crs(file, database, table));
        }
    }

    private static Map<String, Table> tables(Database database, LayerQuery query) throws SQLException {
        Map<String, Table> tables = new LinkedHashMap<>();
        if (database.has("gpkg_geometry_columns")) {
            for (List<String> row : database.rows(
                    "SELECT table_name, column_name, upper(geometry_type_name), srs_id FROM gpkg_geometry_columns")) {
                tables.put(row.get(0), new Table(row.get(0), row.get(1), row.get(2), row.get(3)));
            }
        }
        if (query.isPlainTable() || tables.isEmpty() || query.layer() != null) {
            for (List<String> row :
                    database.rows("SELECT table_name FROM gpkg_contents WHERE data_type IN ('attributes', 'aspatial')"
                            + " AND table_name <> 'layer_styles'")) {
                tables.put(row.get(0), new Table(row.get(0), "", "", ""));
            }
        }
        return tables;
    }

    private static @Nullable CoordinateReferenceSystem crs(InputFile file, Database database, Table table)
            throws SQLException {
        List<List<String>> found = database.rows(
                "SELECT upper(organization), organization_coordsys_id, definition, srs_name"
                        + " FROM gpkg_spatial_ref_sys WHERE srs_id = ? AND srs_id > 0",
                table.srsId);
        if (found.isEmpty() || found.get(0).get(3).toLowerCase(Locale.ROOT).startsWith("undefined")) {
            return null;
        }
        List<String> srs = found.get(0);
        // The extension for WKT 2 has the CRSs that WKT 1 cannot state.
        boolean extended = !database.rows(
                        "SELECT 1 FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = 'definition_12_063'")
                .isEmpty();
        String wkt = extended && srs.get(2).equals("undefined")
                ? database.rows("SELECT definition_12_063 FROM gpkg_spatial_ref_sys WHERE srs_id = ?", table.srsId)
                        .get(0)
                        .get(0)
                : srs.get(2);
        return file.codedCrs(srs.get(0), srs.get(1), wkt);
    }

    private static LayerBuilder rows(Database database, Table table) throws SQLException, IOException {
        String from = " FROM " + Database.quote(table.name);
        LayerBuilder.expect(
                Long.parseLong(database.rows("SELECT count(*)" + from).get(0).get(0)));
        LayerBuilder layer = new LayerBuilder();
        try (Statement statement = database.connection.createStatement();
                ResultSet result = statement.executeQuery("SELECT *" + from)) {
            ResultSetMetaData columns = result.getMetaData();
            int geometry = table.geometryColumn.isEmpty() ? 0 : result.findColumn(table.geometryColumn);
            boolean[] flags = new boolean[columns.getColumnCount() + 1];
            for (int i = 1; i < flags.length; i++) {
                flags[i] = columns.getColumnTypeName(i).equalsIgnoreCase("BOOLEAN");
                if (i != geometry) {
                    layer.field(columns.getColumnName(i));
                }
            }
            while (result.next()) {
                List<@Nullable Object> values = new ArrayList<>();
                for (int i = 1; i < flags.length; i++) {
                    if (i != geometry) {
                        Object value = result.getObject(i);
                        values.add(flags[i] && value instanceof Integer flag ? (Object) (flag != 0) : value);
                    }
                }
                byte[] blob = geometry == 0 ? null : result.getBytes(geometry);
                layer.add(blob == null ? null : GeometryBlob.decode(blob), values, null);
            }
        }
        return layer;
    }
}
