package org.allot;

import java.util.List;

/**
 * Draws the zones that respect capacity at the least total travel.
 *
 * <pre>{@code
 * Zoning zoning = Allot.zones(demand, sites).rule(Rule.atMost()).solve();
 * }</pre>
 */
public final class Allot {
    private Allot() {}

    /** Starts a request for one zone for each site, whose positions are in the grid's coordinates. */
    public static ZoningRequest zones(DemandGrid demand, List<Site> sites) {
        return new ZoningRequest(demand, sites);
    }
}
