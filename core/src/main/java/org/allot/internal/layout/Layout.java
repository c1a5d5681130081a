package org.allot.internal.layout;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** One placing of the movable sites, with its cost. Arrays by site hold the fixed sites first. */
public final class Layout {
    final List<Coordinate> movers;
    /** Of all sites, in the plane. */
    final List<Coordinate> positions;
    /** Of the movers. */
    final List<Pull> pulls;

    final double[] weights;
    private final Prices prices;
    private final double cost;

    Layout(
            List<Coordinate> movers,
            List<Coordinate> positions,
            List<Pull> pulls,
            double[] weights,
            Prices prices,
            double cost) {
        this.movers = movers;
        this.positions = positions;
        this.pulls = pulls;
        this.weights = weights;
        this.prices = prices;
        this.cost = cost;
    }

    /** In map coordinates. */
    public List<Coordinate> movers() {
        return movers;
    }

    /** Of all sites, in the plane. */
    public List<Coordinate> positions() {
        return positions;
    }

    /** For each unit of demand: travel, plus the greatest distance if it is unserved. Infinite if the solver failed. */
    public double cost() {
        return cost;
    }

    public Prices prices() {
        return prices;
    }

    public Pull pull(int mover) {
        return pulls.get(mover);
    }

    /** A mover's index among all sites. */
    public int site(int mover) {
        return positions.size() - movers.size() + mover;
    }
}
