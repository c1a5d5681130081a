package org.allot.process.internal.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.allot.InvalidInputException;
import org.allot.process.internal.run.Run;
import org.allot.process.option.Declaration;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.text.NumberColumn;
import org.allot.process.text.Words;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The rows of a feature collection, read once, because a collection may be a query that runs anew each time. */
public final class InputLayer {
    private static final int ATTRIBUTES_LISTED = 30;
    private static final int ROWS_BETWEEN_POLLS = 4096;

    private final String name;
    private final SimpleFeatureType type;
    private final List<Row> rows;

    private InputLayer(String name, SimpleFeatureType type, List<Row> rows) {
        this.name = name;
        this.type = type;
        this.rows = rows;
    }

    /**
     * Reads a layer that must not be empty.
     *
     * @param name such as "sites"
     * @param limit hears the growing count, and throws to stop
     */
    public static InputLayer read(String name, SimpleFeatureCollection features, LongConsumer limit, Run run) {
        List<Row> rows = new ArrayList<>();
        try (SimpleFeatureIterator iterator = features.features()) {
            while (iterator.hasNext()) {
                rows.add(new Row(rows.size() + 1, iterator.next()));
                if (rows.size() % ROWS_BETWEEN_POLLS == 0) {
                    limit.accept(rows.size());
                    run.stopIfCancelled();
                }
            }
        }
        limit.accept(rows.size());
        if (rows.isEmpty()) {
            throw new InvalidInputException(
                    "There are no " + (name.endsWith("s") ? name : name + " features") + ": the " + name
                            + " layer is empty. Check that it is the right layer, and that no filter hides its rows.");
        }
        return new InputLayer(name, features.getSchema(), rows);
    }

    /** What messages call the layer, such as "sites". */
    public String name() {
        return name;
    }

    /** About so many rows, spread over the layer. */
    public List<Row> sample(int most) {
        return IntStream.iterate(0, i -> i < rows.size(), i -> i + 1 + rows.size() / most)
                .mapToObj(rows::get)
                .toList();
    }

    public List<Row> rows() {
        return rows;
    }

    public @Nullable CoordinateReferenceSystem crs() {
        return type.getCoordinateReferenceSystem();
    }

    /** Whether a file's reader could only assume that the latitude came first, in a cell that holds both coordinates. */
    public boolean isOrderAssumed() {
        return Boolean.TRUE.equals(type.getUserData().get("orderAssumed"));
    }

    /** The attributes other than geometries and GML's bounding box. */
    public List<AttributeDescriptor> attributes() {
        return type.getAttributeDescriptors().stream()
                .filter(attribute -> !Geometry.class.isAssignableFrom(
                                attribute.getType().getBinding())
                        && !Envelope.class.isAssignableFrom(attribute.getType().getBinding()))
                .toList();
    }

    /** The attribute that an option names, in any letter case; null if the option is not given. */
    public @Nullable String attribute(Option option, Options options) {
        String wanted = options.text(option);
        if (wanted == null) {
            return null;
        }
        boolean numeric = option.declaration().is(Declaration.Trait.NUMERIC);
        return find(wanted)
                .orElseThrow(() -> new InvalidInputException(
                        "The " + name + " layer has no attribute " + Words.quote(wanted) + " for "
                                + options.name(option) + ". " + (numeric ? numericAttributes() : allAttributes())));
    }

    /** The attribute of this name, or else the only one that differs from it just in letter case. */
    public Optional<String> find(String wanted) {
        List<String> alike = names().stream()
                .filter(candidate -> candidate.strip().equalsIgnoreCase(wanted.strip()))
                .toList();
        return alike.stream()
                .filter(candidate -> alike.size() == 1 || candidate.equals(wanted))
                .findFirst();
    }

    /** A sentence that lists the attributes. */
    public String allAttributes() {
        return offer("", names());
    }

    public NumberColumn numbers(String attribute) {
        return NumberColumn.of(rows.stream().map(row -> row.value(attribute)).toList());
    }

    /** A sentence that lists the attributes that hold numbers. */
    public String numericAttributes() {
        return offer("numeric ", names().stream().filter(this::isNumeric).toList());
    }

    private static String offer(String kind, List<String> names) {
        return names.isEmpty()
                ? "It has no " + kind + "attributes."
                : "Its " + kind + "attributes are: " + Words.some(names, ATTRIBUTES_LISTED) + ".";
    }

    public List<String> names() {
        return attributes().stream().map(AttributeDescriptor::getLocalName).toList();
    }

    /** Whether most cells that are not blank are numbers, be they typed as text. */
    public boolean isNumeric(String attribute) {
        NumberColumn column = NumberColumn.ofCoordinates(List.of());
        int lead = 0;
        for (Row row : rows.subList(0, Math.min(rows.size(), ROWS_BETWEEN_POLLS))) {
            try {
                lead += column.parse(row.value(attribute)).isPresent() ? 1 : 0;
            } catch (NumberFormatException e) {
                lead--;
            }
        }
        return lead > 0;
    }
}
