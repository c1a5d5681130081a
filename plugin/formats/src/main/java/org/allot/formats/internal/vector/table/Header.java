package org.allot.formats.internal.vector.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.process.option.Shape;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A table's header: the first line that names coordinates. Lines above it are titles.
 *
 * @param index its place among the lines
 * @param candidates the ways in which it gives a location, best first
 */
record Header(int index, Line line, List<Location> candidates) {
    /** How many lines are searched. */
    static final int LATEST = 100;

    private static final String UNIT = "(m|ft|deg|dd|dec|decimal|degrees|wgs|wgs84|etrs89|utm\\d*|(epsg)?\\d{4,5})?";
    private static final String OF =
            "(point|coord|coordinate|coordenada|coordonnee|koord|koordinate|centroid|geo|gps|utm|site|decimal|wgs84)?";
    private static final String AS = "(coord|coords|coordinate|coordinaat|koord|koordinate|koordinaatti|wert)?";

    private static final Pattern WKT = Pattern.compile("wkt(geom|geometry)?|(the)?geom(etry|etrie)?(wkt)?|shape");
    private static final Pattern LONGITUDE =
            name("lon|long|lng|longitude|longitud|longitudine|la(e)?ngengrad|la(e)?nge");
    private static final Pattern LATITUDE = name("lat|latitude|latitud|latitudine|breitengrad|breite");
    private static final Pattern X = name("x|east|easting|eastings|ost|ostwert|rechtswert");
    private static final Pattern Y = name("y|north|northing|northings|nord|nordwert|hochwert");

    /** The columns that hold a location. For WKT there is only {@code x}, and {@code y} is -1. */
    record Location(int x, int y, boolean degrees) {
        static final Location NONE = new Location(-1, -1, false);

        boolean isWkt() {
            return x >= 0 && y < 0;
        }

        /** ArcGIS exports a column "Shape" that holds just the word "Point". */
        boolean isFilledIn(Line row) {
            return isWkt() ? row.text(x).contains("(") : row.cell(x) != null;
        }
    }

    private static Pattern name(String words) {
        return Pattern.compile(OF + "(" + words + ")" + AS + UNIT);
    }

    boolean namesLocation() {
        return !candidates.contains(Location.NONE);
    }

    static @Nullable Header find(List<Line> lines, LayerQuery query) {
        for (int i = 0; i < Math.min(LATEST, lines.size()) && !query.isPlainTable(); i++) {
            List<Location> candidates = candidates(lines.get(i), query);
            if (!candidates.isEmpty()) {
                return new Header(i, lines.get(i), candidates);
            }
        }
        return query.role().mayBeUnplaced() ? withoutLocation(lines) : null;
    }

    /** The first line that is more than half filled: titles are shorter. */
    private static @Nullable Header withoutLocation(List<Line> lines) {
        int widest = lines.stream()
                .limit(LATEST)
                .mapToInt(line -> line.texts().size())
                .max()
                .orElse(0);
        for (int i = 0; i < lines.size(); i++) {
            if (2 * lines.get(i).texts().size() > widest) {
                return new Header(i, lines.get(i), List.of(Location.NONE));
            }
        }
        return null;
    }

    private static List<Location> candidates(Line line, LayerQuery query) {
        String x = query.x();
        String y = query.y();
        List<Location> found = new ArrayList<>();
        if (x != null && y != null) {
            pairs(found, named(line, x), named(line, y), false);
        } else if (x != null) {
            pairs(found, named(line, x), List.of(-1), false);
        } else {
            pairs(found, matching(line, WKT), List.of(-1), false);
            pairs(found, matching(line, X), matching(line, Y), false);
            // Degrees need no option to be understood, but an option that gives a CRS is meant for the others.
            List<Location> degrees = new ArrayList<>();
            pairs(degrees, matching(line, LONGITUDE), matching(line, LATITUDE), true);
            found.addAll(query.crsGiven() || !query.role().shapes().contains(Shape.POINTS) ? found.size() : 0, degrees);
        }
        return found;
    }

    private static void pairs(List<Location> found, List<Integer> xs, List<Integer> ys, boolean degrees) {
        for (int i = 0; i < Math.max(xs.size(), ys.size()) && !xs.isEmpty() && !ys.isEmpty(); i++) {
            found.add(new Location(xs.get(Math.min(i, xs.size() - 1)), ys.get(Math.min(i, ys.size() - 1)), degrees));
        }
    }

    private static List<Integer> named(Line line, String name) {
        List<Integer> exact = columns(line, name::equals);
        return exact.isEmpty() ? columns(line, name.strip()::equalsIgnoreCase) : exact;
    }

    private static List<Integer> matching(Line line, Pattern name) {
        return columns(
                line,
                text -> text.length() < 50
                        && name.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)
                                        .toLowerCase(Locale.ROOT)
                                        .replaceAll("[\\p{M}\\p{Punct}\\s\u00B0]", ""))
                                .matches());
    }

    private static List<Integer> columns(Line line, Predicate<String> test) {
        return IntStream.range(0, line.cells().size())
                .filter(i -> test.test(line.text(i)))
                .boxed()
                .toList();
    }

    /** The best location that is filled in. Others of its own kind must agree with it; the rest get a warning. */
    Location choose(List<Line> rows, InputFile file, LayerQuery query) throws UnreadableException {
        List<Location> filled = candidates.stream()
                .filter(location -> rows.stream().anyMatch(location::isFilledIn))
                .toList();
        Location best = (filled.isEmpty() ? candidates : filled).get(0);
        List<Location> rivals = filled.stream()
                .filter(other -> rows.stream().anyMatch(row -> !text(row, other).equals(text(row, best))))
                .toList();
        if (rivals.isEmpty()) {
            return best;
        }
        String others = rivals.stream().map(other -> text(line, other)).collect(Collectors.joining("; "));
        if (rivals.stream().anyMatch(other -> other.degrees == best.degrees && other.isWkt() == best.isWkt())) {
            throw new UnreadableException("its coordinates could be in " + text(line, best) + " or in " + others + ". "
                    + (query.role().hasColumnFlags() && query.x() == null
                            ? "Choose with --x and --y."
                            : "Rename those you do not mean."));
        }
        file.warn("took the locations from " + text(line, best) + ", not from " + others + "."
                + (query.role().hasColumnFlags() ? " --x and --y choose others." : ""));
        return best;
    }

    private static String text(Line line, Location location) {
        return line.text(location.x) + (location.isWkt() ? "" : " and " + line.text(location.y));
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
