package org.allot.formats.internal.vector.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.allot.formats.internal.file.Heap;
import org.allot.formats.internal.file.UnreadableException;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Decompresses pages in plain Java: the library's own codecs are 9 MB of native code. */
final class PageCodecs implements CompressionCodecFactory {
    private static final Set<CompressionCodecName> READ = Set.of(
            CompressionCodecName.UNCOMPRESSED,
            CompressionCodecName.SNAPPY,
            CompressionCodecName.GZIP,
            CompressionCodecName.ZSTD,
            CompressionCodecName.LZ4_RAW);

    private long largestPage;

    /** Checks the sizes that the footer claims, which the library would allocate unseen. */
    void expect(List<BlockMetaData> rowGroups, long fileSize) throws IOException {
        double total = 0;
        for (BlockMetaData rowGroup : rowGroups) {
            for (ColumnChunkMetaData column : rowGroup.getColumns()) {
                if (!READ.contains(column.getCodec())) {
                    throw new UnreadableException("it is compressed with " + column.getCodec()
                            + ", which Allot does not read. Save it again with Snappy or ZSTD.");
                }
                if (column.getTotalSize() < 0 || column.getTotalSize() > fileSize - column.getStartingPos()) {
                    throw new EOFException();
                }
                largestPage = Math.max(largestPage, column.getTotalUncompressedSize());
                total += column.getTotalUncompressedSize();
            }
        }
        Heap.require(2 * total);
    }

    private byte[] decode(CompressionCodecName codec, byte[] packed, int size) throws IOException {
        if (size > largestPage) {
            throw new IOException("a page claims more bytes than its column has");
        }
        return switch (codec) {
            case SNAPPY -> decode(new SnappyDecompressor(), packed, size);
            case ZSTD -> decode(new ZstdDecompressor(), packed, size);
            case LZ4_RAW -> decode(new Lz4Decompressor(), packed, size);
            case GZIP -> {
                try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
                    yield in.readNBytes(size);
                }
            }
            default -> packed;
        };
    }

    private static byte[] decode(Decompressor codec, byte[] packed, int size) throws IOException {
        byte[] page = new byte[size];
        if (size > 0 && codec.decompress(packed, 0, packed.length, page, 0, size) != size) {
            throw new IOException("a page is shorter than it claims");
        }
        return page;
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        return new BytesInputDecompressor() {
            @Override
            public BytesInput decompress(BytesInput packed, int size) throws IOException {
                return BytesInput.from(decode(codec, packed.toInputStream().readAllBytes(), size));
            }

            @Override
            public void decompress(ByteBuffer packed, int packedSize, ByteBuffer page, int size) throws IOException {
                byte[] bytes = new byte[packedSize];
                packed.get(bytes);
                page.put(decode(codec, bytes, size));
            }

            @Override
            public void release() {}
        };
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("Parquet is only read");
    }

    @Override
    public void release() {}
}
