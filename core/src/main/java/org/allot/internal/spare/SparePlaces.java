package org.allot.internal.spare;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.internal.cells.Network;
import org.allot.internal.flow.Assignment;
import org.allot.internal.flow.Split;
import org.allot.internal.flow.graph.NodeQueue;
import org.allot.internal.flow.graph.Steps;
import org.allot.internal.questions.Count;
import org.allot.internal.questions.Regions;
import org.allot.internal.questions.StraightTrips;
import org.allot.internal.questions.TripCounter;
import org.allot.internal.raster.Plane;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * Finds out whether empty places could serve someone who is left out. A site has a place to offer if it has room, or if one of its
 * people lives within the limit of another site that has a place to offer.
 */
public final class SparePlaces {
    private final double limit;
    private final BitSet offering;
    private final Deque<Integer> open = new ArrayDeque<>();

    /** One instance answers once. */
    public SparePlaces(BitSet withRoom, double limit) {
        this.limit = limit;
        offering = (BitSet) withRoom.clone();
        withRoom.stream().forEach(open::add);
    }

    /** A search from the sites that have a place, which goes on from each further one only where that is nearer. */
    public boolean reachUnserved(Network network, double[] demand, Assignment plan) {
        IntPredicate leftOut = visitor(demand, plan);
        long[] costs = new long[demand.length];
        Arrays.fill(costs, (long) (limit / network.graph().tick()) + 1);
        Steps steps = new Steps(network.graph());
        NodeQueue queue = new NodeQueue();
        while (!open.isEmpty()) {
            for (Integer site = open.poll(); site != null; site = open.poll()) {
                costs[network.siteNodes()[site]] = 0;
                queue.add(0, network.siteNodes()[site]);
            }
            for (int node = queue.poll(); node >= 0; node = queue.poll()) {
                if (queue.key() != costs[node]) {
                    continue;
                }
                if (leftOut.test(node)) {
                    return true;
                }
                for (int i = 0, count = steps.into(node); i < count; i++) {
                    if (costs[node] + steps.ticks[i] < costs[steps.from[i]]) {
                        costs[steps.from[i]] = costs[node] + steps.ticks[i];
                        queue.add(costs[steps.from[i]], steps.from[i]);
                    }
                }
            }
        }
        return false;
    }

    /** With straight lines from points. Takes the sites in the same plane. */
    public boolean reachUnserved(List<Coordinate> points, double[] demand, List<Coordinate> sites, Assignment plan) {
        IntPredicate leftOut = visitor(demand, plan);
        for (Integer site = open.poll(); site != null; site = open.poll()) {
            Coordinate at = sites.get(site);
            if (IntStream.range(0, demand.length)
                    .anyMatch(point -> points.get(point).distance(at) <= limit && leftOut.test(point))) {
                return true;
            }
        }
        return false;
    }

    /**
     * With straight lines from pixels, by counting the zones in each site's circle.
     *
     * @param sites in the plane
     * @param rounding no more demand than this is no one
     */
    public boolean reachUnserved(Plane plane, List<Coordinate> sites, List<MultiPolygon> zones, double rounding) {
        TripCounter counter = new StraightTrips(plane, sites);
        // A site with room serves its whole circle, but for what its polygon cuts off the rim.
        BitSet withRoom = (BitSet) offering.clone();
        MultiPolygon outline = Regions.polygons(plane.demand().outline());
        for (Integer site = open.poll(); site != null; site = open.poll()) {
            Envelope box = around(sites.get(site), plane);
            double left = withRoom.get(site)
                    ? 0
                    : within(Regions.common(outline, outline.getFactory().toGeometry(box)), site, counter);
            for (int other = 0; other < zones.size(); other++) {
                double served = box.intersects(zones.get(other).getEnvelopeInternal())
                        ? within(zones.get(other), site, counter)
                        : 0;
                left -= served;
                if (served > rounding) {
                    offer(other);
                }
            }
            if (left > rounding) {
                return true;
            }
        }
        return false;
    }

    /** For a node within the limit of a place: lets its sites offer one too, and says whether some of it is unserved. */
    private IntPredicate visitor(double[] demand, Assignment plan) {
        Map<Integer, List<Split.Portion>> splits =
                plan.splits().stream().collect(Collectors.toMap(Split::node, Split::portions));
        return node -> {
            if (demand[node] == 0) {
                return false;
            }
            List<Integer> sites = splits.containsKey(node)
                    ? splits.get(node).stream().map(Split.Portion::site).toList()
                    : List.of(plan.site(node));
            sites.stream().filter(site -> site != Assignment.NONE).forEach(this::offer);
            return sites.contains(Assignment.NONE);
        };
    }

    private void offer(int site) {
        if (!offering.get(site)) {
            offering.set(site);
            open.add(site);
        }
    }

    private double within(MultiPolygon region, int site, TripCounter counter) {
        Count count = new Count(new double[] {limit});
        counter.count(region, site, count);
        return count.within()[0];
    }

    /** A box on the map that holds a site's circle, as far as that is on the raster, with a margin for the map's curvature. */
    private Envelope around(Coordinate site, Plane plane) {
        Envelope square = new Envelope(site);
        square.expandBy(limit);
        square = square.intersection(plane.box());
        Envelope box = new Envelope();
        for (double x : new double[] {square.getMinX(), square.getMaxX()}) {
            for (double y : new double[] {square.getMinY(), square.getMaxY()}) {
                box.expandToInclude(plane.toMap(new Coordinate(x, y)));
            }
        }
        box.expandBy(0.05 * box.getWidth(), 0.05 * box.getHeight());
        return box;
    }
}
