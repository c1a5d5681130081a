package org.allot.formats.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.UnreadableException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** Lists the files in a ZIP, 7z or tar archive. They can be read until the archive's file is closed. */
final class Archive {
    private static final Set<Integer> ZIP_METHODS = Stream.of(
                    ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2)
            .map(ZipMethod::getCode)
            .collect(Collectors.toSet());

    private Archive() {}

    interface Content {
        InputStream open() throws IOException;
    }

    /**
     * One file.
     *
     * @param name with its folders, between slashes
     * @param crc -1 unless it is ours to check
     */
    record Member(String name, long size, long crc, Content content) {
        Member {
            name = name.replace('\\', '/').replaceFirst("^(\\.?/)+", "");
        }
    }

    static boolean isArchive(String signature) {
        return signature.startsWith("PK\3\4") || isSevenZip(signature) || isTar(signature);
    }

    private static boolean isSevenZip(String signature) {
        return signature.startsWith("7z\u00BC\u00AF'\u001C");
    }

    private static boolean isTar(String signature) {
        return signature.startsWith("ustar", 257) && signature.charAt(99) == 0;
    }

    /** Links and folders are left out. */
    static List<Member> members(InputFile file) throws IOException {
        String signature = file.signature();
        return isSevenZip(signature) ? sevenZip(file) : isTar(signature) ? tar(file) : zip(file);
    }

    private static List<Member> zip(InputFile file) throws IOException {
        ZipFile zip = file.closing(ZipFile.builder()
                .setSeekableByteChannel(file.channel(file.path()))
                .get());
        return Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory() && !entry.isUnixSymlink())
                .map(entry -> new Member(entry.getName(), entry.getSize(), entry.getCrc(), () -> {
                    if (entry.getGeneralPurposeBit().usesEncryption() || !ZIP_METHODS.contains(entry.getMethod())) {
                        throw new UnreadableException("it has a password or a rare compression. " + Unpacker.REMEDY);
                    }
                    return zip.getInputStream(entry);
                }))
                .toList();
    }

    private static List<Member> tar(InputFile file) throws IOException {
        TarFile tar = file.closing(new TarFile(file.channel(file.path())));
        return tar.getEntries().stream()
                .filter(entry -> entry.isFile() && !entry.isLink() && !entry.isSymbolicLink())
                .map(entry -> new Member(entry.getName(), entry.getRealSize(), -1, () -> tar.getInputStream(entry)))
                .toList();
    }

    private static List<Member> sevenZip(InputFile file) throws IOException {
        SevenZFile archive = file.closing(SevenZFile.builder()
                .setSeekableByteChannel(file.channel(file.path()))
                .setMaxMemoryLimitKiB(Compression.MOST_KILOBYTES)
                .get());
        List<Member> members = new ArrayList<>();
        for (SevenZArchiveEntry entry : archive.getEntries()) {
            if (!entry.isDirectory() && entry.getName() != null) {
                members.add(new Member(entry.getName(), entry.getSize(), -1, () -> archive.getInputStream(entry)));
            }
        }
        return members;
    }
}
