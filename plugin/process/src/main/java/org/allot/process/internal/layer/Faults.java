package org.allot.process.internal.layer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.allot.InvalidInputException;
import org.allot.process.internal.run.Run;
import org.allot.process.option.SiteOption;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The rows of a layer that cannot be used, gathered so that one message names them all. */
public final class Faults {
    /** What lies this far from everything else is a mistake, and not a remote place. */
    public static final double ABROAD_METRES = 1e6;

    private final String layer;
    private final Map<String, List<String>> rowsByFault = new LinkedHashMap<>();

    public Faults(String layer) {
        this.layer = layer;
    }

    /** The fault completes "2 rows with ...". */
    public void add(String fault, String row) {
        rowsByFault.computeIfAbsent(fault, key -> new ArrayList<>()).add(row);
    }

    /** The fault of a longitude and latitude, such as a placeholder of 99.999999; null if they have none. */
    public static @Nullable String ofDegrees(Coordinate degrees) {
        if (Math.abs(degrees.y) > 90) {
            return "a latitude beyond 90 degrees";
        }
        return Math.abs(degrees.x) > 360 ? "a longitude beyond 360 degrees" : null;
    }

    /** A row with its coordinates in full, so that a placeholder can be searched for. */
    public static String at(String row, Coordinate point) {
        return row + " at (" + inFull(point.x) + ", " + inFull(point.y) + ")";
    }

    private static String inFull(double number) {
        return Double.toString(number).replaceFirst("\\.0$", "");
    }

    /** Refuses the layer, or warns if the user has asked to skip such rows. */
    public void settle(String otherRemedy, Run run) {
        settle(otherRemedy, "", run);
    }

    /** The same, with a sentence and a space on what the rows hold. */
    public void settle(String otherRemedy, String loss, Run run) {
        if (rowsByFault.isEmpty()) {
            return;
        }
        String found = "The " + layer + " layer has "
                + rowsByFault.entrySet().stream()
                        .map(entry -> Words.count(entry.getValue().size(), "row") + " with " + entry.getKey() + ": "
                                + Words.some(entry.getValue()))
                        .collect(Collectors.joining("; and "))
                + ". " + loss;
        if (!run.options().isOn(SiteOption.SKIP_INVALID)) {
            throw new InvalidInputException(found + "Mend the data, " + otherRemedy + "or leave such rows out with "
                    + run.options().name(SiteOption.SKIP_INVALID) + ".");
        }
        run.warn(found + "Such rows were skipped.");
    }
}
