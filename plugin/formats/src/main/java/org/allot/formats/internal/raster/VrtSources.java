package org.allot.formats.internal.raster;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.file.Xml;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The files that a VRT, and any VRT within it, draws on. They are plain local files, and only those in use are open. */
final class VrtSources implements Closeable {
    private static final int MOST_FILES = 10_000;
    private static final int MOST_OPEN = 500;
    private static final int DEEPEST = 4;

    /** A URL or a driver's prefix, GDAL's virtual file systems, and a Windows share. One letter and a colon is a drive. */
    private static final Pattern NOT_A_FILE = Pattern.compile("(?i)[a-z][\\w+.-]+:|[/\\\\](vsi|[/\\\\?])|<");

    private final Map<Path, Source> sources = new HashMap<>();
    private final Set<Source> inUse = new LinkedHashSet<>();

    /** The sources that are being checked, each named by the one before. */
    private final Set<Path> chain = new HashSet<>();

    /** Checks the file that a piece names, the first time that it is named. */
    Source find(InputFile vrt, Element piece) throws IOException {
        String name = Xml.text(piece, "SourceFilename");
        if (name.isEmpty() || NOT_A_FILE.matcher(name).lookingAt()) {
            throw new UnreadableException("its source " + Words.quote(name) + " is not a plain local file, and Allot "
                    + "never uses the network." + Vrt.CONVERT);
        }
        Path written = Path.of(name.replace('\\', '/'));
        Path beside = vrt.path().resolveSibling(written);
        boolean relative = Xml.children(piece, "SourceFilename")
                .get(0)
                .getAttribute("relativeToVRT")
                .equals("1");
        Path path = (relative || !Files.exists(written) ? beside : written).toAbsolutePath();
        Source source = sources.get(path);
        if (source == null) {
            if (!chain.add(path)) {
                throw new UnreadableException("it draws on itself. Build the VRT again.");
            }
            if (sources.size() >= MOST_FILES || chain.size() > DEEPEST + 1) {
                throw new UnreadableException("it draws on more than " + Words.count(MOST_FILES, "file")
                        + ", or on VRTs more than " + DEEPEST + " deep." + Vrt.CONVERT);
            }
            source = new Source(vrt, path, name);
            chain.remove(path);
            sources.put(path, source);
        }
        return source;
    }

    @Override
    public void close() throws IOException {
        for (Source source : List.copyOf(inUse)) {
            source.release();
        }
    }

    /** One file, whose numbers are read as they are stored: the VRT says what they mean. */
    final class Source {
        private final InputFile vrt;
        private final Path path;
        private final String name;
        private final int width;
        private final int height;
        private final int bands;
        private @Nullable InputFile file;
        private RasterFile.@Nullable Storage storage;

        private Source(InputFile vrt, Path path, String name) throws IOException {
            this.vrt = vrt;
            this.path = path;
            this.name = name;
            RasterFile.Storage opened = open();
            width = opened.width();
            height = opened.height();
            bands = opened.bands();
            release();
        }

        RasterFile.Storage open() throws IOException {
            if (storage == null) {
                if (inUse.size() >= MOST_OPEN) {
                    inUse.iterator().next().release();
                }
                InputFile opened = vrt.source(path, name);
                file = opened;
                inUse.add(this);
                storage = opened.read("raster", () -> RasterFiles.storage(opened, VrtSources.this));
            }
            return storage;
        }

        void read(int band, int column, int row, int count, double absent, double[] values) throws IOException {
            RasterFile.Storage opened = open();
            Objects.requireNonNull(file).read(opened.format(), () -> {
                opened.read(band, column, row, count, absent, values);
                return values;
            });
        }

        /** Frees its file and buffers until it is read again. A VRT holds neither. */
        void release() throws IOException {
            inUse.remove(this);
            if (file != null && nested().isEmpty()) {
                file.close();
                storage = null;
            }
        }

        Optional<Vrt> nested() {
            return storage instanceof Vrt inner ? Optional.of(inner) : Optional.empty();
        }

        String name() {
            return name;
        }

        int width() {
            return width;
        }

        int height() {
            return height;
        }

        int bands() {
            return bands;
        }
    }
}
