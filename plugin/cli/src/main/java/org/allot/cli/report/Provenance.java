package org.allot.cli.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * How a result came about, for its report.
 *
 * @param inputs files and options in the order to show them, each under its label
 */
public record Provenance(Map<String, String> inputs, List<String> warnings) {
    private static final Set<String> WITHOUT_EFFECT =
            Set.of("--report", "--json", "--quiet", "--overwrite", "--threads", "--progress-lines");

    /** What was typed, without folders: a report is sent to people who need not see its author's disk. */
    public static Provenance of(ParseResult typed, List<String> warnings) {
        List<ArgSpec> arguments = new ArrayList<>(typed.matchedPositionals());
        typed.matchedOptions().stream()
                .filter(option -> !WITHOUT_EFFECT.contains(option.longestName()))
                .forEach(arguments::add);
        Map<String, String> inputs = new LinkedHashMap<>();
        List<String> shown = new ArrayList<>(warnings);
        for (ArgSpec argument : arguments) {
            Object value = argument.getValue();
            if (value instanceof Path path) {
                String name = String.valueOf(path.getFileName());
                shown.replaceAll(warning -> warning.replace(path.toString(), name));
                inputs.put(label(argument), name);
            } else {
                inputs.put(label(argument), value instanceof Boolean ? "yes" : String.valueOf(value));
            }
        }
        return new Provenance(inputs, shown);
    }

    private static String label(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return option.longestName();
        }
        String name = argument.paramLabel();
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }
}
