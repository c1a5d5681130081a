package org.allot.process.internal.wps;

import java.util.Map;
import org.allot.process.internal.locate.LocateRequest;
import org.allot.process.internal.locate.LocateResult;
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

/** {@code allot:LocateSites}. */
@DescribeProcess(
        title = "Locate new sites",
        description = "Places new sites beside the existing ones so that the total straight-line travel falls "
                + "most, and draws the zones of all. The optimum is local.")
public final class LocateSitesProcess {
    @DescribeResults({
        @DescribeResult(
                name = "zones",
                type = SimpleFeatureCollection.class,
                description = "One polygon for each site, existing ones first, in the demand's CRS. The attribute new "
                        + "is 1 for new sites"),
        @DescribeResult(
                name = "newSites",
                type = SimpleFeatureCollection.class,
                description = "The new sites as points, in the demand's CRS, with their demand"),
        @DescribeResult(
                name = "summary",
                type = String.class,
                description = "Travel and served demand before and after, and warnings, as one JSON object"),
        @DescribeResult(name = "unserved", type = GridCoverage2D.class, description = Layers.UNSERVED)
    })
    public Map<String, Object> execute(
            @DescribeParameter(name = "demand", min = 0, description = Layers.DEMAND) @Nullable GridCoverage2D demand,
            @DescribeParameter(
                            name = "sites",
                            min = 0,
                            description = "Points of the existing sites, in any CRS. They stay where they are")
                    @Nullable
                    SimpleFeatureCollection sites,
            @DescribeParameter(
                            name = "candidates",
                            min = 0,
                            description =
                                    "Points or outlines of the only plots that new sites may take, each at most once")
                    @Nullable
                    SimpleFeatureCollection candidates,
            @DescribeParameter(name = "area", min = 0, description = Layers.AREA) @Nullable
                    SimpleFeatureCollection area,
            @DescribeParameter(name = "demandFeatures", min = 0, description = Layers.DEMAND_FEATURES) @Nullable
                    SimpleFeatureCollection demandFeatures,
            @DescribeParameter(name = Takes.NAME)
                    @Takes({
                        TextInputs.LOCATE,
                        TextInputs.RULES,
                        TextInputs.SITES,
                        TextInputs.DEMAND,
                        TextInputs.TOLERANCE,
                        TextInputs.SEED
                    })
                    Options options,
            @Nullable ProgressListener listener) {
        return ProcessCall.run(listener, progress -> {
            LocateResult result = new LocateRequest(
                            Layers.demand(demand, demandFeatures), sites, candidates, area, options)
                    .solve(progress);
            ZonesResult zones = result.zones();
            return Map.of(
                    "zones",
                    zones.zones(),
                    "newSites",
                    result.newSites().inDemandCrs(),
                    "summary",
                    zones.summaryJson(),
                    "unserved",
                    zones.unserved());
        });
    }
}
