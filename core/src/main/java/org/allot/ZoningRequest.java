package org.allot;

import java.util.List;
import org.allot.internal.work.Job;

/** Gathers the options of one zoning. It is not thread-safe, and may be solved again after a change. */
public final class ZoningRequest {
    private final DemandGrid demand;
    private final List<Site> sites;
    private Rule rule = Rule.share();
    private double tolerance = 1e-6;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Progress progress = Progress.NONE;

    ZoningRequest(DemandGrid demand, List<Site> sites) {
        this.demand = demand;
        this.sites = List.copyOf(sites);
    }

    /** The default is {@link Rule#share()}. */
    public ZoningRequest rule(Rule rule) {
        this.rule = rule;
        return this;
    }

    /** The largest share of the demand that may be misassigned. The default is 1e-6. */
    public ZoningRequest tolerance(double tolerance) {
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new InvalidInputException(
                    "The tolerance is " + tolerance + "; it must be a share between 0 and 1, such as 1e-6.");
        }
        this.tolerance = tolerance;
        return this;
    }

    /** The default is one for each processor. The result is the same to the bit for any number. */
    public ZoningRequest threads(int threads) {
        this.threads = threads;
        return this;
    }

    public ZoningRequest progress(Progress progress) {
        this.progress = progress;
        return this;
    }

    /**
     * Solves on threads of its own, which end with the call.
     *
     * @throws InvalidInputException if there is no demand or no open site, or the bounds cannot be met
     * @throws NotConvergedException if the tolerance is out of reach
     * @throws java.util.concurrent.CancellationException if the listener cancels or the thread is interrupted
     */
    public Zoning solve() {
        try (Job job = new Job(threads, progress)) {
            return new Allocation(demand.demand(), new OpenSites(sites, rule, demand.total()), job).solve(tolerance);
        }
    }
}
