package org.allot.formats.internal.raster.tiff;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.allot.formats.internal.file.UnreadableException;
import org.tukaani.xz.XZInputStream;

/** The lossless compressions. Each is a stream, so that a raster stored as one huge strip is never whole in memory. */
enum Codec {
    NONE,
    LZW,
    DEFLATE,
    PACKBITS,
    LZMA,
    ZSTD;

    static final String REWRITE = " Rewrite it with: gdal_translate -co COMPRESS=DEFLATE in.tif out.tif";

    private static final int BUFFER = 8192;
    private static final int LZMA_KILOBYTES = 1 << 17;

    static Codec of(long compression) throws UnreadableException {
        return switch ((int) compression) {
            case 1 -> NONE;
            case 5 -> LZW;
            case 8, 32946 -> DEFLATE;
            case 32773 -> PACKBITS;
            case 34925 -> LZMA;
            case 50000 -> ZSTD;
            case 2, 3, 4 -> throw unsupported("CCITT fax");
            case 6, 7 -> throw unsupported("JPEG");
            case 34887 -> throw unsupported("LERC");
            case 50001 -> throw unsupported("WebP");
            case 50002, 52546 -> throw unsupported("JPEG XL");
            default -> throw unsupported("method " + compression);
        };
    }

    private static UnreadableException unsupported(String name) {
        return new UnreadableException("it is compressed with " + name + ", which Allot does not read." + REWRITE);
    }

    InputStream decode(InputStream stored) throws IOException {
        return switch (this) {
            case NONE -> stored;
            case LZW -> new LzwStream(stored);
            // Or zlib would be called for each short row of a tile.
            case DEFLATE -> new BufferedInputStream(inflate(stored), 2 * BUFFER);
            case PACKBITS -> new PackBitsStream(new BufferedInputStream(stored, BUFFER));
            case LZMA -> new XZInputStream(new BufferedInputStream(stored, BUFFER), LZMA_KILOBYTES);
            case ZSTD -> new ZstdInputStream(stored);
        };
    }

    /** Whether reading to the end of a block verifies it. */
    boolean hasChecksum() {
        return this == DEFLATE || this == LZMA || this == ZSTD;
    }

    private static InputStream inflate(InputStream stored) {
        Inflater inflater = new Inflater();
        return new InflaterInputStream(stored, inflater, BUFFER) {
            @Override
            public void close() {
                inflater.end();
            }
        };
    }
}
