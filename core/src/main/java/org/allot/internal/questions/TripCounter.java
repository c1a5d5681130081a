package org.allot.internal.questions;

import org.locationtech.jts.geom.MultiPolygon;

/** Counts the demand in valid polygons, which are in map coordinates and inside the outline. One instance serves one thread. */
public interface TripCounter {
    /** Adds everyone in a region, as if they all went to a site. Sites are numbered among all, closed ones included. */
    void count(MultiPolygon region, int site, Count into);

    /** The demand in a region, wherever it goes. */
    double demand(MultiPolygon region);
}
