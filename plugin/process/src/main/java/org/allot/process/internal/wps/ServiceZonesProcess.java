package org.allot.process.internal.wps;

import java.util.Map;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.zones.ZonesRequest;
import org.allot.process.internal.zones.ZonesResult;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;

/** {@code allot:ServiceZones}. No result is marked primary, because GeoTools then treats it as optional. */
@DescribeProcess(
        title = "Service zones",
        description = "Divides demand, such as a population raster, among sites so that capacities are "
                + "respected and the total straight-line travel is least. Each site gets one zone.")
public final class ServiceZonesProcess {
    @DescribeResults({
        @DescribeResult(
                name = "zones",
                type = SimpleFeatureCollection.class,
                description = "One polygon for each site, in the demand's CRS, with its demand, load and distances in "
                        + "metres"),
        @DescribeResult(
                name = "summary",
                type = String.class,
                description = "Totals, mean distances and warnings, as one JSON object"),
        @DescribeResult(name = "unserved", type = GridCoverage2D.class, description = Layers.UNSERVED)
    })
    public Map<String, Object> execute(
            @DescribeParameter(name = "demand", min = 0, description = Layers.DEMAND) @Nullable GridCoverage2D demand,
            @DescribeParameter(name = "sites", description = "Points of the schools, clinics or depots, in any CRS")
                    SimpleFeatureCollection sites,
            @DescribeParameter(name = "area", min = 0, description = Layers.AREA) @Nullable
                    SimpleFeatureCollection area,
            @DescribeParameter(name = "demandFeatures", min = 0, description = Layers.DEMAND_FEATURES) @Nullable
                    SimpleFeatureCollection demandFeatures,
            @DescribeParameter(name = Takes.NAME)
                    @Takes({TextInputs.RULES, TextInputs.SITES, TextInputs.DEMAND, TextInputs.TOLERANCE})
                    Options options,
            @Nullable ProgressListener listener) {
        return ProcessCall.run(listener, progress -> {
            ZonesResult result =
                    new ZonesRequest(Layers.demand(demand, demandFeatures), sites, area, options).solve(progress);
            return Map.of("zones", result.zones(), "summary", result.summaryJson(), "unserved", result.unserved());
        });
    }
}
