package org.allot.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.allot.process.option.Command;
import org.allot.process.option.Declaration;
import org.allot.process.option.Host;
import org.allot.process.option.Kind;
import org.allot.process.option.Option;
import org.allot.process.option.Options;

/**
 * How a result came about, for its report.
 *
 * @param inputs files and options in the order to show them, each under its label
 */
public record Provenance(Map<String, String> inputs, List<String> warnings, Options options, LocalDate date) {
    /** What was typed, without folders: a report is sent to people who need not see its author's disk. */
    public static Provenance of(Command command, Options options, List<String> warnings) {
        Map<String, String> inputs = new LinkedHashMap<>();
        List<String> shown = new ArrayList<>(warnings);
        for (Option option : command.options(Host.COMMAND_LINE)) {
            String text = options.text(option);
            Declaration declared = command.declaration(option);
            if (text == null || declared.is(Declaration.Trait.INCIDENTAL)) {
                continue;
            }
            String label = declared.position().isEmpty()
                    ? option.flag()
                    : declared.label().charAt(0) + declared.label().substring(1).toLowerCase(Locale.ROOT);
            if (option.kind().isLayer() || option.kind().isOutput()) {
                String name = String.valueOf(Path.of(text).getFileName());
                shown.replaceAll(warning -> warning.replace(text, name));
                inputs.put(label, name);
            } else {
                inputs.put(label, option.kind() == Kind.SWITCH ? "yes" : text);
            }
        }
        return new Provenance(inputs, shown, options, LocalDate.now(ZoneId.systemDefault()));
    }
}
