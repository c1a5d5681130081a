package org.allot.internal.flow.lists;

import org.allot.internal.flow.master.Pricing;

/** The sites that each unit may go to. */
@FunctionalInterface
public interface Choices {
    /** Offers each site with its cost. The sink's number, which follows the sites', means unserved. */
    void offer(int unit, Pricing.Offers offers);

    /** Units of different kinds are never taken for each other, however near they lie. Kinds count from 0. */
    default int kind(int unit) {
        return 0;
    }
}
