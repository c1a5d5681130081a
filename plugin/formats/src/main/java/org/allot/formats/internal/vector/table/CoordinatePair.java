package org.allot.formats.internal.vector.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.process.text.Words;
import org.locationtech.jts.geom.Coordinate;

/** Two coordinates in one cell, in the order in which they are written. */
record CoordinatePair(Angle first, Angle second) {
    private static final String POINTED = "([+-]?\\d++(?:\\.\\d++)?+)";
    private static final String COMMAED = "([+-]?\\d++,\\d++)";

    /** Survey apps add a height and an accuracy. */
    private static final List<Pattern> NUMBERS = List.of(
            Pattern.compile(COMMAED + "(?: ?[;/|] ?|,? )" + COMMAED),
            Pattern.compile(POINTED + " ?[,;/|] ?" + POINTED + "(?: ?[,;] ?" + POINTED + ")?"),
            Pattern.compile(POINTED + " " + POINTED + "(?: " + POINTED + "){0,2}"));

    /** Where two angles may meet: by the letter after or before each, or at a separator. */
    private static final List<Pattern> ANGLES = List.of(
            Pattern.compile("(?i)([\\d+-].*[NSEWOL])[ ,;/|]*+([\\d+-].*[NSEWOL])"),
            Pattern.compile("(?i)([NSEWOL].*?)[ ,;/|]*+([NSEWOL].*)"),
            Pattern.compile("(.+?)(?:[;/|]|, |(?<!\\d),)(.+)"),
            Pattern.compile("(.+?[\\u00b0\\u00ba].*?) ([+-]?\\d++(?:[.,]\\d++)?+[\\u00b0\\u00ba].*)"));

    /** A geo URI, a web map's @, or brackets, before which may stand an address or R's c. */
    private static final Pattern WRAPPING = Pattern.compile("^(?:geo:|@|\\[ ?|[^(]*+\\( ?(?=[^(]*\\)$))| ?[)\\]]$");

    private static final int LONGEST = 200;

    /** @throws NumberFormatException with a clause that says what is wrong */
    static CoordinatePair parse(String cell, char meaningOfO) {
        String text = cell.length() > LONGEST
                ? ""
                : WRAPPING.matcher(cell.replaceAll("[\\s\\u00a0]+", " ").replace('\u2212', '-'))
                        .replaceAll("");
        for (Pattern pattern : NUMBERS) {
            Matcher numbers = pattern.matcher(text);
            if (numbers.matches()) {
                return new CoordinatePair(number(numbers.group(1)), number(numbers.group(2)));
            }
        }
        for (Pattern pattern : ANGLES) {
            Matcher angles = pattern.matcher(text);
            if (angles.matches()
                    && Stream.of(1, 2).allMatch(i -> angles.group(i).matches(".*\\d.*"))) {
                return new CoordinatePair(
                        Angle.parse(angles.group(1), meaningOfO), Angle.parse(angles.group(2), meaningOfO));
            }
        }
        throw new NumberFormatException(Words.quote(cell) + " is not a pair of coordinates");
    }

    private static Angle number(String text) {
        return new Angle(Double.parseDouble(text.replace(',', '.')), ' ');
    }

    /** Whether a cell can hardly be anything else, unlike "53,5" or "12/14". */
    static boolean isEvident(String cell) {
        try {
            CoordinatePair pair = parse(cell, 'E');
            return Stream.of(pair.first, pair.second)
                    .allMatch(angle -> angle.degrees() % 1 != 0 || angle.letter() != ' ');
        } catch (NumberFormatException e) {
            return false;
        }
    }

    boolean fitsDegrees() {
        return Math.abs(first.degrees()) <= 360 && Math.abs(second.degrees()) <= 360;
    }

    boolean hasLetters() {
        return first.letter() != ' ' || second.letter() != ' ';
    }

    Coordinate position(boolean latitudeFirst) {
        return latitudeFirst ? Angle.position(second, first) : Angle.position(first, second);
    }
}
