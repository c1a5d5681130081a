package org.allot.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.cli.file.FileNames;
import org.allot.cli.file.InputFile;
import org.allot.cli.file.Json;
import org.allot.cli.file.OutputFiles;
import org.allot.cli.format.LayerFiles;
import org.allot.cli.format.LayerOutput;
import org.allot.cli.layer.Features;
import org.allot.cli.layer.LayerQuery;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * One run of a command, in this order: reserve the outputs, read the inputs, {@link #work}, write, {@link #finish}.
 * Closing it any earlier leaves no trace on disk.
 */
final class Session implements AutoCloseable {
    private static final double READ = 0.05;
    private static final double WORKED = 0.9;

    private final RunOptions options;
    private final PrintWriter out;
    private final Console console;
    private final OutputFiles outputs;
    private final List<InputFile> inputs = new ArrayList<>();
    private final List<Path> written = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    Session(RunOptions options, PrintWriter out, PrintWriter err) {
        this.options = options;
        this.out = out;
        console = new Console(err, options);
        outputs = new OutputFiles(options.overwrite);
        console.stage("Reading", 0, READ);
    }

    /** The process's options, with those that every command has. */
    Options processOptions() {
        return Options.forCommandLine().set(Option.THREADS, options.threads).set(Option.SEED, options.seed);
    }

    @Nullable
    Charset encoding() {
        return options.charset();
    }

    LayerOutput reserveLayer(Path target) {
        written.add(target);
        return new LayerOutput(target, outputs, this::warn);
    }

    /** Reserves a file for {@link #write}, whose name must have one of these extensions. */
    void reserve(String flag, Path target, List<String> extensions, List<String> companions) {
        if (!extensions.contains(FileNames.extension(target))) {
            throw new InvalidInputException(
                    target + ": the name given to " + flag + " must end in ." + extensions.get(0) + ".");
        }
        written.add(target);
        outputs.reserve(target, companions);
    }

    InputFile input(Path path) {
        InputFile file = new InputFile(path, this::warn);
        inputs.add(file);
        return file;
    }

    static SimpleFeatureCollection features(InputFile file, LayerQuery query) {
        return Features.of(LayerFiles.read(file, query));
    }

    /** Ends the reading, and refuses outputs that would replace what they must not. */
    Progress work(String stage) {
        outputs.protect(inputs.stream().flatMap(file -> file.parts().stream()).toList());
        return console.stage(stage, READ, WORKED);
    }

    /** Ends the work, and shows its warnings. */
    void startWriting(List<String> workWarnings) {
        workWarnings.forEach(this::warn);
        console.stage("Writing", WORKED, 1);
    }

    void write(Path target, OutputFiles.Writing writing) {
        outputs.write(target, writing);
    }

    void warn(String message) {
        if (warnings.add(message)) {
            console.warn(message);
        }
    }

    /** Those of the files and of the work. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Puts the outputs in place and prints the summary: the figures for --json, else the text. */
    void finish(Map<String, ? extends @Nullable Object> figures, SummaryText text) {
        outputs.commit();
        console.stage("Done", 1, 1);
        console.clear();
        if (options.json) {
            Map<String, @Nullable Object> all = new LinkedHashMap<>(figures);
            all.put("warnings", warnings());
            out.println(Json.ascii(all));
        } else {
            written.forEach(file -> text.line("Wrote", file.toString()));
            text.print(out);
        }
    }

    @Override
    public void close() {
        console.clear();
        outputs.close();
        try {
            for (InputFile input : inputs) {
                input.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
