package org.allot.process.internal.locate;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.allot.Allot;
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
import org.allot.process.internal.zones.Problem;
import org.allot.process.internal.zones.RuleChoice;
import org.allot.process.internal.zones.Solved;
import org.allot.process.internal.zones.ZonesJob;
import org.allot.process.option.FileOption;
import org.allot.process.option.LocateOption;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.RuleOption;
import org.allot.process.option.SiteOption;
import org.allot.process.text.Words;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** One search for new sites. */
public record LocateJob(Inputs inputs, Options options) {
    private static final List<Option> ABOUT_SITES = List.of(
            RuleOption.CAPACITY,
            SiteOption.ID,
            SiteOption.WHERE,
            RuleOption.MIN_CAPACITY,
            RuleOption.DEFAULT_CAPACITY,
            SiteOption.SITES_CRS,
            SiteOption.SWAP_AXES);

    /** Refuses bad options without looking at any data. */
    public static void check(Options options) {
        Limits.checkSites(options.requiredCount(LocateOption.NEW));
        if (!options.has(FileOption.SITES)) {
            options.refuseAny(ABOUT_SITES, "the existing sites, but none were given");
        }
        if (!options.has(LocateOption.CANDIDATES)) {
            options.refuseAny(
                    List.of(LocateOption.CANDIDATES_CRS, LocateOption.SWAP_CANDIDATES),
                    "the candidates, but none were given");
        }
        ZonesJob.check(forRule(options));
        SiteLayer.check(forCandidates(options));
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
        int count = options.requiredCount(LocateOption.NEW);
        Limits.checkSites((long) count + (existing == null ? 0 : existing.rows().size()));
        List<SiteRow> all = Stream.of(existing, plots)
                .filter(Objects::nonNull)
                .flatMap(layer -> layer.rows().stream())
                .toList();
        Problem problem =
                Problem.read(inputs, located, existing == null ? NewRows.none(located, run) : existing, all, run);
        problem.checkMinimums(options);

        SitingRequest request = Allot.locate(problem.grid(), problem.sites().sites(), count)
                .rule(RuleChoice.of(run.options()).rule())
                .capacity(capacity(existing, run));
        options.count(LocateOption.STARTS).ifPresent(request::starts);
        if (plots != null) {
            request.candidates(plots.positions());
        }
        Solved<Siting> siting = Solved.of(request, run);
        SiteLayer joined = NewRows.append(existing, siting.value().newSites(), located, run);
        return LocateResult.of(problem.with(joined), siting, plots, run);
    }

    private double capacity(@Nullable SiteLayer existing, Run run) {
        OptionalDouble given = options.number(LocateOption.NEW_CAPACITY);
        if (existing == null) {
            return given.orElse(1);
        }
        boolean counted = options.has(RuleOption.CAPACITY) || options.has(RuleOption.DEFAULT_CAPACITY);
        if (given.isPresent()) {
            if (!counted && given.getAsDouble() != 1) {
                run.warn("Without " + options.name(RuleOption.CAPACITY)
                        + " every existing site has capacity 1, so each new" + " one gets "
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
        if (options.choice(RuleOption.RULE).equals("at-most") && !options.has(LocateOption.NEW_CAPACITY)) {
            throw new InvalidInputException(options.example(RuleOption.RULE, "at-most")
                    + " needs a capacity in the demand's unit. Give it with " + options.name(LocateOption.NEW_CAPACITY)
                    + ".");
        }
        return options.copy().replace(RuleOption.DEFAULT_CAPACITY, LocateOption.NEW_CAPACITY, options);
    }

    private static Options forCandidates(Options options) {
        return options.only(SiteOption.SKIP_INVALID)
                .replace(SiteOption.SITES_CRS, LocateOption.CANDIDATES_CRS, options)
                .replace(SiteOption.SWAP_AXES, LocateOption.SWAP_CANDIDATES, options);
    }
}
