package org.allot.formats.internal.vector.geodatabase;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.LayerBuilder;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.formats.internal.vector.table.TableReader;

/** Reads one feature class or table of a .gdb folder. Coded values stay codes. */
public final class GeodatabaseReader {
    private GeodatabaseReader() {}

    public static Layer read(InputFile file, LayerQuery query) throws IOException {
        // The first table lists all tables, and a row's key is the number in its table's file names.
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (Layer.Row row : new GdbTable(file, 1).read().build(null).rows()) {
            if (row.value(0) instanceof Integer number
                    && row.value(1) instanceof String name
                    && !name.startsWith("GDB_")) {
                numbers.put(name, number);
            }
        }
        if (numbers.isEmpty()) {
            throw file.problem("the geodatabase holds no tables. Export it again.");
        }
        Function<String, GdbTable> tables =
                name -> file.read("geodatabase", () -> new GdbTable(file, Objects.requireNonNull(numbers.get(name))));
        GdbTable table = tables.apply(query.choose(
                file,
                List.copyOf(numbers.keySet()),
                name -> query.suits(tables.apply(name).geometryType())));
        if (table.geometryType().isEmpty()) {
            return TableReader.locate(file, query, table.read().build(null));
        }
        query.refuseColumns(file, "feature class");
        LayerBuilder rows = table.read();
        return rows.build(file.crs(table.wkt()));
    }
}
