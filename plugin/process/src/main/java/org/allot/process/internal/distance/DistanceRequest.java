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
import org.allot.process.internal.crs.Plane;
import org.allot.process.internal.demand.Demand;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.options.Limits;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.options.Run;
import org.allot.process.internal.text.Words;
import org.allot.process.internal.zones.Problem;
import org.allot.process.internal.zones.Solved;
import org.allot.process.internal.zones.Summary;
import org.allot.process.internal.zones.ZonesRequest;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** One distance from the demand to either points or another raster. A study area cuts both rasters. */
public record DistanceRequest(
        DemandSource demand,
        @Nullable SimpleFeatureCollection sites,
        @Nullable DemandSource other,
        @Nullable SimpleFeatureCollection area,
        Options options) {
    private static final int DEFAULT_POINTS = 1000;
    /** A bound beyond this share of the distance is worth a warning. */
    private static final double LOOSE = 0.25;

    private static final double QUANTIZED = 0.6;
    private static final List<Option> ABOUT_POINTS =
            List.of(Option.MASS, Option.DEFAULT_MASS, Option.ID, Option.SITES_CRS, Option.SWAP_AXES);
    private static final List<Option> ABOUT_OTHER = List.of(Option.POINTS, Option.OTHER_BAND, Option.OTHER_CRS);

    public record Result(
            double metres, double errorBound, Map<String, @Nullable Object> summary, List<String> warnings) {}

    /** Refuses bad options without looking at any data. */
    public static void check(Options options) {
        options.count(Option.POINTS).ifPresent(Limits::checkSites);
        ZonesRequest.check(forPoints(options));
        Demand.check(forOther(options));
    }

    /** Fails as {@link ZonesRequest#solve} does. */
    public Result solve(Progress progress) {
        check(options);
        if (sites != null && other == null) {
            options.refuseAny(ABOUT_OTHER, "a second raster, but points were given");
            return Run.of(forPoints(options), progress, run -> toPoints(sites, run));
        }
        if (sites == null && other != null) {
            options.refuseAny(ABOUT_POINTS, "points, but a second raster was given");
            return Run.of(options, progress, run -> toRaster(other, run));
        }
        throw new InvalidInputException("Give either sites, a layer of points, or other, a raster, but not both.");
    }

    private Result toPoints(SimpleFeatureCollection points, Run run) {
        Problem problem = Problem.read(demand, points, area, run, run.step(0, Solved.READING));
        Solved<Distance> solved =
                Solved.of(Allot.distance(problem.grid(), problem.sites().sites()), run);
        return result(solved, 0, problem.sites().rows().size(), Summary.ground(problem.demand(), problem.plane()), run);
    }

    private Result toRaster(DemandSource raster, Run run) {
        int points = options.count(Option.POINTS).orElse(DEFAULT_POINTS);
        Limits.checkSites(points);
        Demand first = Demand.locate(demand, area, run);
        Second second = new Second(raster, area, first, run.forInput("The second raster: ", forOther(options)));
        Plane plane = first.plane(second.lattice(), point -> "a part of the second raster");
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

    private Result result(
            Solved<Distance> solved, double pointsError, int points, Map<String, @Nullable Object> ground, Run run) {
        Distance distance = solved.value();
        double bound = distance.errorBound() + pointsError;
        if (other != null && distance.metres() > 0 && bound > LOOSE * distance.metres()) {
            run.warn("The error bound is " + Words.percent(bound / distance.metres())
                    + " of the distance, which may"
                    + " therefore be much too high. Four times as many points ("
                    + options.name(Option.POINTS) + ") halve the bound.");
        }
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("distance", distance.metres());
        summary.put("error_bound", bound);
        summary.put("common_mass", distance.commonMass());
        summary.put("points", points);
        summary.put("seed", other == null ? null : Solved.seed(options));
        summary.putAll(ground);
        return new Result(distance.metres(), bound, Summary.ended(summary, solved.seconds(), run), run.warnings());
    }

    private static Options forPoints(Options options) {
        return options.copy()
                .replace(Option.CAPACITY, Option.MASS, options)
                .replace(Option.DEFAULT_CAPACITY, Option.DEFAULT_MASS, options);
    }

    private static Options forOther(Options options) {
        return options.only(Option.DENSITY, Option.AREA_CRS, Option.SKIP_INVALID)
                .replace(Option.BAND, Option.OTHER_BAND, options)
                .replace(Option.DEMAND_CRS, Option.OTHER_CRS, options);
    }
}
