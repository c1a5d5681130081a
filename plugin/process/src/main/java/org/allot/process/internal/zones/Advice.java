package org.allot.process.internal.zones;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.Zone;
import org.allot.Zoning;
import org.allot.process.data.CapacityUse;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Options;
import org.allot.process.option.RuleOption;
import org.allot.process.text.Words;

/** What is easily misread in zones that are right. These are the summary's {@code notes}; nothing went wrong. */
public final class Advice {
    private static final double SLIVER = 5;

    private Advice() {}

    /** Whole sentences, for every host to show. */
    public static List<String> on(Zoning zoning, Options options) {
        return Stream.of(loads(zoning, options), slivers(zoning, options))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> loads(Zoning zoning, Options options) {
        DoubleSummaryStatistics loads = zoning.zones().stream()
                .flatMapToDouble(zone -> zone.load().stream())
                .summaryStatistics();
        CapacityUse use = CapacityUse.of(zoning, options);
        if (!isRule(options, "share") || !use.given() || loads.getMax() < CapacityUse.OVER) {
            return Optional.empty();
        }
        String scale =
                "If only a part of the demand needs a place, give " + options.name(DemandOption.DEMAND_SCALE) + ".";
        if (!use.mayShareUnit()) {
            return Optional.of(
                    "There are " + Words.number(use.overall()) + " units of demand for each unit of capacity,"
                            + " so capacity only sets each site's share. " + scale);
        }
        String least = percent(loads.getMin());
        String most = percent(loads.getMax());
        return Optional.of("Shares are not ceilings: if capacity and demand count the same thing, "
                + (least.equals(most) ? "every site is at " : "the sites are at " + least + " to ") + most
                + " of capacity. To keep within it, choose " + options.example(RuleOption.RULE, "at-most") + "."
                + (use.overall() < CapacityUse.OVER ? "" : " " + scale));
    }

    private static Optional<String> slivers(Zoning zoning, Options options) {
        List<Zone> serving =
                zoning.zones().stream().filter(zone -> zone.demand() > 0).toList();
        long slivers = serving.stream()
                .filter(zone -> zone.elongation().orElse(1) > SLIVER)
                .count();
        // Where capacity has moved nobody, long zones only follow the land, as in a valley.
        double moved = serving.stream()
                .mapToDouble(zone -> Math.max(0, zone.demand() - zone.nearest()))
                .sum();
        if (slivers < 3 || 3 * slivers < serving.size() || moved < zoning.served() / 10) {
            return Optional.empty();
        }
        String remedy = isRule(options, "share")
                ? "Zones grow rounder with " + (options.has(RuleOption.SLACK) ? "more " : "")
                        + options.name(RuleOption.SLACK) + ", or with " + options.example(RuleOption.RULE, "at-most")
                        + " if capacity is ample."
                : "Zones grow rounder with a limit on travel, or with more capacity where the long zones end.";
        return Optional.of(Words.number((double) slivers) + " of " + Words.count(serving.size(), "zone")
                + " are slivers, with an elongation above " + Words.number(SLIVER)
                + ". Capacity is not where the demand is, so sites must reach past their neighbours to get their load. "
                + remedy);
    }

    /** Only for zones, since no other command can serve the most. */
    static Optional<String> emptyPlaces(Zoning zoning, Options options) {
        return zoning.couldServeMore()
                ? Optional.of(
                        "Some of the unserved could have places that stay empty, if others travelled farther to make room."
                                + " To serve as many as possible within the limit, give "
                                + options.name(RuleOption.SERVE_MOST) + ".")
                : Optional.empty();
    }

    private static boolean isRule(Options options, String rule) {
        return options.choice(RuleOption.RULE).equals(rule);
    }

    private static String percent(double load) {
        return Words.number((double) Math.round(100 * load)) + " %";
    }
}
