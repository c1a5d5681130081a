package org.allot.internal.flow.lists;

import org.allot.internal.flow.master.Pricing;

/** Where units lie, and the sites that each may go to. */
public interface Choices {
    /** Offers each site with its cost. The sink's number, which follows the sites', means unserved. */
    void offer(int unit, Pricing.Offers offers);

    /** Units that are near each other should have similar costs. */
    double x(int unit);

    double y(int unit);

    /** Units of different kinds are never taken for each other, however near. Kinds count from 0. */
    default int kind(int unit) {
        return 0;
    }
}
