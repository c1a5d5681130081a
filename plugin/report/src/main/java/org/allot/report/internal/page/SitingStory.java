package org.allot.report.internal.page;

import static org.allot.report.internal.page.Unit.AMOUNT;
import static org.allot.report.internal.page.Unit.METRES;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.Siting;
import org.allot.Zoning;
import org.allot.report.internal.style.Scale;
import org.jspecify.annotations.Nullable;

/** The story of the zones, led by what the new sites change. */
final class SitingStory {
    private static final int LISTED = 20;

    private SitingStory() {}

    static Story of(Partition partition, Siting siting, Map<String, @Nullable Object> summary) {
        Story zones = ZonesStory.of(partition, summary);
        int first = partition.size() - siting.newSites().size();
        Measure isNew = Measure.of("New sites", AMOUNT, partition.size(), site -> site < first ? 0 : 1)
                .colouredBy(Scale.NEW);
        Html panels = Html.of(
                "<div class=\"panels\">{}\n{}</div>",
                siting.before().map(before -> change(before, siting.after())).orElse(Html.NOTHING),
                list(partition, first));
        return new Story(
                "Where new sites should go",
                partition,
                Stream.concat(Stream.of(isNew), zones.measures().stream()).toList(),
                first == 0 ? Story.BY_SITE : 0,
                Html.of("<p class=\"lead\">{}</p>\n{}", lead(siting), zones.opening()),
                Html.of("{}\n{}", Html.section("new-sites", "The new sites", panels), zones.findings()),
                Html.of(
                        "<dt>New sites</dt><dd>{} Land, access and building costs are not considered.</dd>\n{}",
                        siting.isGlobalOptimum()
                                ? "Every choice among the candidates was tried, and this one is the best."
                                : "The best of several searches. No small move improves it, but a quite different layout might.",
                        zones.method()));
    }

    private static String lead(Siting siting) {
        int count = siting.newSites().size();
        String with = count == 1 ? "With one new site" : "With " + AMOUNT.format(count) + " new sites";
        Zoning after = siting.after();
        Zoning before = siting.before().filter(zoning -> zoning.served() > 0).orElse(null);
        if (before == null) {
            return with + ", the mean distance is " + METRES.format(mean(after)) + ".";
        }
        String served = AMOUNT.format(after.served());
        String servedBefore = AMOUNT.format(before.served());
        return with + ", the mean distance goes from " + METRES.format(mean(before)) + " to "
                + METRES.format(mean(after))
                + (served.equals(servedBefore)
                        ? "."
                        : ", and the demand served from " + servedBefore + " to " + served + ".");
    }

    private static Html change(Zoning before, Zoning after) {
        return table(
                "What changes",
                "Before",
                "After",
                Stream.of(
                        Comparison.row("Demand served", AMOUNT, before.served(), after.served()),
                        Comparison.row("Mean distance", METRES, mean(before), mean(after)),
                        Comparison.row(
                                "Longest distance",
                                METRES,
                                before.maxCost().orElse(Double.NaN),
                                after.maxCost().orElse(Double.NaN)),
                        Comparison.row("Total travel", METRES, before.totalCost(), after.totalCost())));
    }

    private static Html list(Partition partition, int first) {
        return table(
                partition.size() - first > LISTED ? "The first " + LISTED + " new sites" : "Each new site",
                "Demand",
                "Mean distance",
                IntStream.range(first, partition.size())
                        .limit(LISTED)
                        .mapToObj(site -> Comparison.row(
                                partition.label(site),
                                AMOUNT.format(partition.zone(site).demand()),
                                METRES.format(partition.zone(site).meanCost().orElse(Double.NaN)))));
    }

    private static Html table(String caption, String left, String right, Stream<Html> rows) {
        return Html.of("""
                <table><caption>{}</caption><thead><tr><td></td><th scope="col">{}</th><th scope="col">{}</th></tr>\
                </thead><tbody>{}</tbody></table>""", caption, left, right, Html.join(rows));
    }

    private static double mean(Zoning zoning) {
        return zoning.meanCost().orElse(Double.NaN);
    }
}
