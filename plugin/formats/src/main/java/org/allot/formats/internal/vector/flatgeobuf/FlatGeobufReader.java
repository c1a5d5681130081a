package org.allot.formats.internal.vector.flatgeobuf;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Objects;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.LayerBuilder;
import org.allot.formats.internal.layer.LayerQuery;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.wololo.flatgeobuf.PackedRTree;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Crs;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.Header;

/** Reads the features in the file's order. */
public final class FlatGeobufReader {
    private static final int MAGIC = 8;
    private static final int VERSION = 3;

    private FlatGeobufReader() {}

    public static Layer read(InputFile file, LayerQuery query) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file.path()))) {
            if (bytes(in, MAGIC).get(3) != VERSION) {
                throw new UnreadableException("it is not FlatGeobuf version 3. Convert it with: ogr2ogr out.gpkg FILE");
            }
            Header header = Header.getRootAsHeader(message(in));
            String stem = FileNames.stem(file.path());
            if (!stem.equals(query.layer())) {
                query.requireOnly(file, header.nameAsByteBuffer() == null ? stem : text(header.nameAsByteBuffer()));
            }
            LayerBuilder layer = new LayerBuilder();
            for (int i = 0; i < header.columnsLength(); i++) {
                layer.field(text(header.columns(i).nameAsByteBuffer()));
            }
            long count = header.featuresCount();
            if (count < 0 || count > Files.size(file.path())) {
                throw new EOFException();
            }
            LayerBuilder.expect(count);
            if (count > 0 && header.indexNodeSize() > 0) {
                in.skipNBytes(PackedRTree.calcSize(Math.toIntExact(count), header.indexNodeSize()));
            }
            // A count of 0 means that the writer did not know it.
            for (long read = 0; read < count || hasMore(in); read++) {
                ByteBuffer message = message(in);
                Feature feature = Feature.getRootAsFeature(message);
                layer.add(
                        feature.geometry() == null
                                ? null
                                : new FlatGeometry(message.limit())
                                        .decode(feature.geometry(), header.geometryType(), 0),
                        Arrays.asList(properties(feature, header)),
                        null);
            }
            return layer.build(header.crs() == null ? null : crs(file, header.crs()));
        }
    }

    private static @Nullable CoordinateReferenceSystem crs(InputFile file, Crs crs) {
        String organization = crs.orgAsByteBuffer() == null ? "EPSG" : text(crs.orgAsByteBuffer());
        if (crs.code() > 0) {
            return file.codedCrs(organization, String.valueOf(crs.code()), text(crs.wktAsByteBuffer()));
        }
        return file.crs(text(crs.codeStringAsByteBuffer()).equals("CRS84") ? "EPSG:4326" : text(crs.wktAsByteBuffer()));
    }

    private static @Nullable Object[] properties(Feature feature, Header header) throws IOException {
        if (feature.columnsLength() > 0) {
            throw new UnreadableException("each feature has its own columns. Convert it with: ogr2ogr out.gpkg FILE");
        }
        @Nullable Object[] values = new Object[header.columnsLength()];
        ByteBuffer bytes = Objects.requireNonNullElse(feature.propertiesAsByteBuffer(), ByteBuffer.allocate(0))
                .order(ByteOrder.LITTLE_ENDIAN);
        while (bytes.remaining() > 1) {
            int column = Objects.checkIndex(bytes.getChar(), values.length);
            values[column] = value(bytes, header.columns(column).type());
        }
        return values;
    }

    private static Object value(ByteBuffer bytes, int type) {
        return switch (type) {
            case ColumnType.Byte -> bytes.get();
            case ColumnType.UByte -> Byte.toUnsignedInt(bytes.get());
            case ColumnType.Bool -> bytes.get() != 0;
            case ColumnType.Short -> bytes.getShort();
            case ColumnType.UShort -> Short.toUnsignedInt(bytes.getShort());
            case ColumnType.Int -> bytes.getInt();
            case ColumnType.UInt -> Integer.toUnsignedLong(bytes.getInt());
            case ColumnType.Long -> bytes.getLong();
            case ColumnType.ULong -> {
                long value = bytes.getLong();
                yield value >= 0 ? (Object) value : Long.toUnsignedString(value);
            }
            case ColumnType.Float -> bytes.getFloat();
            case ColumnType.Double -> bytes.getDouble();
            default -> {
                int length = bytes.getInt();
                byte[] content = new byte[Objects.checkIndex(length, bytes.remaining() + 1)];
                bytes.get(content);
                yield type == ColumnType.Binary ? content : new String(content, StandardCharsets.UTF_8);
            }
        };
    }

    /** Decodes from the buffer, whose bounds are checked: the library's own accessors allocate any length they read. */
    private static String text(@Nullable ByteBuffer bytes) {
        return bytes == null ? "" : StandardCharsets.UTF_8.decode(bytes).toString();
    }

    private static boolean hasMore(InputStream in) throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    private static ByteBuffer message(InputStream in) throws IOException {
        return bytes(in, bytes(in, Integer.BYTES).getInt());
    }

    private static ByteBuffer bytes(InputStream in, int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
