package org.allot.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.allot.process.option.Command;
import org.allot.process.option.Declaration;
import org.allot.process.option.Declaration.Trait;
import org.allot.process.option.Host;
import org.allot.process.option.Option;
import org.allot.process.option.Shape;
import org.allot.process.text.Json;
import org.jspecify.annotations.Nullable;

/** Writes the declared options as the QGIS plugin reads them, so that it need not start Java to show a dialog. The build runs this. */
public final class QgisManifest {
    private QgisManifest() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, Object> commands = new LinkedHashMap<>();
        for (Command command : Command.values()) {
            commands.put(
                    command.word(),
                    command.options(Host.QGIS).stream()
                            .map(option -> describe(command, option))
                            .toList());
        }
        Path file = Path.of(arguments[0]).toAbsolutePath();
        Files.createDirectories(file.getParent());
        Files.writeString(file, Json.ascii(commands));
    }

    private static Map<String, @Nullable Object> describe(Command command, Option option) {
        Declaration declared = command.declaration(option);
        Map<String, @Nullable Object> entry = new LinkedHashMap<>();
        entry.put("name", option.name());
        entry.put("kind", option.kind().name());
        entry.put("title", declared.title());
        entry.put(
                "help",
                command.reword(declared.choices().isEmpty() ? declared.explanation() : declared.help(), Host.QGIS));
        entry.put("default", declared.fallback());
        entry.put("suggestion", declared.suggestion());
        entry.put("choices", declared.choices());
        entry.put("least", declared.allowed().least());
        entry.put("shapes", declared.shapes().stream().sorted().map(Shape::name).toList());
        entry.put("table", declared.is(Trait.TABLE));
        entry.put(
                "position",
                declared.position().isPresent() ? (Object) declared.position().getAsInt() : null);
        entry.put("parents", declared.parents().stream().map(Option::name).toList());
        entry.put("required", command.requires(option));
        entry.put("advanced", !(declared.is(Trait.LEADING) || declared.is(Trait.COMMON) || command.requires(option)));
        entry.put("layer", command.parameter(option).replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT));
        return entry;
    }
}
