package org.allot.formats.internal.vector.shapefile;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.Heap;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.LayerBuilder;
import org.allot.formats.internal.layer.LayerQuery;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Joins a Shapefile's shapes, attributes and CRS. */
public final class ShapefileReader {
    private ShapefileReader() {}

    public static Layer read(InputFile file, LayerQuery query) throws IOException {
        Path shp = FileNames.extension(file.path()).equals("shx")
                ? file.sidecar("shp").orElseThrow(() -> file.problem("its .shp file is missing."))
                : file.path();
        query.requireOnly(file, FileNames.stem(shp));
        return read(file, shp, query);
    }

    /** Reads inside the archive; nothing is unpacked to disk. */
    public static Layer readZipped(InputFile file, LayerQuery query) throws IOException {
        try (FileSystem zip = open(file.path());
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            List<Path> found = entries.filter(
                            entry -> FileNames.extension(entry).equals("shp")
                                    && !FileNames.name(entry).startsWith("._")
                                    && Files.isRegularFile(entry))
                    .toList();
            if (found.isEmpty()) {
                throw file.problem("the archive holds no Shapefile. Unpack it, and name the file inside.");
            }
            boolean distinct = found.stream().map(FileNames::stem).distinct().count() == found.size();
            Map<String, Path> layers = new TreeMap<>();
            found.forEach(shp ->
                    layers.put(distinct ? FileNames.stem(shp) : shp.toString().substring(1), shp));
            String name = query.choose(
                    file,
                    List.copyOf(layers.keySet()),
                    other -> query.suits(file.read(
                            "Shapefile", () -> ShapeRecords.type(Objects.requireNonNull(layers.get(other))))));
            return read(file, Objects.requireNonNull(layers.get(name)), query);
        }
    }

    private static FileSystem open(Path zip) throws IOException {
        try {
            return FileSystems.newFileSystem(zip, Map.of());
        } catch (ZipException | IllegalArgumentException namesAreNotUtf8) {
            return FileSystems.newFileSystem(zip, Map.of("encoding", "IBM437"));
        }
    }

    private static Layer read(InputFile file, Path shp, LayerQuery query) throws IOException {
        String stem = FileNames.stem(shp);
        Path dbf = file.sibling(shp, stem + ".dbf")
                .orElseThrow(() -> file.problem(stem + ".dbf, which holds its attributes, is missing. Copy all the "
                        + "files of the Shapefile."));
        Optional<Path> shx = file.sibling(shp, stem + ".shx");
        Heap.require(3.0 * Files.size(shp) + Files.size(dbf));
        List<@Nullable Geometry> shapes = ShapeRecords.read(shp, shx);
        LayerBuilder layer = new LayerBuilder();
        AttributeReader.join(file, dbf, query.encoding(), shapes, layer);
        return layer.build(file.prj(shp));
    }
}
