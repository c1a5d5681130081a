package org.allot;

import java.util.List;
import org.allot.internal.cells.Network;
import org.allot.internal.cells.Routes;
import org.allot.internal.raster.Demand;
import org.allot.internal.streets.Straightening;
import org.allot.internal.streets.StreetGraph;
import org.allot.internal.streets.StreetNetwork;
import org.allot.internal.streets.StreetRules;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * Travel along streets. Lines meet where they share a vertex, and where an end all but touches another line; lines that
 * merely cross are a bridge. Demand, in small cells, and sites walk straight to the nearest street at 5 km/h. Demand
 * more than 2,500 m from a street is unreachable, and a site there is refused. Scraps of network are left out.
 */
public final class Streets extends Travel {
    private static final double USUAL_GAP = 2;

    private final List<Street> lines;
    private final StreetRules rules;
    private final boolean straight;

    private Streets(List<Street> lines, StreetRules rules, boolean straight) {
        this.lines = lines;
        this.rules = rules;
        this.straight = straight;
    }

    /** Trips to the sites, in minutes. */
    public static Streets of(List<Street> lines) {
        Geometry none = new GeometryFactory().createGeometryCollection();
        return new Streets(List.copyOf(lines), new StreetRules(false, false, none, Double.NaN, USUAL_GAP), true);
    }

    /** In metres, the shortest route counts instead of the quickest. */
    public Streets withCost(CostUnit unit) {
        return with(unit == CostUnit.METRES, rules.fromSites(), rules.barriers(), rules.cellSize(), rules.gap());
    }

    public Streets withDirection(Direction direction) {
        boolean fromSites = direction == Direction.FROM_SITE;
        return with(rules.inMetres(), fromSites, rules.barriers(), rules.cellSize(), rules.gap());
    }

    /** Lines and polygons in the demand's map coordinates. They close streets where they meet them, and nobody crosses them. */
    public Streets withBarriers(Geometry barriers) {
        return with(rules.inMetres(), rules.fromSites(), barriers.copy(), rules.cellSize(), rules.gap());
    }

    /** The side of the cells that demand is divided into. Unless set it is 50 m, or more, with a warning, for a region. */
    public Streets withCellSize(double metres) {
        if (!(metres > 0 && Double.isFinite(metres))) {
            throw new InvalidInputException("The cell size is " + metres + " m; it must be above 0.");
        }
        return with(rules.inMetres(), rules.fromSites(), rules.barriers(), metres, rules.gap());
    }

    /** How near to a line another's end is joined to it; 2 m unless set. With 0, lines meet only at shared vertices. */
    public Streets withEndsJoined(double metres) {
        if (!(metres >= 0 && Double.isFinite(metres))) {
            throw new InvalidInputException("Ends are to be joined within " + metres + " m; it must be 0 or more.");
        }
        return with(rules.inMetres(), rules.fromSites(), rules.barriers(), rules.cellSize(), metres);
    }

    /**
     * Borders keep to the sides of cells. Unless this is set they are straightened, which keeps each zone's demand only
     * as far as that is even within each pixel; addresses are not.
     */
    public Streets withSteppedBorders() {
        return new Streets(lines, rules, false);
    }

    /** The network that these zones were drawn on, without scraps or closed streets; empty if it was not one of streets. */
    public static List<UsedStreet> usedBy(Zoning zoning) {
        return zoning.flows()
                .map(flows ->
                        flows.graph() instanceof StreetGraph graph ? graph.used(flows.plan()) : List.<UsedStreet>of())
                .orElse(List.of());
    }

    @Override
    public CostUnit unit() {
        return rules.inMetres() ? CostUnit.METRES : CostUnit.MINUTES;
    }

    @Override
    Network lay(Demand demand, List<Coordinate> sites, int[] rows, Job job) {
        return new StreetNetwork(demand, rules, job).lay(lines, sites, rows);
    }

    @Override
    MultiPolygon[] drawn(MultiPolygon[] ofCells, Routes routes, Job job) {
        return straight ? Straightening.of(ofCells, routes, job) : ofCells;
    }

    private Streets with(boolean inMetres, boolean fromSites, Geometry barriers, double cellSize, double gap) {
        return new Streets(lines, new StreetRules(inMetres, fromSites, barriers, cellSize, gap), straight);
    }
}
