package org.allot.process.internal.quantize;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.allot.Allot;
import org.allot.DemandGrid;
import org.allot.Progress;
import org.allot.Quantization;
import org.allot.Site;
import org.allot.process.data.Inputs;
import org.allot.process.data.Outcome;
import org.allot.process.internal.crs.MeasuringPlane;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.run.Limits;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.zones.PointLayer;
import org.allot.process.internal.zones.Solved;
import org.allot.process.internal.zones.Summary;
import org.allot.process.internal.zones.ZonesJob;
import org.allot.process.option.AnalysisOption;
import org.allot.process.option.Options;
import org.allot.process.option.OutputOption;
import org.jspecify.annotations.Nullable;

/** One search for the points that stand for a raster. */
public record QuantizeJob(Inputs inputs, Options options) {

    /** Refuses bad options without looking at any data. */
    public static void check(Options options) {
        Limits.checkPoints(options);
        ZonesJob.check(options);
    }

    public Outcome solve(Progress progress) {
        return Run.of(options, progress, this::solve);
    }

    private Outcome solve(Run run) {
        LocatedDemand located = LocatedDemand.locate(inputs, run);
        MeasuringPlane plane = located.plane(List.of(), String::valueOf);
        DemandGrid grid = located.read(plane, run.step(0, Solved.READING));
        Solved<Quantization> solved =
                Solved.of(Allot.quantize(grid, options.requiredCount(AnalysisOption.POINTS)), run);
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
        return new Outcome(Summary.ended(summary, solved.seconds(), run), run.warnings())
                .with(OutputOption.OUTPUT, layer);
    }
}
