package org.allot.process.internal.wps;

import java.util.Map;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.distance.DistanceRequest;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.zones.Summary;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;

/** {@code allot:TransportDistance}. */
@DescribeProcess(
        title = "Transport distance",
        description = "Measures the Wasserstein-1 distance from the demand to weighted points or to another "
                + "raster: the least mean travel that turns the one into the other, both scaled to mass "
                + "one.")
public final class TransportDistanceProcess {
    @DescribeResults({
        @DescribeResult(name = "distance", type = Double.class, description = "The distance in metres on the ground"),
        @DescribeResult(
                name = "errorBound",
                type = Double.class,
                description = "The most by which the true distance differs, in metres"),
        @DescribeResult(
                name = "summary",
                type = String.class,
                description = "Both figures and the warnings, as one JSON object")
    })
    public Map<String, Object> execute(
            @DescribeParameter(name = "demand", min = 0, description = Layers.DEMAND) @Nullable GridCoverage2D demand,
            @DescribeParameter(
                            name = "sites",
                            min = 0,
                            description =
                                    "Points to measure the distance to, in any CRS. Required unless other is given")
                    @Nullable
                    SimpleFeatureCollection sites,
            @DescribeParameter(
                            name = "other",
                            min = 0,
                            description = "Raster to measure the distance to, in any CRS, in place of sites")
                    @Nullable
                    GridCoverage2D other,
            @DescribeParameter(name = "area", min = 0, description = Layers.AREA) @Nullable
                    SimpleFeatureCollection area,
            @DescribeParameter(name = "demandFeatures", min = 0, description = Layers.DEMAND_FEATURES) @Nullable
                    SimpleFeatureCollection demandFeatures,
            @DescribeParameter(name = Takes.NAME)
                    @Takes({
                        TextInputs.DISTANCE,
                        TextInputs.SITES,
                        TextInputs.DEMAND,
                        TextInputs.TOLERANCE,
                        TextInputs.SEED
                    })
                    Options options,
            @Nullable ProgressListener listener) {
        return ProcessCall.run(listener, progress -> {
            DistanceRequest.Result result = new DistanceRequest(
                            Layers.demand(demand, demandFeatures),
                            sites,
                            other == null ? null : DemandSource.of(other),
                            area,
                            options)
                    .solve(progress);
            return Map.of(
                    "distance",
                    result.metres(),
                    "errorBound",
                    result.errorBound(),
                    "summary",
                    Summary.json(result.summary()));
        });
    }
}
