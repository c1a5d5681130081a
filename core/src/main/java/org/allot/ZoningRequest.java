package org.allot;

import java.util.List;
import org.allot.internal.cells.Network;
import org.allot.internal.raster.Demand;
import org.allot.internal.units.Units;
import org.jspecify.annotations.Nullable;

/** Gathers the options of one zoning. */
public final class ZoningRequest extends Request<ZoningRequest, Zoning> {
    private final Demand demand;
    private final @Nullable Units units;
    private final List<Site> sites;
    private Rule rule = Rule.share();
    private @Nullable Travel travel;

    ZoningRequest(DemandGrid demand, List<Site> sites) {
        this.demand = demand.demand();
        this.sites = List.copyOf(sites);
        units = null;
    }

    ZoningRequest(DemandUnits demand, List<Site> sites) {
        this.demand = demand.units().pixels(unit -> true);
        this.sites = List.copyOf(sites);
        units = demand.units();
    }

    /** The default is {@link Rule#share()}. */
    public ZoningRequest rule(Rule rule) {
        this.rule = rule;
        return this;
    }

    /** The default is straight lines, in metres. */
    public ZoningRequest travel(Travel travel) {
        this.travel = travel;
        return this;
    }

    @Override
    public Zoning solve() {
        return units == null ? zone(demand, sites, rule, travel, 0, 1) : apportion(units, travel);
    }

    private Zoning apportion(Units whole, @Nullable Travel way) {
        OpenSites open = new OpenSites(sites, rule, demand.total());
        Network network =
                way == null ? null : stage(0, 0.1, job -> way.lay(demand, open.positions(), open.rows(), job));
        Apportionment solved = stage(0.1, 0.9, job -> new Apportionment(whole, open, network, job));
        return stage(0.9, 1, job -> solved.draw(demand, way == null ? CostUnit.METRES : way.unit(), tolerance, job));
    }

    @Override
    ZoningRequest self() {
        return this;
    }
}
