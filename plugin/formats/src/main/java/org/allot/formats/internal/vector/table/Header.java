package org.allot.formats.internal.vector.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A table's header: the first line that names coordinates, else the first that is well filled. Lines above are titles.
 *
 * @param index its place among the lines
 * @param candidates the ways in which it gives a location, best first
 */
record Header(int index, Line line, List<LocationColumns> candidates) {
    /** How many lines are searched. */
    static final int LATEST = 100;

    boolean namesLocation() {
        return !candidates.contains(LocationColumns.NONE);
    }

    static @Nullable Header find(List<Line> all, LayerQuery query) {
        List<Line> lines = all.subList(0, Math.min(LATEST, all.size()));
        for (int i = 0; i < lines.size() && !query.isPlainTable(); i++) {
            List<LocationColumns> found = new ColumnNames(lines.get(i)).locations(query);
            boolean tagged = i + 1 < lines.size() && Hashtags.fill(lines.get(i + 1));
            if (found.isEmpty() && query.x() == null && tagged && isFull(lines.get(i), lines)) {
                found = Hashtags.locations(lines.get(i + 1));
            }
            // A row may have the regions East and North.
            if (!found.isEmpty() && lines.get(i).texts().stream().noneMatch(ShapeCells::isEvident)) {
                return new Header(i, lines.get(i), found);
            }
        }
        for (int i = firstWithFields(lines, query); i < lines.size(); i++) {
            if (isFull(lines.get(i), lines)) {
                List<LocationColumns> found = query.isPlainTable() || query.x() != null
                        ? List.of()
                        : byContent(lines.get(i), lines.subList(i + 1, lines.size()), query);
                if (found.isEmpty() && !query.role().mayBeUnplaced()) {
                    return null;
                }
                return new Header(i, lines.get(i), found.isEmpty() ? List.of(LocationColumns.NONE) : found);
            }
        }
        return null;
    }

    /** The first line that names a field that the user asked for, as the second of a header's two lines may; else 0. */
    private static int firstWithFields(List<Line> lines, LayerQuery query) {
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).texts().stream().anyMatch(query::needsNumbersIn))
                .findFirst()
                .orElse(0);
    }

    /** More than half filled: titles are shorter. */
    private static boolean isFull(Line line, List<Line> lines) {
        return lines.stream()
                .allMatch(other -> other.texts().size() < 2 * line.texts().size());
    }

    /** The columns, of any name, in which most filled cells are whole locations. */
    private static List<LocationColumns> byContent(Line header, List<Line> rows, LayerQuery query) {
        List<LocationColumns> found = new ArrayList<>();
        for (int column = 0; column < header.width(); column++) {
            LocationColumns single = LocationColumns.single(column);
            List<Line> filled = rows.stream()
                    .filter(row -> row.cell(single.x()) != null && !Hashtags.fill(row))
                    .toList();
            long evident = filled.stream().filter(single::isFilledIn).count();
            if (!single.isFilledIn(header) && evident > 0 && 2 * evident >= filled.size()) {
                found.add(single);
            }
        }
        // Open data portals give each shape together with its middle, which only a site can use in its place.
        found.sort(Comparator.comparing(
                column -> column.holdsGeometries(rows) == query.role().hasColumnFlags()));
        return found;
    }

    /** The lines that hold data. Joined exports repeat the header. */
    List<Line> rows(List<Line> lines) {
        List<Line> below = lines.subList(index + 1, lines.size());
        List<?> tags =
                !below.isEmpty() && Hashtags.fill(below.get(0)) ? below.get(0).cells() : line.cells();
        return below.stream()
                .filter(row -> !row.cells().equals(line.cells()) && !row.cells().equals(tags))
                .toList();
    }

    /** The best location that is filled in. Others of its own kind must agree with it; the rest get a warning. */
    LocationColumns choose(List<Line> rows, InputFile file, LayerQuery query) throws UnreadableException {
        List<LocationColumns> filled = candidates.stream()
                .filter(location -> rows.stream().anyMatch(location::isFilledIn))
                .toList();
        LocationColumns best = (filled.isEmpty() ? candidates : filled).get(0);
        List<LocationColumns> rivals = filled.stream()
                .filter(other -> rows.stream().anyMatch(row -> !other.text(row).equals(best.text(row))))
                .toList();
        if (rivals.isEmpty()) {
            return best;
        }
        String others = rivals.stream().map(other -> other.text(line)).collect(Collectors.joining("; "));
        if (rivals.stream().anyMatch(other -> other.isOfKind(best, rows))) {
            throw new UnreadableException("its coordinates could be in " + best.text(line) + " or in " + others + ". "
                    + (query.role().hasColumnFlags() && query.x() == null
                            ? (best.isSingle() ? "Choose with --x." : "Choose with --x and --y.")
                            : "Rename those you do not mean."));
        }
        file.warn("took the locations from " + best.text(line) + ", not from " + others + "."
                + (query.role().hasColumnFlags() ? " --x and --y choose others." : ""));
        return best;
    }

    /** The error for a table without a header that names coordinates. */
    static UnreadableException missing(List<Line> lines, LayerQuery query) {
        List<String> columns = lines.stream()
                .limit(LATEST)
                .map(Line::texts)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        if (columns.isEmpty()) {
            return new UnreadableException("the table is empty. Export it again.");
        }
        String listed = " Its columns seem to be: "
                + Words.some(columns.stream().map(Words::quote).toList(), 30) + ".";
        if (query.x() != null) {
            return new UnreadableException("no header line names '" + query.x() + "' (--x)"
                    + (query.y() == null ? "." : " and '" + query.y() + "' (--y).") + listed);
        }
        return new UnreadableException("no header line names its coordinates, as lon and lat, x and y, or WKT do. "
                + (query.role().hasColumnFlags() ? "Name them with --x and --y." : "Rename them.") + listed);
    }
}
