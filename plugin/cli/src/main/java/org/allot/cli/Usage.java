package org.allot.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.process.option.Command;
import org.allot.process.option.Declaration;
import org.allot.process.option.Declaration.Trait;
import org.allot.process.option.Host;
import org.allot.process.option.Kind;
import org.allot.process.option.Option;
import org.allot.process.option.Topic;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** A command's help: the few options that most runs need and some examples, then the others by topic. */
final class Usage {
    static final String OUTPUT_FORMATS = "The name ends in gpkg, geojson, shp, fgb, or csv for the attributes alone.";

    private Usage() {}

    static OptionSpec helpFlag(String description) {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description(description)
                .build();
    }

    static void describe(Command command, CommandSpec spec) {
        spec.addOption(helpFlag("Shows this help; -h shows it in brief."));
        UsageMessageSpec usage = spec.usageMessage()
                .customSynopsis(synopsis(command, spec))
                .description(command.description().stream().map(Usage::literal).toArray(String[]::new))
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .exitCodeListHeading("%nExit status:%n")
                .exitCodeList(UsageMessageSpec.keyValuesMap(
                        "0:done",
                        "1:a defect in Allot",
                        "2:bad input or usage",
                        "3:the tolerance was not reached",
                        "130:interrupted"));
        usage.sectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, help -> options(command, help));
    }

    /** Picocli reads help as a format string. */
    static String literal(String text) {
        return text.replace("%", "%%");
    }

    /** Of a file that may be of several kinds. */
    static String label(List<Declaration> kinds) {
        return kinds.stream()
                .map(Declaration::label)
                .limit(kinds.get(0).kind() == Kind.RASTER ? 1 : 2)
                .collect(Collectors.joining(" | "));
    }

    private static String synopsis(Command command, CommandSpec spec) {
        StringBuilder line = new StringBuilder("allot " + command.word());
        for (ArgSpec file : spec.positionalParameters()) {
            String label = file.paramLabel();
            line.append(' ')
                    .append(!file.required() ? "[" + label + "]" : label.contains("|") ? "(" + label + ")" : label);
        }
        spec.options().stream()
                .filter(OptionSpec::required)
                .forEach(flag ->
                        line.append(' ').append(flag.shortestName()).append(' ').append(flag.paramLabel()));
        return line + " [options]";
    }

    private static String options(Command command, Help help) {
        CommandSpec spec = help.commandSpec();
        boolean brief = isBrief(spec);
        Predicate<Option> leads = option -> command.declaration(option).is(Trait.LEADING);
        StringBuilder text = new StringBuilder(
                explained("Most runs need only", flags(Option.all().filter(leads), command, spec), help));
        text.append(help.createHeading("%nExamples:%n"))
                .append(examples(command).indent(2).replace("\n", System.lineSeparator()));
        if (brief) {
            text.append(help.createHeading("%nThe other options, which --help explains:%n"));
        }
        for (Topic topic : Topic.values()) {
            List<OptionSpec> flags =
                    flags(topic.options().stream().filter(leads.negate().and(it -> !picksFromFile(it))), command, spec);
            if (topic == Topic.RUN) {
                flags.add(spec.findOption("--help"));
            }
            text.append(brief ? named(topic.heading(), flags, help) : explained(topic.heading(), flags, help));
        }
        if (!brief) {
            text.append(help.createHeading("%nIf a file has several layers or sheets, or a missing or wrong CRS:%n"))
                    .append(named("NAME", flags(pickers(Kind.LAYER_NAME), command, spec), help))
                    .append(named("CRS, such as EPSG:25832", flags(pickers(Kind.CRS), command, spec), help));
        }
        return text.toString();
    }

    private static boolean isBrief(CommandSpec spec) {
        return spec.commandLine().getParseResult().originalArgs().contains("-h");
    }

    /** Every further input has such a pair of options, and one heading explains them all. */
    private static boolean picksFromFile(Option option) {
        return (option.kind() == Kind.LAYER_NAME || option.kind() == Kind.CRS)
                && option.declaration().parents().stream()
                        .anyMatch(file -> file.declaration().position().isEmpty());
    }

    private static Stream<Option> pickers(Kind kind) {
        return Option.all().filter(option -> option.kind() == kind && picksFromFile(option));
    }

    private static List<OptionSpec> flags(Stream<Option> options, Command command, CommandSpec spec) {
        return options.filter(command.options(Host.COMMAND_LINE)::contains)
                .map(option -> spec.findOption(option.flag()))
                .filter(flag -> flag != null && !flag.hidden())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String explained(String heading, List<OptionSpec> flags, Help help) {
        return flags.isEmpty()
                ? ""
                : help.createHeading("%n" + heading + ":%n")
                        + help.optionListExcludingGroups(
                                flags, help.createDefaultLayout(), null, help.parameterLabelRenderer());
    }

    /** Wraps by itself, since picocli would break a flag at its hyphen. */
    private static String named(String label, List<OptionSpec> flags, Help help) {
        StringBuilder text = new StringBuilder();
        String line = String.format("  %-24s", label);
        for (OptionSpec flag : flags) {
            if (line.length() + flag.longestName().length()
                    >= help.commandSpec().usageMessage().width()) {
                text.append(line).append(System.lineSeparator());
                line = " ".repeat(26);
            }
            line += " " + flag.longestName();
        }
        return flags.isEmpty() ? "" : text + line + System.lineSeparator();
    }

    private static String examples(Command command) {
        return switch (command) {
            case ZONES -> """
                allot zones population.tif schools.gpkg --capacity places -o zones.gpkg
                allot zones population.tif schools.gpkg --capacity places --demand-scale 8% \\
                    --streets town.osm.pbf -o zones.gpkg --report zones.html
                allot zones census.gpkg clinics.csv --demand-field people --capacity patients \\
                    --rule at-most --max-distance 5km --unserved unserved.tif -o zones.gpkg
                """;
            case LOCATE -> """
                allot locate population.tif schools.gpkg --capacity places --new 5 --new-capacity 400 \\
                    -o zones.gpkg
                allot locate population.tif schools.gpkg --capacity places --close 2 -o zones.gpkg
                allot locate population.tif --candidates plots.gpkg --streets town.osm.pbf \\
                    --rule nearest --max-time 15min --until 90% -o zones.gpkg
                """;
            case FIT -> "allot fit population.tif cases.csv -o cells.gpkg --report fit.html";
            case QUANTIZE -> "allot quantize population.tif --points 300 -o points.gpkg";
            case DISTANCE -> """
                allot distance population.tif schools.gpkg --mass places
                allot distance population_2000.tif population_2020.tif --points 4000
                """;
        };
    }
}
