package org.allot.formats.internal.archive;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.allot.formats.internal.file.FileNames;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** The ways in which a single file is compressed. */
enum Compression {
    GZIP("\u001F\u008B\b"),
    BZIP2("BZh\\d1AY&SY"),
    XZ("\u00FD7zXZ\0"),
    ZSTD("\\(\u00B5/\u00FD");

    /** The memory that a dictionary may take. */
    static final int MOST_KILOBYTES = 1 << 18;

    private final Pattern start;

    Compression(String start) {
        this.start = Pattern.compile(start);
    }

    static Optional<Compression> of(String signature) {
        return Stream.of(values())
                .filter(kind -> kind.start.matcher(signature).lookingAt())
                .findFirst();
    }

    /** What the content of such a file is called. */
    static String contentName(Path file) {
        boolean suffixed = FileNames.extension(file).matches("gz|gzip|bz2|xz|zst|zstd")
                && !FileNames.stem(file).isEmpty();
        return suffixed ? FileNames.stem(file) : FileNames.name(file);
    }

    /** Parallel compressors write several streams, one after another. */
    InputStream decode(InputStream packed) throws IOException {
        return switch (this) {
            case GZIP -> new GZIPInputStream(packed, 1 << 16);
            case BZIP2 -> new BZip2CompressorInputStream(packed, true);
            case XZ -> new XZInputStream(packed, MOST_KILOBYTES);
            case ZSTD -> new ZstdInputStream(packed);
        };
    }
}
