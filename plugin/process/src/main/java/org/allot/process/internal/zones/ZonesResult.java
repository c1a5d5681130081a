package org.allot.process.internal.zones;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.allot.DemandGrid;
import org.allot.Zone;
import org.allot.Zoning;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.demand.Pixels;
import org.allot.process.internal.demand.PixelsImage;
import org.allot.process.internal.layer.LayerBuilder;
import org.allot.process.internal.options.Run;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/** Service zones as layers and figures. Each layer is built anew on request. */
public final class ZonesResult {
    private final Problem problem;
    private final Zoning zoning;
    private final Map<String, @Nullable Object> summary;
    private final List<String> warnings;
    private final ZoneLayer layer;

    private ZonesResult(
            Problem problem,
            Zoning zoning,
            Map<String, @Nullable Object> summary,
            List<String> warnings,
            Consumer<LayerBuilder> columns) {
        this.problem = problem;
        this.zoning = zoning;
        this.summary = summary;
        this.warnings = warnings;
        layer = new ZoneLayer(problem.sites(), zoning.zones(), columns);
    }

    /** Ends a run. An analysis may add figures to the summary, and columns to the layer. */
    public static ZonesResult of(
            Problem problem,
            Solved<Zoning> solved,
            Map<String, @Nullable Object> figures,
            Consumer<LayerBuilder> columns,
            Run run) {
        Zoning zoning = solved.value();
        zoning.warnings().forEach(warning -> run.warn(problem.sites().renumber(warning)));
        Map<String, @Nullable Object> summary = Summary.of(problem, RuleChoice.of(run.options()), zoning);
        summary.putAll(figures);
        return new ZonesResult(problem, zoning, Summary.ended(summary, solved.seconds(), run), run.warnings(), columns);
    }

    /** In the demand's CRS, with the axis order that the demand came with. */
    public SimpleFeatureCollection zones() {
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

    /** For GeoJSON: longitude first, and cut at the 180th meridian. */
    public SimpleFeatureCollection zonesInWgs84() {
        Wgs84 wgs84 = new Wgs84(problem.demand().inUse());
        return layer.build(
                CrsCodes.parse("EPSG:4326"),
                wgs84.coverage(shapes()),
                problem.sites().positions().stream().map(wgs84::point).toList());
    }

    /** To be shown with {@link #zonesInWgs84()}. */
    public Optional<String> wgs84Warning() {
        return Wgs84.warning(problem.demand().frame());
    }

    /** In a fixed order; values are Integer, Long, Double, String, null or a list of strings. */
    public Map<String, @Nullable Object> summary() {
        return summary;
    }

    public String summaryJson() {
        return Summary.json(summary);
    }

    public List<String> warnings() {
        return warnings;
    }

    public Zoning zoning() {
        return zoning;
    }

    /** The demand that was divided: scaled, and cut to the study area. */
    public DemandGrid demand() {
        return problem.grid();
    }

    /** The CRS of {@link #zoning()} and {@link #demand()}, easting first. */
    public CoordinateReferenceSystem crs() {
        return problem.demand().frame().crs();
    }

    public List<String> siteIds() {
        return problem.sites().rows().stream()
                .map(site -> Objects.toString(site.id(), ""))
                .toList();
    }

    /** The unserved demand of each pixel, on the input's grid. It is worked out when first read. */
    public GridCoverage2D unserved() {
        return PixelsImage.coverage("unserved", unservedPixels());
    }

    public Pixels unservedPixels() {
        return problem.demand().onInputGrid(zoning::unservedGrid);
    }

    private List<MultiPolygon> shapes() {
        return zoning.zones().stream().map(Zone::geometry).toList();
    }
}
