package org.allot.formats.internal.vector.geopackage;

import static org.allot.formats.internal.vector.geopackage.Database.quote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinTask;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.Field;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.UniqueNames;
import org.allot.process.data.Style;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Writes a layer with a spatial index and styles into a new GeoPackage, or into a copy of an old one. */
public final class GeoPackageWriter {
    static final String KEY = "fid";
    static final String GEOMETRY = "geom";

    private static final int BATCH = 1000;

    private GeoPackageWriter() {}

    /** Unpacks and loads SQLite ahead of its first use. */
    public static void startSqlite() {
        Database.loadDriver();
    }

    /** The draft gets all that {@code old} holds, if it exists, except the layer of this name. */
    public static void write(Path old, Path draft, String name, Layer layer, List<Style> styles) throws IOException {
        try {
            boolean adding = Files.exists(old) && isSqlite(old);
            if (adding) {
                requireClosed(old.toRealPath());
                Files.copy(old, draft);
            }
            try (Database database = Database.writing(draft)) {
                // The draft is thrown away after a failure, and flushed once when it is put in place.
                database.run("PRAGMA journal_mode = OFF");
                database.run("PRAGMA synchronous = OFF");

                if (adding
                        && !database.has("gpkg_contents")
                        && !database.rows("SELECT 1 FROM sqlite_master").isEmpty()) {
                    throw new UnreadableException("this is a database but not a GeoPackage. Choose another name.");
                }
                database.connection.setAutoCommit(false);
                Catalogue catalogue = new Catalogue(database);
                catalogue.remove(name);
                write(database, catalogue, name, layer);
                if (!styles.isEmpty()) {
                    LayerStyles.write(database.connection, name, GEOMETRY, styles);
                }
                database.connection.commit();
            }
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static boolean isSqlite(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(6), StandardCharsets.ISO_8859_1).equals("SQLite");
        }
    }

    /** SQLite would apply the old file's log to the new file, and so destroy it. */
    private static void requireClosed(Path old) throws IOException, SQLException {
        if (Database.hasLog(old)) {
            // The last connection to close takes in a log that was left behind.
            try (Database database = Database.writing(old)) {
                database.has("gpkg_contents");
            }
        }
        if (Database.hasLog(old)) {
            throw new UnreadableException("another program has it open. Close it there, or choose another name.");
        }
    }

    private static void write(Database database, Catalogue catalogue, String name, Layer layer)
            throws SQLException, IOException {
        String geometryType = layer.shape().getSimpleName().toUpperCase(Locale.ROOT);
        UniqueNames names = new UniqueNames();
        StringBuilder columns = new StringBuilder(names.claim(KEY) + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, "
                + names.claim(GEOMETRY) + " " + geometryType);
        for (Field field : layer.fields()) {
            columns.append(", ")
                    .append(quote(names.claim(field.name())))
                    .append(' ')
                    .append(type(field));
        }
        database.run("CREATE TABLE " + quote(name) + " (" + columns + ")");
        int srsId = catalogue.add(name, geometryType, layer);

        insert(database, name, layer, srsId);
        SpatialIndex.create(database, name, layer.rows());
    }

    /** While SQLite takes one batch of rows, another thread encodes the shapes of the next. */
    private static void insert(Database database, String name, Layer layer, int srsId)
            throws SQLException, IOException {
        List<Layer.Row> rows = layer.rows();
        String marks = ", ?".repeat(layer.fields().size());
        try (PreparedStatement insert =
                database.connection.prepareStatement("INSERT INTO " + quote(name) + " VALUES (?, ?" + marks + ")")) {
            byte[] @Nullable [] blobs = encode(rows, 0, srsId);
            for (int first = 0; first < rows.size(); first += BATCH) {
                int next = first + BATCH;
                ForkJoinTask<byte[] @Nullable []> ahead =
                        ForkJoinTask.adapt(() -> encode(rows, next, srsId)).fork();
                for (int row = first; row < first + blobs.length; row++) {
                    Database.bind(insert, row + 1, blobs[row - first]);
                    for (int i = 0; i < layer.fields().size(); i++) {
                        insert.setObject(i + 3, rows.get(row).value(i));
                    }
                    insert.addBatch();
                }
                insert.executeBatch();
                blobs = ahead.join();
            }
        }
    }

    /** NULL stands for an empty geometry: GDAL's validator up to 3.6 rejects those, even GDAL's own. */
    private static byte[] @Nullable [] encode(List<Layer.Row> rows, int first, int srsId) throws IOException {
        byte[] @Nullable [] blobs = new byte[Math.max(0, Math.min(BATCH, rows.size() - first))][];
        for (int i = 0; i < blobs.length; i++) {
            Geometry shape = rows.get(first + i).shape();
            blobs[i] = shape == null ? null : GeometryBlob.encode(shape, srsId);
        }
        return blobs;
    }

    private static String type(Field field) {
        return switch (field.type()) {
            case BOOLEAN -> "BOOLEAN";
            case INTEGER -> "MEDIUMINT";
            case LONG -> "INTEGER";
            case DOUBLE -> "REAL";
            case TEXT, MIXED -> "TEXT";
        };
    }
}
