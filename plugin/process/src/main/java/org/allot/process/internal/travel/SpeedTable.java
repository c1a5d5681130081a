package org.allot.process.internal.travel;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.allot.InvalidInputException;
import org.allot.process.internal.layer.Amount;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Run;
import org.allot.process.option.TravelOption;
import org.allot.process.text.NumberColumn;
import org.allot.process.text.Words;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** AccessMod's travel scenario: for each class a label, a speed in km/h and a mode. */
final class SpeedTable {
    private static final String WALKING = "walking";
    private static final Set<String> MODES = Set.of(WALKING, "bicycling", "motorized", "motorised");

    private final String name;
    private final InputLayer layer;
    /** By class: a Double, or else text in lower case. */
    private final Map<Object, Speed> byClass = new HashMap<>();
    /** Labels that stand for different speeds are left out. */
    private final Map<Object, @Nullable Speed> byLabel = new HashMap<>();

    /** @param pace minutes per metre; NaN if the class cannot be crossed */
    record Speed(double pace, boolean onFoot) {}

    SpeedTable(SimpleFeatureCollection features, Run run) {
        name = "table of speeds (" + run.options().name(TravelOption.SPEEDS) + ")";
        layer = InputLayer.read("speeds", features, count -> {}, run);
        String classes = required("class");
        String speeds = required("speed");
        String labels = column("label");
        // Without heights the mode changes nothing.
        String modes = run.options().has(TravelOption.ELEVATION) ? required("mode") : null;
        NumberColumn classNumbers = layer.numbers(classes);
        NumberColumn speedNumbers = layer.numbers(speeds);
        for (Row row : layer.rows()) {
            Object key = key(row.value(classes), classNumbers);
            Amount speed = Amount.read(row, speeds, speedNumbers);
            if (key == null && speed.isMissing() && speed.fault() == null) {
                continue;
            }
            if (key == null) {
                throw refuse(row, "no class. Give it one, or remove the row");
            }
            if (!(speed.value() >= 0 && Double.isFinite(speed.value()))) {
                throw refuse(
                        row,
                        (speed.isMissing() && speed.fault() == null
                                        ? "no speed"
                                        : "the speed " + Words.quote(Objects.toString(row.value(speeds))))
                                + ". Give a number of km/h, or 0 if the class cannot be crossed");
            }
            Speed found =
                    new Speed(Paces.ofSpeed(speed.value()), modes != null && speed.value() > 0 && isOnFoot(row, modes));
            Speed earlier = byClass.put(key, found);
            if (earlier != null && !earlier.equals(found)) {
                throw refuse(row, "the class " + show(key) + " again, with another speed or mode. Keep one of the two");
            }
            Object label = labels == null ? null : key(row.value(labels), classNumbers);
            if (label != null) {
                byLabel.put(label, !byLabel.containsKey(label) || found.equals(byLabel.get(label)) ? found : null);
            }
        }
        if (modes != null && byClass.values().stream().noneMatch(Speed::onFoot)) {
            run.warn("No class in the " + name + " has the mode WALKING, so "
                    + run.options().name(TravelOption.ELEVATION) + " changes nothing.");
        }
    }

    String name() {
        return name;
    }

    @Nullable
    Speed ofClass(Object key) {
        return byClass.get(key);
    }

    @Nullable
    Speed ofLabel(Object key) {
        return byLabel.get(key);
    }

    /** A class as it is looked up, so that 7, 7.0 and "007" are one; null if the cell is blank. */
    static @Nullable Object key(@Nullable Object cell, NumberColumn numbers) {
        try {
            return numbers.parse(cell).stream()
                    .mapToObj(number -> number + 0.0)
                    .findAny()
                    .orElse(null);
        } catch (NumberFormatException e) {
            return word(cell);
        }
    }

    static String show(Object key) {
        return key instanceof Double number && number == number.longValue()
                ? Long.toString(number.longValue())
                : key instanceof Double ? key.toString() : Words.quote(key);
    }

    private boolean isOnFoot(Row row, String modes) {
        String mode = word(row.value(modes));
        if (!MODES.contains(mode)) {
            throw refuse(
                    row,
                    (mode.isEmpty() ? "no mode" : "the mode " + Words.quote(mode))
                            + ". Give WALKING, BICYCLING or MOTORIZED");
        }
        return mode.equals(WALKING);
    }

    private String required(String wanted) {
        String found = column(wanted);
        if (found == null) {
            throw new InvalidInputException(
                    "The " + name + " has no column " + Words.quote(wanted) + ". It needs class and"
                            + " speed, and with heights also mode, but has " + Words.some(columns(), 12) + ".");
        }
        return found;
    }

    /** A heading may add a remark, as in "Speed (km/h)". Any other unit would be misread. */
    private @Nullable String column(String wanted) {
        return columns().stream()
                .filter(column -> word(column).matches(wanted + "([ _]*[(\\[]?km[/_p]?h[)\\]]?)?"))
                .findFirst()
                .orElse(null);
    }

    private List<String> columns() {
        return layer.attributes().stream()
                .map(AttributeDescriptor::getLocalName)
                .toList();
    }

    private InvalidInputException refuse(Row row, String fault) {
        return new InvalidInputException("In the " + name + ", " + row.label() + " has " + fault + ".");
    }

    private static String word(@Nullable Object cell) {
        return Objects.toString(cell, "").replace('\u00a0', ' ').strip().toLowerCase(Locale.ROOT);
    }
}
