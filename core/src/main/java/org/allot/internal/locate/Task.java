package org.allot.internal.locate;

import java.util.List;
import org.allot.internal.raster.Demand;
import org.allot.internal.transport.Quota;
import org.locationtech.jts.geom.Coordinate;

/**
 * What to search for. Positions are in map coordinates.
 *
 * @param quota for the fixed sites and then the new ones, which are all alike
 * @param plots distinct positions, at least as many as there are new sites; empty if those may stand anywhere
 */
public record Task(Demand demand, List<Coordinate> fixed, Quota quota, List<Coordinate> plots) {
    int newSites() {
        return quota.high.length - fixed.size();
    }
}
