package org.allot.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.allot.InvalidInputException;
import org.allot.formats.internal.archive.Unpacker;
import org.allot.formats.internal.file.Heap;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.layer.Features;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.formats.internal.osm.OsmFile;
import org.allot.formats.internal.raster.RasterFiles;
import org.allot.formats.internal.vector.LayerFiles;
import org.allot.process.data.Inputs;
import org.allot.process.option.Command;
import org.allot.process.option.Declaration.Trait;
import org.allot.process.option.DemandOption;
import org.allot.process.option.FileOption;
import org.allot.process.option.Host;
import org.allot.process.option.Kind;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.RunOption;
import org.allot.process.option.SiteOption;
import org.allot.process.option.StreetOption;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** Reads the files that a run's options name. Rasters are decoded when they are read, which they can be until this is closed. */
public final class InputFiles implements AutoCloseable {
    private final Command command;
    private final Options options;
    private final Consumer<String> warnings;
    private final List<InputFile> opened = new ArrayList<>();

    public InputFiles(Command command, Options options, Consumer<String> warnings) {
        this.command = command;
        this.options = options;
        this.warnings = warnings;
    }

    /** What to say when a run has no memory left. */
    public static String memoryRemedy() {
        return Heap.remedy();
    }

    public Inputs read() {
        Inputs inputs = new Inputs();
        for (Option option : command.options(Host.COMMAND_LINE)) {
            String name = options.text(option);
            if (option.kind().isLayer() && name != null && !DemandOption.namesTheDemand(option, options)) {
                InputFile file = open(Path.of(name), option);
                Option meant = meant(option, file);
                inputs.put(meant, content(file, meant));
            }
        }
        refuseIdleOptions(inputs);
        return inputs;
    }

    private InputFile open(Path name, Option option) {
        Path container = Unpacker.container(name);
        InputFile file = new InputFile(container, warnings);
        opened.add(file);
        boolean asLayer = option == FileOption.DEMAND
                && Stream.of(DemandOption.DEMAND_FIELD, DemandOption.DEMAND_LAYER)
                        .anyMatch(options::has);
        String inside = container.relativize(name).toString().replace('\\', '/');
        return new Unpacker(file, inside, option.kind() == Kind.RASTER && !asLayer).unpack();
    }

    private Object content(InputFile file, Option option) {
        if (option == StreetOption.STREETS && OsmFile.isOsm(file)) {
            return new OsmFile(file);
        }
        return option.kind() == Kind.RASTER ? RasterFiles.open(file) : features(file, option);
    }

    /** A raster and a layer may share a place on the command line, and then the file decides. */
    private Option meant(Option option, InputFile file) {
        OptionalInt position = option.declaration().position();
        return command.options(Host.COMMAND_LINE).stream()
                .filter(other ->
                        position.isPresent() && other.declaration().position().equals(position))
                .filter(other -> (other.kind() == Kind.RASTER) == RasterFiles.isRaster(file))
                .findFirst()
                .orElse(option);
    }

    private SimpleFeatureCollection features(InputFile file, Option layer) {
        List<Option> about = command.options(Host.COMMAND_LINE).stream()
                .filter(option -> option.declaration().parents().contains(layer))
                .toList();
        Optional<Option> picker = about.stream()
                .filter(option -> option.kind() == Kind.LAYER_NAME)
                .findFirst();
        boolean hasColumnFlags = about.contains(SiteOption.X);
        LayerQuery query = new LayerQuery(
                new LayerQuery.Role(
                        layer.declaration().shapes(),
                        picker.map(Option::flag).orElse(null),
                        hasColumnFlags,
                        layer == FileOption.DEMAND_FEATURES
                                || layer.declaration().shapes().isEmpty()),
                picker.map(options::text).orElse(null),
                hasColumnFlags ? options.text(SiteOption.X) : null,
                hasColumnFlags ? options.text(SiteOption.Y) : null,
                encoding(),
                about.stream().anyMatch(option -> option.kind() == Kind.CRS && options.has(option)),
                about.stream()
                        .filter(option -> option.declaration().is(Trait.NUMERIC))
                        .map(options::text)
                        .filter(Objects::nonNull)
                        .toList());
        if (query.x() == null && query.y() != null) {
            throw new InvalidInputException("--y needs --x. Name both columns.");
        }
        return Features.of(LayerFiles.read(file, query));
    }

    /** No job sees the options that say how to read a file, so none could refuse them. */
    private void refuseIdleOptions(Inputs inputs) {
        if (options.has(DemandOption.DEMAND_LAYER) && inputs.has(FileOption.DEMAND)) {
            throw opened.get(0).problem("a raster has no layers. Leave out --demand-layer; --band chooses a band.");
        }
        if (!inputs.has(FileOption.SITES)
                && Stream.of(SiteOption.LAYER, SiteOption.X, SiteOption.Y).anyMatch(options::has)) {
            throw new InvalidInputException("--layer, --x and --y are about a file of points, but "
                    + (inputs.has(FileOption.OTHER) ? "a second raster was given" : "no SITES were given")
                    + ". Leave them out.");
        }
    }

    private @Nullable Charset encoding() {
        String name = options.text(RunOption.ENCODING);
        try {
            return name == null ? null : Charset.forName(name.matches("\\d+") ? "cp" + name : name);
        } catch (IllegalArgumentException e) {
            throw options.refuse(RunOption.ENCODING, "a name such as UTF-8 or windows-1250");
        }
    }

    /** Every file that was read, sidecars included. */
    List<Path> parts() {
        return opened.stream().flatMap(file -> file.parts().stream()).toList();
    }

    @Override
    public void close() {
        try {
            for (InputFile file : opened) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
