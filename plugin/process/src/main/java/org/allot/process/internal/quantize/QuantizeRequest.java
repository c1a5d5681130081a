package org.allot.process.internal.quantize;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.allot.Allot;
import org.allot.DemandGrid;
import org.allot.Progress;
import org.allot.Quantization;
import org.allot.Site;
import org.allot.process.internal.crs.Plane;
import org.allot.process.internal.demand.Demand;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.options.Limits;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.options.Run;
import org.allot.process.internal.zones.PointLayer;
import org.allot.process.internal.zones.Solved;
import org.allot.process.internal.zones.Summary;
import org.allot.process.internal.zones.ZonesRequest;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** One search for the points that stand for a raster. */
public record QuantizeRequest(DemandSource demand, @Nullable SimpleFeatureCollection area, Options options) {
    public record Result(
            PointLayer points, double error, Map<String, @Nullable Object> summary, List<String> warnings) {}

    /** Refuses bad options without looking at any data. */
    public static void check(Options options) {
        Limits.checkSites(options.requiredCount(Option.POINTS));
        ZonesRequest.check(options);
    }

    /** Fails as {@link ZonesRequest#solve} does. */
    public Result solve(Progress progress) {
        check(options);
        return Run.of(options, progress, this::solve);
    }

    private Result solve(Run run) {
        Demand located = Demand.locate(demand, area, run);
        Plane plane = located.plane(List.of(), String::valueOf);
        DemandGrid grid = located.read(plane, run.step(0, Solved.READING));
        Solved<Quantization> solved = Solved.of(Allot.quantize(grid, options.requiredCount(Option.POINTS)), run);
        List<Site> points = solved.value().points();
        double error = solved.value().error();

        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("points", points.size());
        summary.put("demand", grid.total());
        summary.put("error", error);
        summary.put("seed", Solved.seed(options));
        summary.putAll(Summary.ground(located, plane));
        PointLayer layer = new PointLayer(
                "points",
                located,
                points,
                columns -> columns.add("point_id", Integer.class, i -> i + 1)
                        .add("mass", Double.class, i -> points.get(i).capacity())
                        .add("share", Double.class, i -> points.get(i).capacity() / grid.total()));
        return new Result(layer, error, Summary.ended(summary, solved.seconds(), run), run.warnings());
    }
}
