package org.allot.formats.internal.vector.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.formats.internal.layer.Field;
import org.allot.formats.internal.layer.Layer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Lineal;

/** Writes the attributes, so that a spreadsheet opens them as they are. Lines, which no attribute places, get WKT too. */
public final class CsvFileWriter {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]|[\\t\\r]");
    private static final Pattern SIGNED_NUMBER = Pattern.compile("-\\d+([.,]\\d+)?");

    /** Where the list separator is a semicolon, Excel splits at it, and a formula could start there. */
    private static final Pattern HIDDEN_FORMULA = Pattern.compile("([;\\t])(?=[\\s\"]*[=+@-])");

    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.contains(";") || value.contains("\t");
        }
    };

    private CsvFileWriter() {}

    public static void write(Path file, Layer layer) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            // Without the mark, Excel takes UTF-8 for the system's code page.
            out.write('\uFEFF');
            CsvWriter csv = CsvWriter.builder().quoteStrategy(OTHER_SEPARATORS).build(out);
            boolean lines = Lineal.class.isAssignableFrom(layer.shape());
            List<String> names = layer.fields().stream().map(Field::name).toList();
            csv.writeRecord(cells(names, lines ? "WKT" : null));
            for (Layer.Row row : layer.rows()) {
                csv.writeRecord(cells(row.values(), lines ? Objects.toString(row.shape(), "") : null));
            }
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static List<String> cells(List<? extends @Nullable Object> values, @Nullable String last) {
        return Stream.concat(values.stream().map(CsvFileWriter::cell), Stream.ofNullable(last))
                .toList();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof String text) {
            boolean formula = FORMULA.matcher(text).lookingAt()
                    && !SIGNED_NUMBER.matcher(text).matches();
            return (formula ? "'" : "") + HIDDEN_FORMULA.matcher(text).replaceAll("$1'");
        }
        return value == null ? "" : value.toString();
    }
}
