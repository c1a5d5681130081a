package org.allot.formats.internal.vector.geodatabase;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.LayerBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One table: a .gdbtable file of fields and rows, and a .gdbtablx file that says where each row is. */
final class GdbTable {
    static final String CONVERT = " Convert it with: ogr2ogr out.gpkg FILE";

    private static final int VERSION = 3;
    private static final int ROWS_IN_A_BLOCK = 1024;
    private static final int NULLABLE = 1;
    private static final int HAS_DEFAULT = 4;
    private static final int IS_UTF_8 = 1 << 8;
    private static final int HAS_M = 1 << 30;

    /** In the order of their codes. */
    private enum Type {
        SHORT,
        INT,
        FLOAT,
        DOUBLE,
        TEXT,
        MOMENT,
        KEY,
        SHAPE,
        BINARY,
        RASTER,
        GUID,
        GLOBAL_ID,
        XML,
        LONG,
        DAY,
        TIME,
        ZONED_MOMENT
    }

    private record Column(String name, Type type, boolean nullable) {}

    private final FileChannel rows;
    private final FileChannel index;
    private final int flags;
    private final ByteBuffer description;
    private final List<Column> columns = new ArrayList<>();
    private @Nullable GdbShapes shapes;

    GdbTable(InputFile file, int number) throws IOException {
        String stem = String.format(Locale.ROOT, "a%08x", number);
        rows = open(file, stem + ".gdbtable");
        index = open(file, stem + ".gdbtablx");
        ByteBuffer header = GdbBytes.at(rows, 0, 40);
        if (header.getInt(0) != VERSION) {
            throw new UnreadableException("this geodatabase has 64-bit keys, or is damaged." + CONVERT);
        }
        description = GdbBytes.block(rows, header.getLong(32));
        flags = description.getInt(Integer.BYTES);
    }

    private static FileChannel open(InputFile file, String name) throws IOException {
        return file.channel(file.sibling(file.path().resolve(name), name)
                .orElseThrow(() -> new UnreadableException("the geodatabase is compressed, or lacks " + name
                        + ". Uncompress it in ArcGIS, or copy the whole folder.")));
    }

    /** As a GeoPackage would call it; empty for a plain table. */
    String geometryType() {
        return switch (flags & 0xFF) {
            case 0 -> "";
            case 1, 2 -> "POINT";
            case 3 -> "LINESTRING";
            default -> "POLYGON";
        };
    }

    /** Known once the table is read. */
    String wkt() {
        return shapes == null ? "" : shapes.wkt();
    }

    /** In the order of the keys, which label the rows. */
    LayerBuilder read() throws IOException {
        LayerBuilder layer = new LayerBuilder();
        description.position(2 * Integer.BYTES);
        for (int count = description.getChar(); count > 0; count--) {
            Column column = column(description);
            columns.add(column);
            if (column.type != Type.SHAPE) {
                layer.field(column.name);
            }
        }
        ByteBuffer header = GdbBytes.at(index, 0, 16);
        int blocks = header.getInt(4);
        int width = Objects.checkIndex(header.getInt(12) - 4, 3) + 4;
        ByteBuffer offsets = GdbBytes.at(index, 16, (long) blocks * ROWS_IN_A_BLOCK * width);
        BitSet present = blocks == 0 ? new BitSet() : presentBlocks(16L + offsets.limit(), blocks);
        for (int block = present.nextSetBit(0);
                block >= 0 && offsets.hasRemaining();
                block = present.nextSetBit(block + 1)) {
            for (int i = 1; i <= ROWS_IN_A_BLOCK; i++) {
                long offset = 0;
                for (int at = 0; at < width; at++) {
                    offset |= Byte.toUnsignedLong(offsets.get()) << (8 * at);
                }
                // A deleted row has no offset.
                if (offset != 0) {
                    add(layer, (long) block * ROWS_IN_A_BLOCK + i, GdbBytes.block(rows, offset));
                }
            }
        }
        return layer;
    }

    /** Where keys are sparse, blocks without rows are left out and a bitmap tells which. */
    private BitSet presentBlocks(long trailer, int blocks) throws IOException {
        ByteBuffer counts = GdbBytes.at(index, trailer, 16);
        if (counts.getInt(0) != 0) {
            return BitSet.valueOf(GdbBytes.at(index, trailer + 16, (counts.getInt(4) + 7L) / 8));
        }
        BitSet all = new BitSet();
        all.set(0, blocks);
        return all;
    }

    private Column column(ByteBuffer bytes) throws IOException {
        String name = GdbBytes.text(bytes, 2L * Byte.toUnsignedInt(bytes.get()), UTF_16LE);
        GdbBytes.take(bytes, 2L * Byte.toUnsignedInt(bytes.get())); // the alias
        Type type = Type.values()[bytes.get()];
        GdbBytes.take(bytes, type == Type.TEXT ? Integer.BYTES : 1); // the width
        int traits = bytes.get();
        switch (type) {
            case RASTER -> throw new UnreadableException("this table of the geodatabase holds rasters." + CONVERT);
            case SHAPE -> shapes = GdbShapes.describedBy(bytes, flags < 0, (flags & HAS_M) != 0);
            case KEY, BINARY, GUID, GLOBAL_ID, XML -> {}
            default -> {
                long length = GdbBytes.unsigned(bytes);
                GdbBytes.take(bytes, (traits & HAS_DEFAULT) == 0 ? 0 : length);
            }
        }
        return new Column(name, type, (traits & NULLABLE) != 0);
    }

    private void add(LayerBuilder layer, long key, ByteBuffer bytes) throws IOException {
        BitSet nulls = BitSet.valueOf(
                GdbBytes.take(bytes, (columns.stream().filter(Column::nullable).count() + 7) / 8));
        List<@Nullable Object> values = new ArrayList<>();
        Geometry geometry = null;
        int nullable = 0;
        for (Column column : columns) {
            Object value = column.nullable && nulls.get(nullable++) ? null : value(column.type, key, bytes);
            if (column.type == Type.SHAPE) {
                geometry = (Geometry) value;
            } else {
                values.add(value);
            }
        }
        layer.add(geometry, values, null);
    }

    private @Nullable Object value(Type type, long key, ByteBuffer bytes) throws IOException {
        return switch (type) {
            case KEY -> key;
            case SHORT -> bytes.getShort();
            case INT -> bytes.getInt();
            case LONG -> bytes.getLong();
            case FLOAT -> bytes.getFloat();
            case DOUBLE -> bytes.getDouble();
            case TEXT -> GdbBytes.text(bytes, GdbBytes.unsigned(bytes), (flags & IS_UTF_8) == 0 ? UTF_16LE : UTF_8);
            case XML -> GdbBytes.text(bytes, GdbBytes.unsigned(bytes), UTF_8);
            case MOMENT -> moment(bytes);
            case DAY -> moment(bytes).toLocalDate();
            case TIME -> moment(bytes).toLocalTime();
            case ZONED_MOMENT -> moment(bytes).atOffset(ZoneOffset.ofTotalSeconds(60 * bytes.getShort()));
            case GUID, GLOBAL_ID -> guid(bytes);
            case SHAPE -> Objects.requireNonNull(shapes).decode(GdbBytes.take(bytes, GdbBytes.unsigned(bytes)));
            case BINARY, RASTER ->
                UTF_8.decode(Base64.getEncoder().encode(GdbBytes.take(bytes, GdbBytes.unsigned(bytes))));
        };
    }

    private static LocalDateTime moment(ByteBuffer days) {
        return LocalDateTime.of(1899, 12, 30, 0, 0).plusSeconds(Math.round(days.getDouble() * 86_400));
    }

    private static String guid(ByteBuffer bytes) {
        long high = ((long) bytes.getInt() << 32) | ((long) bytes.getChar() << 16) | bytes.getChar();
        return "{"
                + new UUID(high, Long.reverseBytes(bytes.getLong())).toString().toUpperCase(Locale.ROOT) + "}";
    }
}
