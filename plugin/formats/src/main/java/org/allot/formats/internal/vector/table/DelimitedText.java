package org.allot.formats.internal.vector.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.LayerBuilder;
import org.allot.formats.internal.layer.LayerQuery;
import org.jspecify.annotations.Nullable;

/** Splits CSV or TSV into lines and cells, with the separator under which a header names coordinates. */
final class DelimitedText {
    private static final String SEPARATORS = "\t;,|";
    private static final Pattern STATED = Pattern.compile("(?i)\"?sep=(.)\"?\\R");

    /** Appended as a last line. If it does not come back as one, an open quote has swallowed it. */
    private static final String END = "\uFFFF";

    /** Excel's way of keeping leading zeros. */
    private static final Pattern FORMULA_OF_TEXT = Pattern.compile("=\"([^\"]*)\"");

    private final String text;
    private final char separator;

    DelimitedText(String content, LayerQuery query) throws IOException {
        int zero = content.indexOf('\0');
        if (zero >= 0) {
            throw new UnreadableException(
                    "line " + content.substring(0, zero + 1).lines().count()
                            + " holds a zero byte, so this is damaged text or a format that Allot does not read. Export it again,"
                            + " or convert it with: ogr2ogr out.gpkg FILE");
        }
        text = content + "\n" + END;
        Matcher stated = STATED.matcher(text);
        separator = stated.lookingAt() ? stated.group(1).charAt(0) : separator(text, query);
    }

    boolean isCommaSeparated() {
        return separator == ',';
    }

    List<Line> lines() throws IOException {
        List<Line> lines = new ArrayList<>();
        boolean whole = split(text, separator, Integer.MAX_VALUE, lines);
        String last =
                lines.isEmpty() ? "its start" : lines.get(lines.size() - 1).label();
        if (!whole) {
            throw new UnreadableException("a quote after " + last + " is not closed where its cell ends. Correct it;"
                    + " inside a quoted cell, write a quote twice.");
        }
        if (lines.isEmpty() || !lines.remove(lines.size() - 1).texts().equals(List.of(END))) {
            throw new UnreadableException("a quote in " + last + " is never closed. Correct it.");
        }
        return lines;
    }

    private static char separator(String text, LayerQuery query) throws IOException {
        char best = ',';
        int bestScore = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            List<Line> start = new ArrayList<>();
            split(text, SEPARATORS.charAt(i), Header.LATEST, start);
            Header header = Header.find(start, query);
            // Without a header there will be an error, which should list the likeliest columns.
            int score = header != null && header.namesLocation()
                    ? Header.LATEST + header.line().width()
                    : agreeing(start, header);
            if (score > bestScore) {
                best = SEPARATORS.charAt(i);
                bestScore = score;
            }
        }
        return best;
    }

    /** Without known names to go by, the right separator is the one that splits most lines like the header. */
    private static int agreeing(List<Line> lines, @Nullable Header header) {
        return (int) lines.stream()
                .filter(line -> line.width() > 1)
                .filter(line -> header == null
                        || line.cells().size() == header.line().cells().size())
                .count();
    }

    /** Adds the lines that are not blank. Returns false if it stopped at a stray quote. */
    private static boolean split(String text, char separator, int most, List<Line> lines) throws IOException {
        // The library's trimming takes tabs for white space, and would merge the cells they separate.
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .ofCsvRecord(text)) {
            for (Iterator<CsvRecord> records = reader.iterator(); lines.size() < most && records.hasNext(); ) {
                CsvRecord record = records.next();
                List<@Nullable Object> cells = new ArrayList<>(record.getFieldCount());
                record.getFields().forEach(field -> cells.add(cell(field)));
                Line line = new Line("line " + record.getStartingLineNumber(), cells);
                if (line.width() > 0) {
                    LayerBuilder.expect(2L * lines.size());
                    lines.add(line);
                }
            }
            return true;
        } catch (CsvParseException e) {
            return false;
        }
    }

    private static @Nullable String cell(String field) {
        String text = Line.trim(field);
        if (text == null || text.charAt(0) != '=') {
            return text;
        }
        Matcher formula = FORMULA_OF_TEXT.matcher(text);
        return formula.matches() ? Line.trim(formula.group(1)) : text;
    }

    /** Refuses a line with more cells than the header, whose values would land in the wrong columns. */
    static void checkWidths(Line header, List<Line> rows) throws UnreadableException {
        int columns = header.cells().size();
        boolean uniform =
                rows.stream().map(row -> row.cells().size()).distinct().count() == 1;
        for (Line row : rows) {
            if ((uniform ? row.width() : row.cells().size()) > columns) {
                throw new UnreadableException(
                        row.label() + " has " + row.cells().size() + " cells, but the header has " + columns
                                + ". Put quotes round any text or number that holds the separator.");
            }
        }
    }
}
