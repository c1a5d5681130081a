package org.allot.process.internal.streets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.allot.InvalidInputException;
import org.allot.Street;
import org.allot.process.data.Inputs;
import org.allot.process.data.StreetExtract.Mode;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.layer.Amount;
import org.allot.process.internal.layer.Faults;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.streets.FlowCodes.Open;
import org.allot.process.internal.travel.LineLayer;
import org.allot.process.option.StreetOption;
import org.allot.process.text.NumberColumn;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LineStringExtracter;

/** A layer of lines as streets, with the speeds and directions in its fields. */
final class StreetLayer {
    /** In km/h. Beyond these a number is in another unit, or a code for "unknown". */
    static final double SLOWEST = 0.1;

    static final double FASTEST = 400;

    private static final Map<Mode, Double> USUAL_SPEEDS = Map.of(Mode.WALK, 5.0, Mode.BIKE, 15.0, Mode.CAR, 30.0);

    private final LineLayer lines;
    private final Run run;
    private final @Nullable String speedField;
    private final @Nullable String onewayField;
    private final @Nullable String noJoinField;
    private final Faults faults = new Faults("streets");

    StreetLayer(Inputs inputs, LocatedDemand demand, Run run) {
        this.run = run;
        lines = new LineLayer(StreetOption.STREETS, StreetOption.STREETS_CRS, inputs, demand, run);
        speedField = lines.layer().attribute(StreetOption.SPEED_FIELD, run.options());
        onewayField = lines.layer().attribute(StreetOption.ONEWAY_FIELD, run.options());
        noJoinField = lines.layer().attribute(StreetOption.NO_JOIN_FIELD, run.options());
    }

    /** The streets that reach into a region. Takes a speed in place of the mode's. */
    List<Street> near(Footprint region, Mode mode, OptionalDouble speed) {
        double usual = speed.orElse(USUAL_SPEEDS.getOrDefault(mode, Double.NaN));
        List<String> withoutSpeed = new ArrayList<>();
        ToDoubleFunction<Row> speeds = speeds(usual, withoutSpeed);
        List<String> closed = new ArrayList<>();
        FlowCodes directions = new FlowCodes(onewayField, lines.layer());
        List<String> areas = new ArrayList<>();
        List<Street> streets = new ArrayList<>();
        Envelope box = region.envelope();
        lines.forEachNear(region, (row, shape) -> {
            if (shape.getDimension() == 2) {
                areas.add(row.label());
            }
            if (box.intersects(shape.getEnvelopeInternal())) {
                double kmh = speeds.applyAsDouble(row);
                if (kmh == 0) {
                    closed.add(row.label());
                }
                add(row, shape, kmh, directions.of(row), streets);
            }
        });
        faults.settle("", run);
        if (streets.isEmpty()) {
            throw new InvalidInputException("There is no line near the demand in " + lines.name() + ". "
                    + (areas.isEmpty() ? "Check its CRS." : "Give the streets' centre lines, not polygons."));
        }
        warn(areas, "with polygons, which were left out");
        warn(withoutSpeed, "without a speed, which got " + Words.number(usual) + " km/h");
        warn(closed, "with the speed 0, which closes a street");
        if (mode != Mode.WALK && onewayField == null) {
            lines.layer()
                    .find("oneway")
                    .ifPresent(field ->
                            run.warn("All streets are open both ways. To heed their attribute " + Words.quote(field)
                                    + ", name it with " + run.options().name(StreetOption.ONEWAY_FIELD) + "."));
        }
        return streets;
    }

    private void add(Row row, Geometry shape, double speed, Optional<Open> open, List<Street> streets) {
        String flag = FlowCodes.code(row, noJoinField);
        boolean joinable = FlowCodes.NO.contains(flag) || flag.equals("f");
        if (!(speed == 0 || (speed >= SLOWEST && speed <= FASTEST))) {
            fault("a speed that is neither 0 nor from 0.1 to 400 km/h", row, speedField);
        } else if (open.isEmpty()) {
            fault("a one-way value other than yes, no, 1, 0, -1, FT, TF or empty", row, onewayField);
        } else {
            for (Object line : LineStringExtracter.getLines(shape)) {
                streets.add(new Street(
                        (LineString) line,
                        open.get().along() ? speed : 0,
                        open.get().against() ? speed : 0,
                        joinable));
            }
        }
    }

    private ToDoubleFunction<Row> speeds(double usual, List<String> withoutSpeed) {
        String field = speedField;
        if (field == null) {
            return row -> usual;
        }
        // A million rows have a dozen speeds, and each is read once.
        NumberColumn column = NumberColumn.of(lines.layer().rows().stream()
                .map(row -> row.value(field))
                .distinct()
                .toList());
        Map<@Nullable Object, OptionalDouble> known = new HashMap<>();
        return row -> {
            OptionalDouble kmh = known.computeIfAbsent(row.value(field), cell -> speed(row, field, column));
            if (kmh.isEmpty()) {
                withoutSpeed.add(row.label());
            }
            return kmh.orElse(usual);
        };
    }

    /** In km/h; empty for a blank cell, and NaN for text that is no speed. */
    private static OptionalDouble speed(Row row, String field, NumberColumn column) {
        Amount amount = Amount.read(row, field, column);
        if (amount.fault() != null) {
            return OptionalDouble.of(AlongStreets.kmh(String.valueOf(row.value(field))));
        }
        return amount.isMissing() ? OptionalDouble.empty() : OptionalDouble.of(amount.value());
    }

    private void fault(String fault, Row row, @Nullable String field) {
        faults.add(fault, row.label() + " (" + Words.quote(FlowCodes.code(row, field)) + ")");
    }

    private void warn(List<String> rows, String what) {
        if (!rows.isEmpty()) {
            run.warn("The streets layer has " + Words.count(rows.size(), "row") + " " + what + ": " + Words.some(rows)
                    + ".");
        }
    }
}
