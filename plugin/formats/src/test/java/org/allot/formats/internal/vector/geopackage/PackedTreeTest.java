package org.allot.formats.internal.vector.geopackage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.formats.internal.layer.Geometries;
import org.allot.formats.internal.layer.Layer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class PackedTreeTest {
    private static final String INDEX = "it's an \"index\"";

    /** A node holds 51 boxes, so these trees have one to three levels. Every tenth row has no shape. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 57, 58, 3000})
    void sqliteFindsTheTreeSoundAndCanSearchAndEditIt(int count, @TempDir Path folder) throws SQLException {
        Random random = new Random(count);
        List<Envelope> boxes = Stream.generate(() -> box(random)).limit(count).toList();
        List<Layer.Row> rows = IntStream.range(0, count)
                .mapToObj(i -> new Layer.Row(
                        i % 10 == 0 ? null : Geometries.FACTORY.toGeometry(boxes.get(i)), List.of(), null))
                .toList();
        String table = Database.quote(INDEX);
        try (Database database = Database.writing(folder.resolve("tree.db"))) {
            database.connection.setAutoCommit(false);
            database.run("CREATE VIRTUAL TABLE " + table + " USING rtree(id, minx, maxx, miny, maxy)");

            PackedTree.write(database, INDEX, rows);

            assertThat(database.rows("SELECT rtreecheck(?)", INDEX)).containsExactly(List.of("ok"));
            for (Envelope box : boxes.subList(0, Math.min(count, 30))) {
                // Only a box that was rounded outwards holds its own corner.
                Coordinate corner = new Coordinate(box.getMinX(), box.getMaxY());
                assertThat(database.rows(
                                "SELECT id FROM " + table
                                        + " WHERE minx <= ?1 AND ?1 <= maxx AND miny <= ?2 AND ?2 <= maxy ORDER BY id",
                                corner.x,
                                corner.y))
                        .isEqualTo(IntStream.range(0, count)
                                .filter(i -> i % 10 != 0 && boxes.get(i).covers(corner))
                                .mapToObj(i -> List.of(Integer.toString(i + 1)))
                                .toList());
            }
            database.run("INSERT INTO " + table + " SELECT id + 5000, minx, maxx, miny, maxy FROM " + table);
            database.run("DELETE FROM " + table + " WHERE id % 3 > 0");
            assertThat(database.rows("SELECT rtreecheck(?)", INDEX)).containsExactly(List.of("ok"));
        }
    }

    private static Envelope box(Random random) {
        double x = random.nextDouble(-1000, 1000);
        double y = random.nextDouble(-1000, 1000);
        return new Envelope(x, x + random.nextDouble(100), y, y + random.nextDouble(100));
    }
}
