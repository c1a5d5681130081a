package org.allot.internal.layout;

import java.util.SplittableRandom;
import org.allot.internal.raster.Demand;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** How the demand of a zone pulls at its site. The pulls cancel where the site is the zone's spatial median. */
public final class Pull {
    double demand;
    double cost;
    // The integral of the unit vector from the site, which is minus the gradient of the cost.
    double x;
    double y;
    /** The integral of one over the distance. */
    double nearness;
    // The pixel, or part of one, whose demand travels most in all.
    double worstCost;
    int worstRow;
    int worstColumn;

    /** Demand times distance. */
    public double cost() {
        return cost;
    }

    /** Somewhere in the pixel that adds most to the cost, in map coordinates. */
    public Coordinate worstSpot(Demand grid, SplittableRandom random) {
        return Sampler.inPixel(grid, worstRow, worstColumn, random);
    }

    void addCost(double added, int row, int column) {
        cost += added;
        if (added > worstCost) {
            worstCost = added;
            worstRow = row;
            worstColumn = column;
        }
    }

    double meanDistance() {
        return demand > 0 ? cost / demand : 0;
    }

    /** Weiszfeld's step towards the median. Any multiple below 2 lowers the zone's cost. */
    Vector2D step() {
        if (!(demand > 0 && cost > 0)) {
            return new Vector2D();
        }
        // The nearness is an estimate, which Jensen's inequality bounds from below.
        return new Vector2D(x, y).divide(Math.max(nearness, demand / meanDistance()));
    }
}
