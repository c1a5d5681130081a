package org.allot.cli.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.allot.cli.file.InputFile;
import org.allot.cli.file.OutputFiles;
import org.allot.cli.format.LayerFiles;
import org.allot.cli.format.LayerOutput;
import org.allot.cli.layer.Field;
import org.allot.cli.layer.Layer;
import org.allot.cli.layer.LayerQuery;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Reads and writes layers, and keeps the warnings. */
public final class Layers {
    public final List<String> warnings = new ArrayList<>();

    /** As sites, with a field "capacity". */
    public Layer read(Path path) {
        return read(path, new LayerQuery(LayerQuery.Role.SITES, null, null, null, null, false, List.of("capacity")));
    }

    public Layer read(Path path, LayerQuery query) {
        try (InputFile file = new InputFile(path, warnings::add)) {
            return LayerFiles.read(file, query);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path write(Path path, String name, Layer layer) {
        try (OutputFiles outputs = new OutputFiles(true)) {
            new LayerOutput(path, outputs, warnings::add).write(name, layer, List.of());
            outputs.commit();
        }
        return path;
    }

    public static LayerQuery named(String layer) {
        return new LayerQuery(LayerQuery.Role.SITES, layer, null, null, null, false, List.of());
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
