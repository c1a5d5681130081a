package org.allot.internal.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * One zone in force, and where its demand goes under the new zones. Where zones in force overlap, people count once: for
 * the one that they stay with, or else for the first.
 */
public final class Handover {
    /** In place of a site: the zone belongs to none that is known. */
    public static final int UNKNOWN = -1;

    private final Count before = new Count(new double[0]);
    private final List<Part> parts = new ArrayList<>();
    private final double overlap;

    /** The area that goes to a site, which may be the same one, and its demand. */
    public record Part(int site, MultiPolygon area, double demand) {}

    /**
     * @param own this zone's number among those in force, which are cut to the outline
     * @param sites the site of each of those
     * @param zones the new ones, by site
     */
    public Handover(int own, Regions inForce, int[] sites, Regions zones, TripCounter counter) {
        MultiPolygon whole = inForce.get(own);
        MultiPolygon area = whole;
        for (Map.Entry<Integer, MultiPolygon> rival : inForce.cut(whole).entrySet()) {
            int other = rival.getKey();
            MultiPolygon shared = rival.getValue();
            if (other < own) {
                boolean mayStay = sites[own] != UNKNOWN && sites[own] != sites[other];
                area = Regions.without(area, mayStay ? Regions.without(shared, zones.get(sites[own])) : shared);
            } else if (other > own && sites[other] != UNKNOWN && sites[other] != sites[own]) {
                area = Regions.without(area, Regions.common(shared, zones.get(sites[other])));
            }
        }
        if (sites[own] == UNKNOWN) {
            before.add(counter.demand(area), Double.NaN);
        } else {
            counter.count(area, sites[own], before);
        }
        overlap = Math.max(0, counter.demand(whole) - counter.demand(area));
        zones.cut(area).forEach((site, part) -> parts.add(new Part(site, part, counter.demand(part))));
    }

    /** The zone's demand, and its trips to the zone's own site. */
    public Count before() {
        return before;
    }

    public List<Part> parts() {
        return parts;
    }

    /** The demand in the zone that counts for another. */
    public double overlap() {
        return overlap;
    }
}
