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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.allot.InvalidInputException;
import org.allot.process.data.CrsText;
import org.allot.process.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/** A file that the user named. It finds its sidecars, words its faults and remembers what was read. */
public final class InputFile implements Closeable {
    public static final String GEODATABASE_CATALOGUE = "a00000001.gdbtable";

    private final Path path;
    private final Consumer<String> warnings;
    private final Set<Path> parts;
    private final List<Closeable> resources = new ArrayList<>();

    /** What messages call it, which for an unpacked file is not where it lies. */
    private final Path shown;

    /** The compressed file that this is the content of, whose sidecars count too. */
    private final @Nullable Path compressed;

    /** Work on a file's content. */
    @FunctionalInterface
    public interface Reading<T> {
        T read() throws Exception;
    }

    public InputFile(Path path, Consumer<String> warnings) {
        this(path, path, null, new LinkedHashSet<>(), warnings);
    }

    private InputFile(Path path, Path shown, @Nullable Path compressed, Set<Path> parts, Consumer<String> warnings) {
        this.path = path;
        this.shown = shown;
        this.compressed = compressed;
        this.parts = parts;
        this.warnings = warnings;
        parts.add(path);
        if (!Files.exists(path)) {
            throw problem("no such file. Check the name, and the folder you are in.");
        }
        if (!Files.isRegularFile(path) && !isGeodatabase()) {
            throw problem("this is a folder or a stream. Name a file.");
        }
        if (!Files.isReadable(path)) {
            throw problem("you have no permission to read it.");
        }
        if (!isGeodatabase() && path.toFile().length() == 0) {
            throw problem("the file is empty. Copy or export it again.");
        }
    }

    /** The content of this compressed file. Closing this file closes it. */
    public InputFile decompressed(Path copy) {
        return closing(new InputFile(copy, shown, path, parts, warnings));
    }

    /** A member of this archive. Closing this file closes it. */
    public InputFile member(Path copy, String name) {
        return closing(new InputFile(copy, shown.resolve(name), null, parts, warnings));
    }

    /** A file that this one refers to, and that no output may replace either. The caller closes it. */
    public InputFile source(Path other, String name) {
        return new InputFile(other, Path.of(shown + ": its source " + name), null, parts, warnings);
    }

    /** The one format that is a folder. */
    public boolean isGeodatabase() {
        return Files.isRegularFile(path.resolve(GEODATABASE_CATALOGUE));
    }

    /** Closes a resource when this is closed. */
    public <T extends Closeable> T closing(T resource) {
        resources.add(0, resource);
        return resource;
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
        if (isGeodatabase()) {
            return "";
        }
        return read("file", () -> {
            try (InputStream in = Files.newInputStream(path)) {
                return new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
            }
        });
    }

    /** Opens this file or one of its sidecars until this is closed. */
    public FileChannel channel(Path part) throws IOException {
        return closing(FileChannel.open(part));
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
        if (found.isEmpty() && compressed != null && file.equals(path)) {
            return sibling(compressed, name);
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
        return new InvalidInputException(shown + ": " + message);
    }

    public void warn(String message) {
        warnings.accept(FileNames.name(shown) + ": " + message);
    }

    @Override
    public void close() throws IOException {
        for (Closeable resource : resources) {
            resource.close();
        }
    }
}
