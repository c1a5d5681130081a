package org.allot.process.option;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * All that is to be said about an option, as one command has it. {@link Declare} makes these.
 *
 * @param title a few words for a dialog
 * @param label what stands for the value in help, such as FIELD
 * @param help whole sentences, which call other options by their flags
 * @param fallback the default, as a user would type it
 * @param suggestion what a dialog offers for an option that is required
 * @param choices labels by value; QGIS models store the index, so new values go last
 * @param allowed which numbers are
 * @param shapes the usual geometry of a layer; none for a plain table
 * @param position among the command line's files, from 0; a raster and a layer may share one
 * @param parents the options that this one says something about; it needs one of them
 * @param processName if it is not the option's name in camel case
 */
public record Declaration(
        Kind kind,
        String title,
        String label,
        String help,
        @Nullable String fallback,
        @Nullable String suggestion,
        Map<String, String> choices,
        Allowed allowed,
        Set<Shape> shapes,
        OptionalInt position,
        List<Option> parents,
        Set<Command> commands,
        Set<Host> hosts,
        Set<Trait> traits,
        @Nullable String processName,
        Map<Command, Declaration> variations) {

    /** What sets an option apart. */
    public enum Trait {
        REQUIRED,
        /** Most runs need it, so help leads with it. */
        LEADING,
        /** A dialog shows it at once, and not among the advanced parameters. */
        COMMON,
        /** Accepted, but left out of help. */
        HIDDEN,
        /** It has a short flag too, of its first letter. */
        LETTER,
        /** A field that holds numbers. */
        NUMERIC,
        /** A layer that may also be a table with coordinates. */
        TABLE,
        /** It has no effect on the result, so a report does not list it. */
        INCIDENTAL
    }

    /**
     * The numbers that an option takes.
     *
     * @param wanted completes "must be ..."
     * @param least where a dialog's spin box stops
     */
    public record Allowed(DoublePredicate test, String wanted, int least) {}

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The help, with the default if there is one. */
    public String explanation() {
        return fallback == null ? help : help + " Default: " + fallback + ".";
    }

    Declaration in(Command command) {
        return variations.getOrDefault(command, this);
    }

    String parameter(String name) {
        if (processName != null) {
            return processName;
        }
        return Pattern.compile("_(.)")
                .matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
    }
}
