package org.allot.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;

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
    private final double unserved;

    Layout(
            List<Coordinate> movers,
            List<Coordinate> positions,
            List<Pull> pulls,
            double[] weights,
            Prices prices,
            double cost,
            double unserved) {
        this.movers = movers;
        this.positions = positions;
        this.pulls = pulls;
        this.weights = weights;
        this.prices = prices;
        this.cost = cost;
        this.unserved = unserved;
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

    /** As a share of the demand. */
    public double unserved() {
        return unserved;
    }

    public Prices prices() {
        return prices;
    }

    public Pull pull(int mover) {
        return pulls.get(mover);
    }

    /**
     * The movers, from the one that would be missed least if its demand went on to the next site. One that would have
     * to stand in for an earlier one comes last.
     */
    public List<Integer> leastMissedFirst() {
        STRtree tree = new STRtree();
        for (int site = 0; site < positions.size(); site++) {
            tree.insert(new Envelope(positions.get(site)), site);
        }
        ItemDistance apart = (a, b) -> a.getItem().equals(b.getItem())
                ? Double.MAX_VALUE
                : ((Envelope) a.getBounds()).distance((Envelope) b.getBounds());
        int[] standIn = new int[movers.size()];
        double[] loss = new double[movers.size()];
        for (int mover = 0; mover < loss.length; mover++) {
            Coordinate position = positions.get(site(mover));
            standIn[mover] = (Integer) tree.nearestNeighbour(new Envelope(position), site(mover), apart);
            double mean = pull(mover).meanDistance();
            loss[mover] =
                    pull(mover).demand * (Math.hypot(position.distance(positions.get(standIn[mover])), mean) - mean);
        }
        List<Integer> order = IntStream.range(0, loss.length)
                .boxed()
                .sorted(Comparator.comparingDouble(mover -> loss[mover]))
                .collect(Collectors.toCollection(ArrayList::new));
        boolean[] needed = new boolean[positions.size()];
        order.forEach(mover -> needed[standIn[mover]] |= !needed[site(mover)]);
        order.sort(Comparator.comparing(mover -> needed[site(mover)]));
        return order;
    }

    /** A mover's index among all sites. */
    public int site(int mover) {
        return positions.size() - movers.size() + mover;
    }
}
