package org.allot.internal.flow.lists;

import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.allot.internal.flow.master.Pricing;

/** Finds the choice of a unit with the least cost + potential. One object serves unit after unit. */
public final class Cheapest implements Pricing.Offers {
    private final Choices choices;
    private final IntToLongFunction potentials;
    private IntPredicate open = site -> true;
    private int site;
    private long cost;
    private long value;

    public Cheapest(Choices choices, IntToLongFunction potentials) {
        this.choices = choices;
        this.potentials = potentials;
    }

    /** Returns the site, or -1 if the unit has no choice. */
    public int of(int unit) {
        return among(unit, any -> true);
    }

    public int among(int unit, IntPredicate sites) {
        open = sites;
        site = -1;
        value = Long.MAX_VALUE;
        choices.offer(unit, this);
        return site;
    }

    public long cost() {
        return cost;
    }

    /** The cost + potential. */
    public long value() {
        return value;
    }

    @Override
    public void add(int offered, long ticks) {
        if (open.test(offered) && ticks + potentials.applyAsLong(offered) < value) {
            value = ticks + potentials.applyAsLong(offered);
            site = offered;
            cost = ticks;
        }
    }
}
