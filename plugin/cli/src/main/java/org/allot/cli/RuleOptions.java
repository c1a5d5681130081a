package org.allot.cli;

import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The options that say how much each site may take. */
final class RuleOptions {
    @CommandLine.Option(
            names = "--capacity",
            paramLabel = "FIELD",
            description = "The sites' capacity. Without it, all sites get the same demand.")
    @Nullable
    String capacity;

    @CommandLine.Option(
            names = "--rule",
            paramLabel = "RULE",
            description = {
                "share (default): all demand is divided in proportion to capacity.",
                "at-most: capacity is a ceiling, in the demand's unit. Where it is short, the demand that is cheapest to serve is served."
            })
    @Nullable
    String rule;

    @CommandLine.Option(
            names = "--slack",
            paramLabel = "PERCENT",
            description = "With share: how far a load may differ from its share, such as 10%%.")
    @Nullable
    String slack;

    @CommandLine.Option(
            names = "--min-capacity",
            paramLabel = "FIELD",
            description = "With at-most: the least load of each site.")
    @Nullable
    String minCapacity;

    @CommandLine.Option(
            names = "--max-distance",
            paramLabel = "DISTANCE",
            description = "With at-most: nobody travels farther. In m (default), km, mi or ft, such as 2km.")
    @Nullable
    String maxDistance;

    @CommandLine.Option(
            names = "--default-capacity",
            paramLabel = "C",
            description = "The capacity of rows that have none.")
    @Nullable
    String defaultCapacity;

    @CommandLine.Mixin
    ToleranceOption tolerance = new ToleranceOption();

    void addTo(Options options) {
        options.set(Option.CAPACITY, capacity)
                .set(Option.RULE, rule)
                .set(Option.SLACK, slack)
                .set(Option.MIN_CAPACITY, minCapacity)
                .set(Option.MAX_DISTANCE, maxDistance)
                .set(Option.DEFAULT_CAPACITY, defaultCapacity);
        tolerance.addTo(options);
    }
}
