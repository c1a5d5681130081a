package org.allot.formats.internal.vector.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.process.option.Shape;

/** Finds the columns of a location by what a line calls them. */
final class ColumnNames {
    private static final String UNIT = "(m|ft|d|deg|dd|dec|decimal|degrees|wgs|wgs84|etrs89|utm\\d*|(epsg)?\\d{4,5})?";
    private static final String OF =
            "(point|coord|coordinate|coordenada|coordonnee|koord|koordinate|centroid|geo|gps|utm|site|decimal|wgs84)?";
    private static final String AS = "(coord|coords|coordinate|coordinaat|koord|koordinate|koordinaatti|wert)?";

    /** Longer words first. The last are Russian and Chinese. */
    static final Pattern LONGITUDE = Pattern.compile("longitudine|longitude|longitud|long|lon|lng|lae?ngengrad|lae?nge"
            + "|lengtegraad|boylam|\u0434\u043e\u043b\u0433\u043e\u0442\u0430|[\u7ecf\u7d93\u7d4c]\u5ea6");

    static final Pattern LATITUDE = Pattern.compile("latitudine|latt?itude|latitud|lat|breitengrad|breite"
            + "|breedtegraad|enlem|\u0448\u0438\u0440\u043e\u0442\u0430|[\u7eac\u7def]\u5ea6");

    private static final String X = "x|eastings?|east|ostwert|ost|rechtswert";
    private static final String Y = "y|northings?|north|nordwert|nord|hochwert";
    private static final Pattern WKT = Pattern.compile("wkt(geom|geometry)?|(the)?geom(etry|etrie)?(wkt)?|shape");
    private static final Pattern LONGITUDE_NAME = name(LONGITUDE.pattern());
    private static final Pattern LATITUDE_NAME = name(LATITUDE.pattern());
    private static final Pattern X_NAME = name(X);
    private static final Pattern Y_NAME = name(Y);

    /** Within a longer name, x must be a word of its own. */
    private static final Pattern X_WORD = Pattern.compile("\\b(x|eastings?)\\b");

    private static final Pattern Y_WORD = Pattern.compile("\\b(y|northings?)\\b");

    /** What is left of names that are about a coordinate without being one, or are a census grid's, which the job reads. */
    private static final Pattern NOT_A_POSITION = Pattern.compile(".*\\*(" + AngleColumn.LESSER_PARTS
            + "|mp.*|llc)|(.*\\*)?(min|max|err|error|accuracy|precision|std|offset|delta)\\*?");

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern BREAKS = Pattern.compile("[\\p{Punct}\\s\u00A0\u00B0]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final int LONGEST = 200;

    private final Line line;

    ColumnNames(Line line) {
        this.line = line;
    }

    private static Pattern name(String words) {
        return Pattern.compile(OF + "(" + words + ")" + AS + UNIT);
    }

    /** In lower case, without accents, punctuation and spaces. */
    static String plain(String name) {
        return words(name).replace(" ", "");
    }

    private static String words(String name) {
        return name.length() > LONGEST
                ? ""
                : BREAKS.matcher(ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD))
                                .replaceAll(""))
                        .replaceAll(" ")
                        .toLowerCase(Locale.ROOT);
    }

    /** The ways in which the line gives a location, best first. */
    List<LocationColumns> locations(LayerQuery query) {
        String x = query.x();
        String y = query.y();
        if (x != null) {
            return pairs(named(x), y == null ? List.of(-1) : named(y), false);
        }
        List<String> names = each(ColumnNames::plain);
        List<LocationColumns> others = pairs(matching(names, WKT), List.of(-1), false);
        others.addAll(pairs(matching(names, X_NAME), matching(names, Y_NAME), false));
        List<LocationColumns> degrees = pairs(matching(names, LONGITUDE_NAME), matching(names, LATITUDE_NAME), true);
        if (degrees.size() > 1) {
            // Beside LatD, LatM holds minutes and not metres.
            degrees.removeIf(pair -> names.get(pair.x()).endsWith("m"));
        }
        if (degrees.isEmpty() && others.stream().allMatch(LocationColumns::isSingle)) {
            List<LocationColumns> alike = alike(names, LONGITUDE, LATITUDE, true);
            others.addAll(alike);
            others.addAll(alike.isEmpty() ? alike(each(ColumnNames::words), X_WORD, Y_WORD, false) : List.of());
        }
        // Degrees need no option to be understood, but an option that gives a CRS is meant for the others.
        others.addAll(query.crsGiven() || !query.role().shapes().contains(Shape.POINTS) ? others.size() : 0, degrees);
        return others;
    }

    /** Pairs of names that differ only in the axis, such as INTPTLAT and INTPTLONG. */
    private static List<LocationColumns> alike(List<String> names, Pattern xWord, Pattern yWord, boolean degrees) {
        Map<String, Integer> ys = new HashMap<>();
        for (int y = 0; y < names.size(); y++) {
            for (String frame : frames(names.get(y), yWord)) {
                ys.putIfAbsent(frame, y);
            }
        }
        List<LocationColumns> found = new ArrayList<>();
        for (int x = 0; x < names.size(); x++) {
            for (String frame : frames(names.get(x), xWord)) {
                Integer y = ys.get(frame);
                if (y != null && !NOT_A_POSITION.matcher(frame).matches()) {
                    found.add(new LocationColumns(x, y, degrees));
                }
            }
        }
        return found;
    }

    /** The name with a star for the word, once for each place where it occurs. */
    private static List<String> frames(String name, Pattern word) {
        return word.matcher(name)
                .results()
                .map(at -> (name.substring(0, at.start()) + "*" + name.substring(at.end())).replace(" ", ""))
                .toList();
    }

    private static List<LocationColumns> pairs(List<Integer> xs, List<Integer> ys, boolean degrees) {
        List<LocationColumns> found = new ArrayList<>();
        for (int i = 0; i < Math.max(xs.size(), ys.size()) && !xs.isEmpty() && !ys.isEmpty(); i++) {
            found.add(new LocationColumns(
                    xs.get(Math.min(i, xs.size() - 1)), ys.get(Math.min(i, ys.size() - 1)), degrees));
        }
        return found;
    }

    private List<Integer> named(String name) {
        List<String> names = each(text -> text);
        List<Integer> exact = where(names, name::equals);
        return exact.isEmpty() ? where(names, name.strip()::equalsIgnoreCase) : exact;
    }

    /** The first column whose plain name fits, or -1. */
    int find(Pattern name) {
        return matching(each(ColumnNames::plain), name).stream().findFirst().orElse(-1);
    }

    private List<String> each(UnaryOperator<String> form) {
        return IntStream.range(0, line.width()).mapToObj(line::text).map(form).toList();
    }

    private static List<Integer> matching(List<String> names, Pattern name) {
        return where(names, name.asMatchPredicate());
    }

    private static List<Integer> where(List<String> names, Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(i -> test.test(names.get(i)))
                .boxed()
                .toList();
    }
}
