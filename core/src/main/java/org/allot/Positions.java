package org.allot;

import java.util.List;
import org.allot.internal.layout.Outline;
import org.allot.internal.raster.Demand;
import org.locationtech.jts.geom.Coordinate;

/** Lists of positions in a grid's coordinates, as callers give them. */
final class Positions {
    private Positions() {}

    /** Coordinates can be changed, and may not be finite. */
    static List<Coordinate> copy(List<Coordinate> positions) {
        return of(sites(positions, 1));
    }

    static List<Coordinate> of(List<Site> sites) {
        return sites.stream().map(site -> new Coordinate(site.x(), site.y())).toList();
    }

    static List<Site> sites(List<Coordinate> positions, double capacity) {
        return positions.stream()
                .map(at -> Site.at(at.x, at.y).withCapacity(capacity))
                .toList();
    }

    /** All of them, if there is no study area. */
    static List<Coordinate> insideStudyArea(List<Coordinate> positions, Demand demand) {
        return demand.hasStudyArea()
                ? positions.stream().filter(new Outline(demand)::covers).toList()
                : positions;
    }
}
