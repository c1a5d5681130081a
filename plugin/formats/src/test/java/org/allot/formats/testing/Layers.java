package org.allot.formats.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.allot.formats.internal.archive.Unpacker;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.OutputDrafts;
import org.allot.formats.internal.layer.Field;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.formats.internal.vector.LayerFiles;
import org.allot.formats.internal.vector.LayerOutput;
import org.allot.process.option.Shape;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Reads and writes layers, and keeps the warnings. */
public final class Layers {
    public static final LayerQuery.Role SITES = new LayerQuery.Role(Set.of(Shape.POINTS), "--layer", true, false);
    public static final LayerQuery.Role AREA =
            new LayerQuery.Role(Set.of(Shape.POLYGONS), "--area-layer", false, false);
    public static final LayerQuery.Role DEMAND =
            new LayerQuery.Role(Set.of(Shape.POINTS, Shape.POLYGONS), "--demand-layer", false, true);
    public static final LayerQuery.Role PLAIN = new LayerQuery.Role(Set.of(), null, false, true);

    public final List<String> warnings = new ArrayList<>();

    /** As sites, with a field "capacity". */
    public Layer read(Path path) {
        return read(path, new LayerQuery(Layers.SITES, null, null, null, null, false, List.of("capacity")));
    }

    public Layer read(Path path, LayerQuery query) {
        try (InputFile file = new InputFile(path, warnings::add)) {
            return LayerFiles.read(new Unpacker(file, "", false).unpack(), query);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path write(Path path, String name, Layer layer) {
        try (OutputDrafts outputs = new OutputDrafts(true)) {
            new LayerOutput(path, outputs, warnings::add).write(name, layer, List.of());
            outputs.commit();
        }
        return path;
    }

    public static LayerQuery named(String layer) {
        return new LayerQuery(Layers.SITES, layer, null, null, null, false, List.of());
    }

    public static List<String> names(Layer layer) {
        return layer.fields().stream().map(Field::name).toList();
    }

    public static List<Object> column(Layer layer, String name) {
        int field = names(layer).indexOf(name);
        return layer.rows().stream().map(row -> row.value(field)).toList();
    }

    /** As WKT; "none" for a missing or empty geometry. */
    public static List<String> shapes(Layer layer) {
        return layer.rows().stream()
                .map(row -> row.shape() == null ? "none" : row.shape().norm().toText())
                .toList();
    }

    public static Geometry wkt(String text) {
        try {
            return new WKTReader().read(text);
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public static Path zip(Path path, Map<String, byte[]> entries) throws IOException {
        try (OutputStream out = Files.newOutputStream(path);
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return path;
    }
}
