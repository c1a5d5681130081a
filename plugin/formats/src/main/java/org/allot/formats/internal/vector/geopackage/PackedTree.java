package org.allot.formats.internal.vector.geopackage;

import static org.allot.formats.internal.vector.geopackage.Database.quote;

import java.nio.ByteBuffer;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.allot.formats.internal.layer.Layer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Fills an empty SQLite R-tree with a tree that JTS has packed, by writing the three tables that hold it, as GDAL does.
 * That is several times as fast as inserting the boxes one by one.
 */
final class PackedTree {
    private static final int ROOT = 1;

    /** A node begins with the tree's depth, which counts only in the root, and the number of its cells. */
    private static final int HEADER_BYTES = 2 * Short.BYTES;

    /** The number of a row or of a child node, and a box. */
    private static final int CELL_BYTES = Long.BYTES + 4 * Float.BYTES;

    private final int nodeBytes;
    private final List<AbstractNode> nodes = new ArrayList<>();

    /** By number: each node's parent, and each row's leaf; 0 for none. */
    private final int[] parents;

    private final int[] leaves;

    private PackedTree(int nodeBytes, int rows) {
        this.nodeBytes = nodeBytes;
        parents = new int[rows + 2];
        leaves = new int[rows + 1];
    }

    /** The rows count from 1, and those without a shape are left out. */
    static void write(Database database, String index, List<Layer.Row> rows) throws SQLException {
        // SQLite has chosen the size of all nodes with the empty root.
        int nodeBytes = Integer.parseInt(database.rows("SELECT length(data) FROM " + quote(index + "_node"))
                .get(0)
                .get(0));
        STRtree packed = new STRtree((nodeBytes - HEADER_BYTES) / CELL_BYTES);
        for (int row = 0; row < rows.size(); row++) {
            Geometry shape = rows.get(row).shape();
            if (shape != null) {
                packed.insert(shape.getEnvelopeInternal(), row + 1);
            }
        }
        PackedTree tree = new PackedTree(nodeBytes, rows.size());
        tree.nodes.add(packed.getRoot());
        for (int number = ROOT; number <= tree.nodes.size(); number++) {
            database.run(
                    "INSERT OR REPLACE INTO " + quote(index + "_node") + " VALUES (?, ?)", number, tree.encode(number));
        }
        writePairs(database, index + "_parent", tree.parents);
        writePairs(database, index + "_rowid", tree.leaves);
    }

    /** Also numbers the node's children, after all nodes so far. */
    private byte[] encode(int number) {
        AbstractNode node = nodes.get(number - ROOT);
        ByteBuffer data = ByteBuffer.allocate(nodeBytes)
                .putShort((short) (number == ROOT ? node.getLevel() : 0))
                .putShort((short) node.getChildBoundables().size());
        for (Object child : node.getChildBoundables()) {
            if (child instanceof ItemBoundable item) {
                int row = (Integer) item.getItem();
                leaves[row] = number;
                data.putLong(row);
            } else {
                nodes.add((AbstractNode) child);
                parents[nodes.size()] = number;
                data.putLong(nodes.size());
            }
            Envelope box = (Envelope) ((Boundable) child).getBounds();
            data.putFloat(-atLeast(-box.getMinX())).putFloat(atLeast(box.getMaxX()));
            data.putFloat(-atLeast(-box.getMinY())).putFloat(atLeast(box.getMaxY()));
        }
        return data.array();
    }

    private static float atLeast(double value) {
        float nearest = (float) value;
        return nearest < value ? Math.nextUp(nearest) : nearest;
    }

    private static void writePairs(Database database, String table, int[] values) throws SQLException {
        try (PreparedStatement insert =
                database.connection.prepareStatement("INSERT INTO " + quote(table) + " VALUES (?, ?)")) {
            for (int key = 0; key < values.length; key++) {
                if (values[key] > 0) {
                    Database.bind(insert, key, values[key]);
                    insert.addBatch();
                }
            }
            insert.executeBatch();
        }
    }
}
