package org.allot.internal.locate;

import java.util.List;
import org.allot.internal.flow.Assignment;
import org.allot.internal.flow.GraphTransport;
import org.allot.internal.raster.Demand;
import org.allot.internal.transport.Quota;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;

/**
 * What the rule asks of sites at any places. Places are numbered: first the existing sites, then the candidates, and
 * then wherever else a site is tried.
 */
public interface Regime {
    double capacity(int place);

    /** The most demand that a site may take, if all open ones have this capacity together. */
    double room(int place, double allCapacity);

    /** Whether a site must take its share, even of demand that is better off elsewhere. */
    boolean mustFill();

    /** Whether everyone goes to the nearest site, which takes no solver. */
    boolean isUnbounded();

    /** Of a trip; infinite if there is none. */
    double limit();

    Quota quota(int[] places);

    /** The plan on a graph whose sites stand at these places. */
    Assignment assign(int[] places, GraphTransport transport);

    /** What zones in straight lines leave out of each pixel, where the places have these positions. */
    Demand unserved(int[] places, List<Coordinate> positions, Job job);
}
