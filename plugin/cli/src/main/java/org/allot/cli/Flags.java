package org.allot.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.allot.process.option.Command;
import org.allot.process.option.Declaration;
import org.allot.process.option.Declaration.Trait;
import org.allot.process.option.Host;
import org.allot.process.option.Kind;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.OutputOption;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command's declared options as picocli's arguments. Values stay text, since the job parses them for all hosts. */
final class Flags {
    private final Map<Option, ArgSpec> arguments = new LinkedHashMap<>();

    Flags(Command command, CommandSpec spec) {
        Map<Integer, List<Option>> positions = new TreeMap<>();
        for (Option option : command.options(Host.COMMAND_LINE)) {
            option.declaration()
                    .position()
                    .ifPresentOrElse(
                            index -> positions
                                    .computeIfAbsent(index, unused -> new ArrayList<>())
                                    .add(option),
                            () -> arguments.put(option, flag(option, command.declaration(option))));
        }
        positions.forEach((index, options) -> arguments.put(
                options.get(0),
                file(index, options.stream().map(command::declaration).toList())));
        arguments.values().forEach(spec::add);
    }

    /** What was typed. A file that may be a raster or a layer stands under the first of its options. */
    Options given() {
        Options options = Options.forCommandLine();
        arguments.forEach((option, argument) -> {
            Object value = argument.getValue();
            options.set(option, Objects.equals(value, false) ? null : value);
        });
        return options;
    }

    private static OptionSpec flag(Option option, Declaration declared) {
        String flag = option.flag();
        String[] names = declared.is(Trait.LETTER) ? new String[] {flag.substring(1, 3), flag} : new String[] {flag};
        boolean isFile = option.kind().isLayer() || option.kind().isOutput();
        String help = declared.explanation() + (option.equals(OutputOption.OUTPUT) ? " " + Usage.OUTPUT_FORMATS : "");
        return OptionSpec.builder(names)
                .type(option.kind() == Kind.SWITCH ? boolean.class : isFile ? Path.class : String.class)
                .paramLabel(declared.label())
                .required(declared.is(Trait.REQUIRED))
                .hidden(declared.is(Trait.HIDDEN))
                .description(Usage.literal(help))
                .build();
    }

    private static PositionalParamSpec file(int index, List<Declaration> kinds) {
        boolean required = kinds.get(0).is(Trait.REQUIRED);
        return PositionalParamSpec.builder()
                .index(Integer.toString(index))
                .type(Path.class)
                .arity(required ? "1" : "0..1")
                .required(required)
                .paramLabel(Usage.label(kinds))
                .description(Usage.literal(kinds.stream().map(Declaration::help).collect(Collectors.joining(" "))))
                .build();
    }
}
