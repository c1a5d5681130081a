package org.allot.process.internal.wps;

import java.util.Map;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.quantize.QuantizeRequest;
import org.allot.process.internal.zones.Summary;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;

/** {@code allot:Quantize}. */
@DescribeProcess(
        title = "Quantize",
        description = "Finds weighted points that best stand for a raster: those with the least mean distance "
                + "from the demand to the nearest of them.")
public final class QuantizeProcess {
    @DescribeResults({
        @DescribeResult(
                name = "points",
                type = SimpleFeatureCollection.class,
                description = "The points, in the demand's CRS, each with its mass"),
        @DescribeResult(
                name = "summary",
                type = String.class,
                description = "The error in metres and warnings, as one JSON object")
    })
    public Map<String, Object> execute(
            @DescribeParameter(name = "demand", min = 0, description = Layers.DEMAND) @Nullable GridCoverage2D demand,
            @DescribeParameter(name = "area", min = 0, description = Layers.AREA) @Nullable
                    SimpleFeatureCollection area,
            @DescribeParameter(name = "demandFeatures", min = 0, description = Layers.DEMAND_FEATURES) @Nullable
                    SimpleFeatureCollection demandFeatures,
            @DescribeParameter(name = Takes.NAME) @Takes({TextInputs.QUANTIZE, TextInputs.DEMAND, TextInputs.SEED})
                    Options options,
            @Nullable ProgressListener listener) {
        return ProcessCall.run(listener, progress -> {
            QuantizeRequest.Result result =
                    new QuantizeRequest(Layers.demand(demand, demandFeatures), area, options).solve(progress);
            return Map.of("points", result.points().inDemandCrs(), "summary", Summary.json(result.summary()));
        });
    }
}
