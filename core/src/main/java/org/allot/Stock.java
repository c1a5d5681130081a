package org.allot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.internal.flow.Assignment;
import org.allot.internal.flow.GraphTransport;
import org.allot.internal.locate.Regime;
import org.allot.internal.raster.Demand;
import org.allot.internal.transport.Quota;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;

/**
 * The sites among which a search chooses, under a rule.
 *
 * @param listed the open existing sites, and then the candidates
 * @param usualCapacity of a site at any other place
 */
record Stock(List<Site> listed, double usualCapacity, Rule rule, Demand demand, double tolerance) implements Regime {
    @Override
    public double capacity(int place) {
        return place < listed.size() ? listed.get(place).capacity() : usualCapacity;
    }

    @Override
    public double room(int place, double allCapacity) {
        if (rule.hasShares()) {
            return capacity(place) / allCapacity * demand.total() * (1 + rule.slack());
        }
        return rule.hasCeilings() ? Math.min(demand.total(), capacity(place)) : demand.total();
    }

    @Override
    public boolean mustFill() {
        return rule.hasShares() && rule.slack() == 0;
    }

    @Override
    public boolean isUnbounded() {
        return rule.isNearest();
    }

    @Override
    public double limit() {
        return rule.maxDistance();
    }

    @Override
    public Quota quota(int[] places) {
        return bounds(places).quota();
    }

    @Override
    public Assignment assign(int[] places, GraphTransport transport) {
        return Routing.assign(bounds(places), transport);
    }

    @Override
    public Demand unserved(int[] places, List<Coordinate> positions, Job job) {
        List<Site> sites = IntStream.range(0, places.length)
                .mapToObj(i -> site(places[i], positions.get(i)))
                .toList();
        return new Allocation(demand, new OpenSites(sites, rule, demand.total()), job)
                .solve(tolerance)
                .unservedGrid()
                .demand();
    }

    Site site(int place, Coordinate position) {
        return place < listed.size()
                ? listed.get(place)
                : Site.at(position.x, position.y).withCapacity(usualCapacity);
    }

    /** Bounds do not depend on positions. */
    private OpenSites bounds(int[] places) {
        Coordinate anywhere = new Coordinate();
        return new OpenSites(
                Arrays.stream(places).mapToObj(place -> site(place, anywhere)).toList(), rule, demand.total());
    }
}
