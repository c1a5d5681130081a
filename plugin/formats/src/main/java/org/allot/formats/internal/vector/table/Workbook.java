package org.allot.formats.internal.vector.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.allot.formats.internal.file.Heap;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.layer.LayerBuilder;
import org.allot.formats.internal.layer.LayerQuery;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The lines of one sheet of an xlsx file. Formulas stand for the values saved with them. */
final class Workbook {
    /** More than the days from 1900 to 9999. */
    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(3_000_000);

    private Workbook() {}

    static ZipFile archive(InputFile file) throws IOException {
        return new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1);
    }

    static List<Line> lines(InputFile file, LayerQuery query) throws IOException {
        try (ZipFile zip = archive(file)) {
            Heap.require(zip.stream()
                    .mapToDouble(entry -> (double) entry.getSize())
                    .max()
                    .orElse(0));
        }
        try (ReadableWorkbook book = new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true))) {
            String name =
                    query.choose(file, book.getSheets().map(Sheet::getName).toList(), other -> {
                        Header header =
                                Header.find(file.read("workbook", () -> lines(book, other, Header.LATEST)), query);
                        return header != null && (header.namesLocation() || query.isPlainTable());
                    });
            return lines(book, name, Integer.MAX_VALUE);
        }
    }

    private static List<Line> lines(ReadableWorkbook book, String sheet, int most) throws IOException {
        List<Line> lines = new ArrayList<>();
        try (Stream<Row> stream = book.findSheet(sheet).orElseThrow().openStream()) {
            for (Iterator<Row> rows = stream.iterator(); lines.size() < most && rows.hasNext(); ) {
                Row row = rows.next();
                List<@Nullable Object> cells = new ArrayList<>();
                row.forEach(cell -> cells.add(cell == null ? null : value(cell, book.isDate1904())));
                int width = new Line("", cells).width();
                if (width > 0) {
                    LayerBuilder.expect(2L * lines.size());
                    lines.add(new Line("row " + row.getRowNum(), new ArrayList<>(cells.subList(0, width))));
                }
            }
        }
        return lines;
    }

    private static @Nullable Object value(Cell cell, boolean from1904) {
        Object value = cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getValue();
        if (!(value instanceof BigDecimal number)) {
            return value instanceof String text ? Line.trim(text) : value;
        }
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        // A postcode or ID with the format 00000 is what the user sees, not the bare number.
        if (format.matches("0{2,}")
                && Objects.requireNonNullElse(cell.getRawValue(), "").matches("\\d+")) {
            String digits = number.toPlainString();
            return "0".repeat(Math.max(0, format.length() - digits.length())) + digits;
        }
        return isDate(format) && number.abs().compareTo(LAST_DAY) < 0 ? date(number.doubleValue(), from1904) : number;
    }

    private static boolean isDate(String format) {
        return format.replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "").matches("(?i).*(yy|m.*d|d.*m).*");
    }

    private static String date(double days, boolean from1904) {
        LocalDateTime time = (from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0))
                .plusSeconds(Math.round(days * 86_400));
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
