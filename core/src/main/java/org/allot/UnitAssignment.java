package org.allot;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.allot.internal.flow.Assignment;
import org.allot.internal.flow.WholeUnits;

/**
 * Where each of some {@link DemandUnits} goes, in their order. It is the best plan that a search has found, which need not be the
 * best there is. The zoning's weights, savings, gains and gap are those of the exact optimum that may split units.
 */
public final class UnitAssignment {
    private final WholeUnits plans;
    private final int[] rows;

    UnitAssignment(WholeUnits plans, int[] rows) {
        this.plans = plans;
        this.rows = rows;
    }

    /** The place of a unit's site in the list of sites; empty if it is unserved. */
    public OptionalInt site(int unit) {
        int site = plans.assignment().site(unit);
        return site == Assignment.NONE ? OptionalInt.empty() : OptionalInt.of(rows[site]);
    }

    /** The cost of one trip from a unit to its site; empty if it is unserved. */
    public OptionalDouble cost(int unit) {
        return site(unit).isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(plans.assignment().cost(unit));
    }

    /**
     * The mean cost if units could be split; empty if no one would be served. No plan that meets the bounds and serves as many
     * has a lower one.
     */
    public OptionalDouble lowerBound() {
        Assignment split = plans.relaxed();
        double served = IntStream.range(0, rows.length).mapToDouble(split::load).sum();
        double cost =
                IntStream.range(0, rows.length).mapToDouble(split::totalCost).sum();
        return served > 0 ? OptionalDouble.of(cost / served) : OptionalDouble.empty();
    }

    /** How far the loads lie beyond their bounds, summed over the sites; 0 if all are met. */
    public double missed() {
        return Arrays.stream(plans.misses()).map(Math::abs).sum();
    }
}
