package org.allot;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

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

    /** Starts a request for zones that split no tract or address. See {@link Zoning#units()}. */
    public static ZoningRequest zones(DemandUnits demand, List<Site> sites) {
        return new ZoningRequest(demand, sites);
    }

    /** Starts questions about zones: who lives far, in which districts, and who would have to change site. */
    public static QuestionRequest ask(Zoning zoning) {
        return new QuestionRequest(zoning);
    }

    /** Starts a search for the best positions of new sites. The existing ones, if there are any, stay where they are. */
    public static SitingRequest locate(DemandGrid demand, List<Site> existing, int newSites) {
        return new SitingRequest(demand, existing, Request.atLeast(1, newSites, "new sites"));
    }

    /** Starts a search that needs no number of new sites: see {@link SitingRequest#close} and {@link SitingRequest#until}. */
    public static SitingRequest locate(DemandGrid demand, List<Site> existing) {
        return new SitingRequest(demand, existing, 0);
    }

    /** Starts a test of whether points, in the grid's coordinates, were drawn from a density. */
    public static FitRequest fit(DemandGrid density, List<Coordinate> sample) {
        return new FitRequest(density, sample);
    }

    /** Starts a search for the weighted points that best stand for a grid. */
    public static QuantizationRequest quantize(DemandGrid grid, int points) {
        return new QuantizationRequest(grid, points);
    }

    /** Starts to measure the Wasserstein-1 distance from a grid to points, whose capacities are their masses. */
    public static DistanceRequest distance(DemandGrid grid, List<Site> points) {
        return new DistanceRequest(grid, points, null);
    }

    /** Starts to measure the Wasserstein-1 distance between two grids that have one CRS and one projection. */
    public static DistanceRequest distance(DemandGrid grid, DemandGrid other) {
        return new DistanceRequest(grid, List.of(), other);
    }
}
