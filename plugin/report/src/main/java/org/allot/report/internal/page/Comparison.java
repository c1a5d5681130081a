package org.allot.report.internal.page;

import static org.allot.report.internal.page.Unit.AMOUNT;
import static org.allot.report.internal.page.Unit.METRES;
import static org.allot.report.internal.page.Unit.PERCENT;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.Zoning;
import org.allot.report.internal.style.Scale;

/** Sets distances and loads beside those of nearest-site zones, which is what a reader would otherwise draw. */
final class Comparison {
    private static final String HEAD = """
            <thead><tr><td></td><th scope="col" class="ours">These zones</th>\
            <th scope="col" class="nearest">Nearest site</th></tr></thead>""";

    private Comparison() {}

    static Html section(Partition partition, ZoneMeasures m) {
        int sites = partition.size();
        Html loads = bars(
                "Sites, by load",
                Scale.LOAD,
                totals(Scale.LOAD, m.load, sites, site -> 1),
                totals(Scale.LOAD, m.nearestLoad, sites, site -> 1));
        Html distances = bars(
                "Demand, by mean distance",
                m.distances,
                totals(m.distances, m.distance, sites, m.demand::value),
                totals(m.distances, m.nearestDistance, sites, m.nearestDemand::value));
        return Html.section(
                "comparison",
                "Compared with using the nearest site",
                Html.of(
                        "<p>{}</p>\n<div class=\"panels\">{}\n{}\n{}</div>",
                        verdict(partition, m),
                        overall(partition.zoning(), m),
                        loads,
                        distances));
    }

    private static String verdict(Partition partition, ZoneMeasures m) {
        int over = overFull(m.nearestLoad, m.limit);
        String loads = "If everyone used the nearest site, "
                + (over == 0 ? "no site" : AMOUNT.format(over) + " of " + AMOUNT.format(partition.size()) + " sites")
                + " would get more than " + (over > 1 ? "their " : "its ") + limit(m) + ". ";
        if (partition.leavesDemandUnserved()) {
            return loads + "The distances do not compare like with like: these zones leave some demand unserved,"
                    + " while the nearest-site figures count all of it.";
        }
        Zoning zoning = partition.zoning();
        double extra = zoning.meanCost().orElse(0) - zoning.nearestMeanCost();
        return loads
                + (extra < 0.05
                        ? "These zones add nothing to the mean distance."
                        : "These zones add " + METRES.format(extra) + " ("
                                + PERCENT.format(extra / zoning.nearestMeanCost()) + ") to the mean distance.");
    }

    private static String limit(ZoneMeasures m) {
        if (m.ceilings) {
            return "capacity";
        }
        return m.limit > 1 ? "share plus " + PERCENT.format(m.limit - 1) : "share";
    }

    /** Counts the loads that are over the limit by enough to show as a whole percentage. */
    private static int overFull(Measure load, double limit) {
        return (int) DoubleStream.of(load.known())
                .filter(value -> value >= limit + 0.005)
                .count();
    }

    private static Html overall(Zoning zoning, ZoneMeasures m) {
        double[] ours = m.load.known();
        double[] nearest = m.nearestLoad.known();
        return table(
                "Overall",
                Stream.of(
                        row("Demand served", AMOUNT, zoning.served(), zoning.demand()),
                        row("Mean distance", METRES, zoning.meanCost().orElse(Double.NaN), zoning.nearestMeanCost()),
                        row("Total travel", METRES, zoning.totalCost(), zoning.nearestMeanCost() * zoning.demand()),
                        row("Highest load", PERCENT, ours[ours.length - 1], nearest[nearest.length - 1]),
                        row("Lowest load", PERCENT, ours[0], nearest[0]),
                        row("Overloaded sites", AMOUNT, overFull(m.load, m.limit), overFull(m.nearestLoad, m.limit))));
    }

    static Html row(String label, Unit unit, double ours, double nearest) {
        return row(label, unit.format(ours), unit.format(nearest));
    }

    static Html row(String label, Object ours, Object nearest) {
        return Html.of("<tr><th scope=\"row\">{}</th><td>{}</td><td>{}</td></tr>", label, ours, nearest);
    }

    private static double[] totals(Scale scale, Measure measure, int sites, IntToDoubleFunction amount) {
        double[] totals = new double[scale.bands().size()];
        for (int site = 0; site < sites; site++) {
            int band = scale.bandOf(measure.value(site));
            if (band >= 0) {
                totals[band] += amount.applyAsDouble(site);
            }
        }
        return totals;
    }

    /** A table with bars behind its numbers, so that it reads as a chart, aloud and in print alike. */
    private static Html bars(String caption, Scale scale, double[] ours, double[] nearest) {
        double most = DoubleStream.concat(DoubleStream.of(ours), DoubleStream.of(nearest))
                .max()
                .orElseThrow();
        return table(
                caption,
                IntStream.range(0, ours.length)
                        .mapToObj(i -> row(
                                scale.bands().get(i).label(),
                                bar("ours", ours[i], most),
                                bar("nearest", nearest[i], most))));
    }

    private static Html bar(String series, double amount, double most) {
        return Html.of(
                "<span class=\"bar {}\" style=\"--size:{}%\">{}</span>",
                series, Math.round(100 * amount / most), AMOUNT.format(amount));
    }

    private static Html table(String caption, Stream<Html> rows) {
        return Html.of("<table><caption>{}</caption>" + HEAD + "<tbody>{}</tbody></table>", caption, Html.join(rows));
    }
}
