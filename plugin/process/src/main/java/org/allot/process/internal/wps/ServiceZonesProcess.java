package org.allot.process.internal.wps;

import java.util.Map;
import org.allot.InvalidInputException;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.options.Option;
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

/**
 * {@code allot:ServiceZones}. Numbers and switches are taken as text, because WPS turns one that it cannot parse into
 * "not given". No result is marked primary, because GeoTools then treats it as optional.
 */
@DescribeProcess(
        title = "Service zones",
        description = "Divides demand, such as a population raster, among sites so that capacities are "
                + "respected and the total straight-line travel is least. Each site gets one zone.")
public final class ServiceZonesProcess {
    @DescribeResults({
        @DescribeResult(
                name = "zones",
                type = SimpleFeatureCollection.class,
                description = "One polygon for each site, in the demand's CRS, with its demand, load and distances "
                        + "in metres"),
        @DescribeResult(
                name = "summary",
                type = String.class,
                description = "Totals, mean distances and warnings, as one JSON object"),
        @DescribeResult(
                name = "unserved",
                type = GridCoverage2D.class,
                description = "The demand left unserved in each pixel, on the demand's grid")
    })
    public Map<String, Object> execute(
            @DescribeParameter(
                            name = "demand",
                            min = 0,
                            description =
                                    "Raster of the demand in each pixel, such as people, in any CRS. Required unless "
                                            + "demandFeatures is given")
                    @Nullable
                    GridCoverage2D demand,
            @DescribeParameter(name = "sites", description = "Points of the schools, clinics or depots, in any CRS")
                    SimpleFeatureCollection sites,
            @DescribeParameter(
                            name = "capacityAttribute",
                            min = 0,
                            description =
                                    "Attribute of the sites that holds their capacity. Without it every site has the same"
                                            + " capacity")
                    @Nullable
                    String capacityAttribute,
            @DescribeParameter(
                            name = "id",
                            min = 0,
                            description =
                                    "Attribute of the sites that becomes site_id. Default: the row number, from 1")
                    @Nullable
                    String id,
            @DescribeParameter(
                            name = "rule",
                            min = 0,
                            description =
                                    "share (default): all demand is divided in proportion to capacity. at-most: capacity "
                                            + "is a ceiling in the demand's unit, and demand may go unserved")
                    @Nullable
                    String rule,
            @DescribeParameter(
                            name = "slack",
                            min = 0,
                            description = "With rule share: how far each load may differ from its share, such as 10%")
                    @Nullable
                    String slack,
            @DescribeParameter(
                            name = "minCapacity",
                            min = 0,
                            description =
                                    "With rule at-most: attribute of the sites that holds their least load. Not with "
                                            + "maxDistance")
                    @Nullable
                    String minCapacity,
            @DescribeParameter(
                            name = "maxDistance",
                            min = 0,
                            description =
                                    "With rule at-most: nobody travels farther, such as 2km. Units are m (default), km, "
                                            + "mi and ft")
                    @Nullable
                    String maxDistance,
            @DescribeParameter(
                            name = "area",
                            min = 0,
                            description =
                                    "Polygons of the study area, in any CRS. Only demand inside counts, and zones are cut"
                                            + " to it")
                    @Nullable
                    SimpleFeatureCollection area,
            @DescribeParameter(
                            name = "demandScale",
                            min = 0,
                            description =
                                    "Multiplies the demand, such as 0.4 if that share of people uses the service. "
                                            + "Default: 1")
                    @Nullable
                    String demandScale,
            @DescribeParameter(
                            name = "density",
                            min = 0,
                            description =
                                    "true if the demand's values are per square kilometre and not counts. Default: false")
                    @Nullable
                    String density,
            @DescribeParameter(name = "band", min = 0, description = "Band of the demand raster, from 1. Default: 1")
                    @Nullable
                    String band,
            @DescribeParameter(
                            name = "demandFeatures",
                            min = 0,
                            description =
                                    "Demand as polygons or points, in place of a raster. It is spread onto a grid with "
                                            + "its total kept")
                    @Nullable
                    SimpleFeatureCollection demandFeatures,
            @DescribeParameter(
                            name = "demandField",
                            min = 0,
                            description =
                                    "Attribute of demandFeatures that holds the demand. Without it each point counts as 1")
                    @Nullable
                    String demandField,
            @DescribeParameter(
                            name = "cellSize",
                            min = 0,
                            description =
                                    "Cell size of the grid for demandFeatures, such as 100m. Default: chosen from the "
                                            + "data, and given in the summary")
                    @Nullable
                    String cellSize,
            @DescribeParameter(
                            name = "defaultCapacity",
                            min = 0,
                            description =
                                    "Capacity of sites that have none. Without it or skipInvalid such sites are an error")
                    @Nullable
                    String defaultCapacity,
            @DescribeParameter(
                            name = "skipInvalid",
                            min = 0,
                            description =
                                    "true to leave out rows without a location or capacity, with a warning. Default: "
                                            + "false")
                    @Nullable
                    String skipInvalid,
            @DescribeParameter(
                            name = "demandCrs",
                            min = 0,
                            description = "CRS of the demand if it has none or a wrong one, such as EPSG:25832")
                    @Nullable
                    String demandCrs,
            @DescribeParameter(
                            name = "sitesCrs",
                            min = 0,
                            description =
                                    "CRS of the sites if they have none or a wrong one, such as EPSG:25832. GeoJSON is "
                                            + "always labelled WGS84, so projected GeoJSON needs this")
                    @Nullable
                    String sitesCrs,
            @DescribeParameter(
                            name = "areaCrs",
                            min = 0,
                            description = "CRS of the study area if it has none or a wrong one")
                    @Nullable
                    String areaCrs,
            @DescribeParameter(
                            name = "swapAxes",
                            min = 0,
                            description =
                                    "true if the sites' x and y are exchanged, as with latitude first. Default: false")
                    @Nullable
                    String swapAxes,
            @DescribeParameter(
                            name = "tolerance",
                            min = 0,
                            description = "Largest share of the demand that may be misassigned. Default: 1e-6")
                    @Nullable
                    String tolerance,
            @DescribeParameter(
                            name = "threads",
                            min = 0,
                            description =
                                    "Threads to use, up to the server's limit. Default: that limit. The zones do not "
                                            + "depend on it")
                    @Nullable
                    String threads,
            @Nullable ProgressListener listener) {
        Options options = Options.forProcess()
                .set(Option.CAPACITY, capacityAttribute)
                .set(Option.ID, id)
                .set(Option.RULE, rule)
                .set(Option.SLACK, slack)
                .set(Option.MIN_CAPACITY, minCapacity)
                .set(Option.MAX_DISTANCE, maxDistance)
                .set(Option.DEMAND_SCALE, demandScale)
                .set(Option.DENSITY, density)
                .set(Option.BAND, band)
                .set(Option.DEMAND_FIELD, demandField)
                .set(Option.CELL_SIZE, cellSize)
                .set(Option.DEFAULT_CAPACITY, defaultCapacity)
                .set(Option.SKIP_INVALID, skipInvalid)
                .set(Option.DEMAND_CRS, demandCrs)
                .set(Option.SITES_CRS, sitesCrs)
                .set(Option.AREA_CRS, areaCrs)
                .set(Option.SWAP_AXES, swapAxes)
                .set(Option.TOLERANCE, tolerance)
                .set(Option.THREADS, threads);
        return ProcessCall.run(listener, progress -> {
            ZonesResult result = new ZonesRequest(source(demand, demandFeatures), sites, area, options).solve(progress);
            return Map.of("zones", result.zones(), "summary", result.summaryJson(), "unserved", result.unserved());
        });
    }

    private static DemandSource source(@Nullable GridCoverage2D raster, @Nullable SimpleFeatureCollection features) {
        if (raster != null && features == null) {
            return DemandSource.of(raster);
        }
        if (raster == null && features != null) {
            return DemandSource.of(features);
        }
        throw new InvalidInputException(
                "Give either demand, a raster, or demandFeatures, a layer of polygons or points, but not both.");
    }
}
