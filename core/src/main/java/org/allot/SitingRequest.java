package org.allot;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.allot.internal.locate.SiteSearch;
import org.allot.internal.locate.Task;
import org.allot.internal.raster.Demand;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Gathers the options of one search for sites to open and to close. It minimises total travel under the rule; with a
 * limit on trips, travel plus that limit for each unit left unserved. New sites stay inside the grid's study area.
 */
public final class SitingRequest extends Request<SitingRequest, Siting> {
    private static final double BEFORE = 0.05;
    private static final double SEARCHED = 0.95;

    /** The search counts the served less closely than the zones do. If they miss the goal, it aims this much higher. */
    private static final double MARGIN = 1e-4;

    private final Demand demand;
    private final List<Site> existing;
    private final int count;
    private Rule rule = Rule.share();
    private double capacity = 1;
    private int starts = 4;
    private int closing;
    /** The share of the demand to serve; 0 if the number of new sites is given. */
    private double goal;

    private @Nullable Travel travel;
    private @Nullable List<Site> candidates;
    private boolean ownCapacities;

    SitingRequest(DemandGrid demand, List<Site> existing, int count) {
        this.demand = demand.demand();
        this.existing = List.copyOf(existing);
        this.count = count;
    }

    /** The default is {@link Rule#share()}. */
    public SitingRequest rule(Rule rule) {
        if (rule.servesMost()) {
            throw new InvalidInputException(
                    "The search for sites follows weights, which serving the most does not have."
                            + " Search with Rule.atMostWithin, and then draw the zones of its sites.");
        }
        this.rule = rule;
        return this;
    }

    /** The capacity of each new site. The default is 1, as for any site. */
    public SitingRequest capacity(double capacity) {
        if (!(capacity > 0 && Double.isFinite(capacity))) {
            throw new InvalidInputException("The new sites' capacity is " + capacity + "; it must be more than 0.");
        }
        this.capacity = capacity;
        return this;
    }

    /** The only positions that new sites may take, each at most once. Those outside the study area are not used. */
    public SitingRequest candidates(List<Coordinate> candidates) {
        this.candidates = Positions.sites(candidates, 1);
        ownCapacities = false;
        return this;
    }

    /** As {@link #candidates}, each with a capacity of its own. Their minimums are ignored. */
    public SitingRequest candidateSites(List<Site> candidates) {
        this.candidates = candidates.stream().map(site -> site.withMinimum(0)).toList();
        ownCapacities = true;
        return this;
    }

    /** The default is straight lines. Without candidates, new sites then stand at the centres of the travel's cells. */
    public SitingRequest travel(Travel travel) {
        this.travel = travel;
        return this;
    }

    /** Also chooses so many of the open existing sites to close. */
    public SitingRequest close(int sites) {
        closing = atLeast(0, sites, "sites to close");
        return this;
    }

    /** Adds as few new sites as it can find that serve this share of the demand, such as 0.9. */
    public SitingRequest until(double share) {
        if (!(share > 0 && share <= 1)) {
            throw new InvalidInputException("The share to serve is " + share + "; it must be above 0 and at most 1.");
        }
        goal = share;
        return this;
    }

    /** How many starting layouts to search from. The default is 4. */
    public SitingRequest starts(int starts) {
        this.starts = atLeast(1, starts, "starts");
        return this;
    }

    @Override
    public Siting solve() {
        long open = existing.stream().filter(site -> site.capacity() > 0).count();
        check(open);
        OpenSites.checkDemand(demand.total());
        Candidates plots = plots();
        Zoning before = open == 0 ? null : zone(demand, existing, rule, travel, 0, BEFORE);
        double whole = (1 - tolerance) * demand.total();
        double wanted = goal * whole;
        for (double aim = wanted, margin = MARGIN * whole; ; margin *= 4) {
            Changes changes = search(plots, before, aim);
            Zoning after = before != null && changes.applyTo(existing).equals(existing)
                    ? stage(SEARCHED, 1, job -> before)
                    : zone(demand, changes.applyTo(existing), rule, travel, SEARCHED, 1);
            if (after.served() >= wanted) {
                return new Siting(before, after, changes, plots.warnings());
            }
            if (aim == whole) {
                throw new NotConvergedException((wanted - after.served()) / demand.total() + tolerance, tolerance);
            }
            aim = Math.min(whole, aim + wanted - after.served() + margin);
        }
    }

    @Override
    SitingRequest self() {
        return this;
    }

    private void check(long open) {
        if (goal > 0 && count > 0) {
            throw new InvalidInputException("Ask for a number of new sites or for a share to serve, but not for both.");
        }
        boolean adding = goal > 0 || count > 0;
        if (!adding && closing == 0) {
            throw new InvalidInputException("Ask for a number of new sites, a share to serve, or sites to close.");
        }
        if (goal > 0 && !rule.hasCeilings() && !Double.isFinite(rule.maxDistance())) {
            throw new InvalidInputException("This rule serves everyone who can reach a site, so a share to serve says"
                    + " nothing. Set ceilings, or a limit on trips.");
        }
        if (closing > open || (closing == open && !adding)) {
            throw new InvalidInputException("There " + (open == 1 ? "is 1 open site" : "are " + open + " open sites")
                    + ", so " + closing + " cannot close" + (closing == open ? " unless a new one opens" : "")
                    + ". Close fewer.");
        }
    }

    private Candidates plots() {
        if (candidates == null) {
            return new Candidates(List.of(), 0, demand);
        }
        List<Site> sites = ownCapacities ? candidates : Positions.sites(Positions.of(candidates), capacity);
        return new Candidates(sites, goal > 0 ? 1 : count, demand);
    }

    private Changes search(Candidates plots, @Nullable Zoning before, double aim) {
        return stage(BEFORE, SEARCHED, job -> {
            if (travel == null && closing == 0 && count > 0 && !ownCapacities) {
                return move(plots, job);
            }
            var setting = new Replanning.Setting(demand, existing, plots, capacity, rule, travel, tolerance);
            try (Job quiet = job.quiet()) {
                return new Replanning(setting, before, quiet).choose(closing, count, aim, starts, seed, job);
            }
        });
    }

    /** So many equal sites in straight lines can all move downhill at once, which beats exchanging one at a time. */
    private Changes move(Candidates plots, Job job) {
        List<Site> unplaced = Collections.nCopies(count, Site.at(0, 0).withCapacity(capacity));
        OpenSites all = new OpenSites(
                Stream.concat(existing.stream(), unplaced.stream()).toList(), rule, demand.total());
        List<Coordinate> places = Positions.of(plots.sites());
        Task task = new Task(demand, all.positions().subList(0, all.size() - count), all.quota(), places);
        SiteSearch.Result found = new SiteSearch(task, seed, job).solve(starts);
        List<Integer> rows = places.isEmpty()
                ? List.of()
                : found.positions().stream()
                        .map(at -> plots.row(places.indexOf(at)))
                        .toList();
        return new Changes(List.of(), Positions.sites(found.positions(), capacity), rows, found.exhaustive());
    }
}
