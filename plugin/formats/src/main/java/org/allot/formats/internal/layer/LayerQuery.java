package org.allot.formats.internal.layer;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.allot.formats.internal.file.InputFile;
import org.allot.process.option.Shape;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a layer, for files that do not say it themselves.
 *
 * @param layer the name of a layer or sheet
 * @param x a table's column of eastings, or of WKT
 * @param crsGiven whether an option states the CRS
 * @param numberFields fields that will be used as numbers
 */
public record LayerQuery(
        Role role,
        @Nullable String layer,
        @Nullable String x,
        @Nullable String y,
        @Nullable Charset encoding,
        boolean crsGiven,
        List<String> numberFields) {

    /**
     * What a layer is for.
     *
     * @param shapes the usual geometry; none for a plain table
     * @param flag the option that chooses among a file's layers, if there is one
     * @param hasColumnFlags whether --x and --y are about this layer
     * @param mayBeUnplaced whether a table without coordinates is passed on, as the job may place it by its grid IDs
     */
    public record Role(Set<Shape> shapes, @Nullable String flag, boolean hasColumnFlags, boolean mayBeUnplaced) {}

    /** A layer about which the user said nothing. */
    public static LayerQuery of(Role role) {
        return new LayerQuery(role, null, null, null, null, false, List.of());
    }

    /** Whether only the attributes matter, so that no coordinates are needed. */
    public boolean isPlainTable() {
        return role.shapes.isEmpty();
    }

    public boolean needsNumbersIn(String column) {
        return numberFields.stream().anyMatch(field -> field.strip().equalsIgnoreCase(column));
    }

    /** Whether a layer of this geometry type, such as MULTIPOINT, is the usual kind for the role. */
    public boolean suits(String geometryType) {
        if (isPlainTable()) {
            return geometryType.isEmpty();
        }
        boolean points = geometryType.contains("POINT");
        boolean polygons = geometryType.contains("POLYGON") || geometryType.contains("SURFACE");
        boolean lines = geometryType.contains("LINE") || geometryType.contains("CURVE");
        return (points && role.shapes.contains(Shape.POINTS))
                || (lines && !polygons && role.shapes.contains(Shape.LINES))
                || (polygons && role.shapes.contains(Shape.POLYGONS))
                || geometryType.equals("GEOMETRY");
    }

    /** The layer that was asked for, else the only one, else the only one that suits the role. */
    public String choose(InputFile file, List<String> names, Predicate<String> suits) {
        String all = String.join(", ", names);
        if (layer != null) {
            return names.contains(layer)
                    ? layer
                    : names.stream()
                            .filter(layer::equalsIgnoreCase)
                            .findFirst()
                            .orElseThrow(() -> file.problem(
                                    "it has no layer '" + layer + "'. Give " + role.flag + " one of: " + all + "."));
        }
        if (names.size() == 1) {
            return names.get(0);
        }
        List<String> suited = names.stream().filter(suits).toList();
        if (suited.size() != 1) {
            throw file.problem("it has several layers. "
                    + (role.flag == null ? "Save one in a file of its own" : "Choose one with " + role.flag) + ": "
                    + all + ".");
        }
        file.warn("read '" + suited.get(0) + "', the only suitable one of its layers (" + all + ")."
                + (role.flag == null ? "" : " " + role.flag + " chooses another."));
        return suited.get(0);
    }

    /** For layers that have geometries. */
    public void refuseColumns(InputFile file, String format) {
        if (x != null || y != null) {
            throw file.problem(
                    "--x and --y are for tables, and a " + format + " has its own geometry. Leave them out.");
        }
    }

    /** For formats that hold one layer: refuses the name of another. */
    public void requireOnly(InputFile file, String name) {
        choose(file, List.of(name), only -> true);
    }
}
