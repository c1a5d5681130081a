package org.allot.process.internal.options;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.InvalidInputException;
import org.allot.process.internal.text.NumberColumn;
import org.allot.process.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The options of one run, as text. Hosts turn a number they cannot parse into "not given", so parsing is done here,
 * where a typo can be refused.
 */
public final class Options {
    private static final Pattern LENGTH = Pattern.compile("(.*?)\\s*(m|km|mi|ft)?", Pattern.DOTALL);
    private static final Map<String, Double> METRES = Map.of("m", 1.0, "km", 1000.0, "mi", 1609.344, "ft", 0.3048);

    private final boolean commandLine;
    private final Map<Option, String> texts = new EnumMap<>(Option.class);
    private final Map<Option, Option> standIns = new EnumMap<>(Option.class);

    private Options(boolean commandLine) {
        this.commandLine = commandLine;
    }

    public static Options forCommandLine() {
        return new Options(true);
    }

    public static Options forProcess() {
        return new Options(false);
    }

    /** Null means not given. So does blank text in a process, because forms send that for an empty box. */
    public Options set(Option option, @Nullable Object value) {
        if (value == null || (!commandLine && value.toString().isBlank())) {
            texts.remove(option);
        } else {
            texts.put(option, value.toString());
        }
        return this;
    }

    /** A copy with only the given options, for reading another input by the same rules. */
    public Options only(Option... kept) {
        Options copy = new Options(commandLine);
        Stream.of(kept).forEach(option -> copy.set(option, text(option)));
        return copy;
    }

    public Options copy() {
        return only(Option.values());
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

    public boolean has(Option option) {
        return texts.containsKey(option);
    }

    public @Nullable String text(Option option) {
        return texts.get(option);
    }

    public boolean isOn(Option option) {
        return switch (word(option, "false")) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw refuse(option, "true or false");
        };
    }

    /** The text in lower case, for a choice among fixed words. */
    public String word(Option option, String fallback) {
        return texts.getOrDefault(option, fallback).strip().toLowerCase(Locale.ROOT);
    }

    /** A finite number that passes the test; {@code wanted} completes "must be ...". */
    public OptionalDouble number(Option option, DoublePredicate test, String wanted) {
        return has(option) ? checked(option, parse(word(option, "")), test, wanted) : OptionalDouble.empty();
    }

    /** A whole number from 1 up. */
    public OptionalInt count(Option option) {
        OptionalDouble count =
                number(option, n -> n >= 1 && n <= Integer.MAX_VALUE && n == Math.rint(n), "a whole number from 1 up");
        return count.isPresent() ? OptionalInt.of((int) count.getAsDouble()) : OptionalInt.empty();
    }

    public int requiredCount(Option option) {
        return count(option)
                .orElseThrow(
                        () -> new InvalidInputException(name(option) + " is missing. Give a whole number from 1 up."));
    }

    /** A whole number in a range. */
    public OptionalInt count(Option option, int least, int most) {
        return number(
                        option,
                        n -> n >= least && n <= most && n == Math.rint(n),
                        "a whole number from " + least + " to " + Words.number(most))
                .stream()
                .mapToInt(n -> (int) n)
                .findAny();
    }

    /** A positive length in metres. */
    public OptionalDouble metres(Option option) {
        Matcher length = LENGTH.matcher(word(option, ""));
        if (!has(option) || !length.matches()) {
            return OptionalDouble.empty();
        }
        double unit = length.group(2) == null ? 1 : METRES.getOrDefault(length.group(2), 1.0);
        return checked(
                option,
                parse(length.group(1)) * unit,
                metres -> metres > 0,
                "a distance above 0 in m, km, mi or ft, such as 1500m or 2km");
    }

    /** A share from 0 to 1, written "10%" or "0.1". A bare 1 could be either and is refused. */
    public OptionalDouble share(Option option) {
        if (!has(option)) {
            return OptionalDouble.empty();
        }
        String text = word(option, "");
        boolean percent = text.endsWith("%");
        double share = percent ? parse(text.substring(0, text.length() - 1)) / 100 : parse(text);
        return checked(
                option,
                share,
                value -> value >= 0 && (percent ? value <= 1 : value < 1),
                "a percentage from 0% to 100%, such as 10%");
    }

    public InvalidInputException refuse(Option option, String wanted) {
        return new InvalidInputException(
                name(option) + " must be " + wanted + ", not " + Words.quote(texts.getOrDefault(option, "")) + ".");
    }

    /** Refuses options that would have no effect; {@code about} completes "... is about". */
    public void refuseAny(List<Option> idle, String about) {
        for (Option option : idle) {
            if (has(option) && !word(option, "").equals("false")) {
                throw new InvalidInputException(name(option) + " is about " + about + ". Leave it out.");
            }
        }
    }

    private OptionalDouble checked(Option option, double value, DoublePredicate test, String wanted) {
        if (!Double.isFinite(value) || !test.test(value)) {
            throw refuse(option, wanted);
        }
        return OptionalDouble.of(value);
    }

    /** In an option a point is always the decimal mark; a comma is one too, unless it could group thousands. */
    private static double parse(String text) {
        List<String> cell = List.of(text);
        try {
            return (text.contains(",") ? NumberColumn.of(cell) : NumberColumn.ofCoordinates(cell))
                    .parse(text)
                    .orElse(Double.NaN);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
