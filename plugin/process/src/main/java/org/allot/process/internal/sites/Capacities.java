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
import org.allot.process.option.Option;
import org.allot.process.option.Options;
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
    private final OptionalDouble fallback;
    private final List<String> defaulted = new ArrayList<>();
    private final List<String> withoutMinimum = new ArrayList<>();
    private final List<String> minimumTooHigh = new ArrayList<>();
    private boolean someMissing;

    Capacities(InputLayer layer, Run run) {
        this.run = run;
        capacity = column(layer, RuleOption.CAPACITY, run.options());
        minimum = column(layer, RuleOption.MIN_CAPACITY, run.options());
        fallback = run.options().number(RuleOption.DEFAULT_CAPACITY);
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
        return checked(amount, noun(run.options()) + " in " + Words.quote(column.name), label, faults);
    }

    private double minimum(Column column, Row row, String label, Faults faults) {
        Amount amount = column.read(row);
        if (amount.isMissing() && amount.fault() == null) {
            withoutMinimum.add(label);
            return 0;
        }
        return checked(amount, "minimum in " + Words.quote(column.name), label, faults);
    }

    private static double checked(Amount amount, String what, String label, Faults faults) {
        if (amount.isMissing()) {
            faults.add("no " + what, explained(label, amount));
        } else if (amount.value() < 0) {
            faults.add("a negative " + what, label + " (" + Words.number(amount.value()) + ")");
            return Double.NaN;
        }
        return amount.value();
    }

    private static String explained(String label, Amount amount) {
        return amount.fault() == null ? label : label + " (" + amount.fault() + ")";
    }

    private static @Nullable Column column(InputLayer layer, Option option, Options options) {
        String name = layer.attribute(option, options);
        return name == null ? null : new Column(name, layer.numbers(name));
    }
}
