package org.allot.formats;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.allot.InvalidInputException;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.OutputDrafts;
import org.allot.formats.internal.raster.GeoTiffWriter;
import org.allot.formats.internal.vector.LayerOutput;
import org.allot.formats.internal.vector.geopackage.GeoPackageWriter;
import org.allot.process.data.Outcome;
import org.allot.process.data.Style;
import org.allot.process.option.Command;
import org.allot.process.option.Host;
import org.allot.process.option.Kind;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.RunOption;

/**
 * Writes the outputs that a run's options name, in this order: {@link #reserve}, {@link #protect}, {@link #write},
 * {@link #commit}. Closing it any earlier leaves no trace on disk.
 */
public final class OutputFiles implements AutoCloseable {
    private final Map<Option, Path> targets = new LinkedHashMap<>();
    private final Map<Option, LayerOutput> layers = new HashMap<>();
    private final OutputDrafts drafts;
    private final Consumer<String> warnings;

    public OutputFiles(Command command, Options options, Consumer<String> warnings) {
        this.warnings = warnings;
        drafts = new OutputDrafts(options.isOn(RunOption.OVERWRITE));
        for (Option option : command.options(Host.COMMAND_LINE)) {
            String name = options.text(option);
            if (option.kind().isOutput() && name != null) {
                targets.put(option, Path.of(name));
            }
        }
    }

    /** Starts the slow library that a file of this name needs, if any. Meant for another thread. */
    public static void prepareFor(String name) {
        if (name.toLowerCase(Locale.ROOT).endsWith(".gpkg")) {
            GeoPackageWriter.startSqlite();
        }
    }

    /** Checks that all can be written, before any work is spent. */
    public void reserve() {
        targets.forEach((option, target) -> {
            String name = FileNames.name(target);
            switch (option.kind()) {
                // The old file's statistics, overviews and mask would be taken for the new one's.
                case RASTER_OUTPUT ->
                    reserve(
                            option,
                            target,
                            List.of("tif", "tiff"),
                            List.of(name + ".aux.xml", name + ".ovr", name + ".msk"));
                case PAGE_OUTPUT -> reserve(option, target, List.of("html", "htm"), List.of());
                default -> layers.put(option, new LayerOutput(target, drafts, warnings));
            }
        });
    }

    private void reserve(Option option, Path target, List<String> extensions, List<String> companions) {
        if (!extensions.contains(FileNames.extension(target))) {
            throw new InvalidInputException(
                    target + ": the name given to " + option.flag() + " must end in ." + extensions.get(0) + ".");
        }
        drafts.reserve(target, companions);
    }

    /** Refuses to replace an input ever, and any other file without --overwrite. */
    public void protect(InputFiles inputs) {
        drafts.protect(inputs.parts());
    }

    /**
     * Drafts every output.
     *
     * @param styles those of an output, the first of which is its default
     * @param page asked for last, so that it can show the warnings of the other files
     */
    public void write(Outcome outcome, Function<Option, List<Style>> styles, Supplier<String> page) {
        targets.forEach((option, target) -> {
            if (option.kind() == Kind.LAYER_OUTPUT) {
                Objects.requireNonNull(layers.get(option))
                        .write(outcome.layer(option).orElseThrow(), styles.apply(option));
            } else if (option.kind() == Kind.RASTER_OUTPUT) {
                drafts.write(
                        target,
                        draft -> GeoTiffWriter.write(outcome.raster(option).orElseThrow(), draft));
                List<Style> offered = styles.apply(option);
                Path style = FileNames.withExtension(target, "qml");
                if (!offered.isEmpty() && drafts.reserveIfFree(style)) {
                    drafts.write(
                            style,
                            draft -> Files.writeString(draft, offered.get(0).qml()));
                }
            }
        });
        targets.forEach((option, target) -> {
            if (option.kind() == Kind.PAGE_OUTPUT) {
                // Not Files.writeString, which refuses a name that holds half a surrogate pair.
                drafts.write(target, draft -> Files.write(draft, page.get().getBytes(StandardCharsets.UTF_8)));
            }
        });
    }

    /** Puts all in place, and returns them. */
    public List<Path> commit() {
        drafts.commit();
        return List.copyOf(targets.values());
    }

    @Override
    public void close() {
        drafts.close();
    }
}
