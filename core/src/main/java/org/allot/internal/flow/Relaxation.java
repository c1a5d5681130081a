package org.allot.internal.flow;

import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.allot.internal.flow.master.Terms;

/**
 * An optimal plan, in which units may be split, with what proves it.
 *
 * @param least by unit: the least cost − weight over all sites, and at most 0 if it may go unserved or reaches none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Relaxation(Plan plan, IslandRules rules, long[] weights, IntToLongFunction least, int rounds, Tariff tariff) {
    Relaxation(Plan plan, IslandRules rules, long[] weights, IntToLongFunction least, int rounds) {
        this(plan, rules, weights, least, rounds, rules.tariff(weights));
    }

    Terms terms() {
        return rules.terms();
    }

    /** A plan as callers see it, with this one's prices and gap. */
    Assignment pricing(Plan shown, Consumer<Assignment.Traffic> routes) {
        return new PricedPlan(shown, tariff, Certificate.gap(plan, terms(), weights, least), rounds, routes);
    }
}
