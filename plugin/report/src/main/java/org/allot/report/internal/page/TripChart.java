package org.allot.report.internal.page;

import static org.allot.report.internal.page.Unit.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.allot.Zoning;
import org.allot.process.data.TripLengths;

/** How far people travel. Each counts with their own trip: the means of zones would hide those who live far. */
final class TripChart {
    private TripChart() {}

    static Html section(Partition partition) {
        Zoning zoning = partition.zoning();
        TripLengths trips = partition.outcome().finding(TripLengths.class).orElse(null);
        if (trips == null || zoning.served() == 0) {
            return Html.NOTHING;
        }
        Html answers = Html.join(Within.of(partition).limits().stream().map(limit -> answer(partition, limit)));
        return Html.section("trips", "How far they travel", Html.of("{}\n{}", answers, chart(partition, trips)));
    }

    private static Html answer(Partition partition, Within.Limit limit) {
        Wording words = partition.words();
        Zoning zoning = partition.zoning();
        double farther = Math.max(0, zoning.served() - limit.demand());
        return Html.of(
                "<p>{} ({}) are served within {}; {} travel farther{}.</p>",
                words.amount(limit.demand()),
                PERCENT.format(limit.demand() / zoning.demand()),
                words.limit(limit.cost()),
                farther < 1e-9 * zoning.demand() ? "none" : words.number(farther),
                partition.leavesDemandUnserved() ? ", and " + words.number(zoning.unserved()) + " are unserved" : "");
    }

    private static Html chart(Partition partition, TripLengths trips) {
        Zoning zoning = partition.zoning();
        Wording words = partition.words();
        double[] breaks =
                Breaks.across(zoning.meanCost().orElse(0), zoning.maxCost().orElse(0));
        double[] upTo = DoubleStream.concat(DoubleStream.of(trips.within(breaks)), DoubleStream.of(zoning.served()))
                .toArray();
        double[] amounts = IntStream.range(0, upTo.length)
                .mapToDouble(i -> Math.max(0, upTo[i] - (i == 0 ? 0 : upTo[i - 1])))
                .toArray();
        double most = Math.max(DoubleStream.of(amounts).max().orElseThrow(), zoning.unserved());
        Unit unit = Unit.AMOUNT.forAll(most);
        List<Html> rows = new ArrayList<>();
        for (int i = 0; i < amounts.length; i++) {
            rows.add(Table.row(
                    label(breaks, i, words.limits(breaks)),
                    Table.bar("ours", unit.format(amounts[i]), amounts[i] / most),
                    PERCENT.format(amounts[i] / zoning.demand()),
                    PERCENT.format(upTo[i] / zoning.demand())));
        }
        if (partition.leavesDemandUnserved()) {
            rows.add(Table.row(
                    "Unserved",
                    Table.bar("unserved", unit.format(zoning.unserved()), zoning.unserved() / most),
                    PERCENT.format(zoning.unserved() / zoning.demand()),
                    ""));
        }
        return Table.of(
                "", List.of(Wording.capital(words.cost()), words.demand(), "Share", "Up to here"), rows.stream());
    }

    private static String label(double[] breaks, int band, DoubleFunction<String> text) {
        if (band == breaks.length) {
            return band == 0 ? "Any" : "Over " + text.apply(breaks[band - 1]);
        }
        return (band == 0 ? "Up" : text.apply(breaks[band - 1]).split(" ", 2)[0]) + " to " + text.apply(breaks[band]);
    }
}
