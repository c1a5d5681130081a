package org.allot;

import java.util.List;

/** Gathers the options of one zoning. */
public final class ZoningRequest extends Request<ZoningRequest, Zoning> {
    private final DemandGrid demand;
    private final List<Site> sites;
    private Rule rule = Rule.share();

    ZoningRequest(DemandGrid demand, List<Site> sites) {
        this.demand = demand;
        this.sites = List.copyOf(sites);
    }

    /** The default is {@link Rule#share()}. */
    public ZoningRequest rule(Rule rule) {
        this.rule = rule;
        return this;
    }

    @Override
    public Zoning solve() {
        return zone(demand.demand(), sites, rule, 0, 1);
    }

    @Override
    ZoningRequest self() {
        return this;
    }
}
