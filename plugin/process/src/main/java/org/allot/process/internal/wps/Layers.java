package org.allot.process.internal.wps;

import org.allot.InvalidInputException;
import org.allot.process.internal.demand.DemandSource;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The layers that several processes take and give. */
final class Layers {
    static final String DEMAND = "Raster of the demand in each pixel, such as people, in any CRS. Required unless "
            + "demandFeatures is given";
    static final String DEMAND_FEATURES =
            "Demand as polygons or points, in place of a raster. It is spread onto a grid with its " + "total kept";
    static final String AREA =
            "Polygons of the study area, in any CRS. Only demand inside counts, and zones are cut to " + "it";
    static final String UNSERVED = "The demand left unserved in each pixel, on the demand's grid";

    private Layers() {}

    static DemandSource demand(@Nullable GridCoverage2D raster, @Nullable SimpleFeatureCollection features) {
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
