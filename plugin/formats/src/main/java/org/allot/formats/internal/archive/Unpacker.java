package org.allot.formats.internal.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.Scratch;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.process.text.Words;
import org.apache.commons.compress.PasswordRequiredException;

/** Finds the data in a file that may be compressed or an archive, and unpacks only that. */
public final class Unpacker {
    static final String REMEDY = "Unpack it yourself, and name the file inside.";

    private static final long MEGABYTE = 1 << 20;
    private static final long ALWAYS_ALLOWED = 256 * MEGABYTE;
    private static final long MOST_BYTES = 16_384 * MEGABYTE;
    private static final int MOST_GROWTH = 200;
    private static final int MOST_FILES = 10_000;
    private static final int DEEPEST = 3;

    private final InputFile outermost;
    private final boolean rasterFirst;
    private final long allowed;
    private long written;

    /** What is left of a name that leads into the archive, such as data.zip/2024/schools.csv. */
    private String inside;

    /**
     * @param inside the path of the file that is wanted, or "" to look for it
     * @param rasterFirst whether a raster is likelier to be meant than a layer beside it
     */
    public Unpacker(InputFile outermost, String inside, boolean rasterFirst) {
        this.outermost = outermost;
        this.inside = inside;
        this.rasterFirst = rasterFirst;
        allowed = Math.min(
                MOST_BYTES,
                Math.max(ALWAYS_ALLOWED, MOST_GROWTH * outermost.path().toFile().length()));
    }

    /** The file on disk that a name leads into, or else the name itself. */
    public static Path container(Path name) {
        Path existing = name;
        while (existing != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        return existing != null && Files.isRegularFile(existing) ? existing : name;
    }

    /** The file itself, unless it is packed. The copy lasts until that is closed. */
    public InputFile unpack() {
        InputFile file = outermost;
        for (int depth = 0; depth <= DEEPEST; depth++) {
            InputFile packed = file;
            file = packed.read("archive", () -> step(packed));
            if (file.equals(packed)) {
                if (!inside.isEmpty()) {
                    throw file.problem(
                            "this is not a folder or an archive, so it holds no " + Words.quote(inside) + ".");
                }
                return file;
            }
        }
        throw outermost.problem("it is packed more than " + DEEPEST + " times over. " + REMEDY);
    }

    private InputFile step(InputFile file) throws IOException {
        String signature = file.signature();
        Optional<Compression> compression = Compression.of(signature);
        if (compression.isPresent()) {
            Path copy = scratch(file).resolve(Compression.contentName(file.path()));
            try (InputStream packed = new BufferedInputStream(Files.newInputStream(file.path()), 1 << 16);
                    InputStream content = compression.get().decode(packed)) {
                copy(content, copy);
            }
            return file.decompressed(copy);
        }
        try {
            return Archive.isArchive(signature) ? extract(file, Archive.members(file)) : file;
        } catch (PasswordRequiredException e) {
            throw new UnreadableException("it has a password. " + REMEDY);
        }
    }

    private InputFile extract(InputFile file, List<Archive.Member> members) throws IOException {
        Contents contents = new Contents(members);
        List<String> candidates =
                inside.isEmpty() ? contents.candidates(rasterFirst) : List.of(contents.require(file, inside));
        // Their readers look into a ZIP themselves, and offer its sheets and Shapefiles as layers.
        boolean zippedShapefile = inside.isEmpty()
                && file.signature().startsWith("PK")
                && candidates.stream().anyMatch(name -> name.matches("(?is).*\\.shp"));
        if (contents.isDocument() || zippedShapefile) {
            expect(members.stream()
                    .filter(member -> member.name().matches("(?is).*\\.(xml|shp|dbf)"))
                    .toList());
            return file;
        }
        if (candidates.isEmpty()) {
            throw file.problem("the archive holds no Shapefile or other data that Allot knows. " + contents.listing());
        }
        String chosen = candidates.get(0);
        if (candidates.size() > 1) {
            throw file.problem("it holds several files of data: " + Words.some(candidates, 20) + ". Name one, as in "
                    + FileNames.name(outermost.path()) + "/" + chosen);
        }
        if (inside.isEmpty() && !contents.rivals(chosen).isEmpty()) {
            file.warn("read " + chosen + ", not " + Words.some(contents.rivals(chosen))
                    + ". To choose, put a slash and its name after the archive's.");
        }
        inside = "";
        List<Archive.Member> needed = members.stream()
                .filter(member -> Contents.belongsTo(chosen, member.name()))
                .toList();
        expect(needed);
        Path folder = scratch(file);
        for (Archive.Member member : needed) {
            extract(member, folder);
        }
        return file.member(folder.resolve(chosen), chosen);
    }

    private void extract(Archive.Member member, Path folder) throws IOException {
        Path copy = folder.resolve(member.name()).normalize();
        if (!copy.startsWith(folder)) {
            throw new UnreadableException(
                    "the name " + Words.quote(member.name()) + " leads out of the archive. Ask for a sound copy.");
        }
        Files.createDirectories(FileNames.folder(copy));
        try (CheckedInputStream content =
                new CheckedInputStream(member.content().open(), new CRC32())) {
            copy(content, copy);
            if (member.crc() >= 0 && member.crc() != content.getChecksum().getValue()) {
                throw new IOException(member.name() + " fails its checksum");
            }
        }
    }

    /** Refuses by the sizes that the archive states, before any time is spent. */
    private void expect(List<Archive.Member> members) throws UnreadableException {
        if (members.size() > MOST_FILES) {
            throw new UnreadableException(
                    "its data is in more than " + Words.count(MOST_FILES, "file") + ". " + REMEDY);
        }
        require(written
                + members.stream().mapToDouble(member -> (double) member.size()).sum());
    }

    private void require(double bytes) throws UnreadableException {
        if (bytes > allowed) {
            throw new UnreadableException(
                    "it unpacks to more than " + Words.number((double) Math.floorDiv(allowed, MEGABYTE))
                            + " MB, the limit for a file of its size. " + REMEDY);
        }
    }

    private void copy(InputStream content, Path copy) throws IOException {
        byte[] buffer = new byte[1 << 16];
        try (OutputStream out = Files.newOutputStream(copy)) {
            for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
                written += count;
                require((double) written);
                try {
                    out.write(buffer, 0, count);
                } catch (IOException e) {
                    throw noRoom();
                }
            }
        }
    }

    private static Path scratch(InputFile file) throws UnreadableException {
        try {
            return file.closing(new Scratch()).folder();
        } catch (IOException e) {
            throw noRoom();
        }
    }

    private static UnreadableException noRoom() {
        return new UnreadableException("it cannot be unpacked into " + System.getProperty("java.io.tmpdir")
                + ". Name a folder with room, with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
    }
}
