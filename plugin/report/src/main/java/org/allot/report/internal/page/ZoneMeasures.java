package org.allot.report.internal.page;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.allot.Zone;
import org.allot.report.internal.style.Palette;
import org.allot.report.internal.style.Scale;

/** The figures that the report gives for each service zone, and for the nearest-site zone it is compared with. */
final class ZoneMeasures {
    /** Savings under a metre are the solver's tolerance. */
    static final double LEAST_SAVING = 1;

    /** Whether capacity is a ceiling; if not, it only sets each site's share. */
    final boolean ceilings;

    /** The highest load that the rule allows. */
    final double limit;

    final Measure capacity;
    final Measure demand;
    final Measure nearestDemand;
    final Measure load;
    final Measure nearestLoad;
    final Measure distance;
    final Measure nearestDistance;
    final Measure farthest;
    final Measure saving;
    final Scale distances;

    ZoneMeasures(Partition zones, boolean ceilings, double slack) {
        this.ceilings = ceilings;
        limit = 1 + slack;
        capacity = zones.measure("Capacity", Unit.AMOUNT, zone -> zone.site().capacity());
        demand = zones.measure("Demand", Unit.AMOUNT, Zone::demand);
        nearestDemand = zones.measure("Demand if nearest", Unit.AMOUNT, Zone::nearest);

        // Under shares, demand and capacity may be in different units, so 100 % is the share and not the capacity.
        double full = ceilings
                ? 1
                : zones.zoning().demand() / DoubleStream.of(capacity.known()).sum();
        String loadTitle = ceilings ? "Load" : "Load, of share";
        load = zones.measure(
                        loadTitle,
                        Unit.PERCENT,
                        zone -> zone.demand() / (full * zone.site().capacity()))
                .colouredBy(Scale.LOAD);
        nearestLoad = zones.measure(
                        "Load if nearest",
                        Unit.PERCENT,
                        zone -> zone.nearest() / (full * zone.site().capacity()))
                .colouredBy(Scale.LOAD);

        Measure mean = zones.measure(
                "Mean distance", Unit.METRES, zone -> zone.meanCost().orElse(Double.NaN));
        nearestDistance =
                zones.measure("Mean distance if nearest", Unit.METRES, zone -> zone.nearestCost() / zone.nearest());
        distances = distances(Stream.of(mean, nearestDistance)
                .flatMapToDouble(measure -> DoubleStream.of(measure.known()))
                .toArray());
        distance = mean.colouredBy(distances);
        Measure longest = zones.measure(
                "Longest distance", Unit.METRES, zone -> zone.maxCost().orElse(Double.NaN));
        farthest = longest.colouredBy(distances(longest.known()));

        Measure saved = zones.measure(
                "Saving per place", Unit.METRES, zone -> zone.saving().orElse(Double.NaN));
        saving = saved.colouredBy(savings(saved.known()));
    }

    /** Under ceilings no saving is negative, and the legend then needs only its upper half. */
    private static Scale savings(double[] values) {
        double[] breaks = Breaks.aboutZero(values, LEAST_SAVING);
        List<String> colours = Palette.DIVERGING.colours(breaks.length + 1);
        int first = DoubleStream.of(values).allMatch(value -> value > -LEAST_SAVING) ? breaks.length / 2 : 0;
        return Scale.of(
                colours.subList(first, colours.size()),
                Scale::distance,
                Arrays.copyOfRange(breaks, first, breaks.length));
    }

    private static Scale distances(double[] values) {
        return Scale.of(Palette.COOL, Scale::distance, Breaks.near(values, 0.1, 0.3, 0.5, 0.7, 0.85, 0.96));
    }

    /** In the order of the table's columns, without those that no site has. */
    List<Measure> all() {
        return Stream.of(
                        capacity, demand, nearestDemand, load, nearestLoad, distance, nearestDistance, farthest, saving)
                .filter(measure -> measure.known().length > 0)
                .toList();
    }
}
