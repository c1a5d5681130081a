package org.allot.process.internal.locate;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.allot.Allot;
import org.allot.DemandGrid;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.Site;
import org.allot.Siting;
import org.allot.SitingRequest;
import org.allot.process.internal.crs.Plane;
import org.allot.process.internal.demand.Demand;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.options.Limits;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.options.Run;
import org.allot.process.internal.sites.SiteRow;
import org.allot.process.internal.sites.Sites;
import org.allot.process.internal.text.Words;
import org.allot.process.internal.zones.Problem;
import org.allot.process.internal.zones.RuleChoice;
import org.allot.process.internal.zones.Solved;
import org.allot.process.internal.zones.ZonesRequest;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** One search for new sites. */
public record LocateRequest(
        DemandSource demand,
        @Nullable SimpleFeatureCollection sites,
        @Nullable SimpleFeatureCollection candidates,
        @Nullable SimpleFeatureCollection area,
        Options options) {
    private static final int MOST_STARTS = 1000;
    private static final List<Option> ABOUT_SITES = List.of(
            Option.CAPACITY,
            Option.ID,
            Option.MIN_CAPACITY,
            Option.DEFAULT_CAPACITY,
            Option.SITES_CRS,
            Option.SWAP_AXES);

    /** Refuses bad options without looking at any data. */
    public static void check(Options options, boolean hasSites, boolean hasCandidates) {
        Limits.checkSites(options.requiredCount(Option.NEW));
        options.count(Option.STARTS, 1, MOST_STARTS);
        givenCapacity(options);
        if (!hasSites) {
            options.refuseAny(ABOUT_SITES, "the existing sites, but none were given");
        }
        if (!hasCandidates) {
            options.refuseAny(
                    List.of(Option.CANDIDATES_CRS, Option.SWAP_CANDIDATES), "the candidates, but none were given");
        }
        ZonesRequest.check(forRule(options, hasSites));
        Sites.check(forCandidates(options));
    }

    /** Fails as {@link ZonesRequest#solve} does. */
    public LocateResult solve(Progress progress) {
        check(options, sites != null, candidates != null);
        return Run.of(forRule(options, sites != null), progress, this::solve);
    }

    private LocateResult solve(Run run) {
        Demand located = Demand.locate(demand, area, run);
        Sites existing = sites == null ? null : Sites.read("sites", sites, located, run);
        Sites plots = candidates == null
                ? null
                : Sites.read("candidates", candidates, located, run.forInput("", forCandidates(options)));
        int count = options.requiredCount(Option.NEW);
        Limits.checkSites((long) count + (existing == null ? 0 : existing.rows().size()));
        List<SiteRow> all = Stream.of(existing, plots)
                .filter(Objects::nonNull)
                .flatMap(layer -> layer.rows().stream())
                .toList();
        Plane plane = located.plane(
                all.stream()
                        .map(row -> new Coordinate(row.site().x(), row.site().y()))
                        .toList(),
                i -> all.get(i).label());
        DemandGrid grid = located.read(plane, run.step(0, Solved.READING));
        if (existing != null) {
            new Problem(located, existing, plane, grid).checkMinimums(options);
        }

        SitingRequest request = Allot.locate(grid, existing == null ? List.of() : existing.sites(), count)
                .rule(RuleChoice.of(run.options()).rule())
                .capacity(capacity(existing, run));
        options.count(Option.STARTS).ifPresent(request::starts);
        if (plots != null) {
            request.candidates(plots.positions());
        }
        Solved<Siting> siting = Solved.of(request, run);
        Sites joined = NewRows.append(existing, siting.value().newSites(), located, run);
        return LocateResult.of(new Problem(located, joined, plane, grid), siting, plots, run);
    }

    private double capacity(@Nullable Sites existing, Run run) {
        OptionalDouble given = givenCapacity(options);
        if (existing == null) {
            return given.orElse(1);
        }
        boolean counted = options.has(Option.CAPACITY) || options.has(Option.DEFAULT_CAPACITY);
        if (given.isPresent()) {
            if (!counted && given.getAsDouble() != 1) {
                run.warn("Without " + options.name(Option.CAPACITY) + " every existing site has capacity 1, so each new"
                        + " one gets " + Words.number(given.getAsDouble()) + " times the demand of an existing one.");
            }
            return given.getAsDouble();
        }
        double[] open = existing.sites().stream()
                .mapToDouble(Site::capacity)
                .filter(c -> c > 0)
                .sorted()
                .toArray();
        double median = (open[(open.length - 1) / 2] + open[open.length / 2]) / 2;
        if (open[0] < open[open.length - 1]) {
            run.warn("Each new site was given the median capacity of the existing ones, " + Words.number(median)
                    + ". Choose another with " + options.name(Option.NEW_CAPACITY) + ".");
        }
        return median;
    }

    private static OptionalDouble givenCapacity(Options options) {
        return options.number(Option.NEW_CAPACITY, capacity -> capacity > 0, "a number above 0");
    }

    /** Without existing sites, the new ones' capacity is the only one, and is what a ceiling needs. */
    private static Options forRule(Options options, boolean hasSites) {
        if (hasSites) {
            return options;
        }
        if (options.word(Option.RULE, "").startsWith("at") && !options.has(Option.NEW_CAPACITY)) {
            throw new InvalidInputException(
                    options.example(Option.RULE, "at-most") + " needs a capacity in the demand's unit. Give it with "
                            + options.name(Option.NEW_CAPACITY) + ".");
        }
        return options.copy().replace(Option.DEFAULT_CAPACITY, Option.NEW_CAPACITY, options);
    }

    private static Options forCandidates(Options options) {
        return options.only(Option.SKIP_INVALID)
                .replace(Option.SITES_CRS, Option.CANDIDATES_CRS, options)
                .replace(Option.SWAP_AXES, Option.SWAP_CANDIDATES, options);
    }
}
