package org.allot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.allot.internal.locate.SiteSearch;
import org.allot.internal.locate.Task;
import org.allot.internal.raster.Demand;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Gathers the options of one search for new sites. It minimises total travel under the rule; with a greatest distance,
 * travel plus that distance for each unit left unserved. New sites stay inside the grid's study area.
 */
public final class SitingRequest extends Request<SitingRequest, Siting> {
    private static final double BEFORE = 0.05;
    private static final double SEARCHED = 0.95;

    private final Demand demand;
    private final List<Site> existing;
    private final int count;
    private Rule rule = Rule.share();
    private double capacity = 1;
    private int starts = 4;
    private @Nullable List<Coordinate> candidates;

    SitingRequest(DemandGrid demand, List<Site> existing, int count) {
        this.demand = demand.demand();
        this.existing = List.copyOf(existing);
        this.count = atLeast(1, count, "new sites");
    }

    /** The default is {@link Rule#share()}. */
    public SitingRequest rule(Rule rule) {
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
        this.candidates = Positions.copy(candidates);
        return this;
    }

    /** How many starting layouts to search from. The default is 4. */
    public SitingRequest starts(int starts) {
        this.starts = atLeast(1, starts, "starts");
        return this;
    }

    @Override
    public Siting solve() {
        OpenSites all = new OpenSites(withNew(Collections.nCopies(count, new Coordinate())), rule, demand.total());
        List<String> warnings = new ArrayList<>();
        Task task = new Task(demand, all.positions().subList(0, all.size() - count), all.quota(), plots(warnings));
        Zoning before = task.fixed().isEmpty() ? null : zone(demand, existing, rule, 0, BEFORE);
        SiteSearch.Result found = stage(BEFORE, SEARCHED, job -> new SiteSearch(task, seed, job).solve(starts));
        Zoning after = zone(demand, withNew(found.positions()), rule, SEARCHED, 1);
        return new Siting(before, after, count, found.exhaustive(), warnings);
    }

    @Override
    SitingRequest self() {
        return this;
    }

    private List<Site> withNew(List<Coordinate> positions) {
        return Stream.concat(existing.stream(), Positions.sites(positions, capacity).stream())
                .toList();
    }

    private List<Coordinate> plots(List<String> warnings) {
        if (candidates == null) {
            return List.of();
        }
        List<Coordinate> inside = Positions.insideStudyArea(candidates, demand);
        List<Coordinate> plots = inside.stream().distinct().toList();
        if (plots.size() < count) {
            throw new InvalidInputException("Each new site needs a candidate of its own, but for " + count
                    + " there " + (plots.size() == 1 ? "is " : "are ") + plots.size()
                    + (plots.size() < inside.size() ? " with different positions" : "")
                    + (demand.hasStudyArea() ? " inside the study area" : "")
                    + ". Give more candidates, or ask for fewer sites.");
        }
        if (inside.size() < candidates.size()) {
            warnings.add("Outside the study area, and not used: " + (candidates.size() - inside.size()) + " of the "
                    + candidates.size() + " candidates.");
        }
        return plots;
    }
}
