package org.allot.formats.internal.vector.parquet;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.FileSlice;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.LayerBuilder;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.formats.internal.vector.table.TableReader;
import org.allot.process.text.Json;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads GeoParquet as a layer, and other Parquet as a table that may have coordinates in its columns. */
public final class ParquetLayers {
    private static final String MAGIC = "PAR1";

    private ParquetLayers() {}

    public static Layer read(InputFile file, LayerQuery query) throws IOException {
        query.requireOnly(file, FileNames.stem(file.path()));
        FileChannel channel = file.channel(file.path());
        byte[] end = new FileSlice(channel, channel.size() - MAGIC.length(), MAGIC.length()).readAllBytes();
        if (!new String(end, StandardCharsets.ISO_8859_1).equals(MAGIC)) {
            throw new EOFException();
        }
        PageCodecs codecs = new PageCodecs();
        ParquetReadOptions options = ParquetReadOptions.builder(new PlainParquetConfiguration())
                .withCodecFactory(codecs)
                .usePageChecksumVerification()
                .build();
        try (ParquetFileReader reader = ParquetFileReader.open(new LocalInputFile(file.path()), options)) {
            LayerBuilder.expect(reader.getRecordCount());
            codecs.expect(reader.getRowGroups(), channel.size());
            PageHeaders.check(file.path(), reader.getRowGroups());
            GeometryColumn geometry =
                    GeometryColumn.find(reader.getFileMetaData()).orElse(null);
            if (geometry == null) {
                return TableReader.locate(file, query, rows(reader, null).build(null));
            }
            query.refuseColumns(file, "GeoParquet file");
            return rows(reader, geometry).build(file.crs(geometry.crs()));
        }
    }

    private static LayerBuilder rows(ParquetFileReader reader, @Nullable GeometryColumn geometry) throws IOException {
        MessageType schema = reader.getFileMetaData().getSchema();
        LayerBuilder layer = new LayerBuilder();
        for (PageReadStore pages = reader.readNextRowGroup(); pages != null; pages = reader.readNextRowGroup()) {
            RecordReader<Group> records =
                    new ColumnIOFactory().getColumnIO(schema).getRecordReader(pages, new GroupRecordConverter(schema));
            for (long row = 0; row < pages.getRowCount(); row++) {
                Group record = records.read();
                Map<String, @Nullable Object> values = new LinkedHashMap<>();
                Geometry shape = null;
                for (int i = 0; i < schema.getFieldCount(); i++) {
                    Object value = ParquetValues.of(record, i);
                    if (geometry != null && geometry.name().equals(schema.getFieldName(i))) {
                        shape = geometry.decode(value);
                    } else {
                        flatten(schema.getType(i), schema.getFieldName(i), value, values);
                    }
                }
                layer.add(shape, values, null);
            }
        }
        return layer;
    }

    /** A structure's members become columns such as names.primary. Bytes become hexadecimal, in which WKB is known. */
    private static void flatten(Type type, String name, @Nullable Object value, Map<String, @Nullable Object> values) {
        if (!type.isPrimitive()
                && type.getLogicalTypeAnnotation() == null
                && !type.isRepetition(Type.Repetition.REPEATED)) {
            for (Type member : type.asGroupType().getFields()) {
                Object inner = value instanceof Map<?, ?> members ? members.get(member.getName()) : null;
                flatten(member, name + "." + member.getName(), inner, values);
            }
        } else if (value instanceof byte[] bytes) {
            values.put(name, HexFormat.of().formatHex(bytes));
        } else if (value instanceof Double number && number.isNaN()) {
            values.put(name, null);
        } else {
            values.put(name, value instanceof List || value instanceof Map ? Json.of(value) : value);
        }
    }
}
