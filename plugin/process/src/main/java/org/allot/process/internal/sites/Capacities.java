package org.allot.process.internal.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.allot.InvalidInputException;
import org.allot.Site;
import org.allot.process.internal.layer.Amount;
import org.allot.process.internal.layer.Faults;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Run;
import org.allot.process.option.AnalysisOption;
import org.allot.process.option.Kind;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.Quantities;
import org.allot.process.option.RuleOption;
import org.allot.process.text.NumberColumn;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads each row's capacity and minimum. */
final class Capacities {
    private record Column(String name, NumberColumn numbers) {
        Amount read(Row row) {
            return Amount.read(row, name, numbers);
        }
    }

    private final Run run;
    private final @Nullable Column capacity;
    private final @Nullable Column minimum;
    private final double commonMinimum;
    private final OptionalDouble fallback;
    private final List<String> defaulted = new ArrayList<>();
    private final List<String> withoutMinimum = new ArrayList<>();
    private final List<String> minimumTooHigh = new ArrayList<>();
    private boolean someMissing;

    Capacities(InputLayer layer, Run run) {
        this.run = run;
        capacity = column(layer, RuleOption.CAPACITY, run.options());
        OptionalDouble least = commonMinimum(layer, run.options());
        commonMinimum = least.orElse(0);
        minimum = least.isPresent() ? null : column(layer, RuleOption.MIN_CAPACITY, run.options());
        fallback = run.options().number(RuleOption.DEFAULT_CAPACITY);
        if (capacity != null) {
            checkFilled(layer, capacity.name);
        } else if (fallback.isEmpty() && run.options().isBlank(RuleOption.CAPACITY)) {
            run.warn(run.options().name(RuleOption.CAPACITY) + " is empty, so all sites were given the same "
                    + noun(run.options()) + ". " + layer.numericAttributes());
        }
    }

    /** What the user calls a capacity. */
    static String noun(Options options) {
        return options.standIn(RuleOption.CAPACITY).equals(AnalysisOption.MASS) ? "mass" : "capacity";
    }

    @Nullable
    String attribute() {
        return capacity == null ? null : capacity.name;
    }

    /** The site with this row's bounds, or null after noting why there are none. */
    @Nullable
    Site bound(Site site, Row row, String label, Faults faults) {
        double most = capacity == null ? fallback.orElse(1) : capacity(capacity, row, label, faults);
        double least = minimum == null || Double.isNaN(most) ? 0 : minimum(minimum, row, label, faults);
        // A site without capacity is closed, and a minimum for all is not meant for it.
        least += most > 0 ? commonMinimum : 0;
        if (Double.isNaN(most + least)) {
            return null;
        }
        if (least > most) {
            minimumTooHigh.add(label + " (" + Words.number(least) + " > " + Words.number(most) + ")");
        }
        return site.withCapacity(most).withMinimum(least);
    }

    /** Ends the reading: refuses or warns. */
    void settle(Faults faults) {
        Options options = run.options();
        faults.settle(
                someMissing
                        ? "give a " + noun(options) + " with " + options.name(RuleOption.DEFAULT_CAPACITY) + ", "
                        : "",
                run);
        if (!minimumTooHigh.isEmpty()) {
            throw new InvalidInputException(
                    "The minimum (" + options.name(RuleOption.MIN_CAPACITY) + ") is above the capacity in "
                            + Words.some(minimumTooHigh) + ". Lower it, or raise the capacity.");
        }
        if (!defaulted.isEmpty()) {
            run.warn("The default " + noun(options) + " of " + Words.number(fallback.orElseThrow()) + " was used for "
                    + Words.count(defaulted.size(), "site") + ": " + Words.some(defaulted) + ".");
        }
        if (!withoutMinimum.isEmpty()) {
            run.warn("An empty minimum was taken as 0 for " + Words.count(withoutMinimum.size(), "site") + ": "
                    + Words.some(withoutMinimum) + ".");
        }
    }

    private double capacity(Column column, Row row, String label, Faults faults) {
        Amount amount = column.read(row);
        if (amount.isMissing() && fallback.isPresent()) {
            defaulted.add(explained(label, amount));
            return fallback.getAsDouble();
        }
        someMissing |= amount.isMissing();
        return checked(amount, noun(run.options()), column, label, faults);
    }

    private double minimum(Column column, Row row, String label, Faults faults) {
        Amount amount = column.read(row);
        if (amount.isMissing() && amount.fault() == null) {
            withoutMinimum.add(label);
            return 0;
        }
        return checked(amount, "minimum", column, label, faults);
    }

    private static double checked(Amount amount, String noun, Column column, String label, Faults faults) {
        if (amount.isMissing()) {
            faults.add("no " + noun + " in " + Words.quote(column.name), explained(label, amount));
        } else if (amount.value() < 0) {
            faults.add(
                    "a negative " + noun + " in " + Words.quote(column.name),
                    label + " (" + Words.number(amount.value()) + ")");
            return Double.NaN;
        }
        return amount.value();
    }

    private static String explained(String label, Amount amount) {
        return amount.fault() == null ? label : label + " (" + amount.fault() + ")";
    }

    /** A number in place of an attribute's name; an attribute called 2020 is still that attribute. */
    private static OptionalDouble commonMinimum(InputLayer layer, Options options) {
        String text = options.text(RuleOption.MIN_CAPACITY);
        double number = text == null || layer.find(text).isPresent()
                ? Double.NaN
                : Quantities.parse(Kind.NUMBER, options.word(RuleOption.MIN_CAPACITY));
        if (number < 0) {
            throw options.refuse(RuleOption.MIN_CAPACITY, "an attribute, or a number from 0 up");
        }
        return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
    }

    /** An attribute that is empty throughout was most likely lost on the way, and a default would hide that. */
    private void checkFilled(InputLayer layer, String attribute) {
        if (layer.rows().stream().anyMatch(row -> row.value(attribute) != null)) {
            return;
        }
        String found = "Every " + noun(run.options()) + " in " + Words.quote(attribute) + " is empty. "
                + (run.options().isCommandLine()
                        ? ""
                        : "GeoServer drops all numbers of a GeoJSON attribute whose first value is null or an integer"
                                + " beyond 32 bits: put a site with a number first, or send GML. ")
                + layer.numericAttributes();
        if (fallback.isEmpty()) {
            throw new InvalidInputException(found);
        }
        run.warn(found);
    }

    private static @Nullable Column column(InputLayer layer, Option option, Options options) {
        String name = layer.attribute(option, options);
        return name == null ? null : new Column(name, layer.numbers(name));
    }
}
