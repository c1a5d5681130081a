package org.allot;

import java.util.List;
import org.allot.internal.cells.Network;
import org.allot.internal.cells.Routes;
import org.allot.internal.raster.Demand;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/** A way to travel other than in straight lines. It never changes, and may serve many requests, one at a time. */
public abstract class Travel {
    /** Which way trips go. It matters on slopes and one-way streets. */
    public enum Direction {
        TO_SITE,
        /** As for deliveries and ambulances. */
        FROM_SITE
    }

    Travel() {}

    public abstract CostUnit unit();

    /**
     * Lays a graph for this demand and these sites, whose steps cost {@link #unit()}.
     *
     * @param sites in the demand's map coordinates
     * @param rows each site's place among all sites, closed ones included, for messages
     */
    abstract Network lay(Demand demand, List<Coordinate> sites, int[] rows, Job job);

    /** The zones as they are shown, from the unions of their cells. Each must hold the same demand. */
    MultiPolygon[] drawn(MultiPolygon[] ofCells, Routes routes, Job job) {
        return ofCells;
    }
}
