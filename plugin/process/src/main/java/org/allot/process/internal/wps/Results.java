package org.allot.process.internal.wps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.InvalidInputException;
import org.allot.process.data.Outcome;
import org.allot.process.data.OutputLayer;
import org.allot.process.internal.layer.XmlNames;
import org.allot.process.internal.pixels.PixelsImage;
import org.allot.process.option.Command;
import org.allot.process.option.Kind;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.ProcessOption;
import org.allot.process.text.Json;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;

/** A job's outcome as a process's results. Their order matters: raw and chained requests take the first. */
final class Results {
    private final Command command;
    private final Option first;
    private final boolean inGeoServer;

    /** Refuses an unknown first output, before any work is done. */
    Results(Command command, Options options, boolean inGeoServer) {
        this.command = command;
        this.inGeoServer = inGeoServer;
        Signature signature = new Signature(command);
        String wanted = options.word(ProcessOption.FIRST_OUTPUT);
        first = signature.outputOptions().stream()
                .filter(output -> wanted.isEmpty() || command.parameter(output).equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> options.refuse(ProcessOption.FIRST_OUTPUT, Words.either(signature.outputNames())));
    }

    /** The warnings are those that only a host's inputs give rise to. */
    Map<String, Object> of(Outcome outcome, List<String> warnings) {
        Map<String, Object> results = new LinkedHashMap<>();
        String name = command.parameter(first);
        results.put(
                name,
                result(first, outcome, warnings)
                        .orElseThrow(
                                () -> new InvalidInputException(
                                        "firstOutput is " + name
                                                + ", which this request does not give. Add the input that it needs, or name another.")));
        for (Option output : new Signature(command).outputOptions()) {
            results.computeIfAbsent(
                    command.parameter(output),
                    key -> result(output, outcome, warnings)
                            .orElseGet(() -> inGeoServer && output.kind() == Kind.LAYER_OUTPUT
                                    ? GeoServerHabits.emptyLayer(key)
                                    : null));
        }
        return results;
    }

    private static Optional<Object> result(Option option, Outcome outcome, List<String> warnings) {
        return switch (option.kind()) {
            case LAYER_OUTPUT ->
                outcome.layer(option).map(OutputLayer::inDemandCrs).map(XmlNames::fit);
            case RASTER_OUTPUT ->
                outcome.raster(option).map(pixels -> PixelsImage.coverage(option.parameter(), pixels));
            case FIGURE_OUTPUT ->
                Optional.ofNullable(outcome.summary().get(option.name().toLowerCase(Locale.ROOT)));
            case SUMMARY_OUTPUT -> Optional.of(summary(outcome, warnings));
            default -> Optional.empty();
        };
    }

    private static String summary(Outcome outcome, List<String> warnings) {
        Map<String, @Nullable Object> summary = new LinkedHashMap<>(outcome.summary());
        summary.put(
                "warnings",
                Stream.concat(warnings.stream(), outcome.warnings().stream()).toList());
        return Json.of(summary);
    }
}
