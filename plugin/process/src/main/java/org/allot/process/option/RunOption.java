package org.allot.process.option;

import static org.allot.process.option.Command.DISTANCE;
import static org.allot.process.option.Command.ZONES;
import static org.allot.process.option.Declaration.Trait.HIDDEN;
import static org.allot.process.option.Declaration.Trait.INCIDENTAL;
import static org.allot.process.option.Declaration.Trait.LETTER;
import static org.allot.process.option.Declare.option;

/** How a command runs. */
public enum RunOption implements Option {
    ENCODING(option(
                    Kind.TEXT,
                    "Encoding",
                    "The code page of tables and Shapefiles that are not in UTF-8, such as windows-1250.")
            .labelled("NAME")
            .onlyIn(Host.COMMAND_LINE)),
    OVERWRITE(option(Kind.SWITCH, "Overwrite", "Replaces outputs that exist. A GeoPackage keeps its other layers.")
            .onlyIn(Host.COMMAND_LINE)
            .being(INCIDENTAL)
            .but(DISTANCE, it -> it.being(HIDDEN))),
    JSON(option(Kind.SWITCH, "JSON", "Prints the summary as one JSON object.")
            .onlyIn(Host.COMMAND_LINE)
            .being(INCIDENTAL)),
    QUIET(option(Kind.SWITCH, "Quiet", "Shows no progress. Warnings and the summary remain.")
            .onlyIn(Host.COMMAND_LINE)
            .being(INCIDENTAL, LETTER)),
    PROGRESS_LINES(option(
                    Kind.SWITCH,
                    "Progress lines",
                    "For programs: 'progress 0' to 'progress 100' as lines on standard error, and all text in UTF-8.")
            .onlyIn(Host.COMMAND_LINE)
            .being(INCIDENTAL, HIDDEN)),
    THREADS(option(
                    Kind.WHOLE,
                    "Threads",
                    "Threads to use. Without it, all processors. The result does not depend on it.")
            .being(INCIDENTAL)),
    SEED(option(Kind.WHOLE, "Seed", "Fixes every random choice, so that a run can be repeated.")
            .allowing(seed -> seed == Math.rint(seed), "a whole number, such as 7")
            .byDefault("1")
            .but(
                    ZONES,
                    it -> it.worded("Seed", "Has no effect, since this command makes no random choice.")
                            .onlyIn(Host.COMMAND_LINE)));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    RunOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
