package org.allot.internal.flow;

import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.allot.internal.flow.graph.Located;
import org.allot.internal.flow.lists.Cheapest;
import org.allot.internal.flow.lists.Choices;
import org.allot.internal.flow.lists.ListFlow;
import org.allot.internal.flow.master.Amounts;
import org.allot.internal.flow.master.Destinations;
import org.allot.internal.flow.master.Optimum;
import org.allot.internal.flow.untie.Ties;
import org.allot.internal.flow.untie.Untying;
import org.allot.internal.work.Job;

/** The transport of units that have lists of sites. Either every unit may go unserved, or none. */
record ListTransport(Amounts amounts, Located units, SitePlaces sites, Choices choices, Plan.Fares fares, Job job) {
    Relaxation solve(IslandRules rules, DoubleConsumer progress) {
        int sink = sites.count();
        Choices all = !rules.terms().hasReach().test(0)
                ? choices
                : (unit, offers) -> {
                    choices.offer(unit, offers);
                    offers.add(sink, 0);
                };
        Cheapest any = new Cheapest(choices, site -> 0);
        int[] movable = IntStream.range(0, amounts.units())
                .filter(unit -> amounts.of(unit) > 0 && (!rules.limit().exists() || any.of(unit) >= 0))
                .toArray();
        Optimum optimum =
                new ListFlow(all, units, amounts, movable, rules.terms(), job).solve(Integer.MAX_VALUE, progress);
        long[] weights = rules.weights(optimum);

        Cheapest cheapest = new Cheapest(all, site -> site == sink ? 0 : -weights[site]);
        long[] least = new long[amounts.units()];
        Ties ties = new Ties(least.length, sink);
        for (int unit = 0; unit < least.length; unit++) {
            int tied = unit;
            cheapest.of(unit);
            least[unit] = cheapest.value();
            all.offer(unit, (site, ticks) -> {
                if (ticks - (site == sink ? 0 : weights[site]) == least[tied]) {
                    ties.include(tied, site);
                }
            });
        }
        Destinations destinations =
                Untying.place(units, sites.at(), amounts, ties, rules.evened(optimum.loads(), sites), job);
        Plan plan = new Plan(amounts, sink, destinations, fares, rules.limit());
        Tariff tariff =
                rules.servesMost() ? Tariff.ofGains(new TripsBySite(plan).gains(choices)) : rules.tariff(weights);
        return new Relaxation(plan, rules, weights, unit -> least[unit], optimum.rounds(), tariff);
    }
}
