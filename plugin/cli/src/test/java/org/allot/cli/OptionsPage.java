package org.allot.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.process.option.Command;
import org.allot.process.option.Declaration;
import org.allot.process.option.Host;
import org.allot.process.option.Option;
import org.allot.process.option.Topic;

/** The content of {@code docs/options.md}. */
final class OptionsPage {
    private static final String OPENING = """
            # Options

            Every option, in every way in. A value follows its flag after a space or `=`. Names of fields and layers match in any
            letter case. In QGIS, an option is the parameter of the same name in capitals, such as `MAX_DISTANCE`, and a choice is
            given by its place in the list, from 0. `--help` explains one command's options, and `-h` shows them in brief.
            """;

    private OptionsPage() {}

    static String text() {
        StringBuilder page = new StringBuilder(OPENING);
        for (Topic topic : Topic.values()) {
            page.append("\n## ")
                    .append(topic.heading())
                    .append("\n\n| Command line | In WPS | Commands | Meaning |\n|---|---|---|---|\n");
            topic.options().stream().flatMap(OptionsPage::rows).forEach(page::append);
        }
        return page.toString();
    }

    /** One for each wording that the option has. */
    private static Stream<String> rows(Option option) {
        Map<List<String>, List<String>> commands = new LinkedHashMap<>();
        for (Command command : option.declaration().commands()) {
            commands.computeIfAbsent(cells(command, option), unused -> new ArrayList<>())
                    .add(command.word());
        }
        return commands.entrySet().stream()
                .map(row -> "| "
                        + String.join(
                                " | ",
                                row.getKey().get(0),
                                row.getKey().get(1),
                                row.getValue().size() == Command.values().length
                                        ? "all"
                                        : String.join(", ", row.getValue()),
                                row.getKey().get(2))
                        + " |\n");
    }

    private static List<String> cells(Command command, Option option) {
        Declaration declared = command.declaration(option);
        String value = declared.choices().isEmpty()
                ? declared.label()
                : String.join("\\|", declared.choices().keySet());
        String typed = declared.position().isPresent() ? value : (option.flag() + " " + value).strip();
        String help = declared.explanation();
        if (!declared.hosts().contains(Host.COMMAND_LINE) && declared.hosts().contains(Host.QGIS)) {
            help = "Only in QGIS, as `" + option.name() + "`. " + declared.help() + " "
                    + String.join("; ", declared.choices().values()) + ".";
        } else if (declared.hosts().equals(Set.of(Host.COMMAND_LINE))) {
            help += " Not in QGIS.";
        }
        return List.of(
                !declared.hosts().contains(Host.COMMAND_LINE)
                        ? ""
                        : "`" + typed + "`"
                                + (declared.is(Declaration.Trait.LETTER) ? ", `" + typed.substring(1, 3) + "`" : ""),
                declared.hosts().contains(Host.PROCESS) ? "`" + command.parameter(option) + "`" : "",
                help.replaceAll("--[a-z][a-z-]*", "`$0`"));
    }
}
