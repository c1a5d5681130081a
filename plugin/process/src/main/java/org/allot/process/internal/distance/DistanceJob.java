package org.allot.process.internal.distance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.allot.Allot;
import org.allot.DemandGrid;
import org.allot.Distance;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.Quantization;
import org.allot.process.data.Inputs;
import org.allot.process.data.Outcome;
import org.allot.process.data.Pixels;
import org.allot.process.internal.crs.MeasuringPlane;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.run.Limits;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.zones.Problem;
import org.allot.process.internal.zones.Solved;
import org.allot.process.internal.zones.Summary;
import org.allot.process.internal.zones.ZonesJob;
import org.allot.process.option.AnalysisOption;
import org.allot.process.option.DemandOption;
import org.allot.process.option.FileOption;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.RuleOption;
import org.allot.process.option.SiteOption;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;

/** One distance from the demand to either points or another raster. A study area cuts both rasters. */
public record DistanceJob(Inputs inputs, Options options) {
    /** A bound beyond this share of the distance is worth a warning. */
    private static final double LOOSE = 0.25;

    private static final double QUANTIZED = 0.6;
    private static final List<Option> ABOUT_POINTS = List.of(
            AnalysisOption.MASS,
            AnalysisOption.DEFAULT_MASS,
            SiteOption.ID,
            SiteOption.SITES_CRS,
            SiteOption.SWAP_AXES);
    private static final List<Option> ABOUT_OTHER =
            List.of(AnalysisOption.POINTS, AnalysisOption.OTHER_BAND, AnalysisOption.OTHER_CRS);

    /** Refuses bad options without looking at any data. */
    public static void check(Options options) {
        if (options.has(AnalysisOption.POINTS)) {
            Limits.checkPoints(options);
        }
        ZonesJob.check(forPoints(options));
        LocatedDemand.check(forOther(options));
    }

    public Outcome solve(Progress progress) {
        boolean hasSites = inputs.has(FileOption.SITES);
        Pixels other = inputs.raster(FileOption.OTHER);
        if (hasSites && other == null) {
            options.refuseAny(ABOUT_OTHER, "a second raster, but points were given");
            return Run.of(forPoints(options), progress, this::toPoints);
        }
        if (!hasSites && other != null) {
            options.refuseAny(ABOUT_POINTS, "points, but a second raster was given");
            return Run.of(options, progress, run -> toRaster(DemandSource.of(other), run));
        }
        throw new InvalidInputException(
                "Give either sites, a layer of points, or other, a raster" + (hasSites ? ", but not both." : "."));
    }

    private Outcome toPoints(Run run) {
        Problem problem = Problem.read(inputs, run);
        Solved<Distance> solved =
                Solved.of(Allot.distance(problem.grid(), problem.sites().sites()), run);
        return result(solved, 0, problem.sites().rows().size(), Summary.ground(problem.demand(), problem.plane()), run);
    }

    private Outcome toRaster(DemandSource raster, Run run) {
        int points = options.count(AnalysisOption.POINTS).orElseThrow();
        Limits.checkSites(points);
        LocatedDemand first = LocatedDemand.locate(inputs, run);
        Second second = new Second(
                raster,
                inputs.features(DemandOption.AREA),
                first,
                run.forInput("The second raster: ", forOther(options)));
        MeasuringPlane plane = first.plane(second.lattice(), point -> "a part of the second raster");
        DemandGrid grid = first.read(plane, run.step(0, Solved.READING / 2));
        DemandGrid otherGrid = second.read(plane, run.step(Solved.READING / 2, Solved.READING));
        Map<String, @Nullable Object> ground = Summary.ground(first, plane);
        if (second.sharesCoordinates()) {
            return result(Solved.of(Allot.distance(grid, otherGrid).points(points), run), 0, points, ground, run);
        }
        // Points can be taken to another CRS exactly, and pixels cannot.
        Solved<Quantization> quantized = Solved.of(Allot.quantize(otherGrid, points), run, Solved.READING, QUANTIZED);
        Solved<Distance> solved =
                Solved.of(Allot.distance(grid, second.moved(quantized.value().points())), run, QUANTIZED, 1);
        return result(
                new Solved<>(solved.value(), quantized.seconds() + solved.seconds()),
                quantized.value().error(),
                points,
                ground,
                run);
    }

    private Outcome result(
            Solved<Distance> solved, double pointsError, int points, Map<String, @Nullable Object> ground, Run run) {
        Distance distance = solved.value();
        double bound = distance.errorBound() + pointsError;
        boolean quantized = inputs.has(FileOption.OTHER);
        if (quantized && distance.metres() > 0 && bound > LOOSE * distance.metres()) {
            run.warn("The error bound is " + Words.percent(bound / distance.metres())
                    + " of the distance, which may"
                    + " therefore be much too high. Four times as many points ("
                    + options.name(AnalysisOption.POINTS) + ") halve the bound.");
        }
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("distance", distance.metres());
        summary.put("error_bound", bound);
        summary.put("common_mass", distance.commonMass());
        summary.put("points", points);
        summary.put("seed", quantized ? Solved.seed(options) : null);
        summary.putAll(ground);
        return new Outcome(Summary.ended(summary, solved.seconds(), run), run.warnings());
    }

    private static Options forPoints(Options options) {
        return options.copy()
                .replace(RuleOption.CAPACITY, AnalysisOption.MASS, options)
                .replace(RuleOption.DEFAULT_CAPACITY, AnalysisOption.DEFAULT_MASS, options);
    }

    private static Options forOther(Options options) {
        return options.only(DemandOption.DENSITY, DemandOption.AREA_CRS, SiteOption.SKIP_INVALID)
                .replace(DemandOption.BAND, AnalysisOption.OTHER_BAND, options)
                .replace(DemandOption.DEMAND_CRS, AnalysisOption.OTHER_CRS, options);
    }
}
