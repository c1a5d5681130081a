package org.allot.process.internal.wps;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.allot.process.option.Command;
import org.allot.process.option.Declaration;
import org.allot.process.option.Host;
import org.allot.process.option.Kind;
import org.allot.process.option.Option;
import org.allot.process.option.OutputOption;
import org.allot.process.option.ProcessOption;
import org.geotools.api.data.Parameter;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;

/**
 * A command's inputs and outputs as a process describes them. Numbers and switches are text, because WPS turns one that
 * it cannot parse into "not given".
 */
public record Signature(Command command) {
    public Map<String, Parameter<?>> inputs() {
        return describe(command.options(Host.PROCESS).stream()
                .filter(option -> !option.kind().isOutput())
                .toList());
    }

    public Map<String, Parameter<?>> outputs() {
        return describe(outputOptions());
    }

    /** Those that other topics declare come last, so that a new one never displaces the first. */
    List<Option> outputOptions() {
        return command.options(Host.PROCESS).stream()
                .filter(option -> option.kind().isOutput())
                .sorted(Comparator.comparing(option -> !(option instanceof OutputOption)))
                .toList();
    }

    List<String> outputNames() {
        return outputOptions().stream().map(command::parameter).toList();
    }

    private Map<String, Parameter<?>> describe(List<Option> options) {
        Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
        options.forEach(option -> parameters.put(command.parameter(option), describe(option, type(option))));
        return parameters;
    }

    private <T> Parameter<T> describe(Option option, Class<T> type) {
        Declaration declared = command.declaration(option);
        // GeoTools takes the first required result for the main one.
        boolean required = option.kind().isOutput() || command.requires(option);
        String help = declared.explanation() + (option.kind() == Kind.SWITCH ? " Give true or false." : "");
        // DescribeProcess shows the sample as the default, and the options as the allowed values.
        List<String> allowed = allowed(option);
        String fallback = declared.fallback() != null || allowed.isEmpty() ? declared.fallback() : allowed.get(0);
        return new Parameter<>(
                command.parameter(option),
                type,
                new SimpleInternationalString(declared.title()),
                new SimpleInternationalString(command.reword(help, Host.PROCESS)),
                required,
                required ? 1 : 0,
                1,
                type.cast(fallback),
                allowed.isEmpty() ? Map.of() : Map.of(Parameter.OPTIONS, allowed));
    }

    /** The first is the default, unless another is declared. Empty if there is no list. */
    private List<String> allowed(Option option) {
        if (option.equals(ProcessOption.FIRST_OUTPUT)) {
            return outputNames();
        }
        return option.kind() == Kind.SWITCH
                ? List.of("false", "true")
                : List.copyOf(command.declaration(option).choices().keySet());
    }

    static Class<?> type(Option option) {
        return switch (option.kind()) {
            case RASTER, RASTER_OUTPUT -> GridCoverage2D.class;
            case FEATURES, LAYER_OUTPUT -> SimpleFeatureCollection.class;
            case FIGURE_OUTPUT -> Double.class;
            default -> String.class;
        };
    }
}
