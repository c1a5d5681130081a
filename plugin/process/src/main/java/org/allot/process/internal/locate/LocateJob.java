package org.allot.process.internal.locate;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.allot.Allot;
import org.allot.CostUnit;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.Site;
import org.allot.Siting;
import org.allot.SitingRequest;
import org.allot.process.data.Inputs;
import org.allot.process.data.Outcome;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.run.Limits;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.sites.SiteLayer;
import org.allot.process.internal.sites.SiteRow;
import org.allot.process.internal.travel.Ways;
import org.allot.process.internal.zones.Attempt;
import org.allot.process.internal.zones.Problem;
import org.allot.process.internal.zones.RuleChoice;
import org.allot.process.internal.zones.ZonesJob;
import org.allot.process.option.FileOption;
import org.allot.process.option.LocateOption;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.RuleOption;
import org.allot.process.option.SiteOption;
import org.allot.process.option.TravelOption;
import org.allot.process.text.Words;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** One search for sites to open and to close. */
public record LocateJob(Inputs inputs, Options options) {
    private static final List<Option> ABOUT_SITES = List.of(
            RuleOption.CAPACITY,
            SiteOption.ID,
            SiteOption.WHERE,
            RuleOption.MIN_CAPACITY,
            RuleOption.DEFAULT_CAPACITY,
            SiteOption.SITES_CRS,
            SiteOption.SWAP_AXES,
            LocateOption.CLOSE);

    /** Refuses bad options without looking at any data. */
    public static void check(Options options) {
        checkAim(options);
        if (!options.has(FileOption.SITES)) {
            options.refuseAny(ABOUT_SITES, "the existing sites, but none were given");
        }
        if (!options.has(LocateOption.CANDIDATES)) {
            options.refuseAny(
                    List.of(
                            LocateOption.CANDIDATES_CRS,
                            LocateOption.SWAP_CANDIDATES,
                            LocateOption.CANDIDATES_CAPACITY),
                    "the candidates, but none were given");
        }
        ZonesJob.check(forRule(options));
        SiteLayer.check(forCandidates(options));
        RuleChoice rule = RuleChoice.of(forRule(options));
        if (options.has(LocateOption.UNTIL)
                && !rule.name().equals("at-most")
                && rule.limit().isEmpty()) {
            Option limit = Ways.unit(options) == CostUnit.MINUTES ? TravelOption.MAX_TIME : RuleOption.MAX_DISTANCE;
            throw new InvalidInputException(options.name(LocateOption.UNTIL) + " needs a rule that can leave demand"
                    + " unserved, but this one serves everyone who can reach a site. Choose "
                    + options.example(RuleOption.RULE, "at-most") + ", or "
                    + options.example(RuleOption.RULE, "nearest")
                    + " with " + options.name(limit) + ".");
        }
    }

    private static void checkAim(Options options) {
        String count = options.name(LocateOption.NEW);
        String until = options.name(LocateOption.UNTIL);
        if (options.has(LocateOption.NEW) && options.has(LocateOption.UNTIL)) {
            throw new InvalidInputException(
                    count + " and " + until + " both say how many sites to add. Give only one of them.");
        }
        Limits.checkSites(options.count(LocateOption.NEW).orElse(0));
        if (adds(options)) {
            return;
        }
        if (!options.has(LocateOption.CLOSE)) {
            throw new InvalidInputException(count + " is missing. Give the number of new sites, a share to serve with "
                    + until + ", or a number of sites to close with " + options.name(LocateOption.CLOSE) + ".");
        }
        options.refuseAny(
                List.of(LocateOption.NEW_CAPACITY, LocateOption.CANDIDATES),
                "new sites, but neither " + count + " nor " + until + " was given");
    }

    private static boolean adds(Options options) {
        return options.has(LocateOption.NEW) || options.has(LocateOption.UNTIL);
    }

    public Outcome solve(Progress progress) {
        return Run.of(forRule(options), progress, this::solve);
    }

    private Outcome solve(Run run) {
        SimpleFeatureCollection sites = inputs.features(FileOption.SITES);
        SimpleFeatureCollection candidates = inputs.features(LocateOption.CANDIDATES);
        LocatedDemand located = LocatedDemand.locate(inputs, run);
        SiteLayer existing = sites == null ? null : SiteLayer.read("sites", sites, located, run);
        SiteLayer plots = candidates == null
                ? null
                : SiteLayer.read("candidates", candidates, located, run.forInput("", forCandidates(options)));
        Limits.checkSites((long) options.count(LocateOption.NEW).orElse(0)
                + (existing == null ? 0 : existing.rows().size()));
        List<SiteRow> all = Stream.of(existing, plots)
                .filter(Objects::nonNull)
                .flatMap(layer -> layer.rows().stream())
                .toList();
        Problem problem =
                Problem.read(inputs, located, existing == null ? NewRows.none(located, run) : existing, all, run);
        problem.checkMinimums(options);

        boolean ownCapacities = options.has(LocateOption.CANDIDATES_CAPACITY);
        if (ownCapacities && existing != null && !isCounted()) {
            run.warn("Without " + options.name(RuleOption.CAPACITY) + " every existing site has capacity 1, whatever "
                    + options.name(LocateOption.CANDIDATES_CAPACITY) + " gives the new ones.");
        }
        double capacity = adds(options) && !ownCapacities ? capacity(existing, run) : 1;
        Attempt<Siting> found =
                Attempt.of(problem, usable -> request(usable, plots, run).capacity(capacity), run);
        SiteLayer after = NewRows.after(found.problem().sites(), found.solved().value(), plots, run);
        Limits.checkSites(after.rows().size());
        return LocateResult.of(problem.with(after), found.solved(), plots, run);
    }

    private SitingRequest request(Problem problem, @Nullable SiteLayer plots, Run run) {
        List<Site> existing = problem.sites().sites();
        OptionalInt count = options.count(LocateOption.NEW);
        SitingRequest request = count.isPresent()
                ? Allot.locate(problem.grid(), existing, count.getAsInt())
                : Allot.locate(problem.grid(), existing);
        options.count(LocateOption.CLOSE).ifPresent(request::close);
        options.number(LocateOption.UNTIL).ifPresent(request::until);
        options.count(LocateOption.STARTS).ifPresent(request::starts);
        Optional.ofNullable(problem.travel()).ifPresent(request::travel);
        if (plots != null && options.has(LocateOption.CANDIDATES_CAPACITY)) {
            request.candidateSites(plots.sites());
        } else if (plots != null) {
            request.candidates(plots.positions());
        }
        return request.rule(RuleChoice.of(run.options()).rule());
    }

    private boolean isCounted() {
        return options.has(RuleOption.CAPACITY) || options.has(RuleOption.DEFAULT_CAPACITY);
    }

    private double capacity(@Nullable SiteLayer existing, Run run) {
        OptionalDouble given = options.number(LocateOption.NEW_CAPACITY);
        if (existing == null) {
            return given.orElse(1);
        }
        if (given.isPresent()) {
            if (!isCounted() && given.getAsDouble() != 1) {
                run.warn("Without " + options.name(RuleOption.CAPACITY)
                        + " every existing site has capacity 1, so each new one gets "
                        + Words.number(given.getAsDouble()) + " times the demand of an existing one.");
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
                    + ". Choose another with " + options.name(LocateOption.NEW_CAPACITY) + ".");
        }
        return median;
    }

    /** Without existing sites, the new ones' capacity is the only one, and is what a ceiling needs. */
    private static Options forRule(Options options) {
        if (options.has(FileOption.SITES)) {
            return options;
        }
        if (options.has(LocateOption.CANDIDATES_CAPACITY)) {
            return options.copy().replace(RuleOption.CAPACITY, LocateOption.CANDIDATES_CAPACITY, options);
        }
        if (options.choice(RuleOption.RULE).equals("at-most") && !options.has(LocateOption.NEW_CAPACITY)) {
            throw new InvalidInputException(options.example(RuleOption.RULE, "at-most")
                    + " needs a capacity in the demand's unit. Give it with " + options.name(LocateOption.NEW_CAPACITY)
                    + ".");
        }
        return options.copy().replace(RuleOption.DEFAULT_CAPACITY, LocateOption.NEW_CAPACITY, options);
    }

    private static Options forCandidates(Options options) {
        Options own = options.only(SiteOption.SKIP_INVALID)
                .replace(SiteOption.SITES_CRS, LocateOption.CANDIDATES_CRS, options)
                .replace(SiteOption.SWAP_AXES, LocateOption.SWAP_CANDIDATES, options);
        return options.has(LocateOption.CANDIDATES_CAPACITY)
                ? own.replace(RuleOption.CAPACITY, LocateOption.CANDIDATES_CAPACITY, options)
                        .replace(RuleOption.DEFAULT_CAPACITY, LocateOption.NEW_CAPACITY, options)
                : own;
    }
}
