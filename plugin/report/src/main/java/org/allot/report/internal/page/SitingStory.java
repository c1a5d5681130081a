package org.allot.report.internal.page;

import static org.allot.report.internal.page.Unit.AMOUNT;
import static org.allot.report.internal.page.Unit.PERCENT;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.Siting;
import org.allot.Zoning;
import org.allot.report.internal.style.Scale;

/** The story of the zones, led by what opening and closing sites changes. */
final class SitingStory {
    private static final int LISTED = 20;

    private SitingStory() {}

    static Story of(Partition partition, Siting siting) {
        ZoneMeasures measures = new ZoneMeasures(partition);
        List<Integer> opened = IntStream.range(
                        partition.size() - siting.newSites().size(), partition.size())
                .boxed()
                .toList();
        List<Integer> closed = siting.closedSites();
        Measure isNew = Measure.of(
                        "New sites",
                        AMOUNT,
                        partition.size(),
                        site -> partition.rows().number(site, "new"))
                .colouredBy(Scale.NEW);
        boolean mixed = !opened.isEmpty() && opened.size() < partition.size();
        Html panels = Html.of(
                "<div class=\"panels\">{}\n{}\n{}</div>",
                siting.before().map(before -> change(before, partition)).orElse(Html.NOTHING),
                list("new sites", partition, List.of(measures.demand, measures.cost), opened),
                list("sites that close", partition, demandBefore(partition, siting), closed));
        double goal = partition.figure("until");
        Html aim = Double.isNaN(goal)
                ? Html.NOTHING
                : Html.of(
                        "<p>The goal was to serve {} of the {} with few new sites. This plan serves {}.</p>",
                        PERCENT.format(goal),
                        partition.words().people(),
                        PERCENT.format(siting.after().served() / siting.after().demand()));
        Opening opening = new Opening(partition, measures);
        return new Story(
                closed.isEmpty()
                        ? "Where new sites should go"
                        : opened.isEmpty() ? "Which sites should close" : "Where sites should open and close",
                partition,
                Stream.concat(mixed ? Stream.of(isNew) : Stream.of(), measures.all().stream())
                        .toList(),
                mixed ? 0 : Story.BY_SITE,
                opening.after(siting.before()
                        .filter(before -> before.served() > 0)
                        .map(before -> lead(partition, before, opened.size(), closed.size()))
                        .orElseGet(opening::served)),
                Html.of(
                        "{}\n{}",
                        Html.section("new-sites", "What changes", Html.of("{}{}", aim, panels)),
                        ZonesStory.findings(partition, measures)),
                Html.of(
                        "<dt>The choice of sites</dt><dd>{} Land, access and building costs are not considered.</dd>\n{}",
                        siting.isGlobalOptimum()
                                ? "Every choice was tried, and this one is the best."
                                : "The best that several searches found. A quite different layout might be better.",
                        ZonesStory.method(partition, measures)));
    }

    private static String lead(Partition partition, Zoning before, int opened, int closed) {
        Wording words = partition.words();
        Zoning after = partition.zoning();
        if (opened + closed == 0) {
            return "No site is added: the existing ones serve " + words.number(after.served()) + " of "
                    + words.amount(after.demand()) + ".";
        }
        String opening = opened == 0 ? "" : "opening " + Wording.sites(opened);
        String closing = closed == 0 ? "" : (opened == 0 ? "" : " and ") + "closing " + Wording.sites(closed);
        String served = words.number(after.served());
        String servedBefore = words.number(before.served());
        Unit unit = words.costUnit().forAll(mean(before), mean(after));
        return Wording.capital(opening + closing) + " takes the mean " + words.cost() + " from "
                + unit.format(mean(before)) + " to "
                + unit.format(mean(after))
                + (served.equals(servedBefore)
                        ? " for the " + words.amount(after.served()) + " served."
                        : ", and the " + words.people() + " served from " + servedBefore + " to " + served + ".");
    }

    private static Html change(Zoning before, Partition partition) {
        Wording words = partition.words();
        Zoning after = partition.zoning();
        Unit unit = words.costUnit().forAll(mean(before), mean(after));
        return Table.of(
                "Overall",
                List.of("", "Before", "After"),
                Stream.of(
                        Table.pair(words.demand() + " served", AMOUNT, before.served(), after.served()),
                        Table.pair("Mean " + words.cost(), unit, mean(before), mean(after)),
                        Table.pair(
                                "Longest " + words.cost(),
                                unit,
                                before.maxCost().orElse(Double.NaN),
                                after.maxCost().orElse(Double.NaN)),
                        Table.pair(
                                words.totalTitle(),
                                AMOUNT,
                                words.total(before.totalCost()),
                                words.total(after.totalCost()))));
    }

    private static List<Measure> demandBefore(Partition partition, Siting siting) {
        return siting.before().stream()
                .map(before -> Measure.of(
                        partition.words().demand() + " before",
                        AMOUNT,
                        before.zones().size(),
                        site -> before.zones().get(site).demand()))
                .toList();
    }

    private static Html list(String what, Partition partition, List<Measure> columns, List<Integer> sites) {
        if (sites.isEmpty()) {
            return Html.NOTHING;
        }
        String caption = (sites.size() > LISTED ? "The first " + LISTED + " " : "The ") + what;
        return Table.ofSites(
                caption, partition, columns, sites.stream().limit(LISTED).toList());
    }

    private static double mean(Zoning zoning) {
        return zoning.meanCost().orElse(Double.NaN);
    }
}
