package org.allot.formats.internal.file;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.allot.InvalidInputException;
import org.allot.process.data.CrsText;
import org.allot.process.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/** A file that the user named. It finds its sidecars, words its faults and remembers what was read. */
public final class InputFile implements Closeable {
    private final Path path;
    private final Consumer<String> warnings;
    private final List<Path> parts = new ArrayList<>();
    private final List<FileChannel> channels = new ArrayList<>();

    /** Work on a file's content. */
    @FunctionalInterface
    public interface Reading<T> {
        T read() throws Exception;
    }

    public InputFile(Path path, Consumer<String> warnings) {
        this.path = path;
        this.warnings = warnings;
        parts.add(path);
        if (!Files.exists(path)) {
            throw problem("no such file. Check the name, and the folder you are in.");
        }
        if (!Files.isRegularFile(path)) {
            throw problem("this is a folder or a stream. Name a file.");
        }
        if (!Files.isReadable(path)) {
            throw problem("you have no permission to read it.");
        }
        if (path.toFile().length() == 0) {
            throw problem("the file is empty. Copy or export it again.");
        }
    }

    public Path path() {
        return path;
    }

    /** The file and every sidecar that was found for it, none of which an output may replace. */
    public List<Path> parts() {
        return List.copyOf(parts);
    }

    /** The first bytes, one character each, for telling formats apart. */
    public String signature() {
        return read("file", () -> {
            try (InputStream in = Files.newInputStream(path)) {
                return new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
            }
        });
    }

    /** Opens this file or one of its sidecars until this is closed. */
    public FileChannel channel(Path part) throws IOException {
        FileChannel channel = FileChannel.open(part);
        channels.add(channel);
        return channel;
    }

    /** The file beside this one that has another extension, in any letter case. */
    public Optional<Path> sidecar(String extension) throws IOException {
        return sibling(path, FileNames.stem(path) + "." + extension);
    }

    /** The file of this name beside {@code file}, in any letter case. */
    public Optional<Path> sibling(Path file, String name) throws IOException {
        Optional<Path> found = Optional.of(file.resolveSibling(name)).filter(Files::isRegularFile);
        Path folder = FileNames.folder(file);
        if (found.isEmpty() && Files.isReadable(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                found = files.filter(other -> FileNames.name(other).equalsIgnoreCase(name))
                        .sorted()
                        .findFirst();
            }
        }
        found.filter(part -> part.getFileSystem().equals(path.getFileSystem())).ifPresent(parts::add);
        return found;
    }

    /**
     * The first of these codes or WKTs that is understood. If none is, the CRS counts as missing, so that an option can
     * supply it.
     */
    public @Nullable CoordinateReferenceSystem crs(String... definitions) {
        List<String> stated =
                Stream.of(definitions).filter(text -> !text.isBlank()).toList();
        for (int i = 0; i < stated.size(); i++) {
            try {
                return CrsText.parse(stated.get(i));
            } catch (IllegalArgumentException e) {
                if (i == stated.size() - 1) {
                    warn("its CRS, " + Words.quote(stated.get(0)) + ", is not understood and is ignored"
                            + (e.getCause() == null ? "." : ": " + e.getCause().getMessage() + "."));
                }
            }
        }
        return null;
    }

    /** Of a code and a WKT, GDAL believes the code if it is EPSG's, and else the WKT. */
    public @Nullable CoordinateReferenceSystem codedCrs(String authority, String code, String wkt) {
        return authority.equalsIgnoreCase("EPSG")
                ? crs("EPSG:" + code, wkt)
                : crs(wkt, authority.equalsIgnoreCase("ESRI") ? "ESRI:" + code : "");
    }

    /** The CRS in the .prj file beside {@code file}. */
    public @Nullable CoordinateReferenceSystem prj(Path file) throws IOException {
        Optional<Path> prj = sibling(file, FileNames.stem(file) + ".prj");
        return prj.isEmpty() ? null : crs(TextFiles.sidecar(prj.get()));
    }

    /**
     * Turns whatever a parser throws into a message. Libraries report damaged bytes with any kind of exception, and
     * endless nesting with a stack overflow.
     */
    public <T> T read(String format, Reading<T> reading) {
        try {
            return reading.read();
        } catch (InvalidInputException e) {
            throw e;
        } catch (UnreadableException e) {
            throw problem(String.valueOf(e.getMessage()));
        } catch (EOFException e) {
            throw problem("the " + format + " is truncated. Copy, download or export it again.");
        } catch (Exception | StackOverflowError e) {
            String detail = e.getMessage() == null
                    ? ""
                    : " (" + e.getMessage().lines().findFirst().orElse("") + ")";
            InvalidInputException problem =
                    problem("the " + format + " is damaged" + detail + ". Copy, download or export it again.");
            problem.addSuppressed(e);
            throw problem;
        }
    }

    public InvalidInputException problem(String message) {
        return new InvalidInputException(path + ": " + message);
    }

    public void warn(String message) {
        warnings.accept(FileNames.name(path) + ": " + message);
    }

    @Override
    public void close() throws IOException {
        for (FileChannel channel : channels) {
            channel.close();
        }
    }
}
