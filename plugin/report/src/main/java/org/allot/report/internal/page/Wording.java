package org.allot.report.internal.page;

import static org.allot.report.internal.page.Unit.AMOUNT;

import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.allot.CostUnit;
import org.allot.Zoning;
import org.allot.process.option.Options;
import org.allot.process.option.ReportOption;
import org.allot.process.option.StreetOption;
import org.allot.process.option.TravelOption;

/** The words of one report for its demand and its travel. */
final class Wording {
    private final Options options;
    private final String unit;
    private final boolean minutes;
    private final Unit amounts;

    Wording(Zoning zoning, Options options) {
        this.options = options;
        unit = Objects.requireNonNullElse(options.text(ReportOption.UNIT), "").strip();
        minutes = zoning.unit() == CostUnit.MINUTES;
        amounts = AMOUNT.forAll(zoning.demand() / 10);
    }

    /** For a sentence: "children". */
    String people() {
        return unit.isEmpty() ? "units of demand" : unit;
    }

    /** For a heading: "Children". */
    String demand() {
        return unit.isEmpty() ? "Demand" : capital(unit);
    }

    /** "1,200". */
    String number(double demand) {
        return (demand < 1 ? AMOUNT : amounts).format(demand);
    }

    /** "1,200 children". */
    String amount(double demand) {
        return number(demand) + " " + people();
    }

    /** "distance" or "time". */
    String cost() {
        return minutes ? "time" : "distance";
    }

    Unit costUnit() {
        return minutes ? Unit.TIME : Unit.DISTANCE;
    }

    String cost(double cost) {
        return costUnit().format(cost);
    }

    /** A limit that the user set, which is not rounded. */
    String limit(double cost) {
        return limits(cost).apply(cost);
    }

    /** Words class limits, all in one unit. */
    DoubleFunction<String> limits(double... costs) {
        if (minutes) {
            return cost -> AMOUNT.format(cost) + " min";
        }
        boolean far = DoubleStream.of(costs).anyMatch(cost -> Math.abs(cost) > 2000)
                || DoubleStream.of(costs).allMatch(cost -> cost % 1000 == 0);
        return cost -> far ? AMOUNT.format(cost / 1000) + " km" : AMOUNT.format(cost) + " m";
    }

    /** The heading of a row of total costs, which are too large for the unit of one trip. */
    String totalTitle() {
        return minutes ? "Total travel, hours" : "Total travel, km";
    }

    double total(double cost) {
        return cost / (minutes ? 60 : 1000);
    }

    /** Such as "in a straight line". */
    String way() {
        if (options.has(StreetOption.STREETS)) {
            return switch (options.choice(StreetOption.MODE)) {
                case "bike" -> "by bicycle";
                case "car" -> "by car";
                default -> "on foot";
            };
        }
        if (minutes) {
            return "over the terrain";
        }
        return options.has(TravelOption.BARRIERS) ? "round the barriers" : "in a straight line";
    }

    /** How travel was measured, and what that leaves out. */
    String method() {
        String direction = options.choice(TravelOption.DIRECTION).equals("from-site") ? "from the site" : "to the site";
        String barriers = options.has(TravelOption.BARRIERS) ? " The barriers cannot be crossed." : "";
        if (options.has(StreetOption.STREETS)) {
            return "The " + (minutes ? "quickest" : "shortest") + " route " + direction + ", " + way()
                    + " along the streets, with a straight walk to the nearest street at each end." + barriers
                    + " Traffic, waiting and public transport are not considered.";
        }
        if (minutes) {
            return "The quickest way " + direction + " over the terrain, from cell to cell at the speeds that were"
                    + " given." + barriers;
        }
        return barriers.isEmpty()
                ? "Straight lines on the ground. Roads, rivers and travel times are not considered."
                : "The shortest way round the barriers, from cell to cell. Roads and travel times are not considered.";
    }

    /** "1 site", "1,200 sites". */
    static String sites(long count) {
        return AMOUNT.format((double) count) + (count == 1 ? " site" : " sites");
    }

    static String capital(String text) {
        int first = text.offsetByCodePoints(0, 1);
        return text.substring(0, first).toUpperCase(Locale.ROOT) + text.substring(first);
    }
}
