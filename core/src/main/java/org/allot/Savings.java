package org.allot;

import java.util.Arrays;
import org.allot.internal.flow.Assignment;
import org.allot.internal.flow.Islands;

/** What one more unit of demand at each site would save, among sites that can take demand from each other. */
final class Savings {
    private Savings() {}

    /** Island by island. */
    static double[] of(OpenSites sites, Islands islands, Assignment assignment) {
        double[] savings = new double[sites.size()];
        for (int island = 0; island < islands.count(); island++) {
            int[] here = islands.sites(island);
            double[] found = of(
                    sites.rule(),
                    Arrays.stream(here)
                            .mapToDouble(i -> sites.get(i).capacity())
                            .toArray(),
                    Arrays.stream(here).mapToDouble(assignment::weight).toArray(),
                    assignment.level(here[0]));
            for (int i = 0; i < here.length; i++) {
                savings[here[i]] = found[i];
            }
        }
        return savings;
    }

    /** @param level the weight of a site with room to spare */
    static double[] of(Rule rule, double[] capacities, double[] weights, double level) {
        if (!rule.hasShares() || rule.slack() > 0) {
            return Arrays.stream(weights).map(weight -> level - weight).toArray();
        }
        // With fixed shares the unit comes from all others, in proportion to their capacity. Sums are kept before and
        // after each site, since taking a dominant site out of the total would cancel.
        int count = weights.length;
        double[] capacityAfter = new double[count + 1];
        double[] momentAfter = new double[count + 1];
        for (int i = count - 1; i >= 0; i--) {
            capacityAfter[i] = capacityAfter[i + 1] + capacities[i];
            momentAfter[i] = momentAfter[i + 1] + capacities[i] * weights[i];
        }
        double[] savings = new double[count];
        double capacity = 0;
        double moment = 0;
        for (int i = 0; i < count; i++) {
            savings[i] = (moment + momentAfter[i + 1]) / (capacity + capacityAfter[i + 1]) - weights[i];
            capacity += capacities[i];
            moment += capacities[i] * weights[i];
        }
        return savings;
    }
}
