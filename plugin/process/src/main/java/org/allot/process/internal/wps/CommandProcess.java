package org.allot.process.internal.wps;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.allot.InvalidInputException;
import org.allot.process.data.Inputs;
import org.allot.process.internal.pixels.CoveragePixels;
import org.allot.process.job.Jobs;
import org.allot.process.option.Command;
import org.allot.process.option.DemandOption;
import org.allot.process.option.FileOption;
import org.allot.process.option.Host;
import org.allot.process.option.Kind;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.process.Process;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;

/** A command as a GeoTools process: from a request to options and inputs, and from the outcome to results. */
public record CommandProcess(Command command, boolean inGeoServer) implements Process {
    @Override
    public Map<String, Object> execute(Map<String, Object> request, @Nullable ProgressListener listener) {
        return ProcessCall.run(listener, inGeoServer, progress -> {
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
            Results results = new Results(command, options, inGeoServer);
            return results.of(Jobs.run(command, options, inputs, progress), resampled(request, options));
        });
    }

    /** A density survives resampling; counts do not. */
    private List<String> resampled(Map<String, Object> request, Options options) {
        return Stream.of(FileOption.DEMAND, FileOption.OTHER)
                .filter(raster -> options.has(raster) && !options.isOn(DemandOption.DENSITY))
                .map(command::parameter)
                .flatMap(name -> request.get(name) instanceof GridCoverage2D coverage
                        ? Resampling.warning(name, coverage).stream()
                        : Stream.empty())
                .toList();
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
}
