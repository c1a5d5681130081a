package org.allot.process.option;

import static org.allot.process.option.Command.FIT;
import static org.allot.process.option.Command.LOCATE;
import static org.allot.process.option.Command.ZONES;
import static org.allot.process.option.Declaration.Trait.INCIDENTAL;
import static org.allot.process.option.Declare.option;

import java.util.List;

/** What the report is called, and what it calls things. */
public enum ReportOption implements Option {
    TITLE(option(Kind.TEXT, "Report's title", "The report's heading, such as 'Primary schools in 2030'.")
            .about(OutputOption.REPORT)),
    UNIT(option(Kind.TEXT, "Report's word for demand", "What the demand counts, in the plural, such as children.")
            .about(OutputOption.REPORT)
            .labelled("WORD")),
    NAME(option(
                    Kind.FIELD,
                    "Name field",
                    "The sites' names in the report. Without it, a field called name or the like is used.")
            .about(FileOption.SITES)
            .of(ZONES, LOCATE, FIT)
            .but(FIT, it -> it.worded("Name field", "The points' names in the report."))),
    TILES(option(
                    Kind.TEXT,
                    "Report's base map",
                    "Map tiles for the report, as an address with {z}, {x} and {y}. Readers' browsers then fetch them; without it the report makes no request.")
            .about(OutputOption.REPORT)
            .labelled("URL")),
    TILES_CREDIT(option(
                    Kind.TEXT,
                    "Credit for the base map",
                    "The attribution that the provider of --tiles asks for. Without it, the report names the server.")
            .about(TILES));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    ReportOption(Declare declare) {
        declaration =
                declare.onlyIn(Host.COMMAND_LINE, Host.QGIS).being(INCIDENTAL).done();
    }

    /** Refuses what the report could not use, before any work is spent. */
    public static void check(Options options) {
        TileServer.of(options);
        if (!options.has(OutputOption.REPORT)) {
            options.refuseAny(List.of(NAME), "the report, and there is no " + options.name(OutputOption.REPORT));
        }
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
