package org.allot.formats.internal.vector;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.allot.InvalidInputException;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.OutputDrafts;
import org.allot.formats.internal.layer.Features;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.vector.flatgeobuf.FlatGeobufWriter;
import org.allot.formats.internal.vector.geojson.GeoJsonWriter;
import org.allot.formats.internal.vector.geopackage.GeoPackageWriter;
import org.allot.formats.internal.vector.shapefile.ShapefileWriter;
import org.allot.formats.internal.vector.table.CsvFileWriter;
import org.allot.process.data.OutputLayer;
import org.allot.process.data.Style;

/** A file that will receive a layer, in the format that its name asks for. */
public final class LayerOutput {
    private enum Format {
        GEOPACKAGE,
        GEOJSON,
        SHAPEFILE,
        FLATGEOBUF,
        CSV
    }

    /** The last four are indexes and metadata that would describe the old content. */
    private static final List<String> SHAPEFILE_PARTS = List.of("shx", "dbf", "prj", "cpg", "qix", "sbn", "sbx", "qpj");

    private final Path target;
    private final Format format;
    private final OutputDrafts outputs;
    private final Consumer<String> warnings;
    private final boolean withSidecarStyle;

    /** Reserves the file and its companions. */
    public LayerOutput(Path target, OutputDrafts outputs, Consumer<String> warnings) {
        this.target = target;
        this.outputs = outputs;
        this.warnings = message -> warnings.accept(FileNames.name(target) + ": " + message);
        format = switch (FileNames.extension(target)) {
            case "gpkg" -> Format.GEOPACKAGE;
            case "geojson", "json" -> Format.GEOJSON;
            case "shp" -> Format.SHAPEFILE;
            case "fgb" -> Format.FLATGEOBUF;
            case "csv" -> Format.CSV;
            default ->
                throw new InvalidInputException(
                        target + ": the output's name must end in .gpkg, .geojson, .shp, .fgb or .csv.");
        };
        withSidecarStyle = format == Format.SHAPEFILE && outputs.reserveIfFree(FileNames.withExtension(target, "qml"));
        outputs.reserve(target, format == Format.SHAPEFILE ? shapefileParts() : List.of());
    }

    private List<String> shapefileParts() {
        return SHAPEFILE_PARTS.stream()
                .map(extension -> FileNames.name(companion(extension)))
                .toList();
    }

    /** In the letter case of the .shp. */
    private Path companion(String extension) {
        boolean upper = FileNames.name(target).endsWith(".SHP");
        return FileNames.withExtension(target, upper ? extension.toUpperCase(Locale.ROOT) : extension);
    }

    /** The first style is the default. */
    public void write(OutputLayer layer, List<Style> styles) {
        boolean inWgs84 = format == Format.GEOJSON;
        if (inWgs84) {
            layer.wgs84Warning().ifPresent(warnings);
        }
        write(layer.name(), Features.toLayer(inWgs84 ? layer.inWgs84() : layer.inDemandCrs()), styles);
    }

    /** Writes the coordinates as they are. */
    public void write(String name, Layer layer, List<Style> styles) {
        outputs.write(target, draft -> write(draft, name, layer, styles));
        if (withSidecarStyle && !styles.isEmpty()) {
            outputs.write(
                    FileNames.withExtension(target, "qml"),
                    draft -> Files.writeString(draft, styles.get(0).qml()));
        }
    }

    private void write(Path draft, String name, Layer layer, List<Style> styles) throws IOException {
        switch (format) {
            case GEOPACKAGE -> GeoPackageWriter.write(target, draft, name, layer, styles);
            case GEOJSON -> GeoJsonWriter.write(draft, name, layer);
            case SHAPEFILE ->
                ShapefileWriter.write(draft, extension -> outputs.draft(companion(extension)), layer, warnings);
            case FLATGEOBUF -> FlatGeobufWriter.write(draft, name, layer);
            case CSV -> CsvFileWriter.write(draft, layer);
        }
    }
}
