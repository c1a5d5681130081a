package org.allot;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the options of one zoning. */
public final class ZoningRequest extends Request<ZoningRequest, Zoning> {
    private final DemandGrid demand;
    private final List<Site> sites;
    private Rule rule = Rule.share();
    private @Nullable Travel travel;

    ZoningRequest(DemandGrid demand, List<Site> sites) {
        this.demand = demand;
        this.sites = List.copyOf(sites);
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
        return zone(demand.demand(), sites, rule, travel, 0, 1);
    }

    @Override
    ZoningRequest self() {
        return this;
    }
}
