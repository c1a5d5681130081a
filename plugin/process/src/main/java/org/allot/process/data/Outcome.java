package org.allot.process.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.process.option.Option;
import org.jspecify.annotations.Nullable;

/** What a job gives: its summary, its outputs under the options that name them, and the library's own results. */
public final class Outcome {
    private final Map<String, @Nullable Object> summary;
    private final List<String> warnings;
    private final Map<Option, OutputLayer> layers = new HashMap<>();
    private final Map<Option, Pixels> rasters = new HashMap<>();
    private final List<Object> findings = new ArrayList<>();

    public Outcome(Map<String, @Nullable Object> summary, List<String> warnings) {
        this.summary = summary;
        this.warnings = warnings;
    }

    public Outcome with(Option output, OutputLayer layer) {
        layers.put(output, layer);
        return this;
    }

    /** Pixels should be worked out only when they are read, since a process cannot know whether they will be. */
    public Outcome with(Option output, Pixels raster) {
        rasters.put(output, raster);
        return this;
    }

    /** Adds a result that reports may draw on, such as the {@code Zoning} or the {@code DemandGrid}. */
    public Outcome found(Object finding) {
        findings.add(finding);
        return this;
    }

    /** In a fixed order; values are numbers, text, booleans, null, and lists and maps of those. */
    public Map<String, @Nullable Object> summary() {
        return summary;
    }

    public List<String> warnings() {
        return warnings;
    }

    public Optional<OutputLayer> layer(Option output) {
        return Optional.ofNullable(layers.get(output));
    }

    public Optional<Pixels> raster(Option output) {
        return Optional.ofNullable(rasters.get(output));
    }

    public <T> Optional<T> finding(Class<T> type) {
        return findings(type).stream().findFirst();
    }

    public <T> List<T> findings(Class<T> type) {
        return findings.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
