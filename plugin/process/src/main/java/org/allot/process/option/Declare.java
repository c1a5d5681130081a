package org.allot.process.option;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import org.allot.process.option.Declaration.Allowed;
import org.allot.process.option.Declaration.Trait;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;

/** The words in which options are declared. Unless told otherwise, an option is for all commands and all hosts. */
final class Declare {
    private final Kind kind;
    private final Map<String, String> choices = new LinkedHashMap<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final Map<Command, Consumer<Declare>> variations = new EnumMap<>(Command.class);
    private String title;
    private String label;
    private String help;
    private @Nullable String fallback;
    private @Nullable String suggestion;
    private @Nullable String processName;
    private Allowed allowed = new Allowed(number -> true, "a number", 0);
    private Set<Shape> shapes = Set.of();
    private OptionalInt position = OptionalInt.empty();
    private List<Option> parents = List.of();
    private Set<Command> commands = EnumSet.allOf(Command.class);
    private Set<Host> hosts = EnumSet.allOf(Host.class);

    private Declare(Kind kind, String title, String help) {
        this.kind = kind;
        this.title = title;
        this.help = help;
        label = kind.label;
    }

    static Declare option(Kind kind, String title, String help) {
        Declare option = new Declare(kind, title, help);
        return switch (kind) {
            case WHOLE, BAND -> option.wholeFrom(1, Integer.MAX_VALUE);
            case DISTANCE -> option.allowing(m -> m > 0, "a distance above 0 in m, km, mi or ft, such as 1500m or 2km");
            case DURATION -> option.allowing(min -> min > 0, "a time above 0 in min, h or s, such as 30min or 1.5h");
            case SHARE ->
                option.allowing(share -> share >= 0 && share <= 1, "a percentage from 0% to 100%, such as 10%");
            case LAYER_NAME -> option.onlyIn(Host.COMMAND_LINE);
            case PAGE_OUTPUT -> option.onlyIn(Host.COMMAND_LINE, Host.QGIS);
            case FIGURE_OUTPUT, SUMMARY_OUTPUT -> option.onlyIn(Host.PROCESS);
            default -> option;
        };
    }

    /** Which layer of a file to read; {@code what} is such as "the study area". */
    static Declare layerOf(Option file, String what) {
        return option(
                        Kind.LAYER_NAME,
                        "Layer of " + what,
                        "The layer or sheet of " + what + ", in a file with several.")
                .about(file);
    }

    /** The CRS of an input; {@code what} is such as "the study area". */
    static Declare crsOf(String what, Option... files) {
        return option(
                        Kind.CRS,
                        "CRS of " + what,
                        "The CRS of " + what + ", such as EPSG:25832, in place of a missing or wrong one.")
                .about(files);
    }

    /** Says something about these options, and so is for the commands of the first. */
    Declare about(Option... options) {
        parents = List.of(options);
        commands = options[0].declaration().commands();
        return this;
    }

    Declare of(Command... only) {
        commands = EnumSet.copyOf(List.of(only));
        return this;
    }

    Declare onlyIn(Host... only) {
        hosts = EnumSet.copyOf(List.of(only));
        return this;
    }

    Declare being(Trait... more) {
        traits.addAll(List.of(more));
        return this;
    }

    Declare byDefault(@Nullable String value) {
        fallback = value;
        return this;
    }

    Declare suggesting(String value) {
        suggestion = value;
        return this;
    }

    /** Adds a value to a choice. The first is the default. */
    Declare choice(String value, String shownAs) {
        choices.put(value, shownAs);
        return byDefault(choices.keySet().iterator().next());
    }

    Declare allowing(DoublePredicate test, String wanted) {
        allowed = new Allowed(test, wanted, 0);
        return this;
    }

    Declare wholeFrom(int least, int most) {
        allowed = new Allowed(
                n -> n >= least && n <= most && n == Math.rint(n),
                "a whole number from " + least + (most == Integer.MAX_VALUE ? " up" : " to " + Words.number(most)),
                least);
        return this;
    }

    Declare holding(Shape... usual) {
        shapes = Set.of(usual);
        return this;
    }

    /** A file that the command line takes without a flag. */
    Declare at(int index, String name) {
        position = OptionalInt.of(index);
        return labelled(name).being(Trait.COMMON);
    }

    Declare labelled(String value) {
        label = value;
        return this;
    }

    Declare inProcess(String name) {
        processName = name;
        return this;
    }

    Declare worded(String otherTitle, String otherHelp) {
        title = otherTitle;
        help = otherHelp;
        return this;
    }

    /** What differs in one command. */
    Declare but(Command command, Consumer<Declare> change) {
        variations.put(command, change);
        return this;
    }

    Declaration done() {
        Map<Command, Declaration> varied = new EnumMap<>(Command.class);
        variations.forEach((command, change) -> {
            Declare variation = copy();
            change.accept(variation);
            varied.put(command, variation.done());
        });
        return new Declaration(
                kind,
                title,
                label,
                help,
                fallback,
                suggestion,
                Collections.unmodifiableMap(choices),
                allowed,
                shapes,
                position,
                parents,
                Collections.unmodifiableSet(commands),
                Collections.unmodifiableSet(hosts),
                Set.copyOf(traits),
                processName,
                Map.copyOf(varied));
    }

    private Declare copy() {
        Declare copy = new Declare(kind, title, help).labelled(label).byDefault(fallback);
        copy.choices.putAll(choices);
        copy.traits.addAll(traits);
        copy.suggestion = suggestion;
        copy.processName = processName;
        copy.allowed = allowed;
        copy.shapes = shapes;
        copy.position = position;
        copy.parents = parents;
        copy.commands = commands;
        copy.hosts = hosts;
        return copy;
    }
}
