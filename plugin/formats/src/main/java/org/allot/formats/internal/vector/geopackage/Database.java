package org.allot.formats.internal.vector.geopackage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.allot.InvalidInputException;
import org.allot.formats.internal.file.FileNames;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteJDBCLoader;

/** An SQLite file. */
final class Database implements AutoCloseable {
    final Connection connection;

    private Database(Path file, SQLiteConfig config, String parameters) throws SQLException {
        loadDriver();
        // As a URI, since the driver would take a '?' in a plain name for the start of options.
        connection = config.createConnection("jdbc:sqlite:" + file.toUri().toASCIIString() + parameters);
    }

    static void loadDriver() {
        try {
            SQLiteJDBCLoader.initialize();
        } catch (Exception | LinkageError e) {
            throw new InvalidInputException("GeoPackages need SQLite, which could not be started from the folder "
                    + System.getProperty("java.io.tmpdir")
                    + ". It must have room and allow programs to run: name another"
                    + " with JAVA_OPTS=-Djava.io.tmpdir=FOLDER, or use another format.");
        }
    }

    /** Leaves no files beside the database, yet sees what a program that has it open has saved. */
    static Database reading(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        return new Database(file, config, hasLog(file) ? "" : "?immutable=1");
    }

    static Database writing(Path file) throws SQLException {
        return new Database(file, new SQLiteConfig(), "");
    }

    /** Whether a program has the database open, or stopped while it had. */
    static boolean hasLog(Path file) {
        return Files.exists(file.resolveSibling(FileNames.name(file) + "-wal"))
                || file.resolveSibling(FileNames.name(file) + "-journal")
                                .toFile()
                                .length()
                        > 0;
    }

    static String quote(String identifier) {
        return '"' + identifier.replace("\"", "\"\"").replace('\0', ' ') + '"';
    }

    void run(String sql, @Nullable Object... arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            statement.execute();
        }
    }

    /** Each row as text, with NULL as the empty string. */
    List<List<String>> rows(String sql, Object... arguments) throws SQLException {
        List<List<String>> rows = new ArrayList<>();
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            try (ResultSet result = statement.executeQuery()) {
                while (result.next()) {
                    List<String> row = new ArrayList<>();
                    for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                        row.add(Objects.requireNonNullElse(result.getString(i), ""));
                    }
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    boolean has(String table) throws SQLException {
        return !rows("SELECT 1 FROM sqlite_master WHERE lower(name) = lower(?)", table)
                .isEmpty();
    }

    static void bind(PreparedStatement statement, @Nullable Object... arguments) throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            statement.setObject(i + 1, arguments[i]);
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
