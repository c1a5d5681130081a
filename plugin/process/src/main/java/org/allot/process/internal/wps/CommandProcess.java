package org.allot.process.internal.wps;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.allot.InvalidInputException;
import org.allot.process.data.Inputs;
import org.allot.process.data.Outcome;
import org.allot.process.data.OutputLayer;
import org.allot.process.internal.demand.CoveragePixels;
import org.allot.process.internal.demand.PixelsImage;
import org.allot.process.job.Jobs;
import org.allot.process.option.Command;
import org.allot.process.option.Host;
import org.allot.process.option.Kind;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.text.Json;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.process.Process;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;

/** A command as a GeoTools process: from a request to options and inputs, and from the outcome to results. */
public record CommandProcess(Command command) implements Process {
    @Override
    public Map<String, Object> execute(Map<String, Object> request, @Nullable ProgressListener listener) {
        return ProcessCall.run(listener, progress -> {
            Options options = Options.forProcess();
            Inputs inputs = new Inputs();
            for (Option option : command.options(Host.PROCESS)) {
                if (option.kind().isLayer()) {
                    Object layer = layer(option, request.get(command.parameter(option)));
                    options.set(option, layer == null ? null : command.parameter(option));
                    inputs.put(option, layer);
                } else if (!option.kind().isOutput()) {
                    options.set(option, text(request.get(command.parameter(option))));
                }
            }
            return results(Jobs.run(command, options, inputs, progress));
        });
    }

    private @Nullable Object layer(Option option, @Nullable Object given) {
        Object layer = Converters.convert(given, Signature.type(option));
        if (layer == null && (given != null || command.requires(option))) {
            throw new InvalidInputException(
                    command.parameter(option) + (given == null ? " is missing" : " has another type") + ". Give "
                            + (option.kind() == Kind.RASTER ? "a raster." : "a layer of features."));
        }
        return layer instanceof GridCoverage2D coverage ? new CoveragePixels(coverage) : layer;
    }

    private static @Nullable Object text(@Nullable Object given) {
        String text = Converters.convert(given, String.class);
        return text == null ? given : text;
    }

    private Map<String, Object> results(Outcome outcome) {
        Map<String, Object> results = new LinkedHashMap<>();
        for (Option option : command.options(Host.PROCESS)) {
            result(option, outcome).ifPresent(result -> results.put(command.parameter(option), result));
        }
        return results;
    }

    private static Optional<?> result(Option option, Outcome outcome) {
        return switch (option.kind()) {
            case LAYER_OUTPUT -> outcome.layer(option).map(OutputLayer::inDemandCrs);
            case RASTER_OUTPUT ->
                outcome.raster(option).map(pixels -> PixelsImage.coverage(option.parameter(), pixels));
            case FIGURE_OUTPUT ->
                Optional.ofNullable(outcome.summary().get(option.name().toLowerCase(Locale.ROOT)));
            case SUMMARY_OUTPUT -> Optional.of(Json.of(outcome.summary()));
            default -> Optional.empty();
        };
    }
}
