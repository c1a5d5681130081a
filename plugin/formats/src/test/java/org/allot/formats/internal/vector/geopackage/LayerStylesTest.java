package org.allot.formats.internal.vector.geopackage;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.allot.process.data.Style;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LayerStylesTest {
    private static final List<Style> ZONES = styles("zones_by_site", "zones_by_distance", "zones_by_load");
    private static final List<Style> FIT = styles("zones_by_elongation", "zones_by_site");

    private static List<Style> styles(String... names) {
        return Stream.of(names)
                .map(name -> new Style(name, name, "<qgis/>", null))
                .toList();
    }

    private static final String DEFAULTS =
            "SELECT f_table_name || ' ' || styleName FROM layer_styles WHERE useAsDefault";

    private Connection file;

    @BeforeEach
    void open() throws SQLException {
        file = DriverManager.getConnection("jdbc:sqlite::memory:");
        execute("CREATE TABLE gpkg_contents (table_name TEXT PRIMARY KEY, data_type TEXT, identifier TEXT)");
    }

    @AfterEach
    void close() throws SQLException {
        file.close();
    }

    @Test
    void eachLayerHasOneDefaultHoweverOftenItIsWritten() throws SQLException {
        LayerStyles.write(file, "zones", "geom", ZONES);
        LayerStyles.write(file, "it's fit", "geom", FIT);
        LayerStyles.write(file, "zones", "geom", ZONES);

        assertThat(query(DEFAULTS)).containsExactlyInAnyOrder("zones zones_by_site", "it's fit zones_by_elongation");
        assertThat(query("SELECT id FROM layer_styles")).hasSize(ZONES.size() + FIT.size());
        assertThat(query("SELECT table_name FROM gpkg_contents")).containsExactly("layer_styles");
    }

    @Test
    void aDefaultThatTheUserSavedStaysTheDefault() throws SQLException {
        LayerStyles.write(file, "zones", "geom", ZONES);
        execute("UPDATE layer_styles SET useAsDefault = 0");
        execute("INSERT INTO layer_styles (f_table_name, styleName, useAsDefault) VALUES ('zones', 'mine', 1)");

        LayerStyles.write(file, "zones", "geom", ZONES);

        assertThat(query(DEFAULTS)).containsExactly("zones mine");
    }

    private void execute(String sql) throws SQLException {
        try (Statement statement = file.createStatement()) {
            statement.execute(sql);
        }
    }

    private List<String> query(String sql) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = file.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }
}
