package org.allot.process.internal.census;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.InvalidInputException;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Row;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Finds the attributes that hold the IDs of grid cells. Every scheme here names a cell's lower left corner. */
final class CellIds {
    private static final String SIZE = "(?<size>[1-9]\\d{0,5})(?<unit>k?m)";

    /** INSPIRE's, in metres: CRS3035RES1000mN2684000E4334000. Eurostat may put a country in front. */
    private static final Pattern INSPIRE =
            pattern("([a-z]{2}_)?CRS(?<crs>\\d{4,5})RES" + SIZE + "N(?<n>-?\\d{1,8})E(?<e>-?\\d{1,8})");

    /** GEOSTAT's 1kmN2684E4334, and the EEA's 1kmE4334N2684. */
    private static final List<Pattern> SHORT =
            List.of(pattern(SIZE + "N(?<n>\\d{1,8})E(?<e>\\d{1,8})"), pattern(SIZE + "E(?<e>\\d{1,8})N(?<n>\\d{1,8})"));

    private static final Pattern DANISH = pattern(SIZE + "_(?<n>6\\d{1,6})_(?<e>\\d{1,6})");

    /** In hectometres; the size is in the attribute's name. */
    private static final Pattern DUTCH = pattern("E(?<e>\\d{3,4})N(?<n>\\d{4})");

    private static final Pattern DUTCH_NAME = pattern("c(?:rs)?28992r(?:es)?([1-9]\\d{2,3})m?");

    /** Two times four digits of hectometres, in the older of the two Swiss CRSs. */
    private static final Pattern SWISS = pattern("(?<e>\\d{4})(?<n>\\d{4})");

    /** Seven digits each of metres, with 2,000 km added to the easting; the size is in the attribute's name. */
    private static final Pattern NORWEGIAN = pattern("(?<e>[123]\\d{6})(?<n>[67]\\d{6})");

    private static final Pattern NORWEGIAN_NAME = pattern("(?:ssbid|rute)_?0*" + SIZE);

    private static final double POLE = 1e7;
    private static final int SAMPLE = 100;

    private final InputLayer layer;
    private final String attribute;
    private final List<NamedCells> found = new ArrayList<>();

    private CellIds(InputLayer layer, String attribute) {
        this.layer = layer;
        this.attribute = attribute;
    }

    /** The finest first: a table may also name the larger cell that each lies in. */
    static List<NamedCells> in(InputLayer layer) {
        return layer.names().stream()
                .flatMap(attribute -> new CellIds(layer, attribute).read().stream())
                .sorted(Comparator.comparingDouble(NamedCells::meanSize))
                .toList();
    }

    private List<NamedCells> read() {
        String source = Words.quote(attribute);
        Set<String> codes = new LinkedHashSet<>();
        squares(INSPIRE, id -> {
                    codes.add(id.group("crs"));
                    return square(id, 1, size(id), 0, 0);
                })
                .ifPresent(squares -> found.add(new NamedCells(source, squares, statedCrs(List.copyOf(codes)), true)));
        for (Pattern scheme : SHORT) {
            squares(scheme, CellIds::shortened)
                    .ifPresent(squares -> found.add(NamedCells.likelyEuropean(source, squares)));
        }
        national(DANISH, 25832, CellIds::shortened);
        Matcher dutch = DUTCH_NAME.matcher(attribute.strip());
        if (dutch.matches()) {
            national(DUTCH, 28992, id -> square(id, 100, Double.parseDouble(dutch.group(1)), 0, 0));
        }
        Matcher norwegian = NORWEGIAN_NAME.matcher(attribute.strip());
        if (norwegian.matches()) {
            national(NORWEGIAN, 25833, id -> square(id, 1, size(norwegian), -2e6, 0));
        }
        if (attribute.strip().equalsIgnoreCase("RELI")) {
            national(SWISS, 2056, id -> square(id, 100, 100, 2e6, 1e6));
            national(SWISS, 21781, id -> square(id, 100, 100, 0, 0));
        }
        return found;
    }

    private void national(Pattern scheme, int epsg, Function<Matcher, Envelope> cell) {
        squares(scheme, cell)
                .ifPresent(squares -> found.add(new NamedCells(Words.quote(attribute), squares, epsg, true)));
    }

    /** Each row's cell, if most rows follow the scheme. */
    private Optional<List<@Nullable Envelope>> squares(Pattern scheme, Function<Matcher, Envelope> cell) {
        List<Row> sample = layer.sample(SAMPLE);
        if (2 * sample.stream().filter(row -> id(scheme, row).matches()).count() < sample.size()) {
            return Optional.empty();
        }
        List<@Nullable Envelope> squares = new ArrayList<>();
        for (Row row : layer.rows()) {
            Matcher id = id(scheme, row);
            squares.add(id.matches() ? cell.apply(id) : null);
        }
        return Optional.of(squares);
    }

    private int statedCrs(List<String> codes) {
        if (codes.size() > 1 && layer.rows().stream().allMatch(row -> row.geometry() == null)) {
            throw new InvalidInputException("The grid IDs in " + Words.quote(attribute) + " are in different CRSs: "
                    + Words.some(codes) + ". Keep the rows of one.");
        }
        return Integer.parseInt(codes.get(0));
    }

    private Matcher id(Pattern scheme, Row row) {
        Object value = row.value(attribute);
        String text = value instanceof Double number && number == Math.rint(number)
                ? Long.toString(number.longValue())
                : String.valueOf(value);
        return scheme.matcher(text.strip());
    }

    /** The coordinates leave out as many zeros as the size ends in. Some files write them all the same. */
    private static Envelope shortened(Matcher id) {
        double size = size(id);
        double unit = 1;
        while (size % (10 * unit) == 0) {
            unit *= 10;
        }
        return square(id, Double.parseDouble(id.group("n")) * unit > POLE ? 1 : unit, size, 0, 0);
    }

    private static Envelope square(Matcher id, double unit, double size, double east, double north) {
        return NamedCells.square(
                east + unit * Double.parseDouble(id.group("e")),
                north + unit * Double.parseDouble(id.group("n")),
                size);
    }

    private static double size(Matcher id) {
        return Double.parseDouble(id.group("size")) * (id.group("unit").length() == 2 ? 1000 : 1);
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
