package org.allot;

import java.util.List;
import org.allot.internal.cells.Network;
import org.allot.internal.work.Job;

/** Lets a benchmark hand a peer the very graph that Allot solves. It stands in the core's package to get at it. */
public final class Networks {
    private Networks() {}

    /** Its sites are those with capacity. */
    public static Network lay(Travel travel, DemandGrid grid, List<Site> sites, Job job) {
        OpenSites open = new OpenSites(sites, Rule.share(), grid.total());
        return travel.lay(grid.demand(), open.positions(), open.rows(), job);
    }
}
