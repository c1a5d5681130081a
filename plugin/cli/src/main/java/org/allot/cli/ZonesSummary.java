package org.allot.cli;

import static org.allot.process.text.Words.distance;
import static org.allot.process.text.Words.number;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.allot.CostUnit;
import org.allot.Zone;
import org.allot.Zoning;
import org.allot.process.data.CapacityUse;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;

/** Tells a planner what the zones mean, beside what would happen if everyone went to the nearest site. */
final class ZonesSummary {
    private static final List<Map.Entry<String, String>> LEFT_OUT = List.of(
            Map.entry("filtered_sites", " of the sites, by --where"),
            Map.entry("outside_area", " of the demand, outside the study area"),
            Map.entry("skipped_demand", " of the demand, in skipped rows"));

    private ZonesSummary() {}

    static SummaryText of(Zoning zoning, Map<String, @Nullable Object> figures) {
        List<Zone> open = zoning.zones().stream()
                .filter(zone -> zone.site().capacity() > 0)
                .toList();
        Object field = figures.get("capacity_attribute");
        boolean capacities =
                field != null || open.stream().anyMatch(zone -> zone.site().capacity() != 1);
        boolean oneUnit = capacities
                && ("at-most".equals(figures.get("rule"))
                        || new CapacityUse(true, zoning.served() / capacity(open)).mayShareUnit());
        SummaryText text = new SummaryText()
                .line("Sites", sites(zoning, open, field))
                .line("Rule", rule(figures, open, field != null))
                .line("Demand", demand(zoning));
        if (zoning.meanCost().isPresent()) {
            text.line(
                    "Travel",
                    cost(zoning.meanCost().getAsDouble(), zoning.unit()) + " on average and "
                            + cost(zoning.maxCost().orElse(0), zoning.unit()) + " at most, " + way(figures));
        }
        if (figures.get("units") instanceof Number units) {
            text.line(
                    "Whole units",
                    "none of the " + number(units.doubleValue()) + " is split"
                            + (figures.get("lower_bound") instanceof Double bound
                                    ? "; if they could be, travel would be " + cost(bound, zoning.unit())
                                            + " on average"
                                    : ""));
        }
        text.line("Loads", loads(open, Zone::demand, capacities, oneUnit));
        if ("nearest".equals(figures.get("rule"))) {
            return withGround(text, figures);
        }
        text.line(
                "Nearest site",
                "if everyone went there: " + cost(zoning.nearestMeanCost(), zoning.unit()) + " on average; "
                        + loads(open, Zone::nearest, capacities, oneUnit));
        return withGround(text, figures);
    }

    /** Ends a summary with the answers to further questions, and with where and how distances were measured. */
    static SummaryText withGround(SummaryText text, Map<String, @Nullable Object> figures) {
        AnswersSummary.addTo(text, figures);
        List<String> leftOut = LEFT_OUT.stream()
                .flatMap(kind -> figures.get(kind.getKey()) instanceof Number amount && amount.doubleValue() > 0
                        ? Stream.of(number(amount.doubleValue()) + kind.getValue())
                        : Stream.empty())
                .toList();
        if (!leftOut.isEmpty()) {
            text.line("Left out", String.join("; ", leftOut));
        }
        if (figures.get("cell_size") instanceof Double cell && figures.get("units") == null) {
            text.line("Grid", "the demand was spread onto cells of " + distance(cell) + " (--cell-size)");
        }
        if (figures.get("scale_error") instanceof Double error) {
            text.line(
                    error > 0 ? "Measured in" : "Measured on",
                    figures.get("plane") + (error > 0 ? ", true to " + Words.percent(error) : ""));
        }
        if (figures.get("notes") instanceof List<?> notes) {
            notes.forEach(note -> text.line("Note", String.valueOf(note)));
        }
        return text;
    }

    private static String sites(Zoning zoning, List<Zone> open, @Nullable Object field) {
        int closed = zoning.zones().size() - open.size();
        double capacity = capacity(open);
        return number(zoning.zones().size())
                + (closed > 0 ? " (" + number(closed) + " closed)" : "")
                + (field == null
                        ? ", each with capacity " + number(capacity / open.size()) + " (no --capacity was given)"
                        : ", with a capacity of " + number(capacity) + " (" + field + ")");
    }

    private static double capacity(List<Zone> zones) {
        return zones.stream().mapToDouble(zone -> zone.site().capacity()).sum();
    }

    private static String rule(Map<String, @Nullable Object> figures, List<Zone> open, boolean capacities) {
        String limit = figures.get("max_distance") instanceof Double reach
                ? ", and nobody travels more than " + distance(reach)
                : figures.get("max_time") instanceof Double time
                        ? ", and nobody travels more than " + number(time) + " min"
                        : "";
        if ("nearest".equals(figures.get("rule"))) {
            return "everyone goes to the nearest site" + limit;
        }
        if ("at-most".equals(figures.get("rule"))) {
            return "no site takes more than its capacity"
                    + (open.stream().anyMatch(zone -> zone.site().minimum() > 0) ? " or less than its minimum" : "")
                    + limit
                    + (open.stream().anyMatch(zone -> zone.gain().isPresent())
                            ? "; as many as possible are served"
                            : "");
        }
        return "all demand is shared " + (capacities ? "in proportion to capacity" : "equally")
                + (figures.get("slack") instanceof Double slack && slack > 0
                        ? ", give or take " + number(100 * slack) + " %"
                        : "");
    }

    static String demand(Zoning zoning) {
        double share = zoning.unserved() / zoning.demand();
        return number(zoning.demand())
                + (share < 1e-9
                        ? ", all served"
                        : ": " + number(zoning.served()) + " served, " + number(zoning.unserved()) + " ("
                                + (share > 0.99 ? number(100 * share) + " %" : Words.percent(share)) + ") unserved"
                                + unreachable(zoning));
    }

    private static String unreachable(Zoning zoning) {
        if (zoning.unreachable() == 0) {
            return "";
        }
        String amount = number(zoning.unreachable());
        return ", " + (amount.equals(number(zoning.unserved())) ? "who" : "of whom " + amount) + " can reach no site";
    }

    private static String way(Map<String, @Nullable Object> figures) {
        return switch (String.valueOf(figures.get("travel"))) {
            case "terrain" -> "over the terrain";
            case "barriers" -> "round the barriers";
            case "streets" -> "along the streets";
            default -> "in a straight line";
        };
    }

    /** A percentage means something only if demand and capacity have one unit. */
    private static String loads(List<Zone> open, ToDoubleFunction<Zone> demand, boolean capacities, boolean oneUnit) {
        DoubleSummaryStatistics loads = open.stream()
                .mapToDouble(zone -> demand.applyAsDouble(zone) / zone.site().capacity())
                .summaryStatistics();
        String least = oneUnit ? percent(loads.getMin()) : number(loads.getMin());
        String most = oneUnit ? percent(loads.getMax()) : number(loads.getMax());
        boolean even = least.equals(most);
        return (even ? least : least + " to " + most)
                + (oneUnit ? " of capacity" : capacities ? " for each unit of capacity" : "")
                + (even ? " at every site" : capacities ? "" : " for a site");
    }

    private static String percent(double share) {
        return number((double) Math.round(100 * share)) + " %";
    }

    static String cost(double cost, CostUnit unit) {
        if (unit == CostUnit.METRES) {
            return metres(cost);
        }
        return cost < 1 ? number(cost) + " min" : String.format(Locale.ROOT, "%,.1f min", cost);
    }

    static String metres(double metres) {
        return metres < 1 || metres >= 10_000 ? distance(metres) : String.format(Locale.ROOT, "%,.1f m", metres);
    }
}
