package org.allot.process.internal.zones;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.allot.Zone;
import org.allot.Zoning;
import org.allot.process.data.Globe;
import org.allot.process.data.Landmarks;
import org.allot.process.data.Outcome;
import org.allot.process.data.OutputLayer;
import org.allot.process.data.Pixels;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.layer.ResultBuilder;
import org.allot.process.internal.questions.Replies;
import org.allot.process.internal.run.Limits;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.travel.CostPixels;
import org.allot.process.option.OutputOption;
import org.allot.process.option.RuleOption;
import org.allot.process.option.TravelOption;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/** Service zones as layers and figures. Each layer is built anew on request. */
public final class ZonesResult implements OutputLayer {
    private final Problem problem;
    private final Zoning zoning;
    private final Map<String, @Nullable Object> summary;
    private final List<String> warnings;
    private final ZoneLayer layer;
    private final Replies replies;

    private ZonesResult(
            Problem problem,
            Zoning zoning,
            Map<String, @Nullable Object> summary,
            Consumer<ResultBuilder> columns,
            Replies replies,
            Run run) {
        this.replies = replies;
        this.problem = problem;
        this.zoning = zoning;
        this.summary = summary;
        warnings = run.warnings();
        layer = new ZoneLayer(
                problem.sites(), zoning.zones(), columns.andThen(replies::addTo), Limits.threads(run.options()));
    }

    /** Ends a run. An analysis may add figures to the summary, and columns to the layer. */
    public static ZonesResult of(
            Problem problem,
            Solved<Zoning> solved,
            Map<String, @Nullable Object> figures,
            Consumer<ResultBuilder> columns,
            Run run) {
        Zoning zoning = solved.value();
        zoning.warnings().forEach(warning -> run.warn(problem.sites().renumber(warning)));
        Map<String, @Nullable Object> summary = Summary.of(problem, RuleChoice.of(run.options()), zoning);
        Replies replies = problem.questions().answer(zoning, problem.sites(), run);
        summary.putAll(replies.figures());
        summary.putAll(figures);
        return new ZonesResult(problem, zoning, Summary.ended(summary, solved.seconds(), run), columns, replies, run);
    }

    public Outcome outcome() {
        Frame frame = problem.demand().frame();
        Outcome outcome = new Outcome(summary, warnings)
                .with(OutputOption.OUTPUT, this)
                .with(OutputOption.UNSERVED, unservedPixels())
                .with(
                        TravelOption.TRAVEL_RASTER,
                        new CostPixels(
                                zoning.costGrid(),
                                problem.way().frame(problem.demand()).crs()))
                .found(zoning)
                .found(problem.grid())
                .found(new Globe(frame::toDegrees, frame::fromDegrees));
        problem.demand().area().ifPresent(area -> outcome.found(new Landmarks(Landmarks.Type.AREA, List.of(area))));
        problem.way().addOutputs(zoning, outcome);
        UnitRows rows = problem.units();
        if (rows != null) {
            outcome.with(RuleOption.UNITS, rows.layer(zoning.units().orElseThrow(), problem.sites(), layer::colour));
        }
        replies.addTo(outcome);
        return outcome;
    }

    @Override
    public String name() {
        return "zones";
    }

    @Override
    public SimpleFeatureCollection inDemandCrs() {
        CoordinateReferenceSystem declared = problem.demand().declaredCrs();
        List<Coordinate> sites = problem.sites().positions();
        if (!Axes.isNorthFirst(declared)) {
            return layer.build(declared, shapes(), sites);
        }
        return layer.build(
                declared,
                shapes().stream()
                        .map(shape -> (MultiPolygon) Axes.swapping().transform(shape))
                        .toList(),
                sites.stream().map(Axes::swap).toList());
    }

    @Override
    public SimpleFeatureCollection inWgs84() {
        Wgs84 wgs84 = new Wgs84(problem.demand().inUse());
        return layer.build(
                CrsCodes.parse("EPSG:4326"),
                wgs84.coverage(shapes()),
                problem.sites().positions().stream().map(wgs84::point).toList());
    }

    @Override
    public Optional<String> wgs84Warning() {
        return Wgs84.warning(problem.demand().frame());
    }

    /** In a fixed order; values are numbers, text, booleans, null, and lists and maps of those. */
    public Map<String, @Nullable Object> summary() {
        return summary;
    }

    public List<String> warnings() {
        return warnings;
    }

    public Zoning zoning() {
        return zoning;
    }

    /** The unserved demand of each pixel, on the input's grid. It is worked out when first read. */
    public Pixels unservedPixels() {
        return problem.demand().onInputGrid(zoning::unservedGrid);
    }

    private List<MultiPolygon> shapes() {
        return zoning.zones().stream().map(Zone::geometry).toList();
    }
}
