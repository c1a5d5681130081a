package org.allot.formats.internal.vector.parquet;

import io.airlift.compress.Compressor;
import io.airlift.compress.lz4.Lz4Compressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.zstd.ZstdCompressor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.allot.formats.testing.Layers;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.locationtech.jts.io.WKBWriter;

/** Parquet files of two schools, whose location is there three times: as WKB, as a structure, and in columns. */
public final class Parquets {
    private static final MessageType SCHEMA = MessageTypeParser.parseMessageType("""
            message schools {
              optional binary outline; optional group centre { required double x; required double y; }
              optional double lon; optional double lat; optional int64 capacity (DECIMAL(12,2));
              optional int32 opened (DATE); optional group names { optional binary primary (STRING); }
              optional group grades (LIST) { repeated group list { optional int32 element; } }
            }""");

    private Parquets() {}

    /**
     * Writes a file.
     *
     * @param geo GeoParquet's metadata, or ""
     */
    public static Path write(Path file, String codec, String geo) throws IOException {
        try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withConf(new PlainParquetConfiguration())
                .withType(SCHEMA)
                .withExtraMetaData(geo.isEmpty() ? Map.of() : Map.of("geo", geo.replace('\'', '"')))
                .withCodecFactory(new Compressors())
                .withCompressionCodec(CompressionCodecName.valueOf(codec))
                .withPageWriteChecksumEnabled(false)
                .build()) {
            byte[] wkb = new WKBWriter().write(Layers.wkt("POLYGON ((0 0, 0 1, 1 1, 0 0))"));
            Group school = new SimpleGroup(SCHEMA)
                    .append("outline", Binary.fromConstantByteArray(wkb))
                    .append("lon", 9.5)
                    .append("lat", 53.125)
                    .append("capacity", 12_050L)
                    .append("opened", 365);
            school.addGroup("centre").append("x", 3.0).append("y", 4.0);
            school.addGroup("names").append("primary", "M\u00fchle");
            school.addGroup("grades").addGroup("list").append("element", 5);
            writer.write(school);
            writer.write(new SimpleGroup(SCHEMA));
        }
        return file;
    }

    private static final class Compressors implements CompressionCodecFactory {
        @Override
        public BytesInputCompressor getCompressor(CompressionCodecName codec) {
            return new BytesInputCompressor() {
                @Override
                public BytesInput compress(BytesInput page) throws IOException {
                    byte[] bytes = page.toInputStream().readAllBytes();
                    return BytesInput.from(
                            switch (codec) {
                                case SNAPPY -> pack(new SnappyCompressor(), bytes);
                                case ZSTD -> pack(new ZstdCompressor(), bytes);
                                case LZ4_RAW -> pack(new Lz4Compressor(), bytes);
                                default -> bytes;
                            });
                }

                @Override
                public CompressionCodecName getCodecName() {
                    return codec;
                }

                @Override
                public void release() {}
            };
        }

        private static byte[] pack(Compressor compressor, byte[] bytes) {
            byte[] packed = new byte[compressor.maxCompressedLength(bytes.length)];
            return Arrays.copyOf(packed, compressor.compress(bytes, 0, bytes.length, packed, 0, packed.length));
        }

        @Override
        public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void release() {}
    }
}
