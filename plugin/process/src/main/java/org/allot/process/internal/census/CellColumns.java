package org.allot.process.internal.census;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Row;
import org.allot.process.text.NumberColumn;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Two attributes whose names say that they hold the corners or the centres of cells, as X_LLC and x_mp_1km do.
 *
 * @param size in metres, if the names give it; else NaN
 * @param points one for each row; null where it has none
 */
record CellColumns(String source, boolean corners, double size, boolean swiss, List<@Nullable Coordinate> points) {
    private static final String CORNER = "llc?|llcorner|lowerleft|sw|corner|min";
    private static final String CENTRE = "mp|mittelpunkt|cent(?:re|er)";
    private static final String SIZE = "(?:(?<size>[1-9]\\d{0,5})(?<unit>k?m))?";
    private static final Pattern EASTING = Pattern.compile("(?:x(?:" + CORNER + ")|(?:" + CORNER
            + ")x|ekoord|(?<centre>x(?:" + CENTRE + ")|(?:" + CENTRE + ")x))" + SIZE);

    static List<CellColumns> in(InputLayer layer) {
        List<CellColumns> found = new ArrayList<>();
        for (String x : layer.names()) {
            Matcher name = EASTING.matcher(bare(x));
            if (name.matches()) {
                String northing = bare(x).replace('x', 'y').replace("ekoord", "nkoord");
                layer.names().stream()
                        .filter(y -> bare(y).equals(northing))
                        .findFirst()
                        .ifPresent(y -> found.add(read(layer, x, y, name)));
            }
        }
        // The finest first, and those of unknown size last.
        found.sort(Comparator.comparingDouble(CellColumns::size));
        return found;
    }

    /** The cells, if the names give their size or the points lie on a lattice. */
    Optional<NamedCells> cells() {
        Optional<Lattice> lattice =
                Double.isNaN(size) ? Lattice.through(present(), 1, false) : Optional.of(new Lattice(0, 0, size, size));
        return lattice.map(steps -> {
            List<@Nullable Envelope> squares = new ArrayList<>();
            double back = corners ? 0 : steps.dx() / 2;
            for (Coordinate point : points) {
                squares.add(point == null ? null : NamedCells.square(point.x - back, point.y - back, steps.dx()));
            }
            return swiss ? new NamedCells(source, squares, 2056, false) : NamedCells.likelyEuropean(source, squares);
        });
    }

    /** Whether the size that {@link #cells} finds rests on few neighbours, and so may be a multiple of the true one. */
    boolean isSizeInDoubt(Lattice lattice) {
        return Double.isNaN(size) && !lattice.isFilledBy(present());
    }

    private List<Coordinate> present() {
        return points.stream().filter(Objects::nonNull).toList();
    }

    private static CellColumns read(InputLayer layer, String x, String y, Matcher name) {
        NumberColumn numbers = NumberColumn.ofCoordinates(List.of());
        List<@Nullable Coordinate> points = new ArrayList<>();
        for (Row row : layer.rows()) {
            Coordinate point = new Coordinate(number(numbers, row.value(x)), number(numbers, row.value(y)));
            points.add(point.isValid() ? point : null);
        }
        double size = name.group("size") == null || points.stream().allMatch(Objects::isNull)
                ? Double.NaN
                : Double.parseDouble(name.group("size")) * (name.group("unit").equals("km") ? 1000 : 1);
        return new CellColumns(
                Words.quote(x) + " and " + Words.quote(y),
                name.group("centre") == null,
                size,
                bare(x).startsWith("ekoord"),
                points);
    }

    private static double number(NumberColumn numbers, @Nullable Object value) {
        try {
            return numbers.parse(value).orElse(Double.NaN);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
