package org.allot.report.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.allot.Zone;
import org.allot.report.internal.style.Palette;
import org.allot.report.internal.style.Scale;

/** The figures that the report gives for each service zone, and for the nearest-site zone it is compared with. */
final class ZoneMeasures {
    final SiteLoads loads;
    final Measure capacity;
    final Measure demand;
    final Measure nearestDemand;
    final Measure currentDemand;
    final Measure cost;
    final Measure saving;

    /** Smaller savings are the solver's tolerance. */
    final double leastSaving;

    private final Partition zones;
    private final Wording words;
    private final Measure nearestCost;
    private final Measure longest;

    ZoneMeasures(Partition zones) {
        this.zones = zones;
        words = zones.words();
        loads = new SiteLoads(zones);
        capacity = zones.measure("Capacity", Unit.AMOUNT, zone -> zone.site().capacity());
        demand = zones.measure(words.demand(), Unit.AMOUNT, Zone::demand);
        nearestDemand = zones.measure(words.demand() + " if nearest", Unit.AMOUNT, Zone::nearest);
        currentDemand = Measure.of(
                words.demand() + " today",
                Unit.AMOUNT,
                zones.size(),
                site -> zones.rows().number(site, "current_demand"));

        Measure mean = zones.measure(
                "Mean " + words.cost(),
                words.costUnit(),
                zone -> zone.meanCost().orElse(Double.NaN));
        cost = mean.colouredBy(costs(mean));
        nearestCost = zones.measure(
                "Mean " + words.cost() + " if nearest", mean.unit(), zone -> zone.nearestCost() / zone.nearest());
        Measure most = zones.measure(
                "Longest " + words.cost(),
                words.costUnit(),
                zone -> zone.maxCost().orElse(Double.NaN));
        longest = most.colouredBy(costs(most));

        boolean shares = loads.rule.equals("share") && loads.use.given();
        leastSaving = (words.costUnit() == Unit.TIME ? 0.05 : 1) * (shares ? loads.use.overall() : 1);
        Measure saved = shares
                ? savingOfCapacity()
                : zones.measure(
                        loads.ofCapacity ? "Saving per place" : "Saving per unit of demand",
                        words.costUnit(),
                        zone -> zone.saving().orElse(Double.NaN));
        saving = saved.colouredBy(savings(saved.known()));
    }

    /** A zone's saving is for one more unit of demand, but one more unit of capacity changes every site's share. */
    private Measure savingOfCapacity() {
        double all = DoubleStream.of(capacity.known()).sum();
        double lost = zones.zoning().zones().stream()
                .mapToDouble(zone -> zone.saving().orElse(0) * zone.demand() / all)
                .sum();
        return zones.measure("Saving per unit of capacity", words.costUnit(), zone -> {
            double gained = zone.saving().orElse(Double.NaN) * zone.load().orElse(Double.NaN);
            // Without slack, the saving has already counted what the others give up.
            return loads.limit > 1 ? gained - lost : gained * (1 - zone.site().capacity() / all);
        });
    }

    /** Under ceilings no saving is negative, and the legend then needs only its upper half. */
    private Scale savings(double[] values) {
        double[] breaks = Breaks.aboutZero(values, leastSaving);
        List<String> colours = Palette.DIVERGING.colours(breaks.length + 1);
        int first = DoubleStream.of(values).allMatch(value -> value > -leastSaving) ? breaks.length / 2 : 0;
        return Scale.of(
                colours.subList(first, colours.size()),
                words.limits(breaks),
                Arrays.copyOfRange(breaks, first, breaks.length));
    }

    private Scale costs(Measure costs) {
        double[] breaks = Breaks.near(costs.known(), 0.1, 0.3, 0.5, 0.7, 0.85, 0.96);
        return Scale.of(Palette.COOL, words.limits(breaks), breaks);
    }

    /** Whether the zones differ from those of the nearest site by their rule. */
    boolean comparesWithNearest() {
        return !loads.rule.equals("nearest");
    }

    /** In the order of the table's columns, without those that no site has. */
    List<Measure> all() {
        List<Measure> all = new ArrayList<>(List.of(
                capacity,
                demand,
                currentDemand,
                nearestDemand,
                loads.againstCapacity,
                loads.load,
                loads.nearest,
                cost,
                nearestCost,
                longest));
        all.addAll(Within.of(zones).shares(zones.rows()));
        all.add(saving);
        if (!loads.needsCapacityToo()) {
            all.remove(loads.againstCapacity);
        }
        if (!loads.use.given()) {
            all.remove(capacity);
        }
        if (!comparesWithNearest()) {
            Stream.of(nearestDemand, loads.nearest, nearestCost, saving).forEach(all::remove);
        }
        return all.stream().filter(measure -> measure.known().length > 0).toList();
    }
}
