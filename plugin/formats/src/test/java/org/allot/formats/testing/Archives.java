package org.allot.formats.testing;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Packs files. */
public final class Archives {
    private Archives() {}

    /** Packs a file once for each of the suffixes, such as "tar.gz". */
    public static Path pack(Path file, String suffixes) throws IOException {
        for (String suffix : suffixes.split("\\.", -1)) {
            Path packed = file.resolveSibling(file.getFileName() + "." + suffix);
            pack(file.getFileName().toString(), Files.readAllBytes(file), suffix, packed);
            Files.delete(file);
            file = packed;
        }
        return file;
    }

    private static void pack(String name, byte[] content, String suffix, Path packed) throws IOException {
        switch (suffix) {
            case "zip" -> Layers.zip(packed, Map.of("data/" + name, content));
            case "7z" -> {
                try (SevenZOutputFile archive = new SevenZOutputFile(packed.toFile())) {
                    SevenZArchiveEntry entry = new SevenZArchiveEntry();
                    entry.setName(name);
                    archive.putArchiveEntry(entry);
                    archive.write(content);
                    archive.closeArchiveEntry();
                }
            }
            case "tar" -> {
                try (TarArchiveOutputStream archive = new TarArchiveOutputStream(Files.newOutputStream(packed))) {
                    TarArchiveEntry entry = new TarArchiveEntry("./" + name);
                    entry.setSize(content.length);
                    archive.putArchiveEntry(entry);
                    archive.write(content);
                    archive.closeArchiveEntry();
                }
            }
            default -> {
                try (OutputStream out = compressing(suffix, Files.newOutputStream(packed))) {
                    out.write(content);
                }
            }
        }
    }

    private static OutputStream compressing(String suffix, OutputStream out) throws IOException {
        return switch (suffix) {
            case "gz" -> new GZIPOutputStream(out);
            case "bz2" -> new BZip2CompressorOutputStream(out, 1);
            case "xz" -> new XZOutputStream(out, new LZMA2Options(0));
            default -> new ZstdOutputStream(out);
        };
    }
}
