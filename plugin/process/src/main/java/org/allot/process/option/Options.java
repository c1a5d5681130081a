package org.allot.process.option;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.InvalidInputException;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The options of one run, as text. Hosts turn a number they cannot parse into "not given", so parsing is done here,
 * where a typo can be refused. An option that was not given reads as its declared default.
 */
public final class Options {
    private final boolean commandLine;
    private final Map<Option, String> texts = new LinkedHashMap<>();
    private final Map<Option, Option> standIns = new HashMap<>();

    private final Set<Option> blanks = new HashSet<>();

    private Options(boolean commandLine) {
        this.commandLine = commandLine;
    }

    public static Options forCommandLine() {
        return new Options(true);
    }

    public static Options forProcess() {
        return new Options(false);
    }

    /**
     * Null means not given. So does blank text in a process, because forms send that for an empty box. For a layer or
     * an output, the text is whatever the host calls it.
     */
    public Options set(Option option, @Nullable Object value) {
        if (value == null || (!commandLine && value.toString().isBlank())) {
            texts.remove(option);
            if (value != null) {
                blanks.add(option);
            }
        } else {
            texts.put(option, value.toString());
        }
        return this;
    }

    /** Refuses every value that its declaration does not allow. */
    public void check() {
        for (Option option : texts.keySet()) {
            switch (option.kind()) {
                case NUMBER, FACTOR, WHOLE, DISTANCE, DURATION, SHARE -> number(option);
                case BAND -> counts(option);
                case SWITCH -> isOn(option);
                case CHOICE -> choice(option);
                default -> {}
            }
        }
    }

    /** Refuses options that are about a further input or option which was not given. */
    public void checkParents() {
        for (Option option : texts.keySet()) {
            List<Option> parents = option.declaration().parents();
            // A process has always accepted a CRS without its layer.
            if (isInForce(option)
                    && (commandLine || option.kind() != Kind.CRS)
                    && !parents.isEmpty()
                    && parents.stream()
                            .noneMatch(parent -> isInForce(parent)
                                    || parent.declaration().position().isPresent())) {
                throw new InvalidInputException("With " + name(option) + " you need "
                        + Words.either(parents.stream().map(this::name).toList()) + ". Give it, or leave "
                        + name(option) + " out.");
            }
        }
    }

    /** A copy with only the given options, for reading another input by the same rules. */
    public Options only(Option... kept) {
        Options copy = new Options(commandLine);
        Stream.of(kept).forEach(option -> copy.set(option, text(option)));
        copy.blanks.addAll(blanks);
        return copy;
    }

    public Options copy() {
        return only(texts.keySet().toArray(Option[]::new));
    }

    /** Lets an option of the original stand in for one of this copy, in value and in messages. */
    public Options replace(Option option, Option standIn, Options original) {
        standIns.put(option, standIn);
        return set(option, original.text(standIn));
    }

    /** The option that the user gave for this one. */
    public Option standIn(Option option) {
        return standIns.getOrDefault(option, option);
    }

    public boolean isCommandLine() {
        return commandLine;
    }

    /** The option as its caller knows it. */
    public String name(Option option) {
        return commandLine ? standIn(option).flag() : standIn(option).parameter();
    }

    /** The option with a value, as its caller would write it. */
    public String example(Option option, String value) {
        return name(option) + (commandLine ? " " : "=") + value;
    }

    /** Whether the option was given. */
    public boolean has(Option option) {
        return texts.containsKey(option);
    }

    /** Whether a process got the option as blank text, which counts as not given. */
    public boolean isBlank(Option option) {
        return blanks.contains(option) && !has(option);
    }

    /** As it was given. */
    public @Nullable String text(Option option) {
        return texts.get(option);
    }

    /** The text in lower case, or the default, or nothing. */
    public String word(Option option) {
        String fallback = Objects.requireNonNullElse(option.declaration().fallback(), "");
        return texts.getOrDefault(option, fallback).strip().toLowerCase(Locale.ROOT);
    }

    public boolean isOn(Option option) {
        return switch (has(option) ? word(option) : "false") {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw refuse(option, "true or false");
        };
    }

    /** One of the declared values, spelt as it is declared. */
    public String choice(Option option) {
        List<String> values = List.copyOf(option.declaration().choices().keySet());
        return values.stream()
                .filter(value -> bare(value).equals(bare(word(option))))
                .findFirst()
                .orElseThrow(() -> refuse(option, Words.either(values)));
    }

    /** A number that the declaration allows: a distance in metres, a time in minutes, a share as a fraction. */
    public OptionalDouble number(Option option) {
        Declaration declared = option.declaration();
        if (!has(option) && declared.fallback() == null) {
            return OptionalDouble.empty();
        }
        double value = Quantities.parse(declared.kind(), word(option));
        if (!Double.isFinite(value) || !declared.allowed().test().test(value)) {
            throw refuse(option, declared.allowed().wanted());
        }
        return OptionalDouble.of(value);
    }

    public OptionalInt count(Option option) {
        return number(option).stream().mapToInt(n -> (int) n).findAny();
    }

    /** Bands, such as "1,2,3" or "1, 4-6", each once. Empty if none is given. */
    public List<Integer> counts(Option option) {
        List<Integer> counts = has(option) ? Quantities.counts(word(option)) : List.of();
        if (has(option) && counts.isEmpty()) {
            throw refuse(option, "a band from 1 up, or several such as 1,2,3 or 2-5, each once");
        }
        return counts;
    }

    /** A count that must be given, whatever its default is elsewhere. */
    public int requiredCount(Option option) {
        if (!has(option)) {
            throw new InvalidInputException(name(option) + " is missing. Give "
                    + option.declaration().allowed().wanted() + ".");
        }
        return count(option).orElseThrow();
    }

    public InvalidInputException refuse(Option option, String wanted) {
        return new InvalidInputException(
                name(option) + " must be " + wanted + ", not " + Words.quote(texts.getOrDefault(option, "")) + ".");
    }

    /** Refuses options that would have no effect; {@code about} completes "... is about". */
    public void refuseAny(List<? extends Option> idle, String about) {
        for (Option option : idle) {
            if (isInForce(option)) {
                throw new InvalidInputException(name(option) + " is about " + about + ". Leave it out.");
            }
        }
    }

    /** Forms send every switch and every default, touched or not. */
    private boolean isInForce(Option option) {
        if (option.kind() == Kind.SWITCH) {
            return isOn(option);
        }
        return has(option)
                && (commandLine || !word(option).equals(option.declaration().fallback()));
    }

    private static String bare(String word) {
        return word.replaceAll("[-_ ]", "");
    }
}
