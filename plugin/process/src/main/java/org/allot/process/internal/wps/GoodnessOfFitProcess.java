package org.allot.process.internal.wps;

import java.util.Map;
import org.allot.process.internal.fit.FitRequest;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.zones.ZonesResult;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;

/** {@code allot:GoodnessOfFit}. */
@DescribeProcess(
        title = "Goodness of fit",
        description = "Tests whether points follow a density. Each point gets an equal share of it; bundles of "
                + "long cells show where the two differ, and a Monte Carlo p-value says whether chance "
                + "could explain that.")
public final class GoodnessOfFitProcess {
    @DescribeResults({
        @DescribeResult(
                name = "zones",
                type = SimpleFeatureCollection.class,
                description = "One cell for each point, in the demand's CRS, with its elongation and direction"),
        @DescribeResult(
                name = "summary",
                type = String.class,
                description = "The distance in metres, the p-value and warnings, as one JSON object")
    })
    public Map<String, Object> execute(
            @DescribeParameter(name = "demand", min = 0, description = Layers.DEMAND) @Nullable GridCoverage2D demand,
            @DescribeParameter(
                            name = "sites",
                            description = "The sample: points to compare with the demand, in any CRS")
                    SimpleFeatureCollection sites,
            @DescribeParameter(name = "area", min = 0, description = Layers.AREA) @Nullable
                    SimpleFeatureCollection area,
            @DescribeParameter(name = "demandFeatures", min = 0, description = Layers.DEMAND_FEATURES) @Nullable
                    SimpleFeatureCollection demandFeatures,
            @DescribeParameter(name = Takes.NAME)
                    @Takes({TextInputs.FIT, TextInputs.SITES, TextInputs.DEMAND, TextInputs.TOLERANCE, TextInputs.SEED})
                    Options options,
            @Nullable ProgressListener listener) {
        return ProcessCall.run(listener, progress -> {
            ZonesResult result = new FitRequest(Layers.demand(demand, demandFeatures), sites, area, options)
                    .solve(progress)
                    .cells();
            return Map.of("zones", result.zones(), "summary", result.summaryJson());
        });
    }
}
