package org.allot.formats.internal.vector.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.Heap;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.TextFiles;
import org.allot.formats.internal.layer.Field;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.LayerBuilder;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.process.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/** Makes a layer of a table that has coordinates or WKT in its columns. */
public final class TableReader {
    private TableReader() {}

    public static boolean isWorkbook(InputFile file) throws IOException {
        try (ZipFile zip = Workbook.archive(file)) {
            return zip.getEntry("[Content_Types].xml") != null;
        }
    }

    public static Layer readWorkbook(InputFile file, LayerQuery query) throws IOException {
        return read(file, query, Workbook.lines(file, query), null);
    }

    public static Layer readText(InputFile file, LayerQuery query) throws IOException {
        query.requireOnly(file, FileNames.stem(file.path()));
        Heap.require(6.0 * Files.size(file.path()));
        StringWriter text = new StringWriter();
        try (Reader reader = TextFiles.open(file, query.encoding())) {
            reader.transferTo(text);
        }
        DelimitedText table = new DelimitedText(text.toString(), query);
        return read(file, query, table.lines(), table);
    }

    /** Finds the locations in the attributes of a layer that has no geometries. */
    public static Layer locate(InputFile file, LayerQuery query, Layer table) throws IOException {
        List<Line> lines = new ArrayList<>();
        lines.add(new Line(
                "the header",
                new ArrayList<>(table.fields().stream().map(Field::name).toList())));
        for (Layer.Row row : table.rows()) {
            row.values().replaceAll(value -> value instanceof String text ? Line.trim(text) : value);
            lines.add(new Line("row " + lines.size(), row.values()));
        }
        return read(file, query, lines, null);
    }

    private static Layer read(InputFile file, LayerQuery query, List<Line> lines, @Nullable DelimitedText text)
            throws IOException {
        Header header = Header.find(lines, query);
        if (header == null) {
            throw Header.missing(lines, query);
        }
        List<Line> rows = header.rows(lines);
        if (text != null) {
            DelimitedText.checkWidths(header.line(), rows);
        }
        LocationColumns location = header.choose(rows, file, query);
        Locations locations = new Locations(header.line(), rows, location);

        LayerBuilder layer = new LayerBuilder();
        ColumnTypes types = new ColumnTypes(rows, location);
        List<Integer> columns = columns(header.line(), rows, locations);
        for (int column : columns) {
            String name = header.line().text(column).replaceAll("\\s*\\R\\s*", " ");
            layer.field(name);
            boolean needed = query.needsNumbersIn(name);
            if (needed) {
                types.settle(column, name, text != null && text.isCommaSeparated(), file);
            }
            if (text != null) {
                types.convert(column, needed);
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            List<@Nullable Object> values = new ArrayList<>();
            for (int column : columns) {
                values.add(rows.get(i).cell(column));
            }
            layer.add(locations.geometry(i), values, locations.label(i));
        }
        Layer built = layer.build(crs(file, locations, text != null));
        if (!locations.isOrderAssumed()) {
            return built;
        }
        // The job can tell the order of the sites' coordinates by where the demand is.
        if (query.role().hasColumnFlags()) {
            return built.withOrderAssumed();
        }
        file.warn("read " + Words.quote(location.text(header.line())) + " as latitude, then longitude. If it is the"
                + " other way round, call the column lon_lat.");
        return built;
    }

    /** All but the WKT, and those that have neither a name nor a value. */
    private static List<Integer> columns(Line header, List<Line> rows, Locations locations) {
        int width = Math.max(
                header.width(), rows.stream().mapToInt(Line::width).max().orElse(0));
        return IntStream.range(0, width)
                .filter(column -> !locations.isShape(column))
                .filter(column ->
                        header.cell(column) != null || rows.stream().anyMatch(row -> row.cell(column) != null))
                .boxed()
                .toList();
    }

    private static @Nullable CoordinateReferenceSystem crs(InputFile file, Locations locations, boolean text)
            throws IOException {
        String code = locations.crsCode();
        if (code != null) {
            return file.crs(code);
        }
        // GDAL and QGIS can write a .prj beside a CSV, but one beside a Shapefile belongs to that.
        return text && !Files.exists(FileNames.withExtension(file.path(), "shp")) ? file.prj(file.path()) : null;
    }
}
